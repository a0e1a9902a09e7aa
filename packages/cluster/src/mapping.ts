import { type Consumer, ItemReader } from './items.js'
import type { Items } from './iterable.js'
import { Results } from './results.js'

/** How a pool paces a map. */
export interface Pacing {
  /** How many items have to be under way to keep it busy. */
  needed(): number
  /** How many more should be, if their results are small. */
  ahead(): number
  /** If it would refuse another call now, a promise of when to try. */
  admission?(): Promise<void> | undefined
}

type Work<Item> = (item: Item, index: number) => unknown

/** One call of `map`: starts the work for each item as there is room, and collects the results. */
export class Mapping<Item> implements Consumer<Item> {
  readonly results: Results
  readonly #reader: ItemReader<Item>
  readonly #work: Work<Item>
  readonly #pacing: Pacing
  #underWay = 0
  #isAwaitingAdmission = false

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
    const { results } = this
    const window = this.#pacing.needed() + Math.min(this.#pacing.ahead(), results.fitting)
    return !this.#isAwaitingAdmission && results.hasRoom(window, this.#underWay)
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
    this.results.fail(error, index, true)
  }

  feed(): void {
    void this.#reader.read()
    const isDone = this.#reader.hasEnded && !this.#underWay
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
