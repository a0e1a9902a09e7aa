import type { Duplex, DuplexOptions } from 'node:stream'
import { builtinModule } from '../../kernel/builtin-module.js'
import type { TaskwireError } from '../../kernel/errors.js'
import { isNode, microtask, noop } from '../../kernel/platform.js'
import type { Export } from '../../kernel/values/message.js'
import { exportSink, exportSource, type Sink, type Source } from './ends.js'
import type { SinkWriter } from './sink-writer.js'
import { type RemoteItems, STOP, TASK } from './source-reader.js'
import { toWebReadable, toWebWritable } from './web-streams.js'

type StreamModule = typeof import('node:stream')

interface Halves<Readable, Writable> {
  source: Readable | undefined
  sink: Writable | undefined
  readableObjectMode: boolean
  writableObjectMode: boolean
  encoding: BufferEncoding | undefined
}

const canRead = (stream: Partial<Duplex>): boolean => typeof stream.read === 'function'
const canWrite = (stream: Partial<Duplex>): boolean => typeof stream.write === 'function'

/** Where the libraries that imitate Node's streams keep what Node has getters for. */
interface Imitation {
  objectMode?: boolean
  encoding?: BufferEncoding
  emittedEnd?: boolean
  _readableState?: Imitation
  _writableState?: Imitation
}

export const isNodeStream = (value: Partial<Duplex>): boolean =>
  (typeof value.pipe === 'function' || '_writableState' in value) &&
  typeof value.destroy === 'function' &&
  (canRead(value) || canWrite(value))

export const lossOfNodeStream = (stream: object): string | undefined =>
  'statusCode' in stream ? 'as a bare stream, without its status and headers' : undefined

const destroy = async (stream: Duplex, reason: unknown): Promise<void> => {
  stream.destroy(reason as Error | undefined)
}

const nodeSource = (stream: Duplex): Source => {
  let iterator: AsyncIterator<unknown> | undefined
  return {
    stream,
    mode: 'copy',
    next: () => {
      // The end of reading must leave a Duplex open for writing.
      iterator ??= stream.iterator?.({ destroyOnReturn: false }) ?? stream[Symbol.asyncIterator]()
      return iterator.next()
    },
    cancel: (reason) => destroy(stream, reason),
  }
}

/** What is told of each stream's end. One set of listeners serves all calls that it is sent in. */
const watchers = new WeakMap<Duplex, { told: Set<(error: unknown) => void>; end?: [unknown] }>()

/** Says when the stream has finished, or failed. Gives the function that stops that. */
const watchEnd = (stream: Duplex, onEnd: (error: unknown) => void): (() => void) => {
  const watcher = watchers.get(stream) ?? { told: new Set() }
  if (!watchers.has(stream)) {
    watchers.set(stream, watcher)
    const streams = builtinModule<StreamModule>('stream')
    const tell = (error?: unknown): void => {
      watcher.end ??= [error]
      for (const each of watcher.told) each(watcher.end[0])
    }
    if (streams && typeof stream.pipe === 'function' && 'writableEnded' in stream) {
      streams.finished(stream, { readable: false }, tell)
    } else {
      stream.on('error', tell).on('finish', () => tell())
      stream.on('close', () => tell(new Error('Premature close')))
    }
  }
  const { told, end } = watcher
  told.add(onEnd)
  if (end) microtask(() => told.has(onEnd) && onEnd(end[0]))
  return () => void told.delete(onEnd)
}

const nodeSink = (stream: Duplex, hasSource: boolean): Sink => {
  const until = (event?: string): Promise<void> =>
    new Promise((resolve, reject) => {
      const settle = (error?: unknown): void => {
        stopWatching()
        if (event) stream.removeListener(event, settle)
        if (error) reject(error)
        else if (event && stream.errored) reject(stream.errored)
        else resolve()
      }
      const stopWatching = watchEnd(stream, settle)
      if (event) stream.on(event, settle)
    })
  let draining: Promise<void> | undefined
  const untilDrained = (): Promise<void> => {
    draining ??= until('drain').finally(() => {
      draining = undefined
    })
    return draining
  }
  return {
    stream,
    locks: false,
    // The reader of a Duplex gets the error, after the items that came before it.
    watch: (onFail) => (hasSource ? noop : watchEnd(stream, (error) => error && onFail(error))),
    write: (chunk) => (stream.write(chunk) && !stream.destroyed ? undefined : untilDrained()),
    close: async () => {
      // As with `pipeline`, the process's own output stays open.
      if (isNode && (stream as { _isStdio?: boolean })._isStdio) return
      const ending = until()
      stream.end()
      await ending
    },
    abort: (reason) => destroy(stream, reason),
  }
}

