import { aFunction, aString, checkOptions } from '../../kernel/options.js'
import { registry } from '../../kernel/values/marks.js'

/** Teaches the library a class. Register it on both ends under the same name. */
export interface CustomType<Value = unknown, Data = unknown> {
  /** Tells this type from others. A later type of the same name replaces it. */
  name: string
  /** Says whether `value` is an instance of this type. */
  test(value: object): boolean
  /** Gives the data that crosses in place of `value`. That may be anything that can be sent. */
  encode(value: Value): Data
  /** Makes an instance of what `encode` gave on the other side. */
  decode(data: Data): Value
}

const TYPE_RULES = { name: aString, test: aFunction, encode: aFunction, decode: aFunction }

/**
 * Lets instances of a class cross as themselves. Call it on both ends. Returns a function that
 * undoes it.
 *
 * @example
 * registerType({
 *   name: 'Money',
 *   test: (value) => value instanceof Money,
 *   encode: (money: Money) => money.cents,
 *   decode: (cents: number) => new Money(cents),
 * })
 */
export const registerType = <Value, Data>(type: CustomType<Value, Data>): (() => void) => {
  checkOptions('registerType', type, TYPE_RULES)
  for (const key of Object.keys(TYPE_RULES)) {
    if (!type[key as keyof CustomType]) throw new TypeError(`registerType needs "${key}".`)
  }
  // Newest first, so that a subclass registered after its base class wins.
  registry.types = [type, ...registry.types.filter(({ name }) => name !== type.name)]
  return () => {
    registry.types = registry.types.filter((other) => other !== type)
  }
}
