import type { Tape } from '../protocol.js'
import { encode } from './encoder.js'
import type { Encoding, Message } from './message.js'

/** A message that ends with an abort's reason. One that cannot cross becomes the default one. */
export const encodeReason = (fields: Tape, reason: unknown, encoding: Encoding): Message => {
  try {
    return encode([...fields], encoding, 'reason', [reason], 'keep')
  } catch {
    return { tape: [...fields, undefined] }
  }
}
