import { Kind, Tag, type Tape } from '../protocol.js'
import { Encoder } from './encoder.js'
import { HEADERS } from './headers.js'
import { type Encoding, isTrivial, type Mode } from './message.js'

/**
 * A list of values that grows an item at a time, as those of a stream or of `each` do. Each is
 * written down at once, since whoever made it may go on to change it.
 */
export class Batch {
  /** It is also the finished message. */
  readonly encoder: Encoder
  /** How many items have been added. */
  size = 0
  readonly #countAt: number
  readonly #fieldCount: number

  /**
   * @param head What comes before the count of the list's members.
   * @param fields Primitives that come before the items, and can be changed with `setFields`.
   */
  constructor(head: Tape, encoding: Encoding, fields: unknown[] = []) {
    this.#countAt = head.length
    this.#fieldCount = fields.length
    this.encoder = new Encoder([...head, fields.length, ...fields], encoding)
  }

  /** If the item is refused, the batch is as it was. */
  add(label: string, item: unknown, mode: Mode = 'auto'): void {
    const { encoder } = this
    if (isTrivial(item)) encoder.write(item, 0, 0, mode)
    else encoder.atomically(() => encoder.add(label, item, mode).settle())
    encoder.tape[this.#countAt] = this.#fieldCount + ++this.size
  }

  setFields(...fields: unknown[]): Encoder {
    this.encoder.tape.splice(this.#countAt + 1, fields.length, ...fields)
    return this.encoder
  }
}

/** A batch that is a task's whole reply, and arrives as one array. */
export const replyBatch = (encoding: Encoding, fields: unknown[]): Batch => {
  const batch = new Batch([0, Kind.Resolve, 0, HEADERS[Tag.Array]], encoding, fields)
  // The reader counts that array among the objects.
  batch.encoder.remember(fields)
  batch.encoder.settle()
  return batch
}
