// Every kind of stream crosses as a source, a sink, or both.

import { noop } from '../../kernel/platform.js'
import { ReferenceKind } from '../../kernel/protocol.js'
import { setTimer } from '../../kernel/timers.js'
import { Export } from '../../kernel/values/message.js'

// How much of a stream may be on its way at once. Either bound is reached first.
export const CREDIT_ITEMS = 512
export const CREDIT_BYTES = 1024 * 1024

/** Any producer of items, behind one interface. It is not touched before the first `next`. */
export interface Source {
  /** The user's own stream. */
  readonly stream: object
  next(): Promise<IteratorResult<unknown>>
  cancel(reason: unknown): Promise<unknown>
}

/** Any consumer of items, behind one interface. It is not touched before it is used. */
export interface Sink {
  readonly stream: object
  /** Returns a promise if the next write should wait for it. */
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
): Promise<void> =>
  new Promise((resolve, reject) => {
    let fail = reject
    const stopTimer = setTimer(() => {
      fail = report
      resolve()
    }, STUCK_GRACE_MS)
    cleanUp
      .then(
        () => resolve(),
        (error) => fail(error),
      )
      .finally(stopTimer)
  })

export const exportSource = (source: Source): Export =>
  new Export(ReferenceKind.Source, source, (reason) => source.cancel(reason).catch(noop))

export const exportSink = (sink: Sink): Export =>
  new Export(ReferenceKind.Sink, sink, (reason) => sink.abort(reason).catch(noop))
