import { type Batch, createProxy, Kind, type Path, type Target } from '@taskwire/core/internal'
import {
  aBoolean,
  aFunction,
  checkOptions,
  defer,
  guard,
  nextTurn,
  noop,
  type OptionRules,
  unwatchAbort,
  watchAbort,
} from '@taskwire/core/internal-helpers'
import { assertIterable, type Consumer, ItemReader, type Items } from './items.js'
import type { ClusterCallOptions } from './options.js'
import { Results, withIndex } from './results.js'

/** The options of `each`. */
export interface EachOptions extends Pick<ClusterCallOptions, 'signal' | 'priority' | 'retry'> {
  /** `false` gives each result as soon as it is there. Default: `true`. */
  ordered?: boolean
  /**
   * Called as items finish, with how many are `done`. `total` is known if the items have a `length`
   * or a `size`. Default: none.
   */
  onProgress?(progress: { done: number; total: number | undefined }): void
}

const MAX_CHUNK_ITEMS = 2048
const MAX_CHUNK_BYTES = 48 * 1024
/** Near the end, chunks shrink so that each worker still gets this many. */
const LAST_CHUNKS = 4

/** The options of an `each`, with its pool's defaults. */
export type EachSettings = EachOptions & Pick<ClusterCallOptions, 'timeout'>

interface Chunk {
  /** The index of its first item. */
  readonly index: number
  readonly items: Batch
}

/** After the results of the items that are done comes the next one's error, or else the items left. */
export type ChunkReply = [done: number, hasFailed: boolean, ...values: unknown[]]

/** How a chunk's task ended, for those who count: it has failed if one of its items has. */
export const outcomeOfChunk = (reply: ChunkReply): [succeeded: boolean, outcome: unknown] =>
  reply[1] ? [false, reply[2 + reply[0]]] : [true, reply]

/** One call on `each`: takes items, sends them in chunks, and collects what comes back. */
export abstract class EachRun implements Consumer {
  readonly results: Results
  readonly #drained = defer()
  readonly drained = this.#drained.promise
  protected readonly callOptions: ClusterCallOptions
  readonly #onProgress: EachOptions['onProgress']
  readonly #reader: ItemReader
  readonly #total: number | undefined
  /** Items that a worker gave back, each with its index. The lowest, which a loop needs next, is last. */
  readonly #returned: [number, unknown][] = []
  #filling: Chunk | undefined
  #chunkSize = 1
  #underWay = 0
  #done = 0
  #isOver = false

  constructor(items: Items, { ordered = true, onProgress, ...callOptions }: EachSettings) {
    this.callOptions = callOptions
    this.#onProgress = onProgress
    this.#reader = new ItemReader(items, this)
    const { length, size } = items as { length?: unknown; size?: unknown }
    this.#total = [length, size].find(Number.isInteger) as number | undefined
    this.results = new Results(
      ordered,
      () => this.feed(),
      () => this.#close(),
    )
  }

  /** How many chunks may be under way. */
  protected abstract get window(): number

  /** How many workers share the last items. `Infinity` sends every item by itself. */
  protected abstract get sharers(): number

  /** Why the pool takes no new calls, once it is closing. */
  protected abstract get refusal(): Error | undefined

  protected abstract startChunk(): Batch

  protected abstract submit(items: Batch): Promise<ChunkReply>

  /** Takes back the chunks that are under way. */
  protected abstract withdraw(): void

  start(): void {
    const { signal } = this.callOptions
    if (signal) watchAbort(signal, this)
    this.feed()
  }

  cancel(reason: unknown): void {
    if (this.#isOver) return
    this.results.fail(reason, -1)
    this.feed()
  }

  /** Sizes the next chunks. `load` is what `count` items took, as a share of what a chunk should. */
  protected fit(count: number, load: number): void {
    const fitting = Math.floor(count / Math.max(load, 0.001))
    this.#chunkSize = Math.max(1, Math.min(fitting, count * 4, MAX_CHUNK_ITEMS))
  }

  get #hasRoom(): boolean {
    return !this.#isOver && this.#underWay < this.window
  }

  get wantsItems(): boolean {
    return !this.#returned.length && this.results.hasRoom(this.window, this.#underWay)
  }

