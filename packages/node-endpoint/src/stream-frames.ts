import { TaskwireError } from '@taskwire/core'
import {
  checkPackedLength,
  FRAME_MARK,
  packWithin,
  type Tape,
  unpackWithin,
} from '@taskwire/core/internal'
import { Framing } from './framing.js'

const MAX_FRAME_BYTES = 2 ** 32 - 1

/** Tapes on a stream of bytes whose peer is not trusted. One instance serves one end. */
export class StreamFrames {
  readonly #maxMessageBytes: number
  readonly #framing = new Framing({
    mark: FRAME_MARK,
    check: (header, length) => this.#check(header, length),
  })

  constructor(maxMessageBytes: number) {
    this.#maxMessageBytes = Math.min(maxMessageBytes, MAX_FRAME_BYTES)
  }

  /** Throws if the tape is over the limit. */
  frame(tape: Tape): Buffer {
    return this.#framing.frame(packWithin(tape, this.#maxMessageBytes))
  }

  /** Gives each tape that `chunk` completes to `onTape`. Once it has thrown, the stream is lost. */
  read(chunk: Buffer, onTape: (tape: Tape) => void): void {
    this.#framing.read(chunk, (bytes) => onTape(unpackWithin(bytes, this.#maxMessageBytes)))
  }

  #check(header: Buffer, length: number): void {
    if (FRAME_MARK.some((byte, index) => header[index] !== byte)) {
      throw new TaskwireError(
        'ERR_PROTOCOL',
        `The stream brought ${JSON.stringify(header.toString('latin1'))}, which does not start a message. Use streamEndpoint() on both ends, and write nothing else to the stream: over stdio, log with console.error.`,
      )
    }
    checkPackedLength(length, this.#maxMessageBytes)
  }
}
