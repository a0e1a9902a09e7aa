import type { EachOptions, MapOptions, MethodStats, RemoteEach } from '@taskwire/cluster'
import {
  type ChunkReply,
  createEachProxy,
  mapConcurrently,
  outcomeOfChunk,
  Tallies,
} from '@taskwire/cluster/internal'
import { type Remote, TaskwireError } from '@taskwire/core'
import {
  CallField,
  CallFlag,
  callsTo,
  type Destination,
  interceptOutgoing,
  Kind,
  makeCall,
  type Target,
  type UnknownApi,
} from '@taskwire/core/internal'
import { checkOptions, cloneError, noop, now } from '@taskwire/core/internal-helpers'
import type { AnyEvents, EventMap } from '@taskwire/events'
import { SEND } from '@taskwire/events/internal'
import type { PendingCall, WorkerEvents } from '@taskwire/worker'
import {
  ANNOUNCE,
  describeCalls,
  Front,
  HAS,
  OPEN,
  REPORT,
  refuseLifecycleEvent,
  TASKS,
} from '@taskwire/worker/internal'
import {
  Format,
  type JobContents,
  packPayload,
  RULES,
  readPayload,
  writeArguments,
} from './format.js'
import { Ledger } from './ledger.js'
import {
  REMOTE_CALL_RULES,
  REMOTE_CLUSTER_RULES,
  type RemoteCallOptions,
  type RemoteClusterOptions,
} from './options.js'
import { type ChunkQueue, QueueEach } from './queue-each.js'
import { Redis } from './redis.js'
import { RemoteCall } from './remote-call.js'

/** What `stats()` of a RemoteCluster gives. */
export interface RemoteClusterStats {
  /** Jobs that hosts are running, whoever called. */
  running: number
  /** Jobs that wait in Redis, whoever called. */
  queued: number
  /** This caller's calls that have not settled. */
  pending: number
  /** How many of this caller's calls have succeeded. */
  completed: number
  /** How many of this caller's calls have been rejected. */
  failed: number
  /** The figures of this caller's calls, by dotted path. */
  methods: Record<string, MethodStats>
}

/**
 * Beside those that keep the hosts busy, `map` has so many items in Redis. All their results come,
 * however large those turn out to be.
 */
const MAP_AHEAD = 96
const MAP_LEAST = 8
const MAP_MOST = 1024

/**
 * Calls a worker's functions on other machines, through a queue in Redis. Each of those machines
 * runs `serve`.
 *
 * @example
 * const cluster = new RemoteCluster({ queue: 'sums', connection: 'redis://127.0.0.1:6379' })
 * console.log(await cluster.proxy.add(1, 2))
 * await cluster.close()
 */
export class RemoteCluster<
  Api = UnknownApi,
  Events extends EventMap<Events> = AnyEvents,
