import type { Channel } from '../../kernel/channel.js'
import { noop } from '../../kernel/platform.js'
import { Ability, ReferenceKind } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import { noTask } from '../../kernel/task.js'
import { releaseHooks } from '../references/exports.js'
import { references } from '../references/references.js'
import type { ServedStream, Sink, Source } from './ends.js'
import { SinkWriter, serveSink } from './sink.js'
import { readSource } from './source-reader.js'
import { SourceServer } from './source-server.js'
import { STREAM_TYPES } from './stream-types.js'

/** The streams of this side that the peer holds. */
export class ServedStreams {
  readonly #channel: Channel
  readonly #open = new Set<ServedStream>()
  /** Of streams that have ended, whose producers are still cleaning up. */
  readonly #cleanUps = new Set<Promise<unknown>>()

  constructor(channel: Channel) {
    this.#channel = channel
    channel.closers.push((reason) => {
      void this.endAll(reason)
      this.#open.clear()
    })
  }

  get size(): number {
    return this.#open.size
  }

  /** Whether the peer has begun to read one, and more is owed. */
  get hasActive(): boolean {
    for (const stream of this.#open) if (stream.isActive) return true
    return false
  }

  /** Gives what the peer is to call. */
  add(stream: ServedStream): object {
    this.#open.add(stream)
    releaseHooks.set(stream.methods, (wasCollected) => {
      this.#open.delete(stream)
      // A stream that is not being read is still its sender's: collection must not end it.
      if (stream.isActive || !wasCollected) this.#end(stream, undefined)
    })
    return stream.methods
  }

  /** Resolves when their producers have cleaned up. */
  endAll(reason: unknown): Promise<unknown> {
    for (const stream of [...this.#open]) this.#end(stream, reason)
    return Promise.all(this.#cleanUps)
  }

  #end(stream: ServedStream, reason: unknown): void {
    const cleanUp: Promise<unknown> = stream
      .end(reason)
      .catch(this.#channel.report)
      .finally(() => this.#cleanUps.delete(cleanUp))
    this.#cleanUps.add(cleanUp)
  }
}

function iterate(this: Promise<unknown>): AsyncIterator<unknown> {
  let iterator: AsyncIterator<unknown> | undefined
  const opening = this.then((result) => {
    iterator = (result as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator]?.()
    if (iterator) return iterator
    throw new TypeError('The result of this call is not async iterable. Await it instead.')
  })
  opening.catch(noop)
  return {
    next: () => iterator?.next() ?? opening.then((opened) => opened.next()),
    return: async (value) => (await (await opening).return?.(value)) ?? { done: true, value },
  }
}

const attach = (session: Session): ServedStreams => {
  const { exports, imports } = session.use(references)
  const { referenceTypes } = session.channel
  const served = new ServedStreams(session.channel)
  referenceTypes[ReferenceKind.Source] = {
    export: ({ at, value }, tape, undo, task = noTask()) => {
      tape[at + 1] = exports.add(served.add(new SourceServer(value as Source, session, task)), undo)
    },
    import: (id, decoder) =>
      readSource(imports.receive(id, ReferenceKind.Source, decoder), decoder.aborter),
  }
  referenceTypes[ReferenceKind.Sink] = {
    export: ({ at, value }, tape, undo) => {
      tape[at + 1] = exports.add(served.add(serveSink(value as Sink)), undo)
    },
    import: (id, decoder) => new SinkWriter(imports.receive(id, ReferenceKind.Sink, decoder)),
  }
  return served
}

/** Generators, web streams and Node streams. Each is a reference that is pulled or written to. */
export const streams: Feature<ServedStreams> = {
  name: 'streams',
  ability: Ability.Streams,
  types: STREAM_TYPES,
  rules: { iterate },
  attach,
}
