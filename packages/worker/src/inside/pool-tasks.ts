import {
  builtinModule,
  CallFlag,
  Fifo,
  MAX_QUEUED_BYTES,
  now,
  type RingEndpoint,
  type Session,
  SharedQueue,
  type Tape,
  type Task,
  type TaskScheduler,
  Unpacker,
} from '@taskwire/core/internal'
import { tell } from '../messages.js'
import { expires, hasDeadline, isPastDeadline } from '../start-deadline.js'
import { type PoolStart, Topic } from '../topics.js'

const usedBytes = (): number => {
  const heap = (builtinModule('v8') as typeof import('node:v8')).getHeapStatistics()
  return heap.used_heap_size + heap.external_memory
}

/**
 * Starts a pool's tasks as its `concurrency` allows: first those that were sent to this worker, in
 * order, and then what it can claim from the queue that it shares with the others.
 */
export class PoolTasks implements TaskScheduler {
  readonly #session: Session
  readonly #endpoint: RingEndpoint
  readonly #concurrency: number
  readonly #pool: PoolStart | undefined
  readonly #queue: SharedQueue | undefined
  readonly #waiting = new Fifo<Task>()
  #running = 0
  /** One task has missed its deadline. Those behind it go back too, or they would overtake it. */
  #isSkipping = false
  #isHungry = false
  #isFull = false

  constructor(session: Session, endpoint: RingEndpoint, concurrency: number, pool?: PoolStart) {
    this.#session = session
    this.#endpoint = endpoint
    this.#concurrency = concurrency
    this.#pool = pool
    if (!pool?.queue) return
    this.#queue = new SharedQueue(pool.queue)
    endpoint.pollElsewhere = this.#createClaim(this.#queue, pool)
  }

  add(task: Task): void {
    if (!this.#waiting.size && this.#running < this.#concurrency) return this.#start(task)
    this.#session.callee.tasks.set(task.id, task)
    this.#waiting.push(task)
  }

  stamp({ startedAt = 0 }: Task, tape: Tape): void {
    tape.push(Math.round((now() - startedAt) * 1000))
    const limit = this.#pool?.maxMemory
    if (!limit || this.#isFull || usedBytes() <= limit) return
    this.#isFull = true
    // Ahead of the reply, on which the pool would send the next task.
    tell(this.#session, Topic.Full)
  }

  finish(): void {
    this.#running--
    // Through the inbox, which lets the microtasks of one task run before the next starts.
    if (this.#waiting.size) this.#session.channel.inbox.push(this.#startNext)
    else if (this.#queue) this.#endpoint.keepPolling()
  }

  /** Gives back the tasks that wait here and can go elsewhere. The pool sends none meanwhile. */
  recall(): void {
    this.#isSkipping = false
    if (!this.#session.channel.traits.bytesOnly) return
    const waiting = this.#waiting.drain()
    for (const task of waiting.filter(({ flags }) => expires(flags))) {
      this.#running++
      this.#session.callee.skip(task)
    }
    for (const task of waiting) if (!expires(task.flags)) this.add(task)
  }

  readonly #startNext = (): void => {
    const task = this.#running < this.#concurrency && this.#waiting.shift()
    if (task) this.#start(task)
  }

  #start(task: Task): void {
    const { callee, channel } = this.#session
    const queue = this.#queue
    this.#running++
    if (queue && this.#isHungry) this.#setHungry(queue, false)
    if (queue && task.id < 0 && task.flags & CallFlag.Tracked) {
      task.isCancelled = queue.isAborted.bind(queue, ~task.id)
    }
    if (channel.traits.bytesOnly && !this.#announceStart(task)) return callee.skip(task)
    task.startedAt = now()
    callee.start(task)
  }

  /**
   * Says that the task starts, and reads the clock after that. So once the deadline has passed, a
   * parent that has heard nothing knows that the task will never run here.
   */
  #announceStart({ id, flags }: Task): boolean {
    if (!hasDeadline(flags)) return true
    const mayGoBack = expires(flags)
    if (mayGoBack && this.#isSkipping) return false
    tell(this.#session, Topic.Started, id)
    if (!mayGoBack || !isPastDeadline(flags)) return true
    this.#isSkipping = true
    return false
  }

  #setHungry(queue: SharedQueue, isHungry: boolean): void {
    this.#isHungry = isHungry
    queue.setHungry((this.#pool as PoolStart).workerId - 1, isHungry)
  }

  #createClaim(queue: SharedQueue, { workerId, serial }: PoolStart): () => Tape | undefined {
    const words = new Int32Array(MAX_QUEUED_BYTES / 4)
    const bytes = new Uint8Array(words.buffer)
    const unpacker = new Unpacker()
    // What the parent sent before it queued a task, such as an event, comes before that task.
    const claim = (): number => queue.claim(workerId - 1, serial, words, this.#endpoint.hasNews)
    return () => {
      if (this.#running || this.#isFull) return undefined
      let length = claim()
      if (!length) {
        // The parent adds a task and then looks for the hungry, so one of us sees the other.
        this.#setHungry(queue, true)
        length = claim()
      }
      return length ? unpacker.read(bytes, length) : undefined
    }
  }
}
