import { natives } from '../../kernel/natives.js'
import { noop } from '../../kernel/platform.js'
import { nextTurn } from '../../kernel/timers.js'
import type { Sink, Source } from './ends.js'
import { SinkWriter } from './sink-writer.js'
import { type RemoteItems, STOP } from './source-reader.js'

const assertUnlocked = (stream: { locked: boolean }): void => {
  if (stream.locked) throw new TypeError('the stream is locked to another reader or writer')
}

export const webSource = (stream: ReadableStream): Source => {
  assertUnlocked(stream)
  let reader: ReadableStreamDefaultReader | undefined
  return {
    stream,
    mode: 'copy',
    next: async () => {
      reader ??= stream.getReader()
      return reader.read() as Promise<IteratorResult<unknown>>
    },
    cancel: (reason) => (reader ?? stream).cancel(reason),
  }
}

export const webSink = (stream: WritableStream): Sink => {
  assertUnlocked(stream)
  let writer: WritableStreamDefaultWriter | undefined
  return {
    stream,
    locks: true,
    watch: (onFail) => {
      const own = stream.getWriter()
      writer = own
      own.closed.catch((reason) => writer === own && onFail(reason))
      return () => {
        writer = undefined
        own.releaseLock()
      }
    },
    write: (chunk) => writer?.write(chunk),
    close: () => (writer ?? stream).close(),
    abort: (reason) => (writer ?? stream).abort(reason),
  }
}

/** Has `onCall` told of each result of one of a stream's methods. */
const observe = <Stream extends object, Result>(
  stream: Stream,
  name: keyof Stream,
  onCall: (result: Result) => void,
): Stream => {
  const method = stream[name] as (...args: unknown[]) => Result
  const value = (...args: unknown[]): Result => {
    const result = method.apply(stream, args)
    onCall(result)
    return result
  }
  return Object.defineProperty(stream, name, { value, writable: true, configurable: true })
}

/** WebKit's streams cannot be looped over, which `for await` over a call relies on. */
async function* readAll(this: ReadableStream): AsyncGenerator<unknown> {
  const reader = this.getReader()
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value
  } finally {
    const cancelled = reader.cancel()
    reader.releaseLock()
    await cancelled
  }
}

export const toWebReadable = (items: RemoteItems): ReadableStream => {
  if (!items[STOP]) throw new TypeError('it has no source')
  let controller: ReadableStreamDefaultController
  let next: Promise<IteratorResult<unknown>> | undefined
  let hasEnded = false
  const end = (action: () => void): void => {
    if (!hasEnded) action()
    hasEnded = true
  }
  // One item ahead, so that the end is known without a further read.
  const lookAhead = (): Promise<IteratorResult<unknown>> => {
    next ??= items.next().then(
      (step) => {
        if (step.done) end(() => controller.close())
        return step
      },
      (error) => {
        end(() => controller.error(error))
        return { done: true, value: undefined }
      },
    )
    return next
  }
  const stream = new natives.ReadableStream(
    {
      start: (given) => {
        controller = given
      },
      pull: async () => {
        const { value } = await lookAhead()
        if (hasEnded) return
        next = undefined
        controller.enqueue(value)
        // An error would discard an item that waits for a reader.
        if (controller.desiredSize === 0) void lookAhead()
      },
      cancel: async (reason) => {
        hasEnded = true
        await items[STOP](reason)
      },
    },
    // With a queue, reading would start unasked, and an error would discard the items before it.
    { highWaterMark: 0 },
  )
  if (!(Symbol.asyncIterator in stream)) Reflect.set(stream, Symbol.asyncIterator, readAll)
  return observe(stream, 'getReader', (reader: ReadableStreamDefaultReader) =>
    Object.defineProperty(reader, 'closed', {
      get: () => {
        void lookAhead()
        return Reflect.get(Object.getPrototypeOf(reader), 'closed', reader)
      },
    }),
  )
}

export const toWebWritable = (writer: SinkWriter): WritableStream => {
  if (!(writer instanceof SinkWriter)) throw new TypeError('it has no sink')
  let aborting: Promise<unknown> | undefined
  const abort = (reason: unknown): Promise<unknown> => {
    aborting ??= writer.abort(reason)
    return aborting
  }
  const stream = new natives.WritableStream({
    start: (controller) => {
      writer.onError = (error) => {
        controller.error(error)
        void abort(error)
      }
      // The sink's own `abort` waits for the write under way, which may wait for a stuck peer.
      const { signal } = controller
      signal?.addEventListener('abort', () => void abort(signal.reason))
    },
    write: async (chunk) => {
      try {
        await writer.write(chunk)
      } catch (error) {
        void abort(error)
        throw error
      }
    },
    close: async () => void (await writer.close()),
    abort: (reason) => abort(reason).then(noop),
  })
  // `pipeTo` takes its writer unseen.
  nextTurn(() => stream.locked && writer.watch())
  return observe(stream, 'getWriter', (local: WritableStreamDefaultWriter) => {
    writer.watch()
    observe(local, 'releaseLock', () => writer.unwatch())
  })
}
