import { TaskwireError } from '@taskwire/core'
import {
  type Address,
  Call,
  cloneError,
  type Message,
  type Mode,
  now,
  type Path,
  ReferenceKind,
  type Rules,
} from '@taskwire/core/internal'
import type { ClusterCallOptions } from './options.js'

/** What a task reports to. */
export interface TaskOwner {
  settled(task: PoolTask, succeeded: boolean, outcome: unknown): void
  ran(task: PoolTask, runMs: number): void
}

/** Where a task is: in a queue, on offer to all workers, or with one of them. */
export interface Place {
  /** The task has settled while it was here. */
  drop(task: PoolTask, reason: unknown): void
  answered?(task: PoolTask): void
  skipped?(task: PoolTask): void
  interrupted?(task: PoolTask, reason: TaskwireError): void
}

/** Where a task must run. Most may run anywhere, and have none of this. */
export interface Route {
  /** The index of the position, which a worker's replacement takes over. */
  position: number
  /** It skips the queue: a call on `all`, or through a lease. */
  isDirect: boolean
  /** It is for this very worker, and not for its replacement. */
  worker?: object
}

/** Copying this much costs less than losing the ability to send a task twice. */
const SMALL_ENOUGH_TO_KEEP = 16 * 1024

/**
 * The message as it is kept while it waits: small, and where possible able to be sent again.
 * Posting moves what is in `transfer`, so a message that must keep its buffers lists none.
 */
export const messageToKeep = (message: Message, mustKeep: boolean, rules?: Rules): Message => {
  const { transfer, exports, isFragile, bytes } = message
  if (bytes === undefined) return message
  // A copy has no spare capacity, which matters in a backlog of millions.
  const tape = message.tape.length < 64 ? message.tape.slice() : message.tape
  if (!transfer && !exports && !isFragile && bytes <= SMALL_ENOUGH_TO_KEEP) return { tape }
  // Nothing moves to a process, so its tasks lose nothing by staying whole.
  const isKept = mustKeep || rules?.bytesOnly || bytes <= SMALL_ENOUGH_TO_KEEP
  const moving = isKept ? transfer?.filter((item) => !(item instanceof ArrayBuffer)) : transfer
  return { tape, transfer: moving?.length ? moving : undefined, exports, isFragile, bytes }
}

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

let lastSequence = 0

/** A call in a pool. It outlives any one worker. */
export class PoolTask extends Call<ClusterCallOptions> {
  readonly sequence = ++lastSequence
  readonly submittedAt = now()
  place: Place | undefined
  declare route?: Route
  /** For a task that calls the library's own methods in a worker. */
  declare address?: Address
  /** It asks for a worker to have to itself, and resolves with that worker. */
  declare isLease?: boolean
  /** How often it has come back from a worker unstarted, and how often one died under it. */
  declare returns?: number
  declare deaths?: number

  constructor(
    path: Path,
    options: ClusterCallOptions | undefined,
    readonly owner: TaskOwner,
  ) {
    super(path, options)
  }

  get priority(): number {
    return this.options?.priority ?? 0
  }

  /** A task that may be tried again must keep its buffers. */
  override get mode(): Mode {
    return this.options?.retry ? 'copy' : 'auto'
  }

  fail(reason: TaskwireError): void {
    this.reject(cloneError(reason))
  }

  /** It may have to be sent again. */
  override sent(): void {}

  override interrupted(reason: TaskwireError): void {
    this.place?.interrupted?.(this, reason)
  }

  override skipped(): void {
    this.place?.skipped?.(this)
  }

  override answered(runMs?: number): void {
    this.place?.answered?.(this)
    if (runMs !== undefined) this.owner.ran(this, runMs)
  }

  protected override settled(succeeded: boolean, outcome: unknown): void {
    this.place?.drop(this, outcome)
    this.owner.settled(this, succeeded, outcome)
  }
}
