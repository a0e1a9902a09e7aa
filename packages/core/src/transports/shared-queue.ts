// A queue in shared memory that one thread writes and many read. Each record goes to the one reader
// whose compare-and-swap claims it, and it stays on record who that was.

/** How many records may be waiting or claimed at once. */
export const QUEUE_IDS = 4096
export const MAX_QUEUED_BYTES = 64 * 1024

// In 32-bit words. The counters have a cache line each.
const HEAD = 0
const TAIL = 16
const ANY_HUNGRY = 32
/** By id: a ticket while the record waits, the negative of its reader's serial once claimed, or 0. */
const STATES = 48
const ABORTED = STATES + QUEUE_IDS
const RECORDS = ABORTED + QUEUE_IDS
const RECORD_WORDS = 128 * 1024
/** By reader: the serial of the one that may claim, and whether it waits to be woken. */
const READERS = RECORDS + RECORD_WORDS

/** A record is its id, its length in bytes, and its bytes. */
const HEAD_WORDS = 2

const at = (position: number): number => RECORDS + (position & (RECORD_WORDS - 1))

/** Ids are used again. A ticket is not, so a slow reader cannot claim a later record by mistake. */
const ticketOf = (position: number): number => (position & 0x3fffffff) + 1

export class SharedQueue {
  readonly #words: Int32Array
  /** The writer's own counter, and its copy of the readers'. */
  #tail = 0
  #head = 0

  static create(readers: number): SharedQueue {
    return new SharedQueue(new SharedArrayBuffer((READERS + 2 * readers) * 4))
  }

  constructor(readonly buffer: SharedArrayBuffer) {
    this.#words = new Int32Array(buffer)
  }

  /** Adds the first `length` bytes of `source`. False if there is no room. */
  add(id: number, source: Int32Array, length: number): boolean {
    const words = this.#words
    const start = this.#tail
    const count = (length + 3) >> 2
    const end = (start + HEAD_WORDS + count) | 0
    if (((end - this.#head) | 0) > RECORD_WORDS) {
      this.#head = Atomics.load(words, HEAD)
      if (((end - this.#head) | 0) > RECORD_WORDS) return false
    }
    words[at(start)] = id
    words[at(start + 1)] = length
    for (let index = 0; index < count; index++)
      words[at(start + HEAD_WORDS + index)] = source[index]
    words[ABORTED + id] = 0
    words[STATES + id] = ticketOf(start)
    this.#tail = end
    // Publishes all of the above.
    Atomics.store(words, TAIL, end)
    return true
  }

  /** The serial of the reader that has claimed the record, or 0. */
  ownerOf(id: number): number {
    return Math.max(0, -Atomics.load(this.#words, STATES + id))
  }

  /** If this succeeds, no reader will get the record. */
  withdraw(id: number): boolean {
    const ticket = Atomics.load(this.#words, STATES + id)
    return ticket > 0 && Atomics.compareExchange(this.#words, STATES + id, ticket, 0) === ticket
  }

  /** Frees all space, which readers would otherwise do as they pass. No record may be waiting. */
  clear(): void {
    Atomics.store(this.#words, HEAD, this.#tail)
  }

  abort(id: number): void {
    Atomics.store(this.#words, ABORTED + id, 1)
  }

  isAborted(id: number): boolean {
    return Atomics.load(this.#words, ABORTED + id) === 1
  }

  /**
   * Says which serial may claim as that reader; 0 for none. A reader looks here after it has found
   * its record. So one that is shut out can still win a record that waits now, but no later one.
   */
  admit(reader: number, serial: number): void {
    Atomics.store(this.#words, READERS + 2 * reader, serial)
  }

  setHungry(reader: number, isHungry: boolean): void {
    Atomics.store(this.#words, READERS + 2 * reader + 1, +isHungry)
    if (isHungry) Atomics.store(this.#words, ANY_HUNGRY, 1)
  }

  /** Whether a reader may have become hungry since this was last asked. */
  takeAnyHungry(): boolean {
    return !!Atomics.load(this.#words, ANY_HUNGRY) && !!Atomics.exchange(this.#words, ANY_HUNGRY, 0)
  }

  /** Whether the reader waits to be woken. If so, the caller must wake it. */
  takeHungry(reader: number): boolean {
    return !!Atomics.exchange(this.#words, READERS + 2 * reader + 1, 0)
  }

  /**
   * Claims the oldest record, copies it into `target` and gives its length. Gives 0 if there is
   * none, or if the reader may not claim.
   * @param mustWait Asked once a record is found, so it sees all that the writer did before that.
   */
  claim(reader: number, serial: number, target: Int32Array, mustWait: () => boolean): number {
    const words = this.#words
    for (;;) {
      const head = Atomics.load(words, HEAD)
      if (head === Atomics.load(words, TAIL)) return 0
      if (Atomics.load(words, READERS + 2 * reader) !== serial || mustWait()) return 0
      // Copied before the claim, after which its space is free. If another reader was quicker this
      // may be rubbish, but then both swaps fail.
      const state = STATES + (words[at(head)] & (QUEUE_IDS - 1))
      const length = Math.min(words[at(head + 1)] >>> 0, MAX_QUEUED_BYTES)
      const count = (length + 3) >> 2
      for (let index = 0; index < count; index++)
        target[index] = words[at(head + HEAD_WORDS + index)]
      const ticket = ticketOf(head)
      const isWon = Atomics.compareExchange(words, state, ticket, -serial) === ticket
      // Whoever gets here moves the head on, so a reader that dies holds no one up.
      Atomics.compareExchange(words, HEAD, head, head + HEAD_WORDS + count)
      if (isWon) return length
    }
  }
}
