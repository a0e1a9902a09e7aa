import { TaskwireError } from '@taskwire/core'
import { type Batch, Failure } from '@taskwire/core/internal'
import {
  defer,
  guard,
  microtask,
  nextTurn,
  noop,
  unwatchAbort,
  watchAbort,
} from '@taskwire/core/internal-helpers'
import type { EachOptions, EachResults, EachSettings } from './each-proxy.js'
import { type Consumer, ItemReader } from './items.js'
import type { Items } from './iterable.js'
import type { ClusterCallOptions } from './options.js'
import { Results, withIndex } from './results.js'

const MAX_CHUNK_ITEMS = 2048
const MAX_CHUNK_BYTES = 48 * 1024
/** Near the end, chunks shrink so that each worker still gets this many. */
const LAST_CHUNKS = 4

interface Chunk {
  /** The index of its first item. */
  readonly index: number
  readonly items: Batch
}

/**
 * The results of the items that are done, and then the items that are left. `failed` has the
 * positions at which an error stands instead, with commas between them. If it is `true`, the next
 * item's error follows the results, and the rest were dropped.
 */
export type ChunkReply = [done: number, failed: boolean | string, ...values: unknown[]]

const failedIn = ([done, failed]: ChunkReply): number[] =>
  failed === true ? [done] : failed ? failed.split(',').map(Number) : []

/** How a chunk's task ended, for those who count: it has failed if one of its items has. */
export const outcomeOfChunk = (reply: ChunkReply): [succeeded: boolean, outcome: unknown] =>
  reply[1] ? [false, reply[2 + failedIn(reply)[0]]] : [true, reply]

const toSettled = (value: unknown): PromiseSettledResult<unknown> =>
  value instanceof Failure
    ? { status: 'rejected', reason: value.reason }
    : { status: 'fulfilled', value }

/** Whether a chunk's failure says that no other can run either. */
const endsAll = (error: unknown): boolean =>
  error instanceof TaskwireError && /CLOSED|START|PROTOCOL/.test(error.code)

/** One call on `each`: takes items, sends them in chunks, and collects what comes back. */
export abstract class EachRun implements Consumer {
  readonly results: Results
  readonly #drained = defer()
  readonly drained = this.#drained.promise
  protected readonly callOptions: ClusterCallOptions
  protected readonly isSettled: boolean
  readonly #budget: EachSettings['budget']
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
  #isSpent = false
  /** Until its caller has had the chance to begin a loop, which is owed the results before a failure. */
  #isStarting = true

  constructor(items: Items, settings: EachSettings) {
    const { ordered = true, settled = false, onProgress, budget, ...callOptions } = settings
    this.isSettled = settled
    this.#budget = budget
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

  /** @param isAlone It is for one item. Others may refuse what cannot share a chunk. */
  protected abstract startChunk(isAlone: boolean): Batch

  protected abstract submit(items: Batch): Promise<ChunkReply>

  /** Takes back the chunks that are under way. */
  protected abstract withdraw(): void

  start(): EachResults {
    const { signal } = this.callOptions
    if (signal) watchAbort(signal, this)
    this.feed()
    microtask(() => {
      this.#isStarting = false
      this.feed()
    })
    return this.results.promise
  }

  cancel(reason: unknown): void {
    if (this.#isOver) return
    this.#isStarting = false
    this.results.fail(reason, -1)
    this.feed()
  }

  /** Sizes the next chunks. `load` is what `count` items took, as a share of what a chunk should. */
  protected fit(count: number, load: number): void {
    const fitting = Math.floor(count / Math.max(load, 0.001))
    this.#chunkSize = Math.max(1, Math.min(fitting, count * 4, MAX_CHUNK_ITEMS))
  }

  get #window(): number {
    return this.#isOver || this.#isSpent ? 0 : this.#budget ? 1 : this.window
  }

  /** Whether an item that came back can go out again. One always can if the reader waits for it. */
  get #mayResend(): boolean {
    const { isHeavy, hasReady, hasFailed } = this.results
    return !hasFailed && this.#underWay < Math.min(this.#window, isHeavy ? +!hasReady : Infinity)
  }

