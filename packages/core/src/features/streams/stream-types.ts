import { isObject, tagOf } from '../../kernel/platform.js'
import { taggedType } from '../../kernel/values/builtin-types.js'
import { classNameOf } from '../../kernel/values/losses.js'
import type { ValueType } from '../../kernel/values/message.js'
import { exportSink, exportSource, type Source } from './ends.js'
import { isNodeStream, joinNodeStream, lossOfNodeStream, splitNodeStream } from './node-streams.js'
import { toWebReadable, toWebWritable, webSink, webSource } from './web-streams.js'

const iterableSource = (iterable: AsyncIterable<unknown>): Source => {
  let iterator: AsyncIterator<unknown> | undefined
  return {
    stream: iterable,
    mode: 'auto',
    next: async () => {
      iterator ??= iterable[Symbol.asyncIterator]()
      return iterator.next()
    },
    // An iterator that was never read may hold something already; a mere iterable does not.
    cancel: async () => (iterator ?? (iterable as Partial<AsyncIterator<unknown>>)).return?.(),
  }
}

const same = (value: unknown): unknown => value

/** The most specific come first. */
export const STREAM_TYPES: readonly ValueType[] = [
  /* @__PURE__ */ taggedType(
    'ReadableStream',
    (stream: ReadableStream) => exportSource(webSource(stream)),
    toWebReadable,
  ),
  /* @__PURE__ */ taggedType(
    'WritableStream',
    (stream: WritableStream) => exportSink(webSink(stream)),
    toWebWritable,
  ),
  {
    name: 'StreamPair',
    test: (value, tag) =>
      !isNodeStream(value) &&
      [tag, tagOf(value), classNameOf(value)].some((name) => name.endsWith('Stream')) &&
      [(value as TransformStream).readable, (value as TransformStream).writable].every(isObject),
    encode: ({ readable, writable }: TransformStream) => ({ readable, writable }),
    decode: same,
  },
  {
    name: 'NodeStream',
    test: isNodeStream,
    lossOf: lossOfNodeStream,
    encode: splitNodeStream,
    decode: joinNodeStream,
  },
  {
    name: 'AsyncIterable',
    test: (value) => Symbol.asyncIterator in value && !(value instanceof Promise),
    encode: (iterable: AsyncIterable<unknown>) => exportSource(iterableSource(iterable)),
    decode: same,
  },
]
