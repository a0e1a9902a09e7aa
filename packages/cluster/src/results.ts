import { defer, Fifo, isObject, messageOf, noop } from '@taskwire/core/internal-helpers'
import { weigh } from './weigh.js'

interface Failure {
  error: unknown
  /** The results before it are still given, where they are read in order. */
  index: number
  /** They are given even where they are not: the item never ran, and nothing after it was taken. */
  isLast?: boolean
}

interface Unread {
  readonly values: unknown[]
  readonly bytes: number
}

const ALREADY_READ =
  'A loop has used up the results of this each(). Await it or loop over it, not both.'

/** The errors that stand for a thrown value which cannot take an `index`. */
const wrappers = new WeakSet<object>()

/** The error of one item, with that item's `index`. */
export const withIndex = (thrown: unknown, index: number): unknown => {
  if (isObject(thrown) && Reflect.set(thrown, 'index', index)) return thrown
  const wrapper = new Error(`Item ${index} failed: ${messageOf(thrown)}`, { cause: thrown })
  wrappers.add(wrapper)
  return Object.assign(wrapper, { index })
}

/** Undoes the wrapping of `withIndex`, for whoever numbers the items differently. */
export const asThrown = (error: unknown): unknown =>
  wrappers.has(error as object) ? (error as Error).cause : error

/** Results may pile up behind a slow one, or a slow loop, to this many times what is under way. */
const WINDOWS_BUFFERED = 4
/** And to this size. */
const BYTES_BUFFERED = 16 * 1024 * 1024

/** The results of one `each` or `map`, on their way to whoever awaits them or loops over them. */
export class Results {
  readonly promise: Promise<unknown[]> & AsyncIterable<unknown>
  failure: Failure | undefined
  /** Whether they are read by a loop, and so must not pile up. */
  isLooped = false
  /** How many chunks' results have not been read. */
  #unread = 0
  #unreadBytes = 0
  /** The size of the largest of the last few chunks' results. */
  #recentBytes = 0
  readonly #isOrdered: boolean
  readonly #onRead: () => void
  readonly #onLeave: () => Promise<unknown>
  readonly #all = defer<unknown[]>()
  readonly #ready = new Fifo<Unread>()
  /** Those that wait for earlier ones, by the index of their first item. */
  readonly #early = new Map<number, Unread>()
  #readyCount = 0
  #isOver = false
  #wakeReader = noop

  constructor(isOrdered: boolean, onRead: () => void, onLeave: () => Promise<unknown>) {
    this.#isOrdered = isOrdered
    this.#onRead = onRead
    this.#onLeave = onLeave
    // A promise of its own, so that a failure which no one handles is reported as a call's is.
    this.promise = Object.assign(this.#all.promise.then(), {
      [Symbol.asyncIterator]: () => this.#loop(),
    })
  }

  /** Whether a failure has come and nothing before it is still to be given. */
  get hasFailed(): boolean {
    const { failure } = this
    const waits = this.isLooped && (this.#isOrdered || failure?.isLast)
    return !!failure && (!waits || this.#readyCount >= failure.index)
  }

  /** How many more results of the recent size could be buffered. */
  get fitting(): number {
    return Math.floor(BYTES_BUFFERED / (this.#recentBytes || 1))
  }

  /** Whether no more should be made until the reader has caught up. */
  get isHeavy(): boolean {
    return this.#unreadBytes > BYTES_BUFFERED
  }

  /** Whether the reader has anything to go on with. */
  get hasReady(): boolean {
    return this.#ready.size > 0
  }

  /** Whether more may be started, by one who is to keep `window` chunks under way. */
  hasRoom(window: number, underWay: number): boolean {
    const isBacklogged = this.isLooped && this.#unread + underWay >= window * WINDOWS_BUFFERED
    return underWay < window && !this.failure && !isBacklogged && !this.isHeavy
  }

  add(index: number, results: unknown[]): void {
    if (!results.length) return
    const bytes = this.isLooped ? weigh(results, BYTES_BUFFERED) : 0
    this.#unread++
    this.#unreadBytes += bytes
    this.#recentBytes = Math.max(bytes, this.#recentBytes * 0.9)
    this.#early.set(this.#isOrdered ? index : this.#readyCount, { values: results, bytes })
    for (let next = this.#takeNext(); next; next = this.#takeNext()) {
      this.#ready.push(next)
      this.#readyCount += next.values.length
    }
    this.#wakeReader()
  }

  fail(error: unknown, index: number, isLast?: boolean): void {
    if (!this.failure || index < this.failure.index) this.failure = { error, index, isLast }
  }

  end(): void {
    if (this.#isOver) return
    this.#isOver = true
    this.#wakeReader()
    if (this.failure) this.#all.reject(this.failure.error)
    else if (this.isLooped) this.#all.reject(new TypeError(ALREADY_READ))
    else this.#all.resolve(this.#ready.drain().flatMap(({ values }) => values))
  }

  #takeNext(): Unread | undefined {
    const next = this.#early.get(this.#readyCount)
    this.#early.delete(this.#readyCount)
    return next
  }

  #loop(): AsyncIterator<unknown> {
    this.promise.catch(noop)
    if (this.#isOver && !this.failure) return this.#loopOverFinished()
    this.isLooped = true
    this.#onRead()
    return this.#read()
  }

  async *#loopOverFinished(): AsyncGenerator<unknown> {
    for (const result of await this.#all.promise) yield result
  }

  async *#read(): AsyncGenerator<unknown> {
    try {
      // An abort is not kept waiting for results that no one wants any more.
      while ((this.#ready.size || !this.#isOver) && this.failure?.index !== -1) {
        const next = this.#ready.shift()
        if (next) {
          const results = next.values
          this.#unread--
          this.#unreadBytes -= next.bytes
          this.#onRead()
          for (let at = 0; at < results.length && this.failure?.index !== -1; at++)
            yield results[at]
        } else {
          await new Promise<void>((resolve) => {
            this.#wakeReader = resolve
          })
        }
      }
      if (this.failure) throw this.failure.error
    } finally {
      await this.#onLeave()
    }
  }
}
