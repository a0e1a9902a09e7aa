import type { TaskwireError } from '@taskwire/core'
import { type Address, Call, type Path } from '@taskwire/core/internal'
import { cloneError, now } from '@taskwire/core/internal-helpers'
import type { ClusterCallOptions } from './options.js'

/** Told of a task that has settled. If it was given up, its worker has yet to reply. */
export type OnSettled = (
  succeeded: boolean,
  outcome: unknown,
  isGivenUp: boolean,
  task: PoolTask,
) => void

/** The list that a task is in: a queue, or the tasks of one worker. */
export interface Place {
  readonly size: number
  remove(task: PoolTask): void
}

/** The worker that a task has been sent to. */
export interface Runner {
  readonly tasks: Place
  /** How many tasks it has answered. */
  finished: number
  /** With no more tasks than this, it is due for more. */
  readonly lowWater: number
  giveUp(task: PoolTask): void
  answeredLate(task: PoolTask): void
  skipped(task: PoolTask): void
  interrupted(task: PoolTask, reason: TaskwireError): void
}

/** Where a task must run. Most may run anywhere, and have none of this. */
export interface Route {
  /** The index of the shard, which a worker's replacement takes over. */
  shard: number
  /** It skips the queue: a call on `all`, or through a lease. */
  isDirect: boolean
  /** It is for this very worker, and not for its replacement. */
  worker?: object
}

/** Higher priority goes first, then first come. */
export const outranks = (task: PoolTask, other: PoolTask | undefined): boolean =>
  !other || (task.priority - other.priority || other.sequence - task.sequence) > 0

/** The priority of subtasks, which no other task can have. */
export const SUBTASK = Infinity

let lastSequence = 0

/** A number behind those of all tasks so far. */
export const nextSequence = (): number => ++lastSequence

/** A call in a pool. It outlives any one worker. */
export class PoolTask extends Call<ClusterCallOptions> {
  /** Its turn among the tasks of its priority. */
  declare sequence: number
  declare readonly submittedAt: number
  declare readonly priority: number
  declare place: Place | undefined
  declare previous: PoolTask | undefined
  declare next: PoolTask | undefined
  declare runner: Runner | undefined
  /** Roughly, the size of its arguments. */
  declare bytes: number
  /** Whether it can be taken back from a worker that has not started it. */
  declare canReturn: boolean
  /** Whether it was sent to a worker that had no slot for it yet. */
  declare isAhead: boolean
  declare hasStarted: boolean
  /** When it was seen to have started, if `hasStarted`. */
  declare startedAt: number
  /** Without shared memory, the time by which its worker must have started it. */
  declare deadline?: number
  declare route?: Route
  /** It asks for a worker to have to itself, and resolves with that worker. */
  declare isLease?: boolean
  /** `onCapacity()` gave it its room, so no group can push it out of the queue. */
  declare isPromised?: boolean
  /** The queue is full, and it takes the place of a task of a longer group. */
  declare displaces?: boolean
  /** How often it has come back unstarted from a free slot, and how often a worker died under it. */
  declare returns?: number
  declare deaths?: number
  /** Why it fails if its worker gives it back, after `clear()`. */
  declare clearedBy?: TaskwireError

  constructor(
    path: Path,
    options: ClusterCallOptions | undefined,
    onSettled: OnSettled,
    address?: Address,
  ) {
    super(path, options, false, address)
    this.settled = onSettled
    this.sequence = ++lastSequence
    this.submittedAt = now()
    this.priority = options?.priority ?? 0
    this.place = this.previous = this.next = this.runner = this.runMs = undefined
    this.bytes = 0
    this.canReturn = this.isAhead = this.hasStarted = this.hasOwnClock = false
    // A task that may be tried again must keep its buffers.
    if (options?.retry) this.mode = 'copy'
  }

  fail(reason: TaskwireError): void {
    this.reject(cloneError(reason))
  }

  /** Whether `clear()` has removed it, though its worker has yet to give it back. */
  get isCleared(): boolean {
    return !!this.clearedBy && !this.hasStarted && !this.isSettled
  }

  override cancel(reason: unknown): void {
    super.cancel(this.isCleared ? cloneError(this.clearedBy as TaskwireError) : reason)
  }

  override interrupted(reason: TaskwireError): void {
    this.runner?.interrupted(this, reason)
  }

  override skipped(): void {
    this.runner?.skipped(this)
  }

  override answeredLate(): void {
    this.runner?.answeredLate(this)
  }
}
