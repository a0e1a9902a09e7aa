import { malformed, TaskwireError } from './errors.js'
import { isObject } from './platform.js'
import { createProxy } from './proxy.js'
import { type Path, placeOf } from './target.js'

type Fields = Record<string, unknown>

interface Resolved {
  value: unknown
  /** What `value` is a member of: a method's `this`. */
  owner: unknown
}

const NEVER_REACHABLE = ['__proto__', 'constructor', 'prototype']
const BUILTIN_NAMES = new Set([
  ...NEVER_REACHABLE,
  ...Object.getOwnPropertyNames(Object.prototype),
  ...Object.getOwnPropertyNames(Function.prototype),
])

const MAX_LISTED = 30

/** The object and its prototypes, short of `Object.prototype` and `Function.prototype`. */
const ownChain = (object: object): object[] => {
  const chain: object[] = []
  for (let link = object; link; link = Object.getPrototypeOf(link)) {
    // By their members rather than by identity, so that those of other realms count too.
    const isBuiltin =
      Object.hasOwn(link, '__lookupGetter__') ||
      (typeof link === 'function' && Object.hasOwn(link, 'apply') && Object.hasOwn(link, 'caller'))
    if (isBuiltin) break
    chain.push(link)
  }
  return chain
}

export const isReachable = (holder: unknown, key: string): boolean => {
  if (holder === undefined || holder === null || holder === globalThis) return false
  const object = typeof holder === 'object' ? holder : Object(holder)
  if (!BUILTIN_NAMES.has(key)) return key in object
  return (
    !NEVER_REACHABLE.includes(key) &&
    !(typeof holder === 'function' && (key === 'caller' || key === 'arguments')) &&
    ownChain(object).some((link) => Object.hasOwn(link, key))
  )
}

const namesIn = (holder: unknown): string[] =>
  (isObject(holder) ? ownChain(holder) : [])
    .flatMap(Object.getOwnPropertyNames)
    .filter((key) =>
      typeof holder === 'function' ? !BUILTIN_NAMES.has(key) : isReachable(holder, key),
    )

export const readPath = (item: unknown): Path => {
  // Not `some`, which would skip the holes of a hostile array.
  if (!Array.isArray(item) || item.findIndex(isNoKey) >= 0) throw malformed('a bad path')
  return item
}

const isNoKey = (key: unknown): boolean => typeof key !== 'string'

export const noSuchMethod = (path: Path, why: string): TaskwireError => {
  const dotted = path.join('.')
  return new TaskwireError('ERR_NO_SUCH_METHOD', `"${dotted}" ${why}`, { path: dotted })
}

const OWNER_METHODS = /^(with|invokeTask|close|terminate|on|once|emit)$/

const adviceOn = (key: string, isEmpty: boolean): string => {
  if (OWNER_METHODS.test(key)) return ` Did you mean worker.${key}(), without .proxy?`
  return isEmpty ? ' Export or expose() what is to be called.' : ''
}

const missing = (path: Path, depth: number, holders: readonly unknown[]): TaskwireError => {
  const names = [...new Set(holders.flatMap(namesIn))]
  const place = depth ? `"${path.slice(0, depth).join('.')}"` : 'The API'
  const listed = names.slice(0, MAX_LISTED).join(', ') + (names.length > MAX_LISTED ? ', …' : '')
  const advice = depth ? '' : adviceOn(path[0], !listed)
  return noSuchMethod(path, `does not exist. ${place} has: ${listed || 'no members'}.${advice}`)
}

const rootWith = (roots: readonly unknown[], key: string): unknown =>
  roots.find((root) => isReachable(root, key))

/** Follows `path` from the newest of `roots` that has its first key. */
export const resolvePath = (roots: readonly unknown[], path: Path): Resolved => {
  let value = roots[0]
  let owner: unknown
  for (let depth = 0; depth < path.length; depth++) {
    const key = path[depth]
    if (!depth && roots.length > 1) value = rootWith(roots, key) ?? value
    const isPlainMember =
      typeof value === 'object' && value && value !== globalThis && !BUILTIN_NAMES.has(key)
    if (!(isPlainMember ? key in (value as object) : isReachable(value, key))) {
      const forwarded = forward(depth ? value : roots.find(placeOf), path.slice(depth))
      if (forwarded) return { value: forwarded, owner: undefined }
      throw missing(path, depth, depth ? [value] : roots)
    }
    owner = value
    value = (value as Fields)[key]
  }
  return { value, owner }
}

/** A path that leads into a proxy continues on that proxy's other side. */
const forward = (value: unknown, rest: Path): unknown => {
  const place = placeOf(value)
  return place && createProxy(place.target, place.options, [...place.path, ...rest])
}
