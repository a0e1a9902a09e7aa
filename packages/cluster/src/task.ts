import { TaskwireError } from '@taskwire/core'
import {
  type Address,
  Call,
  type Message,
  type Path,
  ReferenceKind,
  type Rules,
} from '@taskwire/core/internal'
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

/** Copying this much costs less than the round trip for which a task that cannot go ahead waits. */
const SMALL_ENOUGH_TO_KEEP = 512 * 1024

/**
 * The message as it is kept while it waits: where possible, able to be sent again.
 * Posting moves what is in `transfer`, so a message that must keep its buffers lists none.
 */
export const messageToKeep = (message: Message, mustKeep: boolean, rules?: Rules): Message => {
  const { tape, transfer, exports, isFragile, bytes = 0 } = message
  // Nothing moves to a process, so its tasks lose nothing by staying whole.
  const isKept = mustKeep || rules?.bytesOnly || bytes <= SMALL_ENOUGH_TO_KEEP
  const moving = isKept ? transfer?.filter((item) => !(item instanceof ArrayBuffer)) : transfer
  return { tape, transfer: moving?.length ? moving : undefined, exports, isFragile, bytes }
}

/** A copy of a kept message for one worker, since sending writes that worker's id into the tape. */
export const copyToSend = (kept: Message): Message => ({ ...kept, tape: kept.tape.slice() })

/** Whether sending the message leaves it whole. A stream or a port has only one reader. */
export const isReusable = ({ transfer, exports }: Message): boolean =>
  !transfer &&
  !exports?.some(({ kind }) => kind > ReferenceKind.Object && kind !== ReferenceKind.Signal)

export const forEveryWorker = (message: Message): Message => {
  const kept = messageToKeep(message, true)
  if (isReusable(kept)) return kept
  throw new TaskwireError(
    'ERR_UNCLONEABLE',
    'A stream or a port cannot go to every worker. Give each of cluster.workers one of its own.',
  )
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
    this.canReturn = this.isAhead = this.hasStarted = this.isTimedByPool = false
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
