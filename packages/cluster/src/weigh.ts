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
  const addContents = (object: object): void => {
    // By tag, since under a test runner the classes are those of another realm.
    const tag = tagOf(object)
    if (tag === 'ArrayBuffer') bytes += (object as ArrayBuffer).byteLength
    else if (tag === 'Blob' || tag === 'File') bytes += (object as Blob).size
    else if (tag === 'Map' || tag === 'Set')
      for (const member of object as Set<unknown>) add(member)
    else Object.values(object).forEach(add)
    if (tag === 'Error') [(object as Error).message, (object as Error).cause].forEach(add)
  }
  for (const object of objects) {
    if (bytes > enough) break
    try {
      if (Array.isArray(object)) object.forEach(add)
      else if (ArrayBuffer.isView(object)) bytes += object.byteLength
      else addContents(object)
    } catch {
      // A getter that throws is for the reader of the result to meet.
    }
  }
  return bytes
}
