// Every kind of stream crosses as a source, a sink, or both.

import { noop } from '../../kernel/platform.js'
import { ReferenceKind } from '../../kernel/protocol.js'
import { Export } from '../../kernel/values/message.js'

// How much of a stream may be on its way at once. Either bound is reached first.
export const CREDIT_ITEMS = 512
export const CREDIT_BYTES = 1024 * 1024

/** Any producer of items, behind one interface. It is not touched before the first `next`. */
export interface Source {
  next(): Promise<IteratorResult<unknown>>
  cancel(reason: unknown): Promise<unknown>
}

/** Any consumer of items, behind one interface. It is not touched before it is used. */
export interface Sink {
  /** Returns a promise if the next write should wait for it. */
  write(chunk: unknown): Promise<unknown> | undefined
  close(): Promise<unknown>
  abort(reason: unknown): Promise<unknown>
}

/** The owner's side of a stream. */
export interface ServedStream {
  /** What the peer may call. */
  readonly methods: object
  /** Whether the peer has begun to read it, and more is owed. */
  readonly isActive: boolean
  /** The peer can no longer reach it. */
  end(reason: unknown): Promise<unknown>
}

export const exportSource = (source: Source): Export =>
  new Export(ReferenceKind.Source, source, (reason) => source.cancel(reason).catch(noop))

export const exportSink = (sink: Sink): Export =>
  new Export(ReferenceKind.Sink, sink, (reason) => sink.abort(reason).catch(noop))
