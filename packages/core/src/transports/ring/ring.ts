// One direction of a channel in shared memory: one thread writes records, the other reads them.

// In 32-bit words. What each thread writes has its own cache line, so that they do not fight over one.
const POSTED = 0
const READ = 16
const READER = 32
const CONTROL_WORDS = 48

/** A record is its length in bytes, the count of packets posted before it, and its bytes. */
const HEAD_WORDS = 2

/** Counters start just short of overflow, so that every use of a ring tests the wrap. */
export const FIRST_COUNT = 2_147_483_584

export const enum ReaderState {
  /** It has not received the ring yet. */
  Absent,
  /** It will not look at the ring until a message is posted to it. */
  Asleep,
  /** It will look again within a few milliseconds. */
  Napping,
  Awake,
}

export class Ring {
  readonly #control: Int32Array
  readonly #words: Int32Array
  readonly #mask: number
  /** This side's own counter. Counters overflow, so only their differences mean anything. */
  #position = FIRST_COUNT
  /** The writer's copy of the reader's counter, which spares it that cache line until it needs room. */
  #read = FIRST_COUNT

  /** @param bytes A power of two. */
  static create(bytes: number, reader: ReaderState): Ring {
    const ring = new Ring(new SharedArrayBuffer(CONTROL_WORDS * 4 + bytes))
    ring.#control[READ] = FIRST_COUNT
    ring.reader = reader
    return ring
  }

  constructor(readonly buffer: SharedArrayBuffer) {
    this.#control = new Int32Array(buffer)
    this.#words = this.#control.subarray(CONTROL_WORDS)
    this.#mask = this.#words.length - 1
  }

  get bytes(): number {
    return this.#words.byteLength
  }

  get reader(): ReaderState {
    return Atomics.load(this.#control, READER)
  }

  /**
   * Atomics are sequentially consistent. The reader sets Asleep and then looks for records; the
   * writer adds a record and then looks for Asleep. So one of them always sees the other.
   */
  set reader(state: ReaderState) {
    Atomics.store(this.#control, READER, state)
  }

  /** The count of packets that the writer has posted. A hint for a spinning reader. */
  get posted(): number {
    return Atomics.load(this.#control, POSTED)
  }

  set posted(count: number) {
    Atomics.store(this.#control, POSTED, count)
  }

  /** Whether the reader was in that state. If so, the caller must post it a message. */
  claimWakeUp(state: ReaderState): boolean {
    return (
      this.reader === state &&
      Atomics.compareExchange(this.#control, READER, state, ReaderState.Awake) === state
    )
  }

  /** Adds the first `length` bytes of `source`. False if there is no room. */
  write(source: Int32Array, length: number, posted: number): boolean {
    const words = this.#words
    const mask = this.#mask
    const head = this.#position
    const count = (length + 3) >> 2
    const end = (head + HEAD_WORDS + count) | 0
    if (((end - this.#read) | 0) > mask) {
      this.#read = Atomics.load(this.#control, READ)
      if (((end - this.#read) | 0) > mask) return false
    }
    words[(head + 1) & mask] = posted
    for (let index = 0; index < count; index++) {
      words[(head + HEAD_WORDS + index) & mask] = source[index]
    }
    words[end & mask] = 0
    this.#position = end
    // The length is the signal, so the reader waits on the cache line that holds the record. It
    // comes last, so a writer that dies midway leaves no half record to read.
    Atomics.store(words, head & mask, length)
    return true
  }

  /** Whether a record waits. */
  get hasRecord(): boolean {
    return Atomics.load(this.#words, this.#position & this.#mask) > 0
  }

  /**
   * Copies the next record into `target` and gives its length. Gives 0 if there is none, or if more
   * than `received` packets were posted before it.
   */
  read(target: Int32Array, received: number): number {
    const words = this.#words
    const mask = this.#mask
    const head = this.#position
    // Loading the length makes the rest of the record visible.
    const length = Atomics.load(words, head & mask)
    if (!length || ((words[(head + 1) & mask] - received) | 0) > 0) return 0
    const count = (length + 3) >> 2
    for (let index = 0; index < count; index++) {
      target[index] = words[(head + HEAD_WORDS + index) & mask]
    }
    this.#position = (head + HEAD_WORDS + count) | 0
    return length
  }

  /** Gives the space of what has been read back to the writer. */
  free(): void {
    Atomics.store(this.#control, READ, this.#position)
  }
}
