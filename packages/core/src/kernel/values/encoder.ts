import { TaskwireError } from '../errors.js'
import { ReferenceKind, Tag, type Tape } from '../protocol.js'
import { type Attachment, takeSnapshots } from './attachments.js'
import { HEADERS, MAX_SHAPE_KEYS, shapeOf, shapesByLastKey } from './headers.js'
import { registry } from './marks.js'
import { type Encoding, Export, ITEM_BYTES, type Message, type Mode } from './message.js'
import { formatStep, type Step, tooDeep, uncloneable } from './refusal.js'
import { type Writer, writeExport, writeOther } from './write-other.js'

type Fields = Record<string, unknown>

/** From this many items on, the platform's clone is quicker than a tape. */
const LARGE_ITEMS = 4096

/** Searching this few objects is quicker than hashing them, and most messages have no more. */
const SEARCH_LIMIT = 32

const hasHoles = (array: unknown[]): boolean => {
  for (let index = 0; index < array.length; index++) if (!(index in array)) return true
  return false
}

const valuesOf = (object: Fields, keys: string[]): unknown[] => keys.map((key) => object[key])

/** The encoder of the last message, if that held only the usual values and so has left no trace. */
let spare: Encoder | undefined

/** Writes a message. A single walk takes the snapshot and finds what moves or stays. */
export class Encoder implements Writer {
  bytes = 0
  transfer: object[] | undefined
  exports: Export[] | undefined
  isFragile = false
  reclaim: (() => void) | undefined
  attachments: Attachment[] | undefined
  /** All the message's values, if the platform could be lent them should they turn out large. */
  #lendable: readonly unknown[] | undefined
  /** Gives the wrapper in which an object goes to the platform, unless it has to be walked. */
  lend: ((value: object) => object | undefined) | undefined
  /** The objects that have been written, in order: a repeat names one by its number. */
  #objects: object[] = []
  /** Objects whose replacements are still being written. A cycle cannot point to those. */
  readonly unfinished: object[] = []
  /** The prototypes of the instances that were no more than their fields. */
  plainClasses: Set<object | null> | undefined
  /** What errors call the value that is being written. */
  #label = ''
  /** The same, for looking up, once there are many. */
  #numbers: Map<object, number> | undefined
  /** How many objects earlier values of this message numbered. */
  #firstNumber = 0
  /** The way to the value being written, by depth. Read only when something is refused. */
  readonly #steps: Step[] = []
  #depth = 0

  constructor(
    public tape: Tape,
    public encoding: Encoding,
  ) {}

  /** Adds one value. `label` and `step` start its path in errors. Call `settle` afterwards. */
  add(label: string, value: unknown, mode: Mode = 'auto', step?: Step): this {
    this.#label = label
    try {
      this.write(value, 0, step, mode)
    } catch (error) {
      throw this.explain(error)
    }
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
    if (this.attachments?.length) takeSnapshots(this, this.attachments.splice(0), mayLend)
    return this
  }

