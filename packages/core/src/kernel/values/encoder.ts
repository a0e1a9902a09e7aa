import { TaskwireError } from '../errors.js'
import { isDomEmulated, natives } from '../natives.js'
import { isObject, tagOf } from '../platform.js'
import { Ability, ReferenceKind, Tag, type Tape } from '../protocol.js'
import { PLACE, placeOf } from '../proxy.js'
import { withoutOwnFrames } from '../stacks.js'
import {
  type Attachment,
  copyBytes,
  isPlain,
  takePlatformObject,
  takeSnapshots,
} from './attachments.js'
import { isEmulatedBlob, toNativeBlob, UNREADABLE_BLOB } from './emulated-blobs.js'
import { classOfError } from './error-classes.js'
import { HEADERS, MAX_SHAPE_KEYS, shapeOf } from './headers.js'
import { classNameOf, isOpaque, untoldLossOf, warnOfLoss } from './losses.js'
import { type Encodable, registeredTypeOf, registry } from './marks.js'
import { type Encoding, Export, type Message, type Mode } from './message.js'
import {
  abilityFor,
  cannotCross,
  formatStep,
  lacksFeature,
  type Step,
  tooDeep,
  uncloneable,
} from './refusal.js'

import { membersOf, typeOf } from './type-of.js'

type Fields = Record<string, unknown>

/** What an item of a tape takes in memory, at the least. */
export const ITEM_BYTES = 8

/** From this many items on, the platform's clone is quicker than a tape. */
const LARGE_ITEMS = 4096

/** Searching this few objects is quicker than hashing them, and most messages have no more. */
const SEARCH_LIMIT = 32

const ADVICE: Record<string, string | undefined> = {
  Promise: 'Await it first.',
  Generator: 'To stream it, make it an async function*.',
}

const SPENT_PORT = 'the MessagePort is closed, or was sent already. Make a new MessageChannel.'

/** Whether an instance has more to it than its fields, so that only the platform can copy it. */
const isPlatformObject = (value: object, type: string): boolean => {
  if (value instanceof natives.MessagePort || type !== 'Object') return true
  if (Object.keys(value).length) return false
  try {
    // Some of Node's, such as X509Certificate, look like any empty instance until they are cloned.
    return !isPlain(natives.structuredClone(value))
  } catch {
    return true
  }
}

const hasHoles = (array: unknown[]): boolean => {
  for (let index = 0; index < array.length; index++) if (!(index in array)) return true
  return false
}

const valuesOf = (object: Fields, keys: string[]): unknown[] => keys.map((key) => object[key])

const stepIntoMap = (key: unknown, index: number): string =>
  typeof key === 'string' || typeof key === 'number'
    ? `.get(${JSON.stringify(key)})`
    : `.values()[${index}]`

/** Writes one message. A single walk takes the snapshot and finds what moves or stays. */
export class Encoder implements Message {
  transfer: object[] | undefined
  exports: Export[] | undefined
  isFragile = false
  reclaim: (() => void) | undefined
  /** Called once, when the message turns out to be large. */
  onLarge: (() => void) | undefined
  /** Gives the wrapper in which an object goes to the platform, unless it has to be walked. */
  lend: ((value: object) => object | undefined) | undefined
  readonly #encoding: Encoding
  /** The objects that have been written, in order: a repeat names one by its number. */
  #objects: object[] = []
  #numbers: Map<object, number> | undefined
  /** How many objects earlier values of this message numbered. */
  #firstNumber = 0
  /** Objects whose replacements are still being written. A cycle cannot point to those. */
  readonly #unfinished: object[] = []
  #attachments: Attachment[] = []
  /** The prototypes of the instances that were no more than their fields. */
  #plainClasses: Set<object | null> | undefined
  /** The way to the value being written, by depth. Read only when something is refused. */
  readonly #steps: Step[] = []
  #depth = 0
  #label = ''
  #payloadBytes = 0

  constructor(
    readonly tape: Tape,
    encoding: Encoding,
  ) {
    this.#encoding = encoding
  }

