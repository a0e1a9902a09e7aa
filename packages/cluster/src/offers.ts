import {
  CallField,
  CallFlag,
  Fifo,
  MAX_QUEUED_BYTES,
  Packer,
  QUEUE_IDS,
  SharedQueue,
  TargetId,
} from '@taskwire/core/internal'
import type { Place, PoolTask } from './task.js'

/** The rest of the ids are for tasks that have been claimed. */
const MAX_OFFERED = QUEUE_IDS / 2
/** After a recall, few are offered at first, since the next recall may be near. */
const FIRST_OFFERED = 16

/** A worker, as far as its claims go. */
export interface Claimant {
  adopt(task: PoolTask): void
}

/**
 * The head of the pool's queue, in shared memory, where each worker claims its next task by itself.
 * On the wire such a task has a negative id: the complement of its id here.
 */
export class Offers implements Place {
  /** By serial. */
  readonly claimants = new Map<number, Claimant>()
  readonly queue: SharedQueue
  /** How many were unclaimed when last seen. */
  size = 0
  readonly #packer = new Packer()
  readonly #byId: (PoolTask | undefined)[] = []
  readonly #freeIds: number[] = []
  /** In the order of offering, which is that of claiming. Those that have left are passed over. */
  readonly #offered = new Fifo<PoolTask>()
  #limit = MAX_OFFERED

  constructor(workers: number) {
    this.queue = SharedQueue.create(workers)
  }

  /** Only plain data fits in shared memory, and no one would know when to start a timeout. */
  static fits({ message, options, isLease }: PoolTask): boolean {
    return (
      !isLease &&
      !message.transfer &&
      !message.exports &&
      !message.isFragile &&
      (message.bytes ?? 0) < MAX_QUEUED_BYTES &&
      (options?.timeout ?? Infinity) === Infinity
    )
  }

  /** Those that were unclaimed when last seen. */
  get tasks(): PoolTask[] {
    return this.#byId.filter((task) => task?.place === this) as PoolTask[]
  }

  /** False if there is no room. */
  add(task: PoolTask): boolean {
    const id = this.#freeIds.length ? this.#freeIds[this.#freeIds.length - 1] : this.#byId.length
    if (this.size >= this.#limit || id >= QUEUE_IDS) return false
    const { tape } = task.message
    tape[0] = tape.length
    tape[CallField.Id] = ~id
    tape[CallField.Target] = task.address?.id ?? TargetId.Api
    ;(tape[CallField.Flags] as number) |= CallFlag.Pooled
    const length = this.#packer.write(tape, MAX_QUEUED_BYTES)
    if (!length || !this.queue.add(id, this.#packer.words, length)) return false
    this.#freeIds.pop()
    this.#byId[id] = task
    this.#offered.push(task)
    this.size++
    task.id = ~id
    return true
  }

  /** Gives each task that has been claimed, and not yet answered, to the worker that has it. */
  sync(): void {
    for (let task = this.#offered.first; task; task = this.#offered.first) {
      if (task.place === this) {
        const serial = this.queue.ownerOf(~task.id)
        if (!serial) break
        this.size--
        ;(this.claimants.get(serial) as Claimant).adopt(task)
      }
      this.#offered.shift()
    }
    if (this.size < this.#limit / 2) this.#limit = Math.min(MAX_OFFERED, this.#limit * 2)
  }

  /** Takes back the unclaimed tasks, but for the first `spared`. */
  recall(spared: number): PoolTask[] {
    this.sync()
    if (this.size <= spared) return []
    const offered = this.#offered.drain().filter((task) => task.place === this)
    const recalled: PoolTask[] = []
    // Newest first: the workers go on meanwhile, and would pass one over to claim the next.
    while (offered.length > spared && this.#withdraw(offered[offered.length - 1])) {
      recalled.push(offered.pop() as PoolTask)
    }
    for (const task of offered) this.#offered.push(task)
    this.sync()
    if (!this.size) this.queue.clear()
    this.#limit = FIRST_OFFERED
    return recalled.reverse()
  }

  /** Gives the task with that id on the wire, whose reply has come or never will. */
  take(wireId: number): PoolTask | undefined {
    const task = this.#byId[~wireId]
    if (!task) return undefined
    this.#byId[~wireId] = undefined
    this.#freeIds.push(~wireId)
    if (task.place !== this) return task
    task.place = undefined
    this.size--
    return task
  }

  /** Whether a worker may still reply to the task. */
  has(task: PoolTask): boolean {
    return task.id < 0 && this.#byId[~task.id] === task
  }

  drop(task: PoolTask, reason: unknown): void {
    if (this.#withdraw(task)) return
    this.sync()
    task.place?.drop(task, reason)
  }

  #withdraw(task: PoolTask): boolean {
    return this.queue.withdraw(~task.id) && !!this.take(task.id)
  }
}
