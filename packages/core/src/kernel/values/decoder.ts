import { malformed, messageOf, TaskwireError } from '../errors.js'
import { tagOf } from '../platform.js'
import { Ability, type Header, type ReferenceKind, Tag, type Tape } from '../protocol.js'
import { createError } from './error-classes.js'
import { registry } from './marks.js'
import type { Encoding, ValueType } from './message.js'
import { lacksFeature, tooDeep } from './refusal.js'

/** Turns a reference on the wire into the proxy, stream or original that it stands for. */
interface Importer {
  import(kind: ReferenceKind, id: number, path: unknown, decoder: Decoder): unknown
}

/** What ends the streams in a message: a call's signal those in its result, a task its arguments. */
export type Aborter = AbortSignal | { readonly signal: AbortSignal; readonly aborted: boolean }

type Fields = Record<string, unknown>
type ViewClass = new (buffer: ArrayBuffer, byteOffset: number, length: number) => object

const VIEW_TYPES = /^(DataView|(Big(Int|Uint)|Int|Uint|Float)\d+(Clamped)?Array)$/

const NO_MEMORY = 'there is not enough memory for a buffer in it.'

const define = (target: object, key: string, value: unknown, enumerable = true): unknown =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })

const assign = (target: Fields, key: unknown, value: unknown): void => {
  if (typeof key !== 'string') throw malformed('a key is not a string')
  if (key === '__proto__') define(target, key, value)
  else target[key] = value
}

const isHeader = (item: unknown): item is Header => typeof item === 'object' && Array.isArray(item)

/** A message may wrap a value in lists of its own, as a stream's batch does. */
const WRAPPER_DEPTH = 2

/** An object, array, Map or Set whose members are still being read. */
interface Container {
  readonly header: Header
  readonly target: object
  readonly count: number
  readonly depth: number
  readonly outer: Container | undefined
  index: number
  /** Of a Map, the key whose value comes next. */
  key: unknown
}

/** Reads one message. Nothing on the tape is trusted: the peer may be hostile. */
export class Decoder {
  /**
   * Why a well-formed value could not be rebuilt here. Reading goes on past it, so that the
   * references in the rest of the message are seen and can be freed.
   */
  failure: TaskwireError | undefined
  aborter: Aborter | undefined
  /** What frees the references in the message. */
  #undo: (() => void)[] | undefined
  #objects: unknown[] | undefined
  /** The innermost. A list of our own, since the sender's stack may be deeper than this side's. */
  #open: Container | undefined
  readonly #tape: Tape
  readonly #end: number
  readonly #encoding: Encoding
  readonly #importer: Importer | undefined
  #at: number

  constructor(tape: Tape, start: number, end: number, encoding: Encoding, importer?: Importer) {
    this.#tape = tape
    this.#at = start
    this.#end = end
    this.#encoding = encoding
    this.#importer = importer
  }

  get hasMore(): boolean {
    return this.#at < this.#end
  }

  /** The next item as it stands. */
  item(): unknown {
    if (this.#at >= this.#end) throw malformed('it ends early')
    return this.#tape[this.#at++]
  }

  integer(): number {
    const item = this.item()
    if (!Number.isSafeInteger(item)) throw malformed('a whole number is missing')
    return item as number
  }

  string(): string {
    const item = this.item()
    if (typeof item !== 'string') throw malformed('a string is missing')
    return item
  }

  /** A count, then that many values. */
  list(): unknown[] {
    const values = new Array(this.#count())
    for (let index = 0; index < values.length && (this.hasMore || !this.failure); index++) {
      values[index] = this.value()
    }
    return values
  }

  value(): unknown {
    const item = this.item()
    if (!isHeader(item)) return item
    try {
      return this.#complete(item, 1)
    } catch (error) {
      return this.#abandon(error)
    }
  }

  onFree(undo: () => void): void {
    this.#undo ??= []
    this.#undo.push(undo)
  }

  /** Frees what this message brought. A reference that another message also brought lives on. */
  free(): void {
    for (const undo of this.#undo?.splice(0) ?? []) undo()
  }

  fail(why: string, cause?: unknown): undefined {
    this.failure ??= new TaskwireError('ERR_UNCLONEABLE', `Cannot receive a value: ${why}`, {
      cause,
    })
  }

  /** Each thing counted takes an item, so a false count cannot cost memory. */
  #count(): number {
    const count = this.integer()
    if (count < 0 || count > this.#end - this.#at) throw malformed('a count is out of range')
    return count
  }

  #remember<Value>(value: Value): Value {
    if (this.#objects) this.#objects.push(value)
    else this.#objects = [value]
    return value
  }

  /** Fails this message alone, unless it is malformed. Its references must still be seen. */
  #abandon(error: unknown): undefined {
    if (!(error instanceof TaskwireError)) this.fail(messageOf(error), error)
    else if (error.code === 'ERR_PROTOCOL') throw error
    else this.failure ??= error
    this.#open = undefined
    while (this.hasMore) {
      const item = this.item()
      if (isHeader(item) && item[0] === Tag.Reference) this.#reference()
    }
  }

  /** The next value, with all its members. */
  #whole(depth: number): unknown {
    const item = this.item()
    return isHeader(item) ? this.#complete(item, depth + 1) : item
  }

  #complete(header: Header, depth: number): unknown {
    const outer = this.#open
    const value = this.#begin(header, depth)
    while (this.#open !== outer) this.#fill(this.#open as Container)
    return value
  }

  /** The next value. If it is a container, its members are yet to come. */
  #member(depth: number): unknown {
    const item = this.item()
    return isHeader(item) ? this.#begin(item, depth + 1) : item
  }

