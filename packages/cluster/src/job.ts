import type { TaskwireError } from '@taskwire/core'
import {
  Call,
  cloneError,
  type Message,
  type Mode,
  now,
  type Path,
  ReferenceKind,
} from '@taskwire/core/internal'
import type { Estimate } from './estimates.js'
import type { Member } from './member.js'
import type { ClusterCallOptions } from './options.js'
import type { Seat } from './seat.js'
import type { Assignment } from './workload.js'

/** What a job reports to. */
export interface JobOwner {
  /** The job will never be sent again; it is called once. */
  settled(job: Job, succeeded: boolean, outcome: unknown): void
  ran(job: Job, runMs: number): void
  /** Its worker is gone. Returns whether the job was put back to wait. */
  rescue(job: Job, mayHaveStarted: boolean): boolean
}

/** Where a job may run. Most may run anywhere, and have none of this. */
export interface Route {
  seat: Seat
  /** It skips the waiting line: a call on `all`, or through a lease. */
  isDirect: boolean
  /** It is for this very worker, not for whichever has the seat. */
  member?: Member
}

/** Copying this much costs less than losing the ability to send a task twice. */
const SMALL_ENOUGH_TO_KEEP = 16 * 1024

/**
 * The message as it is kept while it waits: small, and where possible able to be sent again.
 * Posting moves what is in `transfer`, so a message that must keep its buffers lists none.
 */
export const messageToKeep = (message: Message, mustKeep: boolean): Message => {
  const { transfer, exports, isFragile, bytes } = message
  if (bytes === undefined) return message
  // A copy has no spare capacity, which matters in a backlog of millions.
  const tape = message.tape.length < 64 ? message.tape.slice() : message.tape
  if (!transfer && !exports && !isFragile) return { tape }
  const isKept = mustKeep || bytes <= SMALL_ENOUGH_TO_KEEP
  const moving = isKept ? transfer?.filter((item) => !(item instanceof ArrayBuffer)) : transfer
  return { tape, transfer: moving?.length ? moving : undefined, exports, isFragile }
}

/** Whether sending the message leaves it whole. A stream or a port has only one reader. */
export const isReusable = ({ transfer, exports }: Message): boolean =>
  !transfer &&
  !exports?.some(({ kind }) => kind > ReferenceKind.Object && kind !== ReferenceKind.Signal)

let lastSequence = 0

export const nextSequence = (): number => ++lastSequence

/** A call in a pool. It outlives any one worker. */
export class Job extends Call<ClusterCallOptions> {
  readonly sequence = nextSequence()
  readonly submittedAt = now()
  isInLine = false
  assignment: Assignment | undefined
  /** Only once a worker has died with it. */
  declare losses?: { started: number; unstarted: number }

  constructor(
    path: Path,
    options: ClusterCallOptions | undefined,
    readonly owner: JobOwner,
    readonly estimate: Estimate,
    readonly route: Route | undefined,
    readonly mustKeep: boolean,
  ) {
    super(path, options)
  }

  override get mode(): Mode {
    return this.mustKeep ? 'copy' : 'auto'
  }

  /** The worker that has it now. */
  get member(): Member | undefined {
    return this.assignment?.member
  }

  get priority(): number {
    return this.options?.priority ?? 0
  }

  /** Whether it may wait in a busy worker: it can be taken back, and no timeout runs meanwhile. */
  get canGoAhead(): boolean {
    return isReusable(this.message) && !((this.options?.timeout ?? Infinity) < Infinity)
  }

  placeOn(member: Member): void {
    member.send(this)
  }

  fail(reason: TaskwireError): void {
    this.reject(cloneError(reason))
  }

  /** It may have to be sent again. */
  override sent(): void {}

  override interrupted(reason: TaskwireError): void {
    const mayHaveStarted = !!this.id && !this.member?.claimBack(this)
    if (this.member && mayHaveStarted) this.member.diedUnderJob = true
    this.member?.forget(this)
    if (!this.isSettled && !this.owner.rescue(this, mayHaveStarted)) this.fail(reason)
  }

  override answered(runMs?: number): void {
    this.member?.finish(this)
    if (runMs !== undefined) this.owner.ran(this, runMs)
  }

  protected override settled(succeeded: boolean, outcome: unknown): void {
    // Still in flight, so it was aborted or timed out.
    if (this.abortTask) this.member?.awaitCancelled(this)
    else this.member?.finish(this)
    this.owner.settled(this, succeeded, outcome)
  }
}
