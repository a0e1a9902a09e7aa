import { createProxy, Kind, type Path, type Target } from '@taskwire/core/internal'
import {
  aBoolean,
  aFunction,
  checkOptions,
  noop,
  type OptionRules,
} from '@taskwire/core/internal-helpers'
import { assertIterable, type Items } from './iterable.js'
import type { ClusterCallOptions } from './options.js'

/** The options of `each`. */
export interface EachOptions<Settled extends boolean = false>
  extends Pick<ClusterCallOptions, 'signal' | 'priority' | 'retry'> {
  /**
   * `true` goes on after an item has failed, and gives each outcome as `Promise.allSettled` does.
   * Default: `false`.
   */
  settled?: Settled
  /** `false` gives each result as soon as it is there. Default: `true`. */
  ordered?: boolean
  /**
   * Called as items finish, with how many are `done`. `total` is known if the items have a `length`
   * or a `size`. Default: none.
   */
  onProgress?(progress: { done: number; total: number | undefined }): void
}

/** The options of an `each`, with its pool's defaults. */
export interface EachSettings
  extends EachOptions<boolean>,
    Pick<ClusterCallOptions, 'timeout' | 'group'> {
  /** With this, chunks run one after another, and only while it gives true for their results. */
  budget?(results: unknown[]): boolean
}

/** What a call on `each` gives: it is awaited, or looped over. */
export type EachResults = Promise<unknown[]> & AsyncIterable<unknown>

/** The proxy that `each` gives. `start` may throw why the pool takes no calls. */
export const createEachProxy = (
  items: Items,
  options: EachOptions<boolean>,
  { signal, priority, retry, group }: OptionRules,
  start: (path: Path, rest: readonly unknown[]) => EachResults,
): unknown => {
  assertIterable(items, 'each() takes an iterable, as in each(items).work().')
  const own = { ordered: aBoolean, settled: aBoolean, onProgress: aFunction }
  checkOptions('each()', options, { signal, priority, retry, ...(group && { group }), ...own })
  const invoke: Target['invoke'] = (kind, path, rest) => {
    try {
      if (kind !== Kind.InvokeTask)
        throw new TypeError(`each() can only call a method, as in each(items).${path.join('.')}().`)
      options.signal?.throwIfAborted()
      return start(path, rest)
    } catch (error) {
      const refusal = Promise.reject(error)
      return Object.assign(refusal, { [Symbol.asyncIterator]: () => ({ next: () => refusal }) })
    }
  }
  return createProxy({ invoke })
}

/** The results of an `each` that starts only when its code has been fetched. */
export const onceLoaded = <Code>(
  loading: Promise<Code>,
  start: (code: Code) => EachResults,
): EachResults => {
  let isLooped = false
  // In a list, or they would be awaited.
  const started = loading.then((code): [EachResults, AsyncIterable<unknown>] => {
    const results = start(code)
    const loop = isLooped && results[Symbol.asyncIterator]()
    return [results, loop ? { [Symbol.asyncIterator]: () => loop } : results]
  })
  const promise = started.then(([results]) => results)
  async function* loop(): AsyncGenerator<unknown> {
    yield* (await started)[1]
  }
  return Object.assign(promise, {
    [Symbol.asyncIterator]: () => {
      isLooped = true
      promise.catch(noop)
      return loop()
    },
  })
}
