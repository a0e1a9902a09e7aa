import type { TaskwireError } from '@taskwire/core'
import {
  aBoolean,
  aFunction,
  CallField,
  CallFlag,
  DirectCall,
  defer,
  Encoder,
  Fifo,
  guard,
  isTrivial,
  Kind,
  type Message,
  nextTurn,
  noop,
  type OptionRules,
  type Path,
  type Rules,
  TargetId,
  unwatchAbort,
  watchAbort,
} from '@taskwire/core/internal'
import { callService } from '@taskwire/worker/internal'
import { EachResults, withIndex } from './each-results.js'
import { CLUSTER_CALL_RULES, type ClusterCallOptions } from './options.js'
import type { Feeder, Pool } from './pool.js'
import type { PoolWorker } from './pool-worker.js'
import { forEveryWorker, messageToKeep, PoolTask, type TaskOwner } from './task.js'

export interface EachOptions extends Pick<ClusterCallOptions, 'signal' | 'priority' | 'retry'> {
  /** `false` gives each result as soon as it is there. Default: `true`. */
  ordered?: boolean
  /** Called as items finish. `total` is known if the items have a `length` or a `size`. */
  onProgress?(progress: { done: number; total: number | undefined }): void
}

const { signal, priority, retry } = CLUSTER_CALL_RULES
export const EACH_RULES: OptionRules = {
  signal,
  priority,
  retry,
  ordered: aBoolean,
  onProgress: aFunction,
}

/** Long enough for a chunk's own cost not to count, and short enough to keep workers level. */
const CHUNK_MS = 5
const MAX_CHUNK_ITEMS = 2048
const MAX_CHUNK_BYTES = 48 * 1024
/** Near the end, chunks shrink so that each worker still gets this many. */
const LAST_CHUNKS = 4
/** Results may pile up behind a slow one, or a slow loop, to this many times what is under way. */
const WINDOWS_BUFFERED = 4
const MAX_SLOTS = 64

const SERVICE = { id: TargetId.Service }
const EACH = ['each']
const COUNT_AT = CallField.Flags + 1

type Source = Iterable<unknown> | AsyncIterable<unknown>

interface Chunk {
  /** The index of its first item. */
  readonly index: number
  readonly encoder: Encoder
  count: number
}

let lastId = 0

/** One call on `each`: takes items, sends them in chunks, and collects what comes back. */
export class EachRun implements Feeder, TaskOwner {
  readonly results: EachResults
  readonly #drained = defer()
  readonly drained = this.#drained.promise
  readonly #id = ++lastId
  readonly #pool: Pool
  readonly #rules: Rules
  readonly #path: Path
  readonly #taskOptions: ClusterCallOptions
  readonly #onProgress: EachOptions['onProgress']
  /** The call that gives a worker the path and the other arguments. */
  readonly #opening: Message
  readonly #iterator: Iterator<unknown> | AsyncIterator<unknown>
  readonly #isAsync: boolean
  readonly #total: number | undefined
  readonly #sent = new Map<PoolTask, Chunk>()
  /** Items that a worker gave back, each with its index. */
  readonly #returned = new Fifo<[number, unknown]>()
  #filling: Chunk | undefined
  #chunkSize = 1
  #taken = 0
  #done = 0
  #isInSource = false
  #hasSourceEnded = false
  #closing: Promise<unknown> | undefined

