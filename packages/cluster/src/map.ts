import { aBoolean, checkOptions } from '@taskwire/core/internal-helpers'
import { assertIterable, type Consumer, ItemReader, type Items } from './items.js'
import { Results } from './results.js'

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

type Work<Item> = (item: Item, index: number) => unknown

class Mapping<Item> implements Consumer<Item> {
  readonly results: Results
  readonly #reader: ItemReader<Item>
  readonly #work: Work<Item>
  readonly #pacing: Pacing
  #underWay = 0
  #isAwaitingAdmission = false
  /** It is thrown after the results of all the items that came before it. */
  #sourceFailure: [error: unknown, index: number] | undefined

  constructor(items: Items<Item>, work: Work<Item>, ordered: boolean, pacing: Pacing) {
    this.#reader = new ItemReader(items, this)
    this.#work = work
    this.#pacing = pacing
    this.results = new Results(
      ordered,
      () => this.feed(),
      () => this.#reader.close(),
    )
  }

  get wantsItems(): boolean {
    return !this.#isAwaitingAdmission && this.results.hasRoom(this.#pacing.window(), this.#underWay)
  }

  accept(index: number, item: Item): void {
    const admission = this.#pacing.admission?.()
    this.#underWay++
    if (!admission) return void this.#run(index, item)
    this.#isAwaitingAdmission = true
    void admission.then(() => {
      this.#isAwaitingAdmission = false
      if (!this.#reader.isClosed) void this.#run(index, item)
      this.feed()
    })
  }

  failSource(error: unknown, index: number): void {
    this.#sourceFailure = [error, index]
  }

  feed(): void {
    void this.#reader.read()
    const isDone = this.#reader.hasEnded && !this.#underWay
    if (isDone && this.#sourceFailure) this.results.fail(...this.#sourceFailure)
    if (isDone || this.results.hasFailed) this.results.end()
  }

  async #run(index: number, item: Item): Promise<void> {
    const { results } = this
    try {
      const result = await this.#work(item, index)
      if (!results.hasFailed) results.add(index, [result])
    } catch (error) {
      if (!results.hasFailed) results.fail(error, index)
    }
    this.#underWay--
    this.feed()
  }
}

/** Runs `work` on many items at once, taking from `items` only as fast as results are read. */
export const mapConcurrently = <Api, Item, Result>(
  api: Api,
  items: Items<Item>,
  work: (api: Api, item: Item, index: number) => Result,
  options: MapOptions,
  pacing: Pacing,
): AsyncGenerator<Awaited<Result>, void, undefined> => {
  const usage = 'map() takes an iterable and a function: map(items, (api, item) => api.work(item)).'
  assertIterable(items, usage)
  if (typeof work !== 'function') throw new TypeError(usage)
  checkOptions('map()', options, { ordered: aBoolean })
  const { ordered = true } = options
  // A generator, so that nothing starts before the first result is asked for.
  async function* results(): AsyncGenerator<unknown, void, undefined> {
    yield* new Mapping(items, (item, index) => work(api, item, index), ordered, pacing).results
      .promise
  }
  return results() as AsyncGenerator<Awaited<Result>, void, undefined>
}
