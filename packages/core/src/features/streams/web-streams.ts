import type { Sink, Source } from './ends.js'
import type { SinkWriter } from './sink.js'
import { type RemoteItems, STOP } from './source-reader.js'

const assertUnlocked = (stream: { locked: boolean }): void => {
  if (stream.locked) throw new TypeError('the stream is locked to another reader or writer')
}

export const webSource = (stream: ReadableStream): Source => {
  assertUnlocked(stream)
  let reader: ReadableStreamDefaultReader | undefined
  return {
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
    write: (chunk) => {
      writer ??= stream.getWriter()
      return writer.write(chunk)
    },
    close: () => (writer ?? stream).close(),
    abort: (reason) => (writer ?? stream).abort(reason),
  }
}

export const toWebReadable = (items: RemoteItems): ReadableStream => {
  let isCancelled = false
  return new ReadableStream(
    {
      pull: async (controller) => {
        const { done, value } = await items.next()
        if (isCancelled) return
        if (done) controller.close()
        else controller.enqueue(value)
      },
      cancel: async (reason) => {
        isCancelled = true
        await items[STOP](reason)
      },
    },
    // With a queue, reading would start unasked, and an error would discard the items before it.
    { highWaterMark: 0 },
  )
}

export const toWebWritable = (writer: SinkWriter): WritableStream =>
  new WritableStream({
    start: (controller) => {
      writer.onError = (error) => {
        controller.error(error)
        void writer.abort(error)
      }
    },
    write: async (chunk) => {
      try {
        await writer.write(chunk)
      } catch (error) {
        writer.onError(error)
      }
    },
    close: async () => void (await writer.close()),
    abort: async (reason) => void (await writer.abort(reason)),
  })