  constructor(
    pool: Pool,
    rules: Rules,
    items: Source,
    { ordered = true, onProgress, ...taskOptions }: EachOptions & ClusterCallOptions,
    path: Path,
    rest: readonly unknown[],
  ) {
    this.#pool = pool
    this.#rules = rules
    this.#path = path
    this.#taskOptions = taskOptions
    this.#onProgress = onProgress
    const opening = new Encoder(
      [0, Kind.InvokeTask, 0, 0, ['openEach'], 0, rest.length + 2, this.#id],
      rules,
    ).add('', path)
    for (const [index, value] of rest.entries()) opening.add('args', value, 'copy', index)
    this.#opening = forEveryWorker(opening.settle())
    this.#isAsync = Symbol.asyncIterator in Object(items)
    this.#iterator = this.#isAsync
      ? (items as AsyncIterable<unknown>)[Symbol.asyncIterator]()
      : (items as Iterable<unknown>)[Symbol.iterator]()
    const { length, size } = items as { length?: unknown; size?: unknown }
    this.#total = [length, size].find(Number.isInteger) as number | undefined
    this.results = new EachResults(
      ordered,
      () => this.#feed(),
      () => this.#close(),
    )
  }

  start(): void {
    const { signal } = this.#taskOptions
    if (signal) watchAbort(signal, this)
    this.#pool.feeders.add(this)
    for (const worker of this.#pool.workers.all) if (worker.channel.isOpen) this.prepare(worker)
    this.#feed()
  }

  prepare({ session, channel }: PoolWorker): void {
    const call = new DirectCall(this.#path, undefined, channel, SERVICE)
    call.message = { ...this.#opening, tape: this.#opening.tape.slice() }
    call.promise.catch((error) => channel.closeReason || this.cancel(error))
    session.caller.submit(call)
  }

  cancel(reason: unknown): void {
    if (this.#closing) return
    this.results.fail(reason, -1)
    this.#feed()
  }

  stop(reason: TaskwireError): void {
    this.cancel(reason)
  }

  settled(task: PoolTask, succeeded: boolean, outcome: unknown): void {
    this.#pool.settled(task, succeeded, outcome)
  }

  ran(task: PoolTask, runMs: number): void {
    const count = this.#sent.get(task)?.count ?? 1
    const fitting = Math.floor((count * CHUNK_MS) / Math.max(runMs, 0.001))
    this.#chunkSize = Math.max(1, Math.min(fitting, count * 4, MAX_CHUNK_ITEMS))
    this.#pool.ran(task, runMs)
  }

  /** How many chunks may be under way: one for each slot, and one that waits for it. */
  get #window(): number {
    const { threads, slots, maxQueue } = this.#pool.settings
    const running = threads * Math.min(slots, MAX_SLOTS)
    return running + Math.min(running, maxQueue)
  }

  get #hasRoom(): boolean {
    return !this.#closing && this.#sent.size < this.#window
  }

  get #wantsItems(): boolean {
    const { failure, isLooped, unread } = this.results
    return (
      this.#hasRoom &&
      !this.#hasSourceEnded &&
      !failure &&
      !this.#returned.size &&
      !(isLooped && unread >= this.#window * WINDOWS_BUFFERED)
    )
  }

  #feed(): void {
    const { results } = this
    if (results.isLooped) this.#drained.resolve()
    while (this.#returned.size && this.#hasRoom && !results.hasFailed) {
      const [index, item] = this.#returned.shift() as [number, unknown]
      if (index < (results.failure?.index ?? Infinity)) this.#add(index, item)
      // The source may not give another item until these have run.
      if (!this.#returned.size) this.#send()
    }
    if (!this.#isInSource) {
      if (this.#isAsync) void this.#takeAsync()
      else this.#take()
    }
    if (!this.#isInSource) this.#send()
    const isDone =
      this.#hasSourceEnded && !this.#sent.size && !this.#returned.size && !this.#filling
    if (isDone || results.hasFailed) void this.#close().catch(noop)
  }

  #take(): void {
    this.#isInSource = true
    try {
      while (this.#wantsItems) this.#accept(this.#iterator.next() as IteratorResult<unknown>)
    } catch (error) {
      this.#failSource(error)
    }
    this.#isInSource = false
  }

  async #takeAsync(): Promise<void> {
    if (!this.#wantsItems) return
    this.#isInSource = true
    try {
      while (this.#wantsItems) {
        // What has been gathered goes as soon as the source waits for something.
        if (this.#filling?.count === 1) nextTurn(() => this.#send())
        this.#accept(await this.#iterator.next())
      }
    } catch (error) {
      this.#failSource(error)
    }
    this.#isInSource = false
    this.#feed()
  }

  #accept({ done, value }: IteratorResult<unknown>): void {
    if (done) this.#hasSourceEnded = true
    else if (!this.#closing) this.#add(this.#taken++, value)
  }

  #failSource(error: unknown): void {
    this.#hasSourceEnded = true
    this.results.fail(error, this.#taken)
  }

  /** Takes the item's snapshot now: the source may reuse it. */
  #add(index: number, item: unknown): void {
    if (this.#filling && this.#filling.index + this.#filling.count !== index) this.#send()
    const { signal, timeout, retry } = this.#taskOptions
    const flags = signal || timeout !== undefined ? CallFlag.Tracked : 0
    this.#filling ??= {
      index,
      count: 0,
      encoder: new Encoder([0, Kind.InvokeTask, 0, 0, EACH, flags, 0, this.#id], this.#rules),
    }
    const chunk = this.#filling
    try {
      if (isTrivial(item)) chunk.encoder.tape.push(item)
      else chunk.encoder.addWhole('item', item, retry ? 'copy' : 'auto')
    } catch (error) {
      return this.results.fail(withIndex(error, index), index)
    }
    if (++chunk.count >= this.#limitAt(chunk.index) || chunk.encoder.bytes > MAX_CHUNK_BYTES)
      this.#send()
  }

  #limitAt(index: number): number {
    const { threads, rateLimit, maxTasksPerWorker } = this.#pool.settings
    const { timeout = Infinity } = this.#taskOptions
    // These apply to tasks, and mean items.
    if (rateLimit || maxTasksPerWorker < Infinity || timeout < Infinity) return 1
    return Math.min(this.#chunkSize, ((this.#total ?? Infinity) - index) / (threads * LAST_CHUNKS))
  }

  #send(): void {
    const chunk = this.#filling
    this.#filling = undefined
    if (!chunk?.count || this.#closing) return
    const pool = this.#pool
    // Closing does not wait for a loop, which may be endless.
    if (pool.closing && this.results.isLooped) return this.results.fail(pool.closing, chunk.index)
    const task = new PoolTask(this.#path, this.#taskOptions, this)
    chunk.encoder.tape[COUNT_AT] = chunk.count + 1
    task.address = SERVICE
    task.message = messageToKeep(chunk.encoder, !!this.#taskOptions.retry, this.#rules)
    task.promise
      .then(
        (reply) => this.#receive(chunk, reply as unknown[]),
        (error) => this.#closing || this.results.fail(withIndex(error, chunk.index), chunk.index),
      )
      .then(() => {
        this.#sent.delete(task)
        this.#feed()
      })
    this.#sent.set(task, chunk)
    this.#rules.watch?.(task)
    pool.submit(task)
  }

  #receive({ index }: Chunk, reply: unknown[]): void {
    if (this.#closing) return
    const [done, hasFailed] = reply as [number, boolean]
    const others = reply.slice(2 + done)
    this.results.add(index, reply.slice(2, 2 + done))
    if (hasFailed) this.results.fail(withIndex(others[0], index + done), index + done)
    else for (const [at, item] of others.entries()) this.#returned.push([index + done + at, item])
    // Slow items have come, and the rest of the chunk is to be spread over the workers.
    if (others.length) this.#chunkSize = Math.min(this.#chunkSize, Math.ceil(done / 4) || 1)
    this.#done += done
    if (done) guard(() => this.#onProgress?.({ done: this.#done, total: this.#total }))
  }

  /** Stops what is left. Resolves when the source has been closed. */
  #close(): Promise<unknown> {
    if (this.#closing) return this.#closing
    const pool = this.#pool
    const { signal } = this.#taskOptions
    this.#closing = this.drained
    if (signal) unwatchAbort(signal, this)
    pool.feeders.delete(this)
    for (const task of this.#sent.keys()) pool.withdraw(task)
    for (const { session, channel } of pool.workers.all) {
      if (channel.isOpen) callService(session, 'closeEach', this.#id).catch(noop)
    }
    this.results.end()
    this.#drained.resolve()
    if (this.#hasSourceEnded) return this.#closing
    const closing = (async () => this.#iterator.return?.())()
    closing.catch(noop)
    // A source that is waiting for its next item may not close until that comes.
    if (!this.#isInSource) this.#closing = closing
    return this.#closing
  }
}
