import { Packer, type Tape, Unpacker } from '@taskwire/core/internal'

const LENGTH_BYTES = 4

/** Tapes on a stream of bytes, each after its length. One instance serves one end. */
export class PipeFrames {
  readonly #packer = new Packer(true)
  readonly #unpacker = new Unpacker(true)
  /** The length or the frame that the last chunk broke off. */
  #partial: Buffer | undefined
  #filled = 0
  #length: number | undefined

  /** Gives the tape's frame to `onBytes`, in one piece or two. Throws if bytes cannot carry it. */
  write(tape: Tape, onBytes: (bytes: Uint8Array) => void): void {
    const packed = this.#packer.pack(tape, 2 ** 32 - 1)
    if (!packed) throw new TypeError('only data, and at most 4 GiB, can cross between processes')
    // The packer lets go of very large memory, which then needs no copy.
    const isReused = packed.buffer === this.#packer.words.buffer
    const frame = Buffer.allocUnsafe(LENGTH_BYTES + (isReused ? packed.length : 0))
    frame.writeUInt32LE(packed.length)
    if (isReused) frame.set(packed, LENGTH_BYTES)
    onBytes(frame)
    if (!isReused) onBytes(packed)
  }

  /** Gives each tape that `chunk` completes to `onTape`, or the error of one that cannot be read. */
  read(chunk: Buffer, onTape: (tape: Tape | Error) => void): void {
    for (let at = 0; at < chunk.length; ) {
      const needed = this.#length ?? LENGTH_BYTES
      const end = Math.min(chunk.length, at + needed - this.#filled)
      let bytes = chunk.subarray(at, end)
      at = end
      if (bytes.length < needed) {
        this.#partial ??= Buffer.allocUnsafe(needed)
        this.#filled += bytes.copy(this.#partial, this.#filled)
        if (this.#filled < needed) return
        bytes = this.#partial
        this.#partial = undefined
        this.#filled = 0
      }
      if (this.#length === undefined) {
        this.#length = bytes.readUInt32LE() || undefined
      } else {
        this.#length = undefined
        onTape(this.#unpack(bytes))
      }
    }
  }

  #unpack(bytes: Buffer): Tape | Error {
    try {
      return this.#unpacker.read(bytes)
    } catch (error) {
      return error as Error
    }
  }
}
