// An instance of a class that is not registered crosses as its fields. Here is what that leaves behind.

import { isNode, warn } from '../platform.js'
import { prototypesOf } from './type-of.js'

/** What a class has beside fields and methods. */
interface Traits {
  /** Its instances plainly hold something, even if no field shows it. */
  readonly hasAccessors: boolean
  /** What gives its fields their meaning. */
  readonly meaning: string | undefined
}

const known = new WeakMap<object, Traits>()
const warned = new WeakSet<object>()

/** A private name that is declared as a field of instances, and is used. */
const PRIVATE_FIELD = /(?<!static\s*)[\s;{}](#[\w$]+)\s*[=;}\n][\s\S]*\.\1\b/

const findTraits = (value: object): Traits => {
  const prototypes = prototypesOf(value)
  const method = ['toJSON', 'valueOf'].find((name) =>
    prototypes.some((link) => Object.hasOwn(link, name)),
  )
  const hasPrivate = prototypes.some(
    ({ constructor: Class }) =>
      typeof Class === 'function' && PRIVATE_FIELD.test(Function.toString.call(Class)),
  )
  return {
    hasAccessors:
      method === 'toJSON' ||
      prototypes.some((link) =>
        Object.values(Object.getOwnPropertyDescriptors(link)).some(({ get }) => get),
      ),
    meaning: hasPrivate ? 'its private fields' : method && `its ${method}() and other methods`,
  }
}

const traitsOf = (value: object): Traits | undefined => {
  const prototype = Object.getPrototypeOf(value)
  if (prototype && !known.has(prototype)) known.set(prototype, findTraits(value))
  return known.get(prototype)
}

export const classNameOf = (value: object): string =>
  Object.getPrototypeOf(value)?.constructor?.name || 'object'

/** Whether the instance holds something of which its fields show nothing. */
export const isOpaque = (value: object): boolean =>
  !!traitsOf(value)?.hasAccessors &&
  // Node's FileHandle has only the fields of an event emitter.
  (!Object.keys(value).length || (isNode && classNameOf(value) === 'FileHandle' && 'fd' in value))

/** What an instance is plainly not the same without, unless the user has been told already. */
export const untoldLossOf = (value: object): string | undefined =>
  warned.has(Object.getPrototypeOf(value)) ? undefined : traitsOf(value)?.meaning

/** Tells the user, once for each class, how its instances arrive. */
export const warnOfLoss = (value: object, getPath: () => string, arrival: string): void => {
  const prototype = Object.getPrototypeOf(value)
  if (warned.has(prototype)) return
  warned.add(prototype)
  warn(
    `The ${classNameOf(value)} at ${getPath()} arrives ${arrival}. Wrap it in remote() to keep it here, teach its class to registerType(), or send plain data.`,
  )
}
