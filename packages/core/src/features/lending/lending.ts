import { noop } from '../../kernel/platform.js'
import type { Feature } from '../../kernel/session.js'
import { Decoder } from '../../kernel/values/decoder.js'
import { Encoder, encode } from '../../kernel/values/encoder.js'
import { type Encoding, Export } from '../../kernel/values/message.js'
import { scan } from './scan.js'

const lend = (values: readonly unknown[], encoding: Encoding): Encoder | undefined => {
  const walked = scan(values, encoding)
  if (!walked) return undefined
  const wrappers: { value: unknown }[] = []
  const encoder = new Encoder([], encoding)
  encoder.lend = (value) =>
    walked.has(value) || value instanceof Export
      ? undefined
      : wrappers[wrappers.push({ value }) - 1]
  encoder.reclaim = () => {
    const lent = wrappers.map(({ value }) => value)
    const { tape } = encode([lent.length], encoding, 'args', lent)
    for (const [index, value] of new Decoder(tape, 0, tape.length, encoding).list().entries()) {
      wrappers[index].value = value
    }
  }
  return encoder
}

/**
 * Small values go on the tape, which is quick and is their snapshot. With this, large plain data is
 * lent to the platform, whose clone no JavaScript can match.
 */
export const lending: Feature = {
  name: 'lending',
  rules: { lend },
  attach: noop,
}
