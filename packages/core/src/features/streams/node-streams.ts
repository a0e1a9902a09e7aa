import type { Duplex, DuplexOptions } from 'node:stream'
import { builtinModule, noop } from '../../kernel/platform.js'
import type { Export } from '../../kernel/values/message.js'
import { exportSink, exportSource, type Sink, type Source } from './ends.js'
import type { SinkWriter } from './sink.js'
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

export const isNodeStream = (value: Partial<Duplex>): boolean =>
  typeof value.pipe === 'function' &&
  typeof value.destroy === 'function' &&
  (canRead(value) || canWrite(value))

const destroy = async (stream: Duplex, reason: unknown): Promise<void> => {
  stream.destroy(reason as Error | undefined)
}

const nodeSource = (stream: Duplex): Source => {
  let iterator: AsyncIterator<unknown> | undefined
  return {
    next: () => {
      // The end of reading must leave a Duplex open for writing.
      iterator ??= stream.iterator({ destroyOnReturn: false })
      return iterator.next()
    },
    cancel: (reason) => destroy(stream, reason),
  }
}

const nodeSink = (stream: Duplex): Sink => {
  const { finished } = builtinModule('stream') as StreamModule
  const until = (event?: string): Promise<void> =>
    new Promise((resolve, reject) => {
      const settle = (error?: unknown): void => {
        stopWatching()
        if (event) stream.off(event, settle)
        if (error) reject(error)
        else resolve()
      }
      const stopWatching = finished(stream, { readable: false }, settle)
      if (event) stream.on(event, settle)
    })
  return {
    write: (chunk) => (stream.write(chunk) && !stream.destroyed ? undefined : until('drain')),
    close: async () => {
      // As with `pipeline`, the process's own output stays open.
      if ((stream as { _isStdio?: boolean })._isStdio) return
      stream.end()
      await until()
    },
    abort: (reason) => destroy(stream, reason),
  }
}

export const splitNodeStream = (stream: Duplex): Halves<Export, Export> => {
  // Its error goes to the other side when that reads or writes; until then it must not crash us.
  if (!stream.listeners('error').includes(noop)) stream.on('error', noop)
  const isOutputOnly = canWrite(stream) && stream.readable === false && !stream.destroyed
  return {
    source: canRead(stream) && !isOutputOnly ? exportSource(nodeSource(stream)) : undefined,
    sink: canWrite(stream) ? exportSink(nodeSink(stream)) : undefined,
    readableObjectMode: !!stream.readableObjectMode,
    writableObjectMode: !!stream.writableObjectMode,
    encoding: stream.readableEncoding ?? undefined,
  }
}

export const joinNodeStream = (halves: Halves<RemoteItems, SinkWriter>): unknown => {
  const { source, sink, readableObjectMode, writableObjectMode, encoding } = halves
  const streams = builtinModule<StreamModule>('stream')
  if (!streams) {
    const [readable, writable] = [source && toWebReadable(source), sink && toWebWritable(sink)]
    return readable && writable ? { readable, writable } : (readable ?? writable)
  }
  const Stream = source && sink ? streams.Duplex : source ? streams.Readable : streams.Writable
  let hasSourceFailed = false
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
      const credit = sink?.write(chunk)
      if (credit) credit.then(() => callback(), callback)
      else callback()
    },
    final: (callback) => void sink?.close().then(() => callback(), callback),
    destroy(error, callback) {
      const reason = error ?? undefined
      // A source that failed has stopped, so its reader need not wait for the peer to hear of it.
      Promise.all([hasSourceFailed || source?.[STOP](reason), sink?.abort(reason)]).then(
        () => callback(error),
        (failure) => callback(error ?? failure),
      )
    },
  }
  const stream = new (Stream as typeof Duplex)(options)
  if (sink) sink.onError = (error) => stream.destroy(error as Error)
  return stream
}
