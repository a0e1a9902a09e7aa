import type { Tape } from '../../kernel/protocol.js'
import { ITEM_BYTES } from '../../kernel/values/message.js'

const MOST_ITEM_BYTES = 18

const roomOf = (item: unknown): number =>
  (item as ArrayBuffer | undefined)?.resizable ? (item as ArrayBuffer).maxByteLength + 1 : 0

/** The memory that an unpacker counts against its limit: items, and the room that buffers reserve. */
export const claimedBytes = (tape: Tape): number => {
  let bytes = tape.length * ITEM_BYTES
  for (const item of new Set(tape.filter((each) => typeof each === 'object'))) {
    bytes += Array.isArray(item) ? item.length * ITEM_BYTES : roomOf(item)
  }
  return bytes
}

/** No less than the tape takes as bytes, or claims. */
export const mostBytes = (tape: Tape): number => {
  let bytes = tape.length * MOST_ITEM_BYTES
  for (const item of tape) {
    if (typeof item === 'string') bytes += 3 * item.length
    else if (typeof item === 'bigint') bytes += item.toString(16).length
    else if (Array.isArray(item)) bytes += mostBytes(item)
    else bytes += roomOf(item) || ((item as ArrayBuffer | undefined)?.byteLength ?? 0)
  }
  return bytes
}
