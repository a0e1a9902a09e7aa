import { aBoolean, checkOptions } from '@taskwire/core/internal-helpers'
import { assertIterable, type Items } from './iterable.js'
import { loadFeatures } from './load-features.js'
import type { Pacing } from './mapping.js'

/** The options of `map`. */
export interface MapOptions {
  /** `false` yields each result as soon as it is there. Default: `true`. */
  ordered?: boolean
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
    const { Mapping } = await loadFeatures()
    yield* new Mapping(items, (item, index) => work(api, item, index), ordered, pacing).results
      .promise
  }
  return results() as AsyncGenerator<Awaited<Result>, void, undefined>
}