  accept(index: number, item: unknown): void {
    this.#add(index, item)
    // What has been gathered goes as soon as the source waits for something.
    if (this.#reader.isAsync && this.#filling?.items.size === 1) nextTurn(() => this.#send())
  }

  failSource(error: unknown, index: number): void {
    this.results.fail(error, index)
  }

  feed(): void {
    const { results } = this
    if (results.isLooped) this.#drained.resolve()
    while (this.#returned.length && this.#hasRoom && !results.hasFailed) {
      const [index, item] = this.#returned.pop() as [number, unknown]
      if (index < (results.failure?.index ?? Infinity)) this.#add(index, item)
      // The source may not give another item until these have run.
      if (!this.#returned.length) this.#send()
    }
    const reader = this.#reader
    void reader.read()
    if (!reader.isBusy) this.#send()
    const isDone = reader.hasEnded && !this.#underWay && !this.#returned.length && !this.#filling
    if (isDone || results.hasFailed) void this.#close().catch(noop)
  }

  /** Takes the item's snapshot now: the source may reuse it. */
  #add(index: number, item: unknown): void {
    if (this.#filling && this.#filling.index + this.#filling.items.size !== index) this.#send()
    this.#filling ??= { index, items: this.startChunk() }
    const { index: first, items } = this.#filling
    try {
      items.add('item', item, this.callOptions.retry ? 'copy' : 'auto')
    } catch (error) {
      return this.results.fail(withIndex(error, index), index)
    }
    if (items.size >= this.#limitAt(first) || items.encoder.bytes > MAX_CHUNK_BYTES) this.#send()
  }

  #limitAt(index: number): number {
    // A timeout applies to a task, and means an item.
    if (this.sharers === Infinity || (this.callOptions.timeout ?? Infinity) < Infinity) return 1
    const left = (this.#total ?? Infinity) - index
    return Math.min(this.#chunkSize, left / (this.sharers * LAST_CHUNKS))
  }

  #send(): void {
    const chunk = this.#filling
    this.#filling = undefined
    if (!chunk?.items.size || this.#isOver) return
    // Closing does not wait for a loop, which may be endless.
    if (this.refusal && this.results.isLooped) return this.results.fail(this.refusal, chunk.index)
    this.#underWay++
    this.submit(chunk.items)
      .then(
        (reply) => this.#receive(chunk, reply),
        (error) => this.#isOver || this.results.fail(withIndex(error, chunk.index), chunk.index),
      )
      .then(() => {
        this.#underWay--
        this.feed()
      })
  }

  #receive({ index }: Chunk, reply: ChunkReply): void {
    if (this.#isOver) return
    const [done, hasFailed] = reply
    const others = reply.slice(2 + done)
    this.results.add(index, reply.slice(2, 2 + done))
    if (hasFailed) this.results.fail(withIndex(others[0], index + done), index + done)
    else for (const [at, item] of others.entries()) this.#returned.push([index + done + at, item])
    if (others.length) {
      this.#returned.sort(([a], [b]) => b - a)
      // Slow items have come, and the rest of the chunk is to be spread over the workers.
      this.#chunkSize = Math.min(this.#chunkSize, Math.ceil(done / 4) || 1)
    }
    this.#done += done
    if (done) guard(() => this.#onProgress?.({ done: this.#done, total: this.#total }))
  }

  /** Stops what is left. Resolves when the source has been closed. */
  #close(): Promise<unknown> {
    if (!this.#isOver) {
      const { signal } = this.callOptions
      this.#isOver = true
      if (signal) unwatchAbort(signal, this)
      this.withdraw()
      this.results.end()
      this.#drained.resolve()
    }
    return this.#reader.close()
  }
}

/** The proxy that `each` gives. `createRun` may throw why the pool takes no calls. */
export const createEachProxy = (
  items: Items,
  options: EachOptions,
  { signal, priority, retry }: OptionRules,
  createRun: (path: Path, rest: readonly unknown[]) => EachRun,
): unknown => {
  assertIterable(items, 'each() takes an iterable, as in each(items).work().')
  const rules = { signal, priority, retry, ordered: aBoolean, onProgress: aFunction }
  checkOptions('each()', options, rules)
  const invoke: Target['invoke'] = (kind, path, rest) => {
    try {
      if (kind !== Kind.InvokeTask)
        throw new TypeError(`each() can only call a method, as in each(items).${path.join('.')}().`)
      options.signal?.throwIfAborted()
      const run = createRun(path, rest)
      run.start()
      return run.results.promise
    } catch (error) {
      const refusal = Promise.reject(error)
      return Object.assign(refusal, { [Symbol.asyncIterator]: () => ({ next: () => refusal }) })
    }
  }
  return createProxy({ invoke })
}
