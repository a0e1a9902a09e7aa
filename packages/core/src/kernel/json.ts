// Over a port that carries only JSON, an object stands in for each item of a tape that JSON lacks.

import { buildBuffer } from './buffers.js'
import { malformed } from './errors.js'
import { isObject, tagOf } from './platform.js'
import type { Tape } from './protocol.js'

/** Without members, it stands for `undefined`. */
interface Escape {
  number?: string
  bigint?: string
  /** In base64. */
  bytes?: string
  max?: number
  /** How many items back the same buffer stands. */
  back?: number
}

const BYTES_PER_CALL = 4096

export const toBase64 = (bytes: Uint8Array): string => {
  let text = ''
  for (let start = 0; start < bytes.length; start += BYTES_PER_CALL) {
    // Spreading a typed array is several times slower.
    text += Reflect.apply(
      String.fromCharCode,
      undefined,
      bytes.subarray(start, start + BYTES_PER_CALL),
    )
  }
  return btoa(text)
}

const isJson = (item: unknown): boolean =>
  typeof item === 'number'
    ? Number.isFinite(item) && !Object.is(item, -0)
    : item === null || typeof item === 'string' || typeof item === 'boolean' || Array.isArray(item)

/** @param isUnderstood Whether the peer knows escapes. One that does not takes `null` for `undefined`. */
export const escapeTape = (tape: Tape, isUnderstood: boolean): Tape => {
  const places = new Map<unknown, number>()
  return tape.map((item, at): unknown => {
    if (isJson(item) || (item === undefined && !isUnderstood)) return item
    if (!isUnderstood || (isObject(item) && tagOf(item) !== 'ArrayBuffer')) {
      throw new TypeError(
        `it carries only JSON, and no ${isObject(item) ? tagOf(item) : item}. Send plain data${isUnderstood ? '' : ', or upgrade taskwire on the other end'}.`,
      )
    }
    if (typeof item === 'number') return { number: item === 0 ? '-0' : `${item}` }
    if (typeof item === 'bigint') return { bigint: `${item}` }
    if (!item) return {}
    if (places.has(item)) return { back: at - (places.get(item) as number) }
    places.set(item, at)
    const { resizable, maxByteLength } = item as ArrayBuffer
    const bytes = toBase64(new Uint8Array(item as ArrayBuffer))
    return resizable ? { bytes, max: maxByteLength } : { bytes }
  })
}

const readEscape = ({ number, bigint, bytes, max }: Escape): unknown => {
  if (bytes === undefined) return number ? Number(number) : bigint && BigInt(bigint)
  return buildBuffer(
    Uint8Array.from(atob(bytes), (character) => character.charCodeAt(0)),
    max,
  )
}

/** Restores one message's items in place. */
export const unescapeTape = (tape: Tape, start: number, end: number): void => {
  for (let at = start; at < end; at++) {
    const item = tape[at] as Escape
    if (!isObject(item) || Array.isArray(item)) continue
    if (item.back && !(item.back > 0 && item.back <= at - start)) throw malformed('a bad escape')
    tape[at] = item.back ? tape[at - item.back] : readEscape(item)
  }
}