export const splitNodeStream = (stream: Duplex): Halves<Export, Export> => {
  if (stream.readable && !(Symbol.asyncIterator in stream)) {
    throw new TypeError('such a stream cannot be read from elsewhere; pipe it to a PassThrough')
  }
  // Its error goes to the other side when that reads or writes; until then it must not crash us.
  if (!stream.listeners('error').includes(noop)) stream.on('error', noop)
  const imitation = stream as Imitation
  const hasEnded = stream.destroyed || imitation.emittedEnd
  const hasSource = canRead(stream) && !(canWrite(stream) && stream.readable === false && !hasEnded)
  const reading = imitation._readableState ?? imitation
  const writing = imitation._writableState ?? imitation
  // Where a stream does not say, its chunks are left as they are.
  const isObjectMode = (state: Imitation): boolean =>
    state.objectMode ?? !('writableEnded' in stream)
  return {
    source: hasSource ? exportSource(nodeSource(stream)) : undefined,
    sink: canWrite(stream) ? exportSink(nodeSink(stream, hasSource)) : undefined,
    readableObjectMode: stream.readableObjectMode ?? isObjectMode(reading),
    writableObjectMode: stream.writableObjectMode ?? isObjectMode(writing),
    encoding: stream.readableEncoding ?? reading.encoding ?? undefined,
  }
}

export const joinNodeStream = (halves: Halves<RemoteItems, SinkWriter>): unknown => {
  const { source, sink } = halves
  const streams = builtinModule<StreamModule>('stream')
  if (!streams) {
    const [readable, writable] = [source && toWebReadable(source), sink && toWebWritable(sink)]
    return readable && writable ? { readable, writable } : (readable ?? writable)
  }
  const { readableObjectMode, writableObjectMode, encoding } = halves
  const Stream = source && sink ? streams.Duplex : source ? streams.Readable : streams.Writable
  let hasSourceFailed = false
  /** The write that waits for credit. */
  let waiting: { size: number; callback(error?: Error): void } | undefined
  /** How much of what the stream holds is to go without waiting. */
  let owed = 0
  const resume = (error?: Error): void => {
    const callback = waiting?.callback
    waiting = undefined
    callback?.(error)
  }
  const options: DuplexOptions = {
    objectMode: source && sink ? false : source ? readableObjectMode : writableObjectMode,
    readableObjectMode,
    writableObjectMode,
    encoding,
    // Node drops what is buffered when a stream fails, so nothing is read before it is asked for.
    [sink ? 'readableHighWaterMark' : 'highWaterMark']: 0,
    read() {
      source?.next().then(
        ({ done, value }) => this.push(done ? null : value, encoding),
        (error) => {
          hasSourceFailed = true
          // `pipe` does not listen for errors, and a cancelled task must not crash its worker.
          if (source[TASK]?.aborted) this.on('error', noop)
          this.destroy(error)
        },
      )
    },
    write(chunk, _encoding, callback) {
      const write = { size: writableObjectMode ? 1 : chunk.length, callback }
      const credit = sink?.write(chunk)
      const isOwed = owed > 0
      owed -= write.size
      if (isOwed) credit?.catch((error) => this.destroy(error))
      if (isOwed || !credit) return callback()
      waiting = write
      credit.then(
        () => waiting === write && resume(),
        (error) => (waiting === write ? resume(error) : this.destroy(error)),
      )
    },
    final: (callback) => void sink?.close().then(() => callback(), callback),
    destroy(error, callback) {
      const reason = error ?? undefined
      // Its call has failed, and a branch that still uses it must not crash this side.
      if ((error as TaskwireError | null)?.code === 'ERR_RELEASED') this.on('error', noop)
      // A source that failed has stopped, so its reader need not wait for the peer to hear of it.
      Promise.all([hasSourceFailed || source?.[STOP](reason), sink?.abort(reason)]).then(
        () => callback(error),
        (failure) => callback(error ?? failure),
      )
    },
  }
  const stream = new (Stream as typeof Duplex)(options)
  if (!sink) return stream
  sink.onError = (error, isUnasked) => {
    // What is left to read comes first. And a stream that no one uses may have no listener.
    if (isUnasked && source) return
    if (isUnasked) stream.on('error', noop)
    // Its owner's trouble must not end this side's other calls.
    else if (sink.report && !stream.listenerCount('error'))
      stream.on('error', () => sink.report?.(error))
    stream.destroy(error as Error)
  }
  sink.onFlush = () => {
    owed = stream.writableLength - (waiting?.size ?? 0)
    resume()
  }
  return stream
}