  /** Runs `write`. If it throws, undoes what it wrote, and throws on. */
  atomically(write: () => void): void {
    const { length } = this.tape
    const [objects, attachments] = [this.#objects.length, this.attachments?.length ?? 0]
    try {
      write()
    } catch (error) {
      this.tape.length = length
      this.#objects.splice(objects)
      this.attachments?.splice(attachments)
      while ((this.exports?.at(-1)?.at ?? -1) >= length) this.exports?.pop()
      throw error
    }
  }

  /** Writes the usual values: primitives, plain objects and arrays. All else is a call out of line. */
  write(item: unknown, depth: number, step: Step, inherited: Mode): void {
    const { tape } = this
    const objects = this.#objects
    const type = typeof item
    if (type === 'object' ? item === null : type !== 'function' && type !== 'symbol') {
      this.bytes += type === 'string' ? ITEM_BYTES + (item as string).length : ITEM_BYTES
      tape.push(item)
      return
    }
    const value = item as object
    const inner = depth + 1
    this.#steps[depth] = step
    this.#depth = inner
    if (inner > this.encoding.maxDepth) throw tooDeep(this.encoding.maxDepth)
    const number = this.#numbers ? (this.#numbers.get(value) ?? -1) : objects.indexOf(value)
    // A number outlives the undoing of its object.
    if (number >= 0 && objects[number] === value) {
      tape.push(HEADERS[Tag.Repeat], this.#firstNumber + number)
      return
    }
    const mode = this.lend || registry.marks ? this.#heedMarks(value, inherited) : inherited
    if (!mode) return
    const prototype = Object.getPrototypeOf(value)
    const isUsual =
      prototype === Object.prototype
        ? !(Symbol.asyncIterator in value)
        : prototype === Array.prototype
    if (!isUsual && !writeOther(this, value, inner, mode)) return
    const keys = Array.isArray(value) ? undefined : Object.keys(value)
    const { length } = keys ?? (value as unknown[])
    this.bytes += ITEM_BYTES
    if (!this.#numbers && objects.length < SEARCH_LIMIT && tape.length + length < LARGE_ITEMS)
      objects.push(value)
    else this.remember(value, length)
    if (!keys) {
      // The cheapest way to find named members: Object.keys makes a string of each index.
      const values = Object.values(value)
      if (values.length !== length || hasHoles(value as unknown[])) {
        tape.push(HEADERS[Tag.SparseArray], length)
        return this.#writeEntries(Object.keys(value), values, inner, mode)
      }
      tape.push(HEADERS[Tag.Array], length)
      for (let index = 0; index < length; index++) this.write(values[index], inner, index, mode)
    } else if (length > MAX_SHAPE_KEYS) {
      tape.push(HEADERS[Tag.Dictionary])
      this.#writeEntries(keys, valuesOf(value as Fields, keys), inner, mode)
    } else {
      const latest = shapesByLastKey.get(keys[length - 1])?.[0]
      let unlike = latest?.length === length + 1 ? length : -1
      while (unlike > 0 && latest?.[unlike] === keys[unlike - 1]) unlike--
      tape.push(unlike ? shapeOf(keys) : latest)
      for (let index = 0; index < length; index++) {
        const key = keys[index]
        // Now, since a getter may throw.
        this.#depth = inner
        this.write((value as Fields)[key], inner, key, mode)
      }
    }
  }

  /** Gives the mode for an object's contents, or nothing if the object needs no walk and is written. */
  #heedMarks(value: object, inherited: Mode): Mode | undefined {
    const lent = this.lend?.(value)
    if (lent) return void this.tape.push(HEADERS[Tag.Clone], lent)
    const mark = registry.marks?.get(value)
    if (mark !== 'remote') return inherited === 'keep' ? inherited : (mark ?? inherited)
    writeExport(this, new Export(ReferenceKind.Object, value), 'auto')
  }

  /** Numbers an object, whose `size` members are about to be written. */
  remember(value: object, size = 0): void {
    const number = this.#objects.push(value) - 1
    if (number >= SEARCH_LIMIT) {
      this.#numbers ??= new Map(this.#objects.map((object, index) => [object, index]))
    }
    this.#numbers?.set(value, number)
    const lendable = this.#lendable
    if (!lendable || this.tape.length + size < LARGE_ITEMS) return
    this.#lendable = undefined
    const lender = this.encoding.lend?.(lendable, this.encoding)
    // No getter is among the values, so nothing has noticed the walk that this breaks off.
    if (lender) throw lender
  }

  #writeEntries(keys: string[], values: unknown[], depth: number, mode: Mode): void {
    this.tape.push(keys.length)
    for (let index = 0; index < keys.length; index++) {
      this.write(keys[index], depth, index, mode)
      this.write(values[index], depth, keys[index], mode)
    }
  }

  path(): string {
    return this.#label + this.#steps.slice(0, this.#depth).map(formatStep).join('')
  }

  refuse(why: string, cause?: unknown): TaskwireError {
    return uncloneable(this.path(), why, cause)
  }

  explain(error: unknown): TaskwireError {
    return error instanceof TaskwireError ? error : this.refuse('reading it failed', error)
  }

  /**
   * Writes a whole message: `head`, the values, and a call's context if it has one.
   * @param label What errors call the values. Those of `args` are told apart by their index.
   * @param mayLend The platform will clone the message before any other code runs.
   */
  static encode(
    head: Tape,
    encoding: Encoding,
    label: string,
    values: readonly unknown[],
    mode: Mode = 'auto',
    mayLend = false,
    context?: unknown,
  ): Message {
    const { length } = head
    const encoder = spare ?? new Encoder(head, encoding)
    spare = undefined
    encoder.tape = head
    encoder.encoding = encoding
    encoder.bytes = length * ITEM_BYTES
    encoder.#label = label
    if (mayLend && !encoder.lend) {
      encoder.#lendable = context === undefined ? values : [...values, context]
    }
    try {
      for (let index = 0; index < values.length; index++) {
        encoder.write(values[index], 0, label === 'args' ? index : undefined, mode)
      }
      encoder.#label = 'context'
      if (context !== undefined) encoder.write(context, 0, undefined, 'copy')
    } catch (error) {
      if (!(error instanceof Encoder)) throw encoder.explain(error)
      spare = error
      return Encoder.encode(head.slice(0, length), encoding, label, values, mode, mayLend, context)
    }
    const objects = encoder.#objects
    encoder.#lendable = undefined
    const hasMore = encoder.attachments || encoder.exports || encoder.isFragile || encoder.lend
    if (hasMore || encoder.#numbers) return encoder.settle(mayLend)
    while (objects.length) objects.pop()
    // An empty array, so that the message is not kept.
    encoder.tape = objects
    encoder.plainClasses = undefined
    spare = encoder
    return { tape: head, bytes: encoder.bytes }
  }
}

/** By a call, since a bundler would keep the class in every program for a bare look at its member. */
export const encode: typeof Encoder.encode = /* @__PURE__ */ Reflect.get(Encoder, 'encode')
