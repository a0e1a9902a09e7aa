import { writeSync } from 'node:fs'
import { builtinModule } from '@taskwire/core/internal-helpers'
import { OUTPUTS, type OutputName } from '../both/topics.js'

const FULL_PIPE_PAUSE_MS = 1

/** Gives what is written to the stream to `write`, before the writer goes on. */
export const forwardOutput = (
  name: OutputName,
  write: (chunk: string | Uint8Array) => void,
  columns?: number,
): void => {
  const stream = process[name]
  if (columns !== undefined) {
    const { WriteStream } = builtinModule('tty') as typeof import('node:tty')
    const { getColorDepth, hasColors, cursorTo, moveCursor, clearLine, clearScreenDown } =
      WriteStream.prototype
    const cursor = { cursorTo, moveCursor, clearLine, clearScreenDown }
    Object.assign(stream, { isTTY: true, columns, getColorDepth, hasColors, ...cursor })
  }
  stream._writev = (chunks, done) => {
    try {
      for (const { chunk, encoding } of chunks) {
        write(
          typeof chunk === 'string' && encoding !== 'utf8' ? Buffer.from(chunk, encoding) : chunk,
        )
      }
    } catch (error) {
      return done(error as Error)
    }
    done()
  }
  stream._write = (chunk, encoding, done) => stream._writev?.([{ chunk, encoding }], done)
}

export const writeAll = (descriptor: number, bytes: Uint8Array): void => {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, FULL_PIPE_PAUSE_MS)
    }
  }
}

/** Node queues what a full pipe will not take, and drops it at exit. This waits for room instead. */
export const writeOutputAtOnce = (): void => {
  for (const name of OUTPUTS) {
    const { fd, isTTY } = process[name]
    if (!isTTY) forwardOutput(name, (chunk) => writeAll(fd, Buffer.from(chunk)))
  }
}
