import {
  Kind,
  type Session,
  SLOT_SHIFT,
  streams,
  type Task,
  type TaskScheduler,
} from '@taskwire/core/internal'
import { builtinModule, Fifo, isNode, now } from '@taskwire/core/internal-helpers'
import { tell } from '../both/messages.js'
import { Deadline, isPastDeadline } from '../both/start-deadline.js'
import { type Start, Topic } from '../both/topics.js'
import type { LookAhead } from './look-ahead.js'

const usedBytes = (): number => {
  const heap = (builtinModule('v8') as typeof import('node:v8')).getHeapStatistics()
  return heap.used_heap_size + heap.external_memory
}

/** Starts a pool's tasks in order, as its `concurrency` allows. */
export class PoolTasks implements TaskScheduler {
  beforeReply: (() => void) | undefined
  /** What cancelled producers had yet to finish when the pool last asked. */
  declare cleanUps: number | undefined
  readonly #session: Session
  readonly #streams: ReadonlySet<unknown>
  readonly #concurrency: number
  /** Present where the pool cannot see for itself which tasks have started. */
  readonly #lookAhead: LookAhead | undefined
  readonly #patienceMs: number
  readonly #waiting = new Fifo<Task>()
  /** The tasks that have started and await something. */
  #running = 0
  #isQueueing = false
  #lastStartAt = -Infinity

  constructor(session: Session, { concurrency, pool }: Start, lookAhead: LookAhead | undefined) {
    this.#session = session
    this.#streams = session.use(streams).open
    this.#concurrency = concurrency
    this.#lookAhead = lookAhead
    this.#patienceMs = pool?.patienceMs ?? 0
    const limit = pool?.maxMemory
    if (!isNode || !limit) return
    this.beforeReply = () => {
      if (usedBytes() <= limit) return
      this.beforeReply = undefined
      // Ahead of the reply, on which the pool would send the next task.
      tell(session, Topic.Full)
    }
  }

  /** @param isNext It has waited its turn. */
  add(task: Task, isNext = false): void {
    const { callee } = this.#session
    if (!isNext && (this.#running >= this.#concurrency || this.#isQueueing)) {
      callee.tasks.set(task.id, task)
      this.#waiting.push(task)
      this.#isQueueing = true
      return
    }
    if (isNode && this.#lookAhead && !this.#announceStart(task, this.#lookAhead))
      return callee.skip(task)
    // Lets the pool tell a task that keeps the thread from one that waits behind a stuck producer.
    const hasProducers = this.#streams.size || this.cleanUps
    if (hasProducers) tell(this.#session, Topic.Holding, task.id)
    task.startedAt = now()
    if (!callee.start(task)) return
    this.#running++
    if (hasProducers) tell(this.#session, Topic.Holding)
  }

  finish(): void {
    this.#running--
    // Through the inbox, which lets the microtasks of one task run before the next starts.
    if (this.#isQueueing) this.#session.channel.inbox.push(this.#startNext)
  }

  /** Gives back the tasks that wait here and can go elsewhere. The pool sends none meanwhile. */
  recall(): void {
    if (!isNode || !this.#lookAhead) return
    this.#lookAhead.isRecalled = false
    for (const task of this.#waiting.drain()) {
      if (task.flags >> SLOT_SHIFT > Deadline.Never) this.#session.callee.skip(task)
      else this.#waiting.push(task)
    }
    this.#isQueueing = this.#waiting.size > 0
  }

  readonly #startNext = (): void => {
    const task = this.#running < this.#concurrency && this.#waiting.shift()
    if (!task) return
    this.#isQueueing = this.#waiting.size > 0
    this.add(task, true)
    if (this.#isQueueing && this.#running < this.#concurrency) {
      this.#session.channel.inbox.push(this.#startNext)
    }
  }

  /**
   * Says that the task starts, and reads the clock after that. So once its time is up, a parent that
   * has heard nothing knows that the task will never run here.
   */
  #announceStart({ id, flags }: Task, lookAhead: LookAhead): boolean {
    const deadline = flags >> SLOT_SHIFT
    if (!isNode || deadline === Deadline.None) return true
    const mayGoBack = deadline > Deadline.Never
    const before = now()
    lookAhead.read?.()
    if (mayGoBack && lookAhead.isRecalled) return false
    // A pool of an earlier release gives no patience, and knows the news only as a note.
    const tape = this.#patienceMs ? [0, Kind.Started, id] : [0, Kind.Note, Topic.Started, '', 1, id]
    this.#session.channel.send({ tape })
    const time = now()
    if (
      mayGoBack &&
      time > this.#lastStartAt + this.#patienceMs &&
      isPastDeadline(deadline, time)
    ) {
      // Those behind it go back too, or they would overtake it.
      lookAhead.isRecalled = true
      return false
    }
    this.#lastStartAt = before
    return true
  }
}