  #begin(header: Header, depth: number): unknown {
    const tag = header[0]
    const { maxDepth } = this.#encoding
    if (tag === Tag.Reference) return this.#remember(this.#reference())
    if (tag === Tag.Repeat) return this.#repeat()
    if (depth > maxDepth + WRAPPER_DEPTH) throw tooDeep(maxDepth)
    switch (tag) {
      case Tag.Shape:
        return this.#enter(header, {}, header.length - 1, depth)
      case Tag.Array: {
        const count = this.#count()
        return this.#enter(header, new Array(count), count, depth)
      }
      case Tag.Dictionary:
        return this.#enter(header, {}, this.#count(), depth)
      case Tag.SparseArray:
        return this.#enter(header, sparseArray(this.integer()), this.#count(), depth)
      case Tag.Map:
        return this.#enter(header, new Map(), 2 * this.#count(), depth)
      case Tag.Set:
        return this.#enter(header, new Set(), this.#count(), depth)
      case Tag.View:
        return this.#remember(this.#view())
      case Tag.Error:
        return this.#error(depth)
      case Tag.Builtin:
      case Tag.Custom:
        return this.#remember(this.#instance(tag === Tag.Custom, this.string(), this.#whole(depth)))
      case Tag.Clone:
        return Object(this.item()).value
      case Tag.Unbuilt:
        return this.fail(NO_MEMORY)
      default:
        throw malformed('an unknown tag')
    }
  }

  #enter(header: Header, target: object, count: number, depth: number): object {
    this.#open = { header, target, count, depth, outer: this.#open, index: 0, key: undefined }
    return this.#remember(target)
  }

  /** Reads members until the container is full, or one of them is a container too. */
  #fill(container: Container): void {
    const { header, target, count, depth } = container
    const tag = header[0]
    while (this.#open === container) {
      const index = container.index++
      if (index === count) this.#open = container.outer
      else if (tag === Tag.Shape) assign(target as Fields, header[index + 1], this.#member(depth))
      else if (tag === Tag.Array) (target as unknown[])[index] = this.#member(depth)
      else if (tag === Tag.Set) (target as Set<unknown>).add(this.#member(depth))
      else if (tag !== Tag.Map) this.#entry(target, depth)
      else if (index % 2) (target as Map<unknown, unknown>).set(container.key, this.#member(depth))
      else container.key = this.#member(depth)
    }
  }

  #repeat(): unknown {
    const index = this.integer()
    if (!this.#objects || !(index in this.#objects)) throw malformed('an unknown object')
    return this.#objects[index]
  }

  #entry(target: object, depth: number): void {
    const key = this.item()
    if (key === 'length' && Array.isArray(target)) throw malformed('a bad array')
    assign(target as Fields, key, this.#member(depth))
  }

  #view(): unknown {
    const type = this.string()
    const buffer = this.item() as ArrayBuffer
    const [offset, length] = [this.integer(), this.integer()]
    const isBuffer = type === 'Buffer'
    if (isHeader(buffer) && buffer[0] === Tag.Unbuilt) return this.fail(NO_MEMORY)
    // Given anything but a buffer, a view's constructor would allocate.
    if (!tagOf(buffer).endsWith('ArrayBuffer') || !(isBuffer || VIEW_TYPES.test(type))) {
      throw malformed('a bad view')
    }
    const host = globalThis as unknown as Record<string, ViewClass | undefined> & {
      Buffer?: { from(...args: ConstructorParameters<ViewClass>): object }
    }
    const View = isBuffer ? Uint8Array : host[type]
    if (!View) return this.fail(`this runtime has no ${type}.`)
    try {
      return (
        (isBuffer && host.Buffer?.from(buffer, offset, length)) || new View(buffer, offset, length)
      )
    } catch {
      throw malformed('a bad view')
    }
  }

  #error(depth: number): Error {
    const [className, name, message] = [this.string(), this.string(), this.string()]
    // Without its registered class an error is still worth having.
    const { failure } = this
    // The registered form stands in the error's own place, not inside it.
    const custom = this.#whole(depth - 1)
    this.failure = failure
    const error = custom instanceof Error ? custom : createError(className, name, message)
    this.#remember(error)
    if (custom !== error) registry.relayed?.set(error, registry.relayed.get(custom as object))
    if (error.name !== name) define(error, 'name', name, false)
    if (error.message !== message) define(error, 'message', message, false)
    define(error, 'stack', `${name}: ${message}`, false)
    for (let left = this.#count(); left--; ) {
      const [key, isEnumerable, value] = [this.string(), !!this.item(), this.#whole(depth)]
      if (this.failure === failure) define(error, key, value, isEnumerable)
      this.failure = failure
    }
    return error
  }

  #instance(isRegistered: boolean, name: string, data: unknown): unknown {
    const { types, relay } = this.#encoding
    const type = (isRegistered ? registry.types : types).find((known) => known.name === name)
    if (!type) {
      if (!isRegistered)
        return this.fail(lacksFeature(name === 'AbortSignal' ? Ability.Links : Ability.Streams))
      return (
        relay?.(name, data) ??
        this.fail(`the type "${name}" is unknown. Call registerType() on both ends.`)
      )
    }
    try {
      return (type as Required<ValueType>).decode(data)
    } catch (error) {
      return this.fail(`decode() of the type "${name}" threw (${messageOf(error)}).`, error)
    }
  }

  #reference(): unknown {
    const [kind, id, path] = [this.integer(), this.integer(), this.item()]
    if (!this.#importer) throw malformed('a bad reference')
    try {
      return this.#importer.import(kind, id, path, this)
    } catch (error) {
      if (!(error instanceof TaskwireError) || error.code === 'ERR_PROTOCOL') throw error
      this.failure ??= error
    }
  }
}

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
