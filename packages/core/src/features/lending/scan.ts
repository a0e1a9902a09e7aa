import { builtinModule } from '../../kernel/builtin-module.js'
import { isDomEmulated } from '../../kernel/natives.js'
import { isObject } from '../../kernel/platform.js'
import { PLACE } from '../../kernel/target.js'
import { isEmulatedBlob } from '../../kernel/values/emulated-blobs.js'
import { isOpaque, untoldLossOf } from '../../kernel/values/losses.js'
import { registeredTypeOf, registry } from '../../kernel/values/marks.js'
import type { Encoding } from '../../kernel/values/message.js'
import { typeOf } from '../../kernel/values/type-of.js'

/** The platform's clone is recursive, and fails at a depth that depends on the stack. */
const MAX_DEPTH = 500
/** With more objects than this to walk, little is left for the platform. */
const MAX_WALKED = 1024
/** Reading so few members again costs less than remembering their owner. */
const FEW_MEMBERS = 32
/** WebKit's clone visits each hole of an array, and there may be billions. */
const MAX_HOLES = 65_536

const giveUp = (): never => {
  throw undefined
}

/** Whether an array may have named members. One with holes may give either answer. */
const mayHaveNames = (array: unknown[]): boolean => {
  const { length } = array
  if (length <= FEW_MEMBERS) return Object.keys(array).length !== length
  // Listing a long array's members costs as much as cloning it. Node can show the names alone.
  const util = builtinModule<typeof import('node:util')>('util')
  const shown = util?.inspect(array, { maxArrayLength: 0, depth: 0, customInspect: false })
  return shown ? shown.includes(':') : Object.values(array).length !== length
}

class Scanner {
  readonly walked = new Set<object>()
  readonly repeated = new Set<object>()
  readonly #maxDepth: number
  /** The objects being read, by depth. Searching these finds a cycle sooner than hashing would. */
  readonly #owners: object[] = []
  /** The objects that cost much to read. Others may be read again. */
  readonly #costly = new Set<object>()
  /** How many members have been read, outside the costly objects. */
  #cost = 0
  /** The prototypes of the instances that were no more than their fields. */
  readonly #plainClasses = new Set<object | null>([null])

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth
  }

  visit(value: unknown, depth: number): unknown {
    if (!isObject(value)) return typeof value === 'symbol' && giveUp()
    const owners = this.#owners
    let isKnown = this.#costly.has(value)
    for (let above = depth; above-- && !isKnown; ) isKnown = owners[above] === value
    if (isKnown) return this.repeated.add(value)
    owners[depth] = value
    if (depth > this.#maxDepth || registry.marks?.get(value) === 'remote') giveUp()
    if (typeof value === 'function') return this.#walk(depth)
    const cost = this.#cost
    const prototype = Object.getPrototypeOf(value)
    if (prototype === Array.prototype) this.#visitArray(value as unknown[], depth + 1)
    else if (Symbol.asyncIterator in value) giveUp()
    else if (prototype === Object.prototype) this.#visitFields(value, depth + 1)
    else this.#visitInstance(value, prototype, depth + 1)
    if (this.#cost - cost <= FEW_MEMBERS) return
    this.#costly.add(value)
    this.#cost = cost
  }

  #visitFields(object: object, depth: number): number {
    let count = 0
    for (const key in object) {
      const field = Object.getOwnPropertyDescriptor(object, key)
      if (!field) continue
      // A getter would be read again by the platform, and might give something else then.
      if (field.get) giveUp()
      count++
      const { value } = field
      if (typeof value !== 'number' && typeof value !== 'string') this.visit(value, depth)
    }
    this.#cost += count
    return count
  }

  #visitArray(array: unknown[], depth: number): unknown {
    if (mayHaveNames(array)) return this.#visitIrregular(array, depth)
    this.#cost += array.length
    for (let index = 0; index < array.length; index++) {
      const member = array[index]
      if (typeof member === 'number' || typeof member === 'string') continue
      if (member === undefined && !(index in array)) return this.#visitIrregular(array, depth)
      this.visit(member, depth)
    }
  }

  #visitIrregular(array: unknown[], depth: number): void {
    if (array.length - this.#visitFields(array, depth) > MAX_HOLES) giveUp()
  }

  #visitInstance(value: object, prototype: object | null, depth: number): unknown {
    if (registry.types.length && registeredTypeOf(value)) giveUp()
    if (!this.#plainClasses.has(prototype)) {
      // Not a subclass, which may have its own idea of its members.
      if (prototype === Date.prototype || prototype === RegExp.prototype) return
      if (prototype === Map.prototype || prototype === Set.prototype) {
        return this.#visitCollection(value as Map<unknown, unknown>, depth)
      }
      const tag = typeOf(value)
      const isLeaf =
        ArrayBuffer.isView(value) ||
        tag.endsWith('ArrayBuffer') ||
        (tag === 'AbortSignal' && !(value as AbortSignal).aborted)
      if (isLeaf) return this.#walk(depth - 1)
      if (tag === 'Array') return this.#visitArray(value as unknown[], depth)
      if (tag !== 'Object' || value instanceof Error || PLACE in value || 'pipe' in value) giveUp()
      if ('_writableState' in value || isOpaque(value) || untoldLossOf(value)) giveUp()
      if (isDomEmulated && isEmulatedBlob(value)) giveUp()
      this.#plainClasses.add(prototype)
    }
    // An instance without fields may be one of the platform's.
    if (!this.#visitFields(value, depth) && prototype) giveUp()
  }

  #visitCollection(collection: Map<unknown, unknown>, depth: number): void {
    this.#cost += collection.size
    collection.forEach((member, key) => {
      this.visit(member, depth)
      if (key !== member) this.visit(key, depth)
    })
  }

  #walk(depth: number): void {
    for (const owner of this.#owners.slice(0, depth + 1)) this.walked.add(owner)
    if (this.walked.size > MAX_WALKED) giveUp()
  }
}

/**
 * Finds, by reading alone, which objects the encoder has to walk: functions, buffers and signals,
 * and what holds them. The platform's clone of all the rest is what a tape would have given. Gives
 * nothing if that is not certain, as when a getter, an error or a registered type is among them.
 */
export const scan = (values: readonly unknown[], encoding: Encoding): Set<object> | undefined => {
  // The parts of a RegExp lie one deeper on a tape.
  const scanner = new Scanner(Math.min(MAX_DEPTH, encoding.maxDepth - 1))
  const { walked, repeated } = scanner
  try {
    scanner.visit(values, 0)
  } catch {
    return undefined
  }
  // What points to an object that is walked was taken for plain, and would hold a second copy.
  return [...walked].some((value) => repeated.has(value)) ? undefined : walked
}
