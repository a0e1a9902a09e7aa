import { aBoolean, checkOptions, Fifo, noop } from '@taskwire/core/internal'

/** The options of `map`. */
export interface MapOptions {
  /** `false` yields each result as soon as it is there. Default: `true`. */
  ordered?: boolean
}

/** How a pool paces a map. */
interface Pacing {
  /** How many items should be under way to keep it busy. */
  window(): number
  /** If it would refuse another call now, a promise of when to try. */
  admission?(): Promise<void> | undefined
}

interface Outcome {
  state: 'pending' | 'fulfilled' | 'rejected'
  value: unknown
}

/** Results may pile up behind a slow one, or a slow consumer, to this many windows. */
const WINDOWS_BUFFERED = 4

class Mapping<Item> {
  readonly #outcomes = new Fifo<Outcome>()
  readonly #ordered: boolean
  readonly #pacing: Pacing
  #running = 0
  #unread = 0
  #isStopped = false
  #sourceEnd: Outcome | undefined
  #wakeFeeder = noop
  #wakeReader = noop

  constructor(ordered: boolean, pacing: Pacing) {
    this.#ordered = ordered
    this.#pacing = pacing
  }

  async *results(
    items: Iterable<Item> | AsyncIterable<Item>,
    work: (item: Item, index: number) => unknown,
  ): AsyncGenerator<unknown, void, undefined> {
    const isAsync = Symbol.asyncIterator in Object(items)
    const iterator = isAsync
      ? (items as AsyncIterable<Item>)[Symbol.asyncIterator]()
      : (items as Iterable<Item>)[Symbol.iterator]()
    const feeding = { isInSource: false }
    // Apart from the reader, so that a source which stalls does not hold back finished results.
    void this.#feed(iterator, isAsync, work, feeding)
    try {
      while (this.#unread || !this.#sourceEnd) {
        const outcome = this.#outcomes.first
        if (!outcome || outcome.state === 'pending') {
          await new Promise<void>((resolve) => {
            this.#wakeReader = resolve
          })
          continue
        }
        this.#outcomes.shift()
        this.#unread--
        this.#wakeFeeder()
        if (outcome.state === 'rejected') throw outcome.value
        yield outcome.value
      }
      if (this.#sourceEnd.state === 'rejected') throw this.#sourceEnd.value
    } finally {
      this.#isStopped = true
      this.#wakeFeeder()
      if (!this.#sourceEnd) {
        const closing = Promise.resolve(iterator.return?.())
        // A source that is waiting for its next item may not close until that comes.
        if (feeding.isInSource) closing.catch(noop)
        else await closing
      }
    }
  }

  async #feed(
    iterator: Iterator<Item> | AsyncIterator<Item>,
    isAsync: boolean,
    work: (item: Item, index: number) => unknown,
    feeding: { isInSource: boolean },
  ): Promise<void> {
    try {
      for (let index = 0; ; index++) {
        while (!this.#isStopped && !this.#hasRoom) await this.#nextChange()
        if (this.#isStopped) return
        feeding.isInSource = true
        const step = isAsync ? await iterator.next() : (iterator.next() as IteratorResult<Item>)
        feeding.isInSource = false
        if (step.done) break
        const admission = this.#pacing.admission?.()
        if (admission) await admission
        if (this.#isStopped) return
        this.#start(work, step.value, index)
      }
      this.#sourceEnd = { state: 'fulfilled', value: undefined }
    } catch (error) {
      this.#sourceEnd = { state: 'rejected', value: error }
    }
    this.#wakeReader()
  }

  get #hasRoom(): boolean {
    const window = this.#pacing.window()
    return this.#running < window && this.#unread < window * WINDOWS_BUFFERED
  }

  #nextChange(): Promise<void> {
    return new Promise((resolve) => {
      this.#wakeFeeder = () => {
        this.#wakeFeeder = noop
        resolve()
      }
    })
  }

  #start(work: (item: Item, index: number) => unknown, item: Item, index: number): void {
    const outcome: Outcome = { state: 'pending', value: undefined }
    const finish = (state: Outcome['state'], value: unknown): void => {
      outcome.state = state
      outcome.value = value
      this.#running--
      if (!this.#ordered) this.#outcomes.push(outcome)
      this.#wakeReader()
      this.#wakeFeeder()
    }
    this.#running++
    this.#unread++
    if (this.#ordered) this.#outcomes.push(outcome)
    try {
      Promise.resolve(work(item, index)).then(
        (value) => finish('fulfilled', value),
        (error) => finish('rejected', error),
      )
    } catch (error) {
      finish('rejected', error)
    }
  }
}

export const assertIterable = (items: unknown, usage: string): void => {
  const source = Object(items)
  if (!(Symbol.iterator in source || Symbol.asyncIterator in source)) throw new TypeError(usage)
}

/** Runs `work` on many items at once, taking from `items` only as fast as results are read. */
export const mapConcurrently = <Api, Item, Result>(
  api: Api,
  items: Iterable<Item> | AsyncIterable<Item>,
  work: (api: Api, item: Item, index: number) => Result,
  options: MapOptions,
  pacing: Pacing,
): AsyncGenerator<Awaited<Result>, void, undefined> => {
  const usage = 'map() takes an iterable and a function: map(items, (api, item) => api.work(item)).'
  assertIterable(items, usage)
  if (typeof work !== 'function') throw new TypeError(usage)
  checkOptions('map()', options, { ordered: aBoolean })
  const mapping = new Mapping<Item>(options.ordered ?? true, pacing)
  const results = mapping.results(items, (item, index) => work(api, item, index))
  return results as AsyncGenerator<Awaited<Result>, void, undefined>
}
