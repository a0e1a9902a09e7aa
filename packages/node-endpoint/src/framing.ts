const LENGTH_BYTES = 4

/** What a stream needs if its peer is not trusted, or if other output may stray into it. */
export interface FrameGuard {
  /** Comes before each length. */
  readonly mark: readonly number[]
  /** Throws if a frame that starts so must not be read. */
  check(header: Buffer, length: number): void
}

/** Frames on a stream of bytes, each after its length. One instance serves one end. */
export class Framing {
  readonly #guard: FrameGuard | undefined
  readonly #headerBytes: number
  /** The header or the frame that the last chunk broke off. */
  #partial: Buffer | undefined
  #filled = 0
  #length: number | undefined

  constructor(guard?: FrameGuard) {
    this.#guard = guard
    this.#headerBytes = (guard?.mark.length ?? 0) + LENGTH_BYTES
  }

  /** The header for `bytes`, and a copy of them unless the caller will send them after it. */
  frame(bytes: Uint8Array, copies = true): Buffer {
    const start = this.#headerBytes
    const frame = Buffer.allocUnsafe(start + (copies ? bytes.length : 0))
    if (this.#guard) frame.set(this.#guard.mark)
    frame.writeUInt32LE(bytes.length, start - LENGTH_BYTES)
    if (copies) frame.set(bytes, start)
    return frame
  }

  /** Gives the bytes of each frame that `chunk` completes to `onFrame`. */
  read(chunk: Buffer, onFrame: (bytes: Buffer) => void): void {
    for (let at = 0; at < chunk.length; ) {
      const needed = this.#length ?? this.#headerBytes
      const end = Math.min(chunk.length, at + needed - this.#filled)
      const piece = chunk.subarray(at, end)
      const bytes = piece.length < needed ? this.#gather(piece, needed) : piece
      if (!bytes) return
      at = end
      if (this.#length === undefined) {
        const length = bytes.readUInt32LE(needed - LENGTH_BYTES)
        this.#guard?.check(bytes, length)
        this.#length = length || undefined
      } else {
        this.#length = undefined
        onFrame(bytes)
      }
    }
  }

  /** Keeps `piece`, and gives all the pieces as one once they make `needed` bytes. */
  #gather(piece: Buffer, needed: number): Buffer | undefined {
    const filled = this.#filled + piece.length
    let partial = this.#partial
    if (!partial || partial.length < filled) {
      // A stranger gets memory for the bytes that it sends, not for those that it announces.
      partial = Buffer.allocUnsafe(this.#guard ? Math.min(needed, filled * 4) : needed)
      this.#partial?.copy(partial, 0, 0, this.#filled)
    }
    piece.copy(partial, this.#filled)
    const isWhole = filled === needed
    this.#partial = isWhole ? undefined : partial
    this.#filled = isWhole ? 0 : filled
    return isWhole ? partial : undefined
  }
}