  get wantsItems(): boolean {
    return !this.#returned.length && this.results.hasRoom(this.#window, this.#underWay)
  }

  accept(index: number, item: unknown): void {
    this.#add(index, item)
    // What has been gathered goes as soon as the source waits for something.
    if (this.#reader.isAsync && this.#filling?.items.size === 1) nextTurn(() => this.#send())
  }

  failSource(error: unknown, index: number): void {
    this.results.fail(error, index, true)
  }

  feed(): void {
    const { results } = this
    if (results.isLooped) this.#drained.resolve()
    while (this.#returned.length && this.#mayResend) {
      const [index, item] = this.#returned.pop() as [number, unknown]
      if (index < (results.failure?.index ?? Infinity)) this.#add(index, item)
      // The source may not give another item until these have run.
      if (!this.#returned.length) this.#send()
    }
    const reader = this.#reader
    void reader.read()
    if (!reader.isBusy) this.#send()
    const isOut = this.#isSpent || (reader.hasEnded && !this.#returned.length && !this.#filling)
    if (this.#isStarting && results.failure) return
    if ((isOut && !this.#underWay) || results.hasFailed) void this.#close().catch(noop)
  }

  /** Takes the item's snapshot now: the source may reuse it. */
  #add(index: number, item: unknown, isAlone = false): void {
    if (item instanceof Failure) return this.#give(index, [item], true)
    if (this.#filling && this.#filling.index + this.#filling.items.size !== index) this.#send()
    const limit = isAlone ? 1 : this.#limitAt(this.#filling?.index ?? index)
    const isFirst = !this.#filling
    this.#filling ??= { index, items: this.startChunk(limit <= 1) }
    const { items } = this.#filling
    try {
      items.add('item', item, this.callOptions.retry ? 'copy' : 'auto')
    } catch (error) {
      this.#send()
      if (isFirst && limit <= 1) return this.#give(index, [new Failure(error)], true)
      return this.#add(index, item, true)
    }
    if (items.size >= limit || items.encoder.bytes > MAX_CHUNK_BYTES) this.#send()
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
        (reply) => this.#isOver || this.#receive(chunk, reply),
        (error) => this.#isOver || this.#lose(chunk, error),
      )
      .then(() => {
        this.#underWay--
        this.feed()
      })
  }

  #receive({ index }: Chunk, reply: ChunkReply): void {
    const values = reply.slice(2)
    const done = reply[0] + +(reply[1] === true)
    for (const at of failedIn(reply)) values[at] = new Failure(values[at])
    const left = values.splice(done)
    this.#give(index, values)
    if (!left.length) return
    for (const [at, item] of left.entries()) this.#returned.push([index + done + at, item])
    this.#returned.sort(([a], [b]) => b - a)
    // Slow or large items have come, and the rest of the chunk is to be spread over the workers.
    this.#chunkSize = Math.min(this.#chunkSize, Math.ceil(done / 4) || 1)
  }

  #lose({ index, items }: Chunk, error: unknown): void {
    if (endsAll(error)) this.results.fail(withIndex(error, index), index)
    else this.#give(index, new Array(items.size).fill(new Failure(error)))
  }

  /** @param isUnsent The one item among `outcomes` has failed on this side. */
  #give(index: number, outcomes: unknown[], isUnsent = false): void {
    const { results } = this
    const failedAt = this.isSettled ? -1 : outcomes.findIndex((value) => value instanceof Failure)
    if (failedAt >= 0) {
      const [{ reason }] = outcomes.splice(failedAt) as Failure[]
      results.fail(withIndex(reason, index + failedAt), index + failedAt, isUnsent)
    }
    if (!outcomes.length) return
    const values = this.isSettled ? outcomes.map(toSettled) : outcomes
    results.add(index, values)
    this.#isSpent ||= this.#budget?.(values) === false
    this.#done += values.length
    guard(() => this.#onProgress?.({ done: this.#done, total: this.#total }))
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