> extends Front<Api, RemoteCallOptions, Omit<WorkerEvents, 'online' | 'exit'> & Events> {
  readonly #options: RemoteClusterOptions
  readonly #redis: Redis
  readonly #ledger: Ledger
  readonly #tallies = new Tallies()
  #refusal: TaskwireError | undefined
  #closing: Promise<void> | undefined
  #onIdle = noop
  readonly #chunkQueue: ChunkQueue

  constructor(options: RemoteClusterOptions) {
    super()
    checkOptions(
      'RemoteCluster',
      typeof options === 'string' ? undefined : options,
      REMOTE_CLUSTER_RULES,
    )
    this.#options = { ...options }
    this.#redis = new Redis(options)
    this.#redis.onTrouble = (error) =>
      this[REPORT](error, error.code === 'ERR_CLOSED' && this.running)
    this.#ledger = new Ledger(this.#redis, (name, payload) => this.#receiveEvent(name, payload))
    this.#chunkQueue = {
      maxBytes: this.#redis.maxBytes,
      runs: new Set(),
      runningJobs: () => this.#ledger.runningJobs,
      refusal: () => this.#refusal,
      add: (path, options, contents) => {
        const call = new RemoteCall(path, options, this.#chunkSettled)
        this.#submit(call, contents)
        return call
      },
    }
    this.#ledger.onAudit = () => {
      // Their windows may have grown.
      for (const run of this.#chunkQueue.runs) run.feed()
    }
    const invoke: Target<RemoteCallOptions>['invoke'] = (kind, path, args, callOptions) =>
      makeCall(this.#destination, kind, path, args, callOptions)
    this[OPEN](
      callsTo(interceptOutgoing({ invoke }, options.intercept, RULES.iterate), REMOTE_CALL_RULES),
    )
  }

  /** Resolves when Redis is reached, whether or not any host serves. Calls need not wait for it. */
  get ready(): Promise<void> {
    const ready = this.#redis.inTime(this.#ledger.inbox.listening)
    ready.catch(noop)
    return ready
  }

  /**
   * A proxy whose methods run once for every item: `each(paths).digest(8)` calls `digest(path, 8)`.
   * Many items share a job. Await the call for an array, or loop over it in bounded memory.
   *
   * @example
   * const digests = await cluster.each(paths).digest(8)
   */
  each<Item, Settled extends boolean = false>(
    items: Iterable<Item> | AsyncIterable<Item>,
    options: EachOptions<Settled> = {},
  ): RemoteEach<Api, Item, Settled> {
    return createEachProxy(items, options, REMOTE_CALL_RULES, (path, rest) => {
      this.#assertOpen()
      const settings = { ...options, timeout: this.#options.timeout }
      return new QueueEach(this.#chunkQueue, items, settings, path, rest).start()
    }) as RemoteEach<Api, Item, Settled>
  }

  /**
   * Yields `work(proxy, item)` for each item, in bounded memory, however many there are.
   *
   * @example
   * for await (const sum of cluster.map(rows, (api, row) => api.add(row.a, row.b))) {
   *   console.log(sum)
   * }
   */
  map<Item, Result>(
    items: Iterable<Item> | AsyncIterable<Item>,
    work: (api: Remote<Api>, item: Item, index: number) => Result,
    options: MapOptions = {},
  ): AsyncGenerator<Awaited<Result>, void, undefined> {
    return mapConcurrently(this.proxy, items, work, options, {
      needed: () => Math.min(Math.max(2 * this.#ledger.runningJobs, MAP_LEAST), MAP_MOST),
      ahead: () => MAP_AHEAD,
    })
  }

  /** Counts the queue's jobs and this caller's calls. It asks Redis, so it gives a promise. */
  async stats(): Promise<RemoteClusterStats> {
    const counting = this.#redis.queue.getJobCounts('active', 'waiting', 'prioritized')
    const { active, waiting, prioritized } = await this.#redis.inTime(counting)
    const { total, methods } = this.#tallies
    return {
      running: active,
      queued: waiting + prioritized,
      pending: this[TASKS].pending,
      completed: total.completed,
      failed: total.failed,
      methods,
    }
  }

  /**
   * This caller's calls that have not settled, the oldest first. Their states are about half a
   * second old.
   */
  calls(): PendingCall<never>[] {
    return describeCalls(
      this.#ledger.calls.map((call) => [call, call.isRunning ? 'running' : 'queued']),
    )
  }

  /** Takes no new calls, waits for the pending ones, and disconnects. */
  close(): Promise<void> {
    this.#refusal ??= new TaskwireError('ERR_CLOSED', 'The cluster was closed. Make a new one.')
    this.#closing ??= this.#windDown()
    return this.#closing
  }

  /** Rejects the pending calls with `ERR_CLOSED`, cancels their jobs, and disconnects. */
  terminate(): Promise<void> {
    this.#refusal ??= new TaskwireError('ERR_CLOSED', 'The cluster was terminated.')
    for (const run of this.#chunkQueue.runs) run.cancel(cloneError(this.#refusal))
    this.#ledger.failAll(this.#refusal)
    this.#ledger.hurry()
    return this.close()
  }

  protected [SEND](name: string, args: unknown[]): void {
    refuseLifecycleEvent(name)
    const payload = writeArguments('The event', args, this.#redis.maxBytes)
    if (this.#closing && this.idle)
      this[REPORT](
        new TaskwireError('ERR_CLOSED', 'An event was emitted after the cluster had closed.'),
      )
    else this.#ledger.publisher.emit(name, payload)
  }

  #assertOpen(): void {
    if (this.#refusal) throw cloneError(this.#refusal)
  }

  async #windDown(): Promise<void> {
    await Promise.all([...this.#chunkQueue.runs].map((run) => run.drained))
    if (this.running) {
      await new Promise<void>((resolve) => {
        this.#onIdle = resolve
      })
    }
    await this.#ledger.close()
    await this.#redis.close()
  }

  #receiveEvent(name: string, payload: string): void {
    if (name !== 'error' && !this[HAS](name)) return
    try {
      const args = readPayload(payload, this.#redis.maxBytes, false).list
      if (name === 'error') this[REPORT](args[0])
      else this[ANNOUNCE](name, ...args)
    } catch (error) {
      this[REPORT](error)
    }
  }

  readonly #destination: Destination<RemoteCall, RemoteCallOptions> = {
    rules: RULES,
    admit: (path, options) => {
      this.#assertOpen()
      return new RemoteCall(path, options, this.#settled)
    },
    submit: (call) => this.#submit(call, this.#contentsOf(call)),
  }

  #submit(call: RemoteCall, contents: JobContents): void {
    const { timeout = this.#options.timeout, retry = this.#options.retry ?? 0 } = call.options ?? {}
    call.data = {
      ...contents,
      path: call.path,
      caller: this.#redis.id,
      retry,
      timeout: timeout === Infinity ? undefined : timeout,
    }
    this.#ledger.add(call)
    this[TASKS].start(call)
  }

  #contentsOf({ path, message: { tape } }: RemoteCall): JobContents {
    if (tape[CallField.Kind] === Kind.Construct) {
      const message = `Cannot send result: "new ${path.join('.')}" gives a remote object, which cannot wait in Redis. Call a function that returns data.`
      throw new TaskwireError('ERR_UNCLONEABLE', message, { path: 'result' })
    }
    if ((tape[CallField.Flags] as number) & CallFlag.LostFirstArgument) {
      const message = 'Cannot send args[0]: it cannot wait in Redis. Send data instead.'
      throw new TaskwireError('ERR_UNCLONEABLE', message, { path: 'args[0]' })
    }
    return {
      taskwire: Format.Call,
      isRead: tape[CallField.Kind] === Kind.Read,
      payload: packPayload('The job', this.#redis.maxBytes, tape.slice(CallField.Flags + 1)),
    }
  }

  readonly #chunkSettled: RemoteCall['onSettled'] = (call, succeeded, outcome) => {
    if (!succeeded) return this.#settled(call, false, outcome)
    const [, ...reply] = outcome as [runMs: number, ...ChunkReply]
    this.#settled(call, ...outcomeOfChunk(reply))
  }

  readonly #settled: RemoteCall['onSettled'] = (call, succeeded, outcome) => {
    this.#ledger.forget(call)
    this.#tallies.record(call.path, succeeded, now() - call.submittedAt, call.runMs)
    this[TASKS].end(call, succeeded, outcome)
    if (this.idle) this.#onIdle()
  }
}
