import { noop } from '@taskwire/core/internal-helpers'
import type { Items } from './iterable.js'

/** What takes the items: a `map` or an `each`. */
export interface Consumer<Item = unknown> {
  readonly wantsItems: boolean
  accept(index: number, item: Item): void
  /** The source has thrown where the item of that index was due. */
  failSource(error: unknown, index: number): void
  /** An async source has given all that was wanted of it. */
  feed(): void
}

/** Reads the user's items, only as fast as they are wanted. */
export class ItemReader<Item = unknown> {
  readonly isAsync: boolean
  hasEnded = false
  /** Whether the source's own code is running, or is awaited. */
  isBusy = false
  readonly #iterator: Iterator<Item> | AsyncIterator<Item>
  readonly #consumer: Consumer<Item>
  #index = 0
  #closing: Promise<unknown> | undefined

  constructor(items: Items<Item>, consumer: Consumer<Item>) {
    this.#consumer = consumer
    this.isAsync = Symbol.asyncIterator in Object(items)
    this.#iterator = this.isAsync
      ? (items as AsyncIterable<Item>)[Symbol.asyncIterator]()
      : (items as Iterable<Item>)[Symbol.iterator]()
  }

  get isClosed(): boolean {
    return !!this.#closing
  }

  /** Hands items over while they are wanted. Those of a plain iterable come before it returns. */
  async read(): Promise<void> {
    if (this.isBusy || !this.#isWanted) return
    this.isBusy = true
    try {
      do {
        const next = this.#iterator.next()
        const { done, value } = this.isAsync ? await next : (next as IteratorResult<Item>)
        if (done) this.hasEnded = true
        else if (!this.#closing) this.#consumer.accept(this.#index++, value)
      } while (this.#isWanted)
    } catch (error) {
      this.hasEnded = true
      this.#consumer.failSource(error, this.#index)
    }
    this.isBusy = false
    if (this.isAsync) this.#consumer.feed()
  }

  /** Resolves when the source has been closed. */
  close(): Promise<unknown> {
    if (this.#closing) return this.#closing
    this.#closing = Promise.resolve()
    if (this.hasEnded) return this.#closing
    const closing = (async () => this.#iterator.return?.())()
    closing.catch(noop)
    // A source that is waiting for its next item may not close until that comes.
    if (!this.isBusy) this.#closing = closing
    return this.#closing
  }

  get #isWanted(): boolean {
    return !this.hasEnded && !this.#closing && this.#consumer.wantsItems
  }
}
