import { buildBuffer } from '../../kernel/buffers.js'
import { malformed, overLimit } from '../../kernel/errors.js'
import { natives } from '../../kernel/natives.js'
import type { Tape } from '../../kernel/protocol.js'
import { ITEM_BYTES } from '../../kernel/values/message.js'
import { LARGE_ROOM, Op } from './format.js'

const CONSTANTS = [undefined, null, false, true]
const UNITS_PER_CALL = 4096
const MAX_SCRATCH_BYTES = 64 * 1024
const MAX_LAST_HEADERS = 16
const MAX_LAST_HEADER_BYTES = 256

/** Growing an array for each packet would make several times the packet's size in garbage. */
const scratch: Tape = []

let utf8: TextDecoder | undefined

/** An array of each length to spread into `fromCharCode`, the quickest way to a short string. */
const unitsByLength: number[][] = []

const NO_BYTES = /* @__PURE__ */ new Uint8Array()

/** Where the bytes of a float are put together, since they may not be aligned. */
const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8))

/** Reads tapes from bytes. */
export class Unpacker {
  readonly #keepsHeaders: boolean
  #bytes: Uint8Array = NO_BYTES
  readonly #seen: unknown[] = []
  /** By place in the tape. Like calls bring like headers, and V8 looks up known strings faster. */
  readonly #lastHeaders: { header: unknown[]; bytes: number[] }[] = []
  #at = 0
  #end = 0
  #count = 0
  /** How much more memory the tape may claim. */
  #allowance = Infinity

  /** @param keepsHeaders As the packer does. */
  constructor(keepsHeaders = false) {
    this.#keepsHeaders = keepsHeaders
  }

  /**
   * Reads the first `length` bytes. Throws `ERR_PROTOCOL` if they are not a tape.
   * @param maxBytes An item takes a byte on the wire but more in memory, so items count against it too.
   */
  read(bytes: Uint8Array, length = bytes.length, maxBytes = Infinity): Tape {
    this.#allowance = maxBytes
    if (length <= MAX_SCRATCH_BYTES) {
      this.append(bytes, length)
      return this.take()
    }
    const tape: Tape = []
    this.#begin(bytes, length)
    for (; this.#at < length; this.#claim(ITEM_BYTES)) tape.push(this.#item(false))
    return tape
  }

  /** Reads a short tape, to be taken with others as one. Gives how many items wait. */
  append(bytes: Uint8Array, length: number): number {
    let count = this.#count
    this.#begin(bytes, length)
    while (this.#at < length) scratch[count++] = this.#item(false)
    this.#count = count
    return count
  }

  take(): Tape {
    const tape = scratch.slice(0, this.#count)
    while (this.#count) scratch[--this.#count] = 0
    return tape
  }

  #begin(bytes: Uint8Array, length: number): void {
    this.#bytes = bytes
    this.#end = length
    this.#at = this.#keepsHeaders && bytes[0] === Op.Forget ? 1 : 0
    if (this.#at || !this.#keepsHeaders) this.#forget()
  }

  #forget(): void {
    // Setting the length is slow even when it changes nothing.
    if (this.#seen.length) this.#seen.length = 0
  }

  #claim(bytes: number): void {
    this.#allowance -= bytes
    if (this.#allowance >= 0) return
    throw overLimit('A message would take too much memory', 'maxMessageBytes', 'Stream it')
  }

  /** Steps over `count` bytes, and returns where they start. */
  #take(count: number): number {
    const start = this.#at
    this.#at += count
    if (this.#at > this.#end) throw malformed('its bytes end early')
    return start
  }

  #int32(): number {
    const bytes = this.#bytes
    const at = this.#take(4)
    return bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)
  }

  #slice(count: number): Uint8Array {
    return this.#bytes.subarray(this.#take(count), this.#at)
  }

  /** Only what is not nested may nest, so hostile bytes cannot overflow the stack. */
  #item(isNested: boolean): unknown {
    const op = this.#bytes[this.#take(1)]
    if (op >= Op.SmallInteger) return op - Op.SmallInteger
    if (op >= Op.ShortString) return this.#shortString(op - Op.ShortString)
    if (op <= Op.True) return CONSTANTS[op]
    if (op === Op.Int32) return this.#int32()
    if (op === Op.Float64) {
      float.setInt32(0, this.#int32(), true)
      float.setInt32(4, this.#int32(), true)
      return float.getFloat64(0, true)
    }
    if (op === Op.Utf8) {
      utf8 ??= new natives.TextDecoder('utf-8', { ignoreBOM: true })
      return utf8.decode(this.#slice(this.#int32() >>> 0))
    }
    if (op === Op.Utf16) return this.#utf16(this.#int32() >>> 0)
    if (!isNested) {
      if (op === Op.Repeat) return this.#repeat(this.#int32())
      if (op === Op.Header) return this.#header(this.#int32())
      if (op === Op.Buffer) return this.#buffer(this.#int32() >>> 0, this.#int32() >>> 0)
      if (op === Op.BigInt) return toBigInt(this.#item(true))
    }
    throw malformed('an unknown byte')
  }

  #shortString(length: number): string {
    const bytes = this.#bytes
    const start = this.#take(length)
    unitsByLength[length] ??= Array.from({ length }, () => 0)
    const units = unitsByLength[length]
    for (let index = 0; index < length; index++) units[index] = bytes[start + index]
    return String.fromCharCode.apply(undefined, units)
  }

  #utf16(length: number): string {
    // Copied, since the bytes may not be aligned.
    const units = new Uint16Array(new Uint8Array(this.#slice(length * 2)).buffer)
    let text = ''
    for (let start = 0; start < length; start += UNITS_PER_CALL) {
      text += String.fromCharCode(...units.subarray(start, start + UNITS_PER_CALL))
    }
    return text
  }

  #repeat(index: number): unknown {
    if (!(index in this.#seen)) throw malformed('an unknown header')
    return this.#seen[index]
  }

  #header(count: number): unknown[] {
    const place = this.#seen.length
    const start = this.#at
    const last = this.#lastHeaders[place]
    let header = last?.header
    if (header?.length === count && this.#isNext(last.bytes)) {
      this.#take(last.bytes.length)
    } else {
      header = []
      for (; header.length < count; this.#claim(ITEM_BYTES)) header.push(this.#item(true))
      if (place < MAX_LAST_HEADERS && this.#at - start <= MAX_LAST_HEADER_BYTES) {
        this.#lastHeaders[place] = { header, bytes: [...this.#bytes.subarray(start, this.#at)] }
      }
    }
    this.#seen.push(header)
    return header
  }

  #isNext(bytes: number[]): boolean {
    for (let index = 0; index < bytes.length; index++) {
      if (this.#bytes[this.#at + index] !== bytes[index]) return false
    }
    return true
  }

  #buffer(length: number, shortRoom: number): unknown {
    const room = shortRoom < LARGE_ROOM ? shortRoom : this.#item(true)
    if (typeof room !== 'number' || !(room >= 0)) throw malformed('a bad buffer')
    this.#claim(room)
    const buffer = buildBuffer(this.#slice(length), room ? room - 1 : undefined)
    this.#seen.push(buffer)
    return buffer
  }
}

const toBigInt = (hex: unknown): bigint => {
  if (typeof hex !== 'string' || !/^-?[\da-f]+$/.test(hex)) throw malformed('a bad BigInt')
  return hex[0] === '-' ? -BigInt(`0x${hex.slice(1)}`) : BigInt(`0x${hex}`)
}
