import type { Tape } from '../protocol.js'
import { Decoder } from './decoder.js'
import { Encoder } from './encoder.js'
import { type Encoding, Export, type Message } from './message.js'
import { scan } from './scan.js'

/**
 * Writes a message. Small values go on the tape, which is quick and is their snapshot. Large plain
 * data is lent to the platform, whose clone no JavaScript can match.
 * @param values All that `write` adds, if the platform will clone it before any other code runs.
 */
export const encodeLending = (
  head: Tape,
  encoding: Encoding,
  values: unknown[] | false,
  write: (encoder: Encoder) => unknown,
): Message => {
  const { length } = head
  let encoder = new Encoder(head, encoding)
  let walked: Set<object> | undefined
  if (values) {
    encoder.onLarge = () => {
      walked = scan(values, encoding)
      // The scan met no getter, so nothing has noticed the walk that this breaks off.
      if (walked) throw walked
    }
  }
  try {
    write(encoder)
  } catch (error) {
    if (!walked) throw error
    const wrappers: { value: unknown }[] = []
    encoder = new Encoder(head.slice(0, length), encoding)
    encoder.lend = (value) =>
      walked?.has(value) || value instanceof Export
        ? undefined
        : wrappers[wrappers.push({ value }) - 1]
    encoder.reclaim = () => {
      const { tape } = new Encoder([], encoding).addArguments(wrappers.map(({ value }) => value))
      for (const [index, value] of new Decoder(tape, 0, tape.length, encoding).list().entries()) {
        wrappers[index].value = value
      }
    }
    write(encoder)
  }
  return encoder.settle(!!values)
}
