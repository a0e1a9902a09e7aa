import { natives } from '../../kernel/natives.js'
import { tagOf } from '../../kernel/platform.js'
import type { Tape } from '../../kernel/protocol.js'
import { ITEM_BYTES } from '../../kernel/values/message.js'
import { LARGE_ROOM, Op, SHORT_STRING_LIMIT, SMALL_INTEGER_LIMIT } from './format.js'

const FIRST_BYTES = 4096
/** Enough for a stream's batches, so that they make no garbage. More is not held on to. */
const MAX_KEPT_BYTES = 4 * 1024 * 1024
const MAX_KEPT_HEADERS = 1024
/** Room for any item but a long string or a buffer. */
const ROOM_FOR_ITEM = SHORT_STRING_LIMIT + 16
const NOT_LATIN1 = 256
const MAX_UTF8_BYTES_PER_UNIT = 3

let utf8: TextEncoder | undefined

/** Writes tapes as bytes. It reuses its memory, so each result lasts only until the next call. */
export class Packer {
  /** Its memory, for whoever copies from there. */
  words!: Int32Array
  #bytes!: Uint8Array<ArrayBuffer>
  #view!: DataView
  #at = 0
  #limit = 0
  #seen = new Map<unknown, number>()
  readonly #keepsHeaders: boolean
  #mustForget = false

  /**
   * @param keepsHeaders One reader gets every tape, in order. A path or a shape is then written
   * once, and is a number from there on.
   */
  constructor(keepsHeaders = false) {
    this.#keepsHeaders = keepsHeaders
    this.#allocate(FIRST_BYTES)
  }

  /** Gives nothing if the tape holds more than bytes can carry, or needs over `limit` of them. */
  pack(tape: Tape, limit = Infinity): Uint8Array<ArrayBuffer> | undefined {
    const length = this.write(tape, limit)
    const bytes = this.#bytes
    if (bytes.length > MAX_KEPT_BYTES) this.#allocate(FIRST_BYTES)
    return length || !tape.length ? bytes.subarray(0, length) : undefined
  }

