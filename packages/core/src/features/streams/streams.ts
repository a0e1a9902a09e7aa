import { readRepliesByItem } from '../../kernel/items.js'
import { isNode, noop } from '../../kernel/platform.js'
import { Ability, Kind, ReferenceKind, type Tape } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import { noTask, Task } from '../../kernel/task.js'
import type { Export } from '../../kernel/values/message.js'
import { noteSend } from '../references/contexts.js'
import { references } from '../references/references.js'
import type { ServedStream, Sink, Source } from './ends.js'
import { ServedStreams } from './served-streams.js'
import { SinkServer } from './sink-server.js'
import { SinkWriter } from './sink-writer.js'
import { readSource } from './source-reader.js'
import { SourceServer } from './source-server.js'
import { STREAM_TYPES } from './stream-types.js'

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
  const { channel } = session
  const { referenceTypes, handlers } = channel
  const served = new ServedStreams(channel)
  let hasRead = false
  const serve = (stream: ServedStream, entry: Export, tape: Tape, undo: (() => void)[]): number => {
    const id = exports.add(served.add(stream), undo)
    entry.returned = () => stream.returned()
    tape[entry.at + 1] = id
    if (isNode) noteSend(session, entry, tape)
    return id
  }
  referenceTypes[ReferenceKind.Source] = {
    export: (entry, tape, undo, task = noTask()) =>
      serve(new SourceServer(entry.value as Source, session, task), entry, tape, undo),
    import: (id, decoder) => {
      if (!hasRead) readRepliesByItem(session, ({ waitsForever }) => waitsForever)
      hasRead = true
      return readSource(imports.receive(id, ReferenceKind.Source, decoder), decoder.aborter)
    },
  }
  referenceTypes[ReferenceKind.Sink] = {
    export: (entry, tape, undo) => {
      const server = new SinkServer(entry.value as Sink, channel)
      server.id = serve(server, entry, tape, undo)
    },
    import: (id, decoder) => {
      const task = decoder.aborter instanceof Task ? decoder.aborter : undefined
      const writer = new SinkWriter(imports.receive(id, ReferenceKind.Sink, decoder))
      // Only a Node stream holds writes back.
      if (isNode && task) {
        const flushOthers = task.flush
        writer.report = channel.report
        task.flush = () => {
          flushOthers?.()
          writer.onFlush?.()
        }
      }
      return writer
    },
  }
  handlers[Kind.Fail] = (decoder) => {
    const [reference, reason] = [imports.find(decoder.integer()), decoder.value()]
    reference?.onFail?.(decoder.failure ?? reason)
  }
  return served
}

/** Generators, web streams and Node streams. Each is a reference that is pulled or written to. */
export const streams: Feature<ServedStreams> = {
  name: 'streams',
  ability: Ability.Streams | Ability.Failures,
  types: () => STREAM_TYPES,
  rules: { iterate },
  attach,
}
