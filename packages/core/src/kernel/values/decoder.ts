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

const define = (target: object, key: string, value: unknown, enumerable = true): unknown =>
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true })

const assign = (target: Fields, key: unknown, value: unknown): void => {
  if (typeof key !== 'string') throw malformed('a key is not a string')
  if (key === '__proto__') define(target, key, value)
  else target[key] = value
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
    return this.#fill(new Array(this.#count()), 0)
  }

  value(depth = 0): unknown {
    const item = this.item()
    return typeof item === 'object' && Array.isArray(item)
      ? this.#compound(item as unknown as Header, depth + 1)
      : item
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

  #compound(header: Header, depth: number): unknown {
    const tag = header[0]
    if (tag === Tag.Repeat) return this.#repeat()
    if (depth > this.#encoding.maxDepth) throw tooDeep(this.#encoding.maxDepth)
    switch (tag) {
      case Tag.Shape: {
        const object = this.#remember<Fields>({})
        for (let index = 1; index < header.length; index++) {
          assign(object, header[index], this.value(depth))
        }
        return object
      }
      case Tag.Array:
        return this.#fill(this.#remember(new Array(this.#count())), depth)
      case Tag.Dictionary:
        return this.#entries(this.#remember({}), depth)
      case Tag.SparseArray:
        return this.#entries(this.#remember(sparseArray(this.integer())), depth)
      case Tag.Map: {
        const map = this.#remember(new Map())
        for (let left = this.#count(); left--; ) map.set(this.value(depth), this.value(depth))
        return map
      }
      case Tag.Set: {
        const set = this.#remember(new Set())
        for (let left = this.#count(); left--; ) set.add(this.value(depth))
        return set
      }
      case Tag.View:
        return this.#remember(this.#view())
      case Tag.Error:
        return this.#error(depth)
      case Tag.Builtin:
      case Tag.Custom:
        return this.#remember(this.#instance(tag === Tag.Custom, this.string(), this.value(depth)))
      case Tag.Reference:
        return this.#remember(this.#reference(this.integer(), this.integer(), this.item()))
      case Tag.Clone:
        return Object(this.item()).value
      default:
        throw malformed('an unknown tag')
    }
  }

  #repeat(): unknown {
    const index = this.integer()
    if (!this.#objects || !(index in this.#objects)) throw malformed('an unknown object')
    return this.#objects[index]
  }

  #fill(array: unknown[], depth: number): unknown[] {
    for (let index = 0; index < array.length; index++) array[index] = this.value(depth)
    return array
  }

  #entries(target: object, depth: number): object {
    for (let left = this.#count(); left--; ) {
      const key = this.item()
      if (key === 'length' && Array.isArray(target)) throw malformed('a bad array')
      assign(target as Fields, key, this.value(depth))
    }
    return target
  }

  #view(): unknown {
    const type = this.string()
    const buffer = this.item() as ArrayBuffer
    const [offset, length] = [this.integer(), this.integer()]
    const isBuffer = type === 'Buffer'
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
    const custom = this.value(depth)
    this.failure = failure
    const error = custom instanceof Error ? custom : createError(className, name, message)
    this.#remember(error)
    if (custom !== error) registry.relayed?.set(error, registry.relayed.get(custom as object))
    if (error.name !== name) define(error, 'name', name, false)
    if (error.message !== message) define(error, 'message', message, false)
    define(error, 'stack', `${name}: ${message}`, false)
    for (let left = this.#count(); left--; ) {
      const [key, isEnumerable, value] = [this.string(), !!this.item(), this.value(depth)]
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

  #reference(kind: ReferenceKind, id: number, path: unknown): unknown {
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
