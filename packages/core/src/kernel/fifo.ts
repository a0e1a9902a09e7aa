const MIN_COMPACTION = 1024

/** A queue whose `shift` stays cheap at any length, which an array's does not. */
export class Fifo<Item> {
  #items: (Item | undefined)[] = []
  #head = 0
  #tail = 0

  get size(): number {
    return this.#tail - this.#head
  }

  get first(): Item | undefined {
    return this.#head < this.#tail ? this.#items[this.#head] : undefined
  }

  get items(): Item[] {
    return this.#items.slice(this.#head, this.#tail) as Item[]
  }

  push(item: Item): void {
    this.#items[this.#tail++] = item
  }

  shift(): Item | undefined {
    if (this.#head === this.#tail) return undefined
    const item = this.#items[this.#head]
    this.#items[this.#head++] = undefined
    if (this.#head >= MIN_COMPACTION && this.#head >= this.size) {
      this.#items = this.#items.slice(this.#head, this.#tail)
      this.#tail -= this.#head
      this.#head = 0
    } else if (this.#head === this.#tail) {
      this.#head = this.#tail = 0
    }
    return item
  }

  /** Empties the queue, and returns what it held. */
  drain(): Item[] {
    const { items } = this
    this.#items = []
    this.#head = this.#tail = 0
    return items
  }
}
