import { tagOf } from '@taskwire/core/internal-helpers'

/** What an object or a number takes, about. */
const WORD_BYTES = 16

/** Roughly the memory that some results take. It stops counting once that is past `enough`. */
export const weigh = (results: readonly unknown[], enough = Infinity): number => {
  const objects = new Set<object>([results])
  let bytes = 0
  const add = (value: unknown): void => {
    bytes += typeof value === 'string' ? WORD_BYTES + value.length : WORD_BYTES
    if (typeof value === 'object' && value) objects.add(value)
  }
  for (const object of objects) {
    if (bytes > enough) break
    if (Array.isArray(object)) object.forEach(add)
    else if (ArrayBuffer.isView(object)) bytes += object.byteLength
    else bytes += weighOther(object, add)
  }
  return bytes
}

/** Gives the bytes that an object has by itself, and has `add` called with its members. */
const weighOther = (object: object, add: (member: unknown) => void): number => {
  try {
    // By tag, since under a test runner the classes are those of another realm.
    const tag = tagOf(object)
    if (tag === 'ArrayBuffer') return (object as ArrayBuffer).byteLength
    if (tag === 'Blob' || tag === 'File') return (object as Blob).size
    if (tag === 'Map' || tag === 'Set') for (const member of object as Set<unknown>) add(member)
    else Object.values(object).forEach(add)
  } catch {
    // A getter that throws is for the reader of the result to meet.
  }
  return 0
}
