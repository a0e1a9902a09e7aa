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
    this.#bytes = bytes
    this.#end = length
    this.#at = 0
    // Setting the length is slow even when it changes nothing.
    if (!this.#keepsHeaders && this.#seen.length) this.#seen.length = 0
    const items = length <= MAX_SCRATCH_BYTES ? scratch : []
    let count = this.#readItems(items)
    if (items !== scratch) return items
    const tape = scratch.slice(0, count)
    while (count) scratch[--count] = 0
    return tape
  }

  /**
   * Reads the usual items, and has the others read out of line. Gives how many it has read.
   * @param nested How many to read as parts of another. These cannot nest in turn, so hostile bytes
   * cannot overflow the stack.
   */
  #readItems(items: unknown[], nested?: number): number {
    const bytes = this.#bytes
    const end = this.#end
    let count = 0
    while (nested === undefined ? this.#at < end : count < nested) {
      const op = bytes[this.#at]
      const start = this.#at + 1
      const hasOperand = op >= Op.Int32 && op <= Op.Repeat && op !== Op.BigInt
      const operand = hasOperand
        ? bytes[start] |
          (bytes[start + 1] << 8) |
          (bytes[start + 2] << 16) |
          (bytes[start + 3] << 24)
        : 0
      let at = hasOperand ? start + 4 : start
      if (op === Op.Utf8) at += operand >>> 0
      else if (op >= Op.ShortString && op < Op.SmallInteger) at += op - Op.ShortString
      if (at > end) throw malformed('its bytes end early')
      this.#at = at
      if (op >= Op.SmallInteger) {
        items[count++] = op - Op.SmallInteger
      } else if (op >= Op.ShortString) {
        const length = at - start
        unitsByLength[length] ??= new Array(length).fill(0)
        const units = unitsByLength[length]
        for (let index = 0; index < length; index++) units[index] = bytes[start + index]
        items[count++] = String.fromCharCode.apply(undefined, units)
      } else if (op <= Op.Int32) {
        items[count++] = hasOperand ? operand : CONSTANTS[op]
      } else if (op === Op.Utf8) {
        utf8 ??= new natives.TextDecoder('utf-8', { ignoreBOM: true })
        items[count++] = utf8.decode(bytes.subarray(start + 4, at))
      } else if (op === Op.Repeat && !nested) {
        if (!(operand in this.#seen)) throw malformed('an unknown header')
        items[count++] = this.#seen[operand]
      } else if ((op === Op.Forget || op === Op.Padding) && this.#keepsHeaders) {
        if (op === Op.Forget && this.#seen.length) this.#seen.length = 0
      } else {
        items[count++] = this.#readOther(op, operand, !!nested)
      }
      if (items !== scratch) this.#claim(ITEM_BYTES)
    }
    return count
  }

  #readOther(op: Op, operand: number, isNested: boolean): unknown {
    if (op === Op.Float64) {
      float.setInt32(0, operand, true)
      float.setInt32(4, this.#int32(), true)
      return float.getFloat64(0, true)
    }
    if (op === Op.Utf16) return this.#utf16(operand >>> 0)
    if (!isNested) {
      if (op === Op.Header) return this.#header(operand)
      if (op === Op.Buffer) return this.#buffer(operand >>> 0, this.#int32() >>> 0)
      if (op === Op.BigInt) return toBigInt(this.#nested(1)[0])
    }
    throw malformed('an unknown byte')
  }

  #nested(count: number): unknown[] {
    const items: unknown[] = []
    this.#readItems(items, count)
    return items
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

  #utf16(length: number): string {
    // Copied, since the bytes may not be aligned.
    const units = new Uint16Array(new Uint8Array(this.#slice(length * 2)).buffer)
    let text = ''
    for (let start = 0; start < length; start += UNITS_PER_CALL) {
      text += String.fromCharCode(...units.subarray(start, start + UNITS_PER_CALL))
    }
    return text
  }

  #header(count: number): unknown[] {
    const place = this.#seen.length
    const start = this.#at
    const last = this.#lastHeaders[place]
    let header = last?.header
    if (header?.length === count && this.#isNext(last.bytes)) {
      this.#take(last.bytes.length)
    } else {
      header = this.#nested(count)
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
    const room = shortRoom < LARGE_ROOM ? shortRoom : this.#nested(1)[0]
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
