// The values that are not the usual ones: errors, collections, buffers, references and instances.

import { malformed, messageOf } from '../errors.js'
import { tagOf } from '../platform.js'
import { Ability, type Header, Tag } from '../protocol.js'
import { createError } from './error-classes.js'
import { registry } from './marks.js'
import type { Encoding, ValueType } from './message.js'
import { lacksFeature } from './refusal.js'

/** An object, array, Map or Set whose members are still being read. */
export interface Container {
  readonly header: Header
  readonly target: object
  readonly count: number
  readonly depth: number
  readonly outer: Container | undefined
  index: number
  /** In a list of keys and values, the key whose value comes next. */
  key: unknown
}

/** What these functions need of a decoder. */
interface Reader {
  failure: Error | undefined
  readonly encoding: Encoding
  readonly objects: unknown[] | undefined
  item(): unknown
  integer(): number
  count(): number
  string(): string
  value(within: number): unknown
  reference(): unknown
  remember<Value>(value: Value): Value
  fail(why: string, cause?: unknown): undefined
}

type ViewClass = new (buffer: ArrayBuffer, byteOffset: number, length: number) => object

const VIEW_TYPES = /^(DataView|(Big(Int|Uint)|Int|Uint|Float)\d+(Clamped)?Array)$/

const NO_MEMORY = 'there is not enough memory for a buffer in it.'

const define = (target: object, key: string, value: unknown, enumerable = true): unknown =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })

const MAX_ARRAY_LENGTH = 2 ** 32 - 1

const sparseArray = (length: number): unknown[] => {
  if (length < 0 || length > MAX_ARRAY_LENGTH) throw malformed('a bad array')
  const array: unknown[] = []
  // Setting the length would reserve room for every hole; touching the last index does not.
  if (length) {
    array[length - 1] = 0
    delete array[length - 1]
  }
  return array
}

/** Makes the collection that `tag` begins. Its count and its members are yet to be read. */
export const createCollection = (decoder: Reader, tag: Tag): object => {
  if (tag === Tag.Dictionary) return {}
  if (tag === Tag.SparseArray) return sparseArray(decoder.integer())
  if (tag === Tag.Map) return new Map()
  if (tag === Tag.Set) return new Set()
  throw malformed('an unknown tag')
}

/** Puts a member, or the key of the next one, in its container. */
export const placeMember = (container: Container, index: number, value: unknown): unknown => {
  const { header, target } = container
  const tag = header[0]
  if (tag === Tag.Set) return (target as Set<unknown>).add(value)
  if (tag !== Tag.Shape && index % 2 === 0) {
    container.key = value
    return
  }
  const key = tag === Tag.Shape ? header[index + 1] : container.key
  if (tag === Tag.Map) return (target as Map<unknown, unknown>).set(key, value)
  if (typeof key !== 'string') throw malformed('a key is not a string')
  if (key === 'length' && tag === Tag.SparseArray) throw malformed('a bad array')
  if (key === '__proto__') define(target, key, value)
  else (target as Record<string, unknown>)[key] = value
}

/** Reads the value that `tag` begins, which is no container. */
export const readOther = (decoder: Reader, tag: Tag, depth: number): unknown => {
  switch (tag) {
    case Tag.Reference:
      return decoder.remember(decoder.reference())
    case Tag.Repeat: {
      const index = decoder.integer()
      if (!decoder.objects || !(index in decoder.objects)) throw malformed('an unknown object')
      return decoder.objects[index]
    }
    case Tag.View:
      return decoder.remember(readView(decoder))
    case Tag.Error:
      return readError(decoder, depth)
    case Tag.Builtin:
    case Tag.Custom:
      return decoder.remember(
        buildInstance(decoder, tag === Tag.Custom, decoder.string(), decoder.value(depth)),
      )
    case Tag.Clone:
      return Object(decoder.item()).value
    case Tag.Unbuilt:
      return decoder.fail(NO_MEMORY)
    default:
      throw malformed('an unknown tag')
  }
}

const readView = (decoder: Reader): unknown => {
  const type = decoder.string()
  const buffer = decoder.item() as ArrayBuffer
  const [offset, length] = [decoder.integer(), decoder.integer()]
  const isBuffer = type === 'Buffer'
  if (Array.isArray(buffer) && buffer[0] === Tag.Unbuilt) return decoder.fail(NO_MEMORY)
  // Given anything but a buffer, a view's constructor would allocate.
  if (!tagOf(buffer).endsWith('ArrayBuffer') || !(isBuffer || VIEW_TYPES.test(type))) {
    throw malformed('a bad view')
  }
  const host = globalThis as unknown as Record<string, ViewClass | undefined> & {
    Buffer?: { from(...args: ConstructorParameters<ViewClass>): object }
  }
  const View = isBuffer ? Uint8Array : host[type]
  if (!View) return decoder.fail(`this runtime has no ${type}.`)
  try {
    return (
      (isBuffer && host.Buffer?.from(buffer, offset, length)) || new View(buffer, offset, length)
    )
  } catch {
    throw malformed('a bad view')
  }
}

const readError = (decoder: Reader, depth: number): Error => {
  const [className, name, message] = [decoder.string(), decoder.string(), decoder.string()]
  // Without its registered class an error is still worth having.
  const { failure } = decoder
  // The registered form stands in the error's own place, not inside it.
  const custom = decoder.value(depth - 1)
  decoder.failure = failure
  const error = custom instanceof Error ? custom : createError(className, name, message)
  decoder.remember(error)
  if (custom !== error) registry.relayed?.set(error, registry.relayed.get(custom as object))
  if (error.name !== name) define(error, 'name', name, false)
  if (error.message !== message) define(error, 'message', message, false)
  define(error, 'stack', `${name}: ${message}`, false)
  for (let left = decoder.count(); left--; ) {
    const [key, isEnumerable, value] = [decoder.string(), !!decoder.item(), decoder.value(depth)]
    if (decoder.failure === failure) define(error, key, value, isEnumerable)
    decoder.failure = failure
  }
  return error
}

const buildInstance = (
  decoder: Reader,
  isRegistered: boolean,
  name: string,
  data: unknown,
): unknown => {
  const { types, relay } = decoder.encoding
  const type = (isRegistered ? registry.types : types).find((known) => known.name === name)
  if (!type) {
    if (!isRegistered)
      return decoder.fail(lacksFeature(name === 'AbortSignal' ? Ability.Links : Ability.Streams))
    return (
      relay?.(name, data) ??
      decoder.fail(`the type "${name}" is unknown. Call registerType() on both ends.`)
    )
  }
  try {
    return (type as Required<ValueType>).decode(data)
  } catch (error) {
    return decoder.fail(`decode() of the type "${name}" threw (${messageOf(error)}).`, error)
  }
}
