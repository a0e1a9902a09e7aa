import { isObject, sharedState } from '../platform.js'
import type { Mode, ValueType } from './message.js'

type Mark = Mode | 'remote'

/** How an instance is written under the name of its type. */
export type Encodable = Pick<ValueType, 'name' | 'encode'>

interface Registry {
  /** Created on first use, so that programs which mark nothing skip the look-up. */
  marks?: WeakMap<object, Mark>
  /** What was given to `registerType`, newest first. */
  types: (ValueType & { test(value: object): boolean })[]
  /** The types of stand-ins, which are written as what they stand for was. */
  relayed?: WeakMap<object, Encodable | undefined>
}

export const registry = /* @__PURE__ */ sharedState<Registry>('registry', { types: [] })

export const registeredTypeOf = (value: object): Encodable | undefined =>
  registry.types.find((type) => type.test(value)) ?? registry.relayed?.get(value)

export const mark = <Value>(value: Value, how: Mark): Value => {
  registry.marks ??= new WeakMap()
  if (isObject(value)) registry.marks.set(value, how)
  return value
}

/**
 * Marks `value` so that the buffers in it are copied rather than moved. Returns `value`.
 *
 * @example
 * await worker.proxy.checksum(copy(pixels)) // `pixels` can still be used here.
 */
export const copy = <Value>(value: Value): Value => mark(value, 'copy')

/**
 * Marks `value` so that what can move in it, such as a buffer, is moved rather than copied. With
 * `list`, only the listed buffers are. Returns `value`.
 *
 * @example
 * await connection.proxy.checksum(transfer(pixels)) // `pixels` is now empty here.
 * await connection.proxy.blend(transfer({ top, bottom }, [top.buffer]))
 */
export const transfer = <Value>(value: Value, list?: readonly object[]): Value => {
  if (list !== undefined && !(Array.isArray(list) && list.every(isObject))) {
    throw new TypeError('The second argument of transfer() is an array of the objects to move.')
  }
  const owners = list?.map((item) => (ArrayBuffer.isView(item) ? item.buffer : item))
  return mark(value, owners ? new Set(owners) : 'transfer')
}