  /** The same, but it leaves the bytes in `words` and gives their length, or 0. */
  write(tape: Tape, limit: number): number {
    if (tape.length * ITEM_BYTES > limit) return 0
    this.#at = 0
    this.#limit = limit
    if (this.#keepsHeaders && !this.#seen.size) this.#bytes[this.#at++] = Op.Forget
    this.#mustForget = !this.#keepsHeaders
    const fits = this.#writeItems(tape) && this.#at <= limit
    if (!fits || this.#mustForget || this.#seen.size > MAX_KEPT_HEADERS) this.forget()
    return fits ? this.#at : 0
  }

  /** For when the last tape will never reach the reader. */
  forget(): void {
    // Clearing a map that has grown old would make garbage in the old generation.
    if (this.#seen.size) this.#seen = new Map()
  }

  /** Writes the usual items: numbers, short strings and known headers. All else is a call out of line. */
  #writeItems(items: readonly unknown[]): boolean {
    for (let index = 0; index < items.length; index++) {
      if (this.#at + ROOM_FOR_ITEM > this.#bytes.length && !this.#reserve(0)) return false
      const item = items[index]
      const bytes = this.#bytes
      const at = this.#at
      if (typeof item === 'number') {
        if ((item | 0) !== item || (item === 0 && 1 / item < 0)) {
          bytes[at] = Op.Float64
          this.#view.setFloat64(at + 1, item, true)
          this.#at += 9
        } else if (item >= 0 && item < SMALL_INTEGER_LIMIT) {
          bytes[this.#at++] = Op.SmallInteger + item
        } else {
          bytes[at] = Op.Int32
          this.#view.setInt32(at + 1, item, true)
          this.#at += 5
        }
      } else if (typeof item === 'string') {
        const { length } = item
        let allBits = length < SHORT_STRING_LIMIT ? 0 : NOT_LATIN1
        for (let place = 0; place < length && allBits < NOT_LATIN1; place++) {
          const unit = item.charCodeAt(place)
          bytes[at + 1 + place] = unit
          allBits |= unit
        }
        if (allBits < NOT_LATIN1) {
          bytes[at] = Op.ShortString + length
          this.#at += 1 + length
        } else if (!this.#writeText(item)) {
          return false
        }
      } else {
        const known = this.#seen.get(item)
        if (known !== undefined) {
          bytes[at] = Op.Repeat
          this.#view.setUint32(at + 1, known, true)
          this.#at += 5
        } else if (!this.#writeOther(item)) {
          return false
        }
      }
    }
    return true
  }

  /** Makes room for `room` bytes, of which at least `least` will be used. */
  #reserve(least: number, room = least): boolean {
    if (this.#at + least > this.#limit) return false
    const needed = this.#at + room + ROOM_FOR_ITEM
    if (needed > this.#bytes.length) {
      const written = this.#bytes.subarray(0, this.#at)
      this.#allocate(Math.max(needed + FIRST_BYTES, this.#bytes.length * 2))
      this.#bytes.set(written)
    }
    return true
  }

  #allocate(bytes: number): void {
    const buffer = new ArrayBuffer(Math.ceil(bytes / 4) * 4)
    this.words = new Int32Array(buffer)
    this.#bytes = new Uint8Array(buffer)
    this.#view = new DataView(buffer)
  }

  #writeOp(op: Op, operand: number): void {
    this.#bytes[this.#at] = op
    this.#view.setUint32(this.#at + 1, operand, true)
    this.#at += 5
  }

  #writeText(text: string): boolean {
    const { length } = text
    const room = length * MAX_UTF8_BYTES_PER_UNIT
    const hasRoom = this.#at + room + ROOM_FOR_ITEM <= Math.min(this.#bytes.length, this.#limit)
    if (!hasRoom && !this.#reserve(length, room)) return false
    if (text.isWellFormed()) {
      utf8 ??= new natives.TextEncoder()
      const { written } = utf8.encodeInto(text, this.#bytes.subarray(this.#at + 5))
      this.#bytes[this.#at] = Op.Utf8
      this.#view.setUint32(this.#at + 1, written, true)
      this.#at += 5 + written
      return true
    }
    this.#writeOp(Op.Utf16, length)
    for (let index = 0; index < length; index++, this.#at += 2) {
      this.#view.setUint16(this.#at, text.charCodeAt(index), true)
    }
    return true
  }

  #writeOther(item: unknown): boolean {
    if (typeof item === 'object' && item !== null) return this.#writeObject(item)
    if (typeof item === 'bigint') {
      this.#bytes[this.#at++] = Op.BigInt
      return this.#writeItems([item.toString(16)])
    }
    this.#bytes[this.#at++] =
      item === undefined ? Op.Undefined : item === null ? Op.Null : item ? Op.True : Op.False
    return true
  }

  #writeObject(item: object): boolean {
    this.#seen.set(item, this.#seen.size)
    if (Array.isArray(item)) {
      this.#writeOp(Op.Header, item.length)
      return this.#writeItems(item)
    }
    if (tagOf(item) !== 'ArrayBuffer') return false
    // A buffer is not a constant, as a header is.
    this.#mustForget = true
    const { byteLength, resizable, maxByteLength } = item as ArrayBuffer
    if (!this.#reserve(byteLength)) return false
    this.#writeOp(Op.Buffer, byteLength)
    const room = resizable ? maxByteLength + 1 : 0
    this.#view.setUint32(this.#at, Math.min(room, LARGE_ROOM), true)
    this.#at += 4
    if (room >= LARGE_ROOM) this.#writeItems([room])
    this.#bytes.set(new Uint8Array(item as ArrayBuffer), this.#at)
    this.#at += byteLength
    return true
  }
}