  get bytes(): number {
    return this.#payloadBytes + this.tape.length * ITEM_BYTES
  }

  /** Adds one value. `label` and `step` start its path in errors. Call `settle` afterwards. */
  add(label: string, value: unknown, mode: Mode = 'auto', step?: Step): this {
    this.#label = label
    try {
      this.#write(value, 0, step, mode)
    } catch (error) {
      throw error instanceof TaskwireError ? error : this.#refuse('reading it failed', error)
    }
    return this
  }

  /** Adds and settles a value that stands by itself. If it is refused, the message is as it was. */
  addWhole(label: string, value: unknown, mode?: Mode): void {
    this.#atomically(() => this.add(label, value, mode).settle())
  }

  /** Adds a count, then the arguments. */
  addArguments(args: readonly unknown[], mode?: Mode): this {
    this.tape.push(args.length)
    for (let index = 0; index < args.length; index++) this.add('args', args[index], mode, index)
    return this
  }

  /**
   * Moves or copies the buffers found so far. Later values share no object with earlier ones.
   * @param mayLend The platform will clone the message before any other code runs.
   */
  settle(mayLend = false): this {
    if (this.#objects.length) {
      this.#firstNumber += this.#objects.length
      this.#objects = []
      this.#numbers = undefined
    }
    if (this.#attachments.length) takeSnapshots(this, this.#attachments.splice(0), mayLend)
    return this
  }

  /** Runs `write`. If it throws, undoes what it wrote, and throws on. */
  #atomically(write: () => void): void {
    const { length } = this.tape
    const [objects, attachments] = [this.#objects.length, this.#attachments.length]
    try {
      write()
    } catch (error) {
      this.tape.length = length
      this.#objects.splice(objects)
      this.#attachments.splice(attachments)
      while ((this.exports?.at(-1)?.at ?? -1) >= length) this.exports?.pop()
      throw error
    }
  }

  // This and the writers of containers are small, since the stack must hold `maxDepth` of each.
  #write(value: unknown, depth: number, step: Step, inherited: Mode): void {
    if (!isObject(value) && typeof value !== 'symbol') {
      if (typeof value === 'string') this.#payloadBytes += value.length
      this.tape.push(value)
      return
    }
    this.#steps[depth] = step
    this.#depth = depth + 1
    const mode = this.#enter(value, inherited)
    if (mode) {
      const prototype = Object.getPrototypeOf(value)
      if (prototype === Object.prototype && !(Symbol.asyncIterator in (value as object))) {
        this.#writePlain(value as Fields, depth + 1, mode)
      } else if (prototype === Array.prototype && Array.isArray(value)) {
        this.#writeArray(value, depth + 1, mode)
      } else {
        this.#writeInstance(value as object, depth + 1, mode)
      }
    }
    this.#depth = depth
  }

  /** Gives the mode for an object's contents, or nothing if the object needs no walk and is written. */
  #enter(value: object | symbol, inherited: Mode): Mode | undefined {
    const { maxDepth } = this.#encoding
    if (typeof value === 'symbol') throw this.#refuse(cannotCross('A symbol'))
    if (this.#depth > maxDepth) throw tooDeep(maxDepth)
    const number = this.#numbers ? (this.#numbers.get(value) ?? -1) : this.#objects.indexOf(value)
    // A number outlives the undoing of its object.
    if (number >= 0 && this.#objects[number] === value) {
      return void this.tape.push(HEADERS[Tag.Repeat], this.#firstNumber + number)
    }
    const lent = this.lend?.(value)
    if (lent) return void this.tape.push(HEADERS[Tag.Clone], lent)
    const mark = registry.marks?.get(value)
    if (mark !== 'remote') return inherited === 'keep' ? inherited : (mark ?? inherited)
    this.#writeExport(new Export(ReferenceKind.Object, value), 'auto')
  }

  /** Numbers an object, whose `size` members are about to be written. */
  #remember(value: object, size = 0): void {
    const number = this.#objects.push(value) - 1
    if (number === SEARCH_LIMIT)
      this.#numbers ??= new Map(this.#objects.map((object, index) => [object, index]))
    this.#numbers?.set(value, number)
    const { onLarge } = this
    if (!onLarge || this.tape.length + size < LARGE_ITEMS) return
    this.onLarge = undefined
    onLarge()
  }

