import { malformed, messageOf, TaskwireError } from '../errors.js'
import { type Header, type ReferenceKind, Tag, type Tape } from '../protocol.js'
import type { Encoding } from './message.js'
import { type Container, createCollection, placeMember, readOther } from './read-other.js'
import { tooDeep } from './refusal.js'

/** Turns a reference on the wire into the proxy, stream or original that it stands for. */
interface Importer {
  import(kind: ReferenceKind, id: number, path: unknown, decoder: Decoder): unknown
}

/** What ends the streams in a message: a call's signal those in its result, a task its arguments. */
export type Aborter = AbortSignal | { readonly signal: AbortSignal; readonly aborted: boolean }

type Fields = Record<string, unknown>

/** A message may wrap a value in lists of its own, as a stream's batch does. */
const WRAPPER_DEPTH = 2

/** Reads a message. Nothing on the tape is trusted: the peer may be hostile. */
export class Decoder {
  /**
   * Why a well-formed value could not be rebuilt here. Reading goes on past it, so that the
   * references in the rest of the message are seen and can be freed.
   */
  failure: TaskwireError | undefined
  aborter: Aborter | undefined
  /** What frees the references in the message. */
  undo: (() => void)[] | undefined
  /** The objects that have been read, in order: a repeat names one by its number. */
  objects: unknown[] | undefined

  constructor(
    public tape: Tape,
    public at: number,
    public end: number,
    readonly encoding: Encoding,
    readonly importer?: Importer,
  ) {}

  get hasMore(): boolean {
    return this.at < this.end
  }

  /** The next item as it stands. */
  item(): unknown {
    if (this.at >= this.end) throw malformed('it ends early')
    return this.tape[this.at++]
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
    const values = new Array(this.count())
    for (let index = 0; index < values.length && (this.hasMore || !this.failure); index++) {
      values[index] = this.value()
    }
    return values
  }

  /**
   * The next value, with all its members. It keeps its own list of open containers, since the
   * sender's stack may be deeper than this side's.
   * @param within The depth of the value that this one is a part of.
   */
  value(within?: number): unknown {
    const { tape, end } = this
    let open: Container | undefined
    let root: unknown
    try {
      do {
        if (this.at >= end) throw malformed('it ends early')
        let value = tape[this.at++]
        const outer = open
        if (typeof value === 'object' && Array.isArray(value)) {
          const header = value as unknown as Header
          const tag = header[0]
          const depth = (outer ? outer.depth : (within ?? 0)) + 1
          const { maxDepth } = this.encoding
          if (depth > maxDepth + WRAPPER_DEPTH && tag !== Tag.Reference && tag !== Tag.Repeat) {
            throw tooDeep(maxDepth)
          }
          if (tag > Tag.Set) {
            value = readOther(this, tag, depth)
          } else {
            let count = header.length - 1
            if (tag === Tag.Shape) {
              value = {}
            } else if (tag === Tag.Array) {
              count = this.count()
              value = new Array(count)
            } else {
              value = createCollection(this, tag)
              count = this.count() * (tag === Tag.Set ? 1 : 2)
            }
            if (this.objects) this.objects.push(value)
            else this.objects = [value]
            open = {
              header,
              target: value as object,
              count,
              depth,
              outer,
              index: 0,
              key: undefined,
            }
          }
        }
        if (outer) {
          const { header, target } = outer
          const index = outer.index++
          const key = header[0] === Tag.Shape && header[index + 1]
          if (typeof key === 'string' && key !== '__proto__') (target as Fields)[key] = value
          else if (header[0] === Tag.Array) (target as unknown[])[index] = value
          else placeMember(outer, index, value)
        } else {
          root = value
        }
        while (open && open.index === open.count) open = open.outer
      } while (open)
    } catch (error) {
      if (within === undefined) return this.#abandon(error)
      throw error
    }
    return root
  }

  onFree(undo: () => void): void {
    this.undo ??= []
    this.undo.push(undo)
  }

  /** Frees what this message brought. A reference that another message also brought lives on. */
  free(): void {
    for (const undo of this.undo?.splice(0) ?? []) undo()
  }

  fail(why: string, cause?: unknown): undefined {
    this.failure ??= new TaskwireError('ERR_UNCLONEABLE', `Cannot receive a value: ${why}`, {
      cause,
    })
  }

  /** Each thing counted takes an item, so a false count cannot cost memory. */
  count(): number {
    const count = this.integer()
    if (count < 0 || count > this.end - this.at) throw malformed('a count is out of range')
    return count
  }

  remember<Value>(value: Value): Value {
    if (this.objects) this.objects.push(value)
    else this.objects = [value]
    return value
  }

  /** Fails this message alone, unless it is malformed. Its references must still be seen. */
  #abandon(error: unknown): undefined {
    if (!(error instanceof TaskwireError)) this.fail(messageOf(error), error)
    else if (error.code === 'ERR_PROTOCOL') throw error
    else this.failure ??= error
    while (this.hasMore) {
      const item = this.item()
      if (Array.isArray(item) && item[0] === Tag.Reference) this.reference()
    }
  }

  reference(): unknown {
    const [kind, id, path] = [this.integer(), this.integer(), this.item()]
    if (!this.importer) throw malformed('a bad reference')
    try {
      return this.importer.import(kind, id, path, this)
    } catch (error) {
      if (!(error instanceof TaskwireError) || error.code === 'ERR_PROTOCOL') throw error
      this.failure ??= error
    }
  }
}
