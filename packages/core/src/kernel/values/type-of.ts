import { tagOf } from '../platform.js'

/** The platform's classes whose subclasses cross as they do, whatever those call themselves. */
const BASES =
  /^(Map|Set|Date|RegExp|Number|String|Boolean|BigInt|Error|Promise|Weak.*|.*Array(Buffer)?|DataView|Blob|File|URL|AbortSignal|.*Stream)$/

/** A stand-in for one of the platform's classes, such as a polyfill, has its tag and this member. */
const MEMBERS: Record<string, PropertyKey | undefined> = {
  Map: 'entries',
  Set: 'entries',
  Promise: 'then',
  URL: 'href',
  Blob: 'slice',
  File: 'slice',
  AbortSignal: 'aborted',
  ReadableStream: 'getReader',
  WritableStream: 'getWriter',
  TransformStream: 'readable',
}

/** Of this realm or of another. */
export const isNative = (Class: unknown): boolean =>
  typeof Class === 'function' && /\[native code\]\s*\}$/.test(Function.toString.call(Class))

/** The object's prototypes, short of the last, which is some realm's `Object.prototype`. */
export const prototypesOf = (value: object): object[] => {
  const link = Object.getPrototypeOf(value)
  return link && Object.getPrototypeOf(link) ? [link, ...prototypesOf(link)] : []
}

const platformClassesOf = (value: object): string[] =>
  prototypesOf(value).flatMap(({ constructor: Class }) =>
    Class?.name in globalThis && (Reflect.get(globalThis, Class.name) === Class || isNative(Class))
      ? Class.name
      : [],
  )

const known = new WeakMap<object, string[]>()

/**
 * The platform's class that an object is an instance of, or else `Object`. Any class can give itself
 * any `Symbol.toStringTag`, so that counts only where the object bears it out.
 */
export const typeOf = (value: object): string => {
  const tag = tagOf(value)
  const prototype = Object.getPrototypeOf(value)
  if (!(Symbol.toStringTag in value)) return tag
  if (!prototype) return 'Object'
  if (!known.has(prototype)) known.set(prototype, platformClassesOf(value))
  const member = MEMBERS[tag]
  return (
    known.get(prototype)?.find((name) => name === tag || BASES.test(name)) ??
    (member && member in value ? tag : 'Object')
  )
}

/** What a Map or Set holds, though its class may list something else, or keep its members elsewhere. */
export const membersOf = (
  collection: object,
  Class: MapConstructor | SetConstructor,
): unknown[] => {
  let members: unknown[] = []
  try {
    members = [...Reflect.apply(Class.prototype[Symbol.iterator], collection, [])]
  } catch {
    // It is a Proxy, or a stand-in.
  }
  return members.length ? members : [...(collection as Iterable<unknown>)]
}