  #writePlain(value: Fields, depth: number, mode: Mode, keys = Object.keys(value)): void {
    this.#remember(value, keys.length)
    if (keys.length > MAX_SHAPE_KEYS) {
      this.tape.push(HEADERS[Tag.Dictionary])
      return this.#writeEntries(keys, valuesOf(value, keys), depth, mode)
    }
    this.tape.push(shapeOf(keys))
    for (let index = 0; index < keys.length; index++) {
      this.#write(value[keys[index]], depth, keys[index], mode)
    }
  }

  #writeArray(array: unknown[], depth: number, mode: Mode): void {
    const { length } = array
    this.#remember(array, length)
    // The cheapest way to find named members: Object.keys makes a string of each index.
    const values = Object.values(array)
    if (values.length !== length || hasHoles(array)) {
      this.tape.push(HEADERS[Tag.SparseArray], length)
      return this.#writeEntries(Object.keys(array), values, depth, mode)
    }
    this.tape.push(HEADERS[Tag.Array], length)
    for (let index = 0; index < length; index++) this.#write(values[index], depth, index, mode)
  }

  #writeEntries(keys: string[], values: unknown[], depth: number, mode: Mode): void {
    this.tape.push(keys.length)
    for (let index = 0; index < keys.length; index++) {
      this.#write(keys[index], depth, index, mode)
      this.#write(values[index], depth, keys[index], mode)
    }
  }

  #writeInstance(value: object, depth: number, mode: Mode): void {
    const encoding = this.#encoding
    if (value instanceof Export) return this.#writeExport(value, mode)
    if (typeof value === 'function' || PLACE in value) {
      const kind = typeof value === 'function' ? ReferenceKind.Function : ReferenceKind.Object
      return this.#writeExport(new Export(kind, value), mode)
    }
    const custom = registeredTypeOf(value)
    const prototype = Object.getPrototypeOf(value)
    if (!custom && this.#plainClasses?.has(prototype) && !(Symbol.asyncIterator in value)) {
      const keys = Object.keys(value)
      // An instance without fields may keep its data out of reach.
      if (keys.length) return this.#writePlain(value as Fields, depth, mode, keys)
    }
    const tag = typeOf(value)
    // Under a test runner, DOMException may extend the Error of another realm.
    if (tag === 'Error' || tag === 'DOMException' || value instanceof Error) {
      return this.#writeError(value as Error, custom, depth)
    }
    if (custom) return this.#writeAs(Tag.Custom, custom, value, depth, mode)
    if (ArrayBuffer.isView(value)) return this.#writeView(value, tag, mode)
    if (tag.endsWith('ArrayBuffer')) return this.#writeBuffer(value as ArrayBuffer, mode)
    if (Array.isArray(value)) return this.#writeArray(value, depth, mode)
    if (tag === 'Map' || tag === 'Set') {
      if (Object.keys(value).length)
        this.#warn(value, `as a plain ${tag}, without its fields`, mode)
      return this.#writeCollection(value, tag === 'Map', depth, mode)
    }
    if (isDomEmulated && isEmulatedBlob(value)) {
      const blob = toNativeBlob(value)
      if (!blob) throw this.#refuse(UNREADABLE_BLOB)
      return this.#writeInstance(blob, depth, mode)
    }
    const type = encoding.types.find(({ test }) => test(value, tag, encoding))
    this.#warn(value, type?.lossOf?.(value), mode)
    if (type?.name) return this.#writeAs(Tag.Builtin, type, value, depth, mode)
    if (type) return this.#writeExport(type.encode(value) as Export, mode)
    // A feature that is present has claimed these above.
    const isStream =
      /^(Readable|Writable|Transform)Stream$/.test(tag) ||
      '_writableState' in value ||
      (Symbol.asyncIterator in value && tag !== 'Promise')
    if (isStream || tag === 'AbortSignal') {
      throw this.#refuse(lacksFeature(isStream ? Ability.Streams : Ability.Links))
    }
    if (isPlatformObject(value, tag)) return this.#writePlatformObject(value, mode)
    if (isOpaque(value)) {
      throw this.#refuse(
        cannotCross(`The ${classNameOf(value)} keeps its data out of reach, so it`),
      )
    }
    const loss = untoldLossOf(value)
    if (loss) this.#warn(value, `as plain data, without ${loss}`, mode)
    else this.#plainClasses = (this.#plainClasses ?? new Set()).add(prototype)
    this.#writePlain(value as Fields, depth, mode)
  }

  /** An error's fields go unasked, so their sender is not told off for them. */
  #warn(value: object, arrival: string | undefined, mode: Mode): void {
    if (arrival && mode !== 'keep') warnOfLoss(value, () => this.#path(), arrival)
  }

  #writeCollection(collection: object, isMap: boolean, depth: number, mode: Mode): void {
    this.#remember(collection, (collection as Set<unknown>).size)
    const members = membersOf(collection, isMap ? Map : Set)
    this.tape.push(HEADERS[isMap ? Tag.Map : Tag.Set], members.length)
    for (const [index, member] of members.entries()) {
      if (isMap) {
        const [key, value] = member as unknown[]
        this.#write(key, depth, () => `.keys()[${index}]`, mode)
        this.#write(value, depth, () => stepIntoMap(key, index), mode)
      } else {
        this.#write(member, depth, index, mode)
      }
    }
  }

  /** Writes what `type` makes of `value`. The decoder numbers it after its parts, and so do we. */
  #writeAs(tag: Tag, type: Encodable, value: object, depth: number, mode: Mode): void {
    this.tape.push(HEADERS[tag], type.name)
    if (this.#unfinished.includes(value))
      throw this.#refuse('a registered type cannot contain itself.')
    this.#unfinished.push(value)
    try {
      this.#write(type.encode(value), depth, undefined, mode)
    } finally {
      this.#unfinished.pop()
    }
    this.#remember(value)
  }

  #writeError(error: Error, custom: Encodable | undefined, depth: number): void {
    const { tape } = this
    tape.push(HEADERS[Tag.Error], classOfError(error), `${error.name}`, `${error.message}`)
    if (custom) this.#writeAs(Tag.Custom, custom, error, depth, 'keep')
    else tape.push(undefined)
    this.#remember(error)
    const countAt = tape.push(0) - 1
    for (const key of new Set(['stack', ...Object.getOwnPropertyNames(error)])) {
      if (key === 'message' || (key === 'stack' && !this.#encoding.stacks)) continue
      try {
        this.#atomically(() => {
          tape.push(key, Object.prototype.propertyIsEnumerable.call(error, key))
          const field = (error as unknown as Fields)[key]
          const isStack = key === 'stack' && typeof field === 'string'
          this.#write(isStack ? withoutOwnFrames(field) : field, depth, key, 'keep')
        })
        ;(tape[countAt] as number)++
      } catch {
        // The error matters more than a field that cannot cross.
      }
    }
  }

  #writeExport(entry: Export, mode: Mode): void {
    const { abilities, refusesExports, mayExport } = this.#encoding
    const { kind, value } = entry
    const isCallable = kind <= ReferenceKind.Object
    if (refusesExports && !mayExport?.(value)) throw this.#refuse(refusesExports)
    if (!(abilities & abilityFor(kind))) throw this.#refuse(lacksFeature(abilityFor(kind)))
    if (!isCallable && mode === 'keep') throw this.#refuse('it is in use.')
    if (placeOf(value)?.target.released) {
      throw Object.assign(this.#refuse('it was released.'), { code: 'ERR_RELEASED' })
    }
    entry.at = this.tape.push(HEADERS[Tag.Reference], kind, 0, 0) - 3
    this.exports ??= []
    this.exports.push(entry)
    if (kind === ReferenceKind.Port) {
      this.#attachments.push({ ...this.#attach(value, true, SPENT_PORT), entry })
    }
    this.#remember(isCallable || kind === ReferenceKind.Port ? value : entry)
  }

  #moves(value: object, owner: object, isWhole: boolean, mode: Mode): boolean {
    const { bytesOnly, transfer } = this.#encoding
    if (bytesOnly) return false
    if (typeof mode === 'object') return mode.has(owner)
    return isWhole && (mode === 'transfer' || (mode === 'auto' && !!transfer?.(value)))
  }

  #writeView(view: ArrayBufferView, tag: string, mode: Mode): void {
    const isNodeBuffer = (globalThis as Partial<typeof globalThis>).Buffer?.isBuffer(view)
    const buffer = view.buffer as ArrayBuffer
    // First, since a detached DataView throws when asked its length.
    this.#checkAttached(buffer)
    const { byteOffset, byteLength } = view
    // A typed array that is out of its shrunken buffer's bounds looks empty, but throws when used.
    if (!byteLength) (view as Partial<Uint8Array>).at?.(0)
    this.tape.push(HEADERS[Tag.View], isNodeBuffer ? 'Buffer' : tag)
    if (isNodeBuffer && byteLength < buffer.byteLength && typeOf(buffer) === 'ArrayBuffer') {
      // Its neighbours in the pool are strangers: it gets a store of its own.
      this.#payloadBytes += byteLength
      this.tape.push(copyBytes(buffer, byteOffset, byteLength), 0, byteLength)
    } else {
      this.#writeBuffer(buffer, mode, view, byteOffset, byteLength)
      this.tape.push(byteOffset, (view as Uint8Array).length ?? byteLength)
    }
    this.#remember(view)
  }

  #writeBuffer(
    value: ArrayBuffer,
    mode: Mode,
    holder: object = value,
    start = 0,
    length = value.byteLength,
  ): void {
    const at = this.tape.push(value) - 1
    if (typeOf(value) === 'ArrayBuffer') {
      this.#checkAttached(value)
      this.#payloadBytes += length
      const moves = this.#moves(holder, value, length === value.byteLength, mode)
      this.#attachments.push({ value, at, moves, start, end: start + length })
    } else if (this.#encoding.bytesOnly) {
      throw this.#refuse(cannotCross('shared memory', 'Send a copy, made with slice().'))
    } else {
      this.isFragile = true
    }
  }

  #checkAttached(buffer: ArrayBuffer): void {
    try {
      if (!buffer.byteLength) new Uint8Array(buffer)
    } catch {
      throw this.#refuse('its buffer was already moved. To keep a buffer, send it with copy().')
    }
  }

  #writePlatformObject(value: object, mode: Mode): void {
    const isPort = value instanceof natives.MessagePort
    const name = isPort ? 'MessagePort' : tagOf(value)
    const why = cannotCross(`The ${name}`, ADVICE[name])
    if (this.#encoding.bytesOnly || (isPort && mode === 'keep')) throw this.#refuse(why)
    const moves = isPort || this.#moves(value, value, true, mode)
    const attachment = this.#attach(value, moves, isPort ? SPENT_PORT : why)
    // An error's field has to fail now, while it can still be dropped.
    if (mode !== 'keep') this.#attachments.push(attachment)
    this.tape.push(mode === 'keep' ? takePlatformObject(attachment, []) : value)
    this.isFragile = true
  }

  #attach(value: object, moves: boolean, why: string): Attachment {
    const path = this.#path()
    const refuse = (cause: unknown): never => {
      throw uncloneable(path, why, cause)
    }
    return { value, at: this.tape.length, moves, start: 0, end: 0, refuse }
  }

  #path(): string {
    return this.#label + this.#steps.slice(0, this.#depth).map(formatStep).join('')
  }

  #refuse(why: string, cause?: unknown): TaskwireError {
    return uncloneable(this.#path(), why, cause)
  }
}
