// Every kind of stream crosses as a source, a sink, or both.

import { noop } from '../../kernel/platform.js'
import { ReferenceKind } from '../../kernel/protocol.js'
import { setTimer } from '../../kernel/timers.js'
import { Export, type Mode } from '../../kernel/values/message.js'

// How much of a stream may be on its way at once. Either bound is reached first.
export const CREDIT_ITEMS = 512
export const CREDIT_BYTES = 1024 * 1024

/** Any producer of items, behind one interface. It is not touched before the first `next`. */
export interface Source {
  /** The user's own stream. */
  readonly stream: object
  /** A stream's chunks may have other readers, as after `tee()`, so they are copied. */
  readonly mode: Mode
  next(): Promise<IteratorResult<unknown>>
  cancel(reason: unknown): Promise<unknown>
}

/** Any consumer of items, behind one interface. It is not touched before it is used. */
export interface Sink {
  readonly stream: object
  /** Takes the chunk at once. Returns a promise if the writer should wait for it. */
  write(chunk: unknown): Promise<unknown> | undefined
  close(): Promise<unknown>
  abort(reason: unknown): Promise<unknown>
  /** Says when it fails, until the returned function gives the stream back as it was. */
  watch(onFail: (reason: unknown) => void): () => void
  /** Whether watching keeps others from using it. */
  readonly locks: boolean
}

/** The owner's side of a stream. */
export interface ServedStream {
  readonly stream: object
  /** What the peer may call. */
  readonly methods: object
  /** Whether the peer has begun to read it, and more is owed. */
  readonly isActive: boolean
  /** The call that had it among its arguments has succeeded. */
  returned(): void
  /** Whether its owner gets it back, unharmed, if the connection ends now. */
  isReturnable(isGraceful: boolean): boolean
  giveBack(): void
  /** The peer can no longer reach it. */
  end(reason: unknown): Promise<unknown>
}

/** A stream that is stuck in a read or a write cannot clean up; its peer waits only so long. */
const STUCK_GRACE_MS = 100

/** Settles as `cleanUp` does, or resolves after the grace. A later failure goes to `report`. */
export const withGrace = (
  cleanUp: Promise<unknown>,
  report: (error: unknown) => void,
): Promise<unknown> =>
  new Promise((resolve: (value?: unknown) => void, reject) => {
    let fail = reject
    const stopTimer = setTimer(() => {
      fail = report
      resolve()
    }, STUCK_GRACE_MS)
    cleanUp.then(resolve, (error) => fail(error)).finally(stopTimer)
  })

type End = Source | Sink

/** The calls that have had one stream at overlapping times. Each has ends of its own for it. */
interface Loan {
  readonly pending: Set<End>
  hasSucceeded: boolean
}

/** By each end, and the latest by its stream. */
const loans = new WeakMap<object, Loan>()

/** Its call is over. Says whether another call has the stream or has used it well, which spares it. */
export const endLoan = (end: End, hasSucceeded = false): boolean => {
  const loan = loans.get(end) as Loan
  loan.pending.delete(end)
  loan.hasSucceeded ||= hasSucceeded
  return loan.hasSucceeded || !!loan.pending.size
}

const lend = (
  kind: ReferenceKind,
  end: End,
  stop: (reason: unknown) => Promise<unknown>,
): Export => {
  const latest = loans.get(end.stream)
  const loan = latest?.pending.size ? latest : { pending: new Set<End>(), hasSucceeded: false }
  loan.pending.add(end)
  loans.set(end, loan).set(end.stream, loan)
  return new Export(kind, end, (reason) => endLoan(end) || stop(reason).catch(noop))
}

export const exportSource = (source: Source): Export =>
  lend(ReferenceKind.Source, source, source.cancel)

export const exportSink = (sink: Sink): Export => lend(ReferenceKind.Sink, sink, sink.abort)
