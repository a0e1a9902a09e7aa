import { malformed } from './errors.js'
import { Tag } from './protocol.js'

/** A buffer that came as bytes, as an item of a tape. */
export const buildBuffer = (bytes: Uint8Array, maxByteLength?: number): unknown => {
  const isResizable = maxByteLength !== undefined
  if (isResizable && !(maxByteLength >= bytes.length)) throw malformed('a bad buffer')
  try {
    const buffer = new ArrayBuffer(bytes.length, isResizable ? { maxByteLength } : undefined)
    new Uint8Array(buffer).set(bytes)
    return buffer
  } catch {
    return [Tag.Unbuilt]
  }
}
