import { isObject } from './platform.js'

/** A test for an option's value, and the words for what passes it. */
export type OptionRule = readonly [test: (value: unknown) => boolean, expected: string]
export type OptionRules = Readonly<Record<string, OptionRule>>

export const LONGEST_TIMER_MS = 2_147_483_647

export const anyValue: OptionRule = [() => true, '']
export const aBoolean: OptionRule = [(value) => typeof value === 'boolean', 'true or false']
export const aString: OptionRule = [(value) => typeof value === 'string', 'a string']
export const aFunction: OptionRule = [(value) => typeof value === 'function', 'a function']
export const anObject: OptionRule = [isObject, 'an object']
export const aDuration: OptionRule = [
  (value) =>
    typeof value === 'number' && value >= 0 && (value <= LONGEST_TIMER_MS || value === Infinity),
  '0 to 2147483647 milliseconds, or Infinity',
]
export const aCount = (least: number): OptionRule => [
  (value) => (Number.isInteger(value) || value === Infinity) && (value as number) >= least,
  `a whole number of at least ${least}`,
]
export const oneOf = (...choices: string[]): OptionRule => [
  (value) => choices.includes(value as string),
  `one of '${choices.join("', '")}'`,
]

export const describeValue = (value: unknown): string =>
  isObject(value)
    ? typeof value === 'function'
      ? 'a function'
      : Array.isArray(value)
        ? 'an array'
        : 'an object'
    : typeof value === 'string'
      ? JSON.stringify(value)
      : String(value)

/** Throws a TypeError that names the first option which is unknown or has a wrong value. */
export const checkOptions = (owner: string, options: unknown, rules: OptionRules): void => {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw new TypeError(`${owner} takes an object of options, not ${describeValue(options)}.`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (!Object.hasOwn(rules, name)) {
      throw new TypeError(
        `${owner} has no option "${name}". It has: ${Object.keys(rules).join(', ')}.`,
      )
    }
    const [test, expected] = rules[name]
    if (!test(value)) {
      throw new TypeError(
        `The option "${name}" of ${owner} must be ${expected}, not ${describeValue(value)}.`,
      )
    }
  }
}
