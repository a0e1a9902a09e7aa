import { Packer, type Tape, Unpacker } from '@taskwire/core/internal'
import { Framing } from './framing.js'

/** Tapes on the pipe to a process, which is trusted. One instance serves one end. */
export class PipeFrames {
  readonly #packer = new Packer(true)
  readonly #unpacker = new Unpacker(true)
  readonly #framing = new Framing()

  /** Gives the tape's frame to `onBytes`, in one piece or two. Throws if bytes cannot carry it. */
  write(tape: Tape, onBytes: (bytes: Uint8Array) => void): void {
    const packed = this.#packer.pack(tape, 2 ** 32 - 1)
    if (!packed) throw new TypeError('only data, and at most 4 GiB, can cross between processes')
    // The packer lets go of very large memory, which then needs no copy.
    const isReused = packed.buffer === this.#packer.words.buffer
    onBytes(this.#framing.frame(packed, isReused))
    if (!isReused) onBytes(packed)
  }

  /** Gives each tape that `chunk` completes to `onTape`, or the error of one that cannot be read. */
  read(chunk: Buffer, onTape: (tape: Tape | Error) => void): void {
    this.#framing.read(chunk, (bytes) => onTape(this.#unpack(bytes)))
  }

  #unpack(bytes: Buffer): Tape | Error {
    try {
      return this.#unpacker.read(bytes)
    } catch (error) {
      return error as Error
    }
  }
}
