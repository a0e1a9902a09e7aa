import { type Remote, TaskwireError } from '@taskwire/core'
import {
  Call,
  type CallKind,
  callsTo,
  createProxy,
  type Destination,
  encodeNote,
  interceptOutgoing,
  isThenable,
  makeCall,
  type Path,
  type Rules,
  runningTask,
  type Target,
  type UnknownApi,
} from '@taskwire/core/internal'
import {
  bindToContext,
  cloneError,
  DISPOSE,
  guard,
  isNode,
  isObject,
} from '@taskwire/core/internal-helpers'
import type { AnyEvents, EventMap } from '@taskwire/events'
import { EMIT_THROUGH, EVENT_TOPIC, LISTENERS_CHANGED, SEND } from '@taskwire/events/internal'
import type {
  CloseOptions,
  PendingCall,
  ProxyWorker,
  WorkerEvents,
  WorkerSource,
} from '@taskwire/worker'
import {
  ANNOUNCE,
  checkCloseOptions,
  copyToSend,
  encodeWorkerData,
  Front,
  forEveryWorker,
  IS_LISTENED_TO,
  type NotInferred,
  OPEN,
  type Plan,
  planWorker,
  REPORT,
  refuseLifecycleEvent,
  rulesOf,
  TASKS,
} from '@taskwire/worker/internal'
import {
  createEachProxy,
  type EachOptions,
  type EachResults,
  type EachSettings,
  onceLoaded,
} from './each-proxy.js'
import type { Items } from './iterable.js'
import { type Features, loadFeatures } from './load-features.js'
import { type MapOptions, mapConcurrently } from './map.js'
import { writeOpening } from './opening.js'
import {
  CLUSTER_CALL_RULES,
  CLUSTER_RULES,
  type ClusterCallOptions,
  type ClusterOptions,
  type Settings,
  settingsOf,
} from './options.js'
import { Pool } from './pool.js'
import type { PoolWorker } from './pool-worker.js'
import { shardOfKey } from './shard.js'
import type { ClusterStats } from './stats.js'
import { PoolTask, type Route } from './task.js'
import type { RemoteAll, RemoteEach } from './types.js'

/**
 * For each worker, `map` keeps about this much work waiting, in at most so many tasks. They are few,
 * since all their results come, however large those turn out to be.
 */
const MAP_AHEAD_MS = 20
const MAP_AHEAD_TASKS = 32
const MAP_MOST_SLOTS = 1024

export const ANNOUNCE_ONLINE = Symbol('announceOnline')
export const RUN_EACH = Symbol('runEach')

/** The events that a Cluster emits by itself, each with the arguments of its listeners. */
export interface ClusterEvents<Api = UnknownApi>
  extends Omit<WorkerEvents, 'online' | 'exit' | 'error'> {
  /**
   * A worker has loaded, and its `setup` is done. It gets no tasks until the listeners' promises, and their calls on it,
   * have settled.
   */
  online: [worker: ProxyWorker<Api>]
  /** A worker is gone. The code is 0 if you or the pool stopped it. */
  exit: [code: number, worker: ProxyWorker<Api>]
  /** A worker failed or emitted `error`, or something failed that no call can be told of. */
  error: [error: UnknownApi, worker?: ProxyWorker<Api>]
}

/** One worker, kept from other tasks until it is released. */
export interface Lease<Api = UnknownApi> extends Disposable {
  /** The API of the leased worker. Its calls go ahead of the queue. */
  readonly proxy: Remote<Api>
  /** Gives the worker back to the pool. Later calls on `proxy` reject with `ERR_RELEASED`. */
  release(): void
}

const readArguments = (
  first: WorkerSource | (ClusterOptions & { workerPath: WorkerSource }),
  second: number | ClusterOptions | undefined,
): [WorkerSource, ClusterOptions] => {
  if (!isObject(first) || !('workerPath' in first)) {
    return [
      first as WorkerSource,
      typeof second === 'number' ? { threads: second } : (second ?? {}),
    ]
  }
  if (second !== undefined)
    throw new TypeError('With "workerPath", put all options in that one object.')
  const { workerPath, ...options } = first
  return [workerPath, options]
}

/**
 * A pool of workers behind one proxy. It queues calls, and replaces workers that die. The second
 * argument is the options or the number of threads. The source may also be among the options, as
 * `workerPath`.
 *
 * @example
 * const cluster = new Cluster<typeof import('./worker.js')>(
 *   new URL('./worker.js', import.meta.url),
 *   { threads: 4 },
 * )
 * console.log(await cluster.proxy.add(1, 2))
 * await cluster.close()
 */
export class Cluster<Api = UnknownApi, Events extends EventMap<Events> = AnyEvents> extends Front<
  Api,
  ClusterCallOptions,
  ClusterEvents<Api> & Events
> {
  /** The workers' API, where each call goes to every worker and gives an array of the results. */
  readonly all: RemoteAll<Api>
  readonly #plan: Plan
  readonly #settings: Settings
  readonly #pool: Pool
  #knownRules: Rules | undefined
  #hasReportedLoss = false
  readonly #watched = { isReadyWatched: false }

  constructor(
    source: WorkerSource<Api>,
    threadsOrOptions?: number | ClusterOptions<NotInferred<Api>>,
  )
  constructor(options: ClusterOptions<NotInferred<Api>> & { workerPath: WorkerSource<Api> })
  constructor(first: Parameters<typeof readArguments>[0], second?: number | ClusterOptions) {
    super()
    const [source, options] = readArguments(first, second)
    this.#plan = planWorker('Cluster', source, options, CLUSTER_RULES)
    this.#settings = settingsOf(options, this.#plan.backend)
    const listener = Object.assign(this.#watched, {
      makeSubtask: this.#makeSubtask.bind(this),
      announce: (name: string, ...args: unknown[]) => this[ANNOUNCE](name, ...args),
      rules: () => this.#rules,
      announceOnline: (worker: ProxyWorker) => this[ANNOUNCE_ONLINE](worker),
      report: (error: unknown, wasReceived: boolean, ...worker: unknown[]) =>
        this[REPORT](error, wasReceived, ...worker),
    })
    this.#pool = new Pool(this.#plan, this.#settings, this[TASKS], listener)
    this[OPEN](callsTo(this.#createTarget(), CLUSTER_CALL_RULES))
    this.all = createProxy(
      this.#intercept({
        invoke: (kind, path, args, options) => this.#invokeAll(kind, path, args, options),
      }),
    ) as RemoteAll<Api>
    this.#plan.workerData = forEveryWorker(encodeWorkerData(this.#plan, this.#rules))
    this.#pool.workers.start()
  }

  /** Resolves when the first workers have loaded and are set up; rejects if none of them can start. */
  get ready(): Promise<void> {
    this.#watched.isReadyWatched = true
    return this.#pool.workers.ready.promise
  }

  /** The workers that are starting or online. */
  get workers(): ProxyWorker<Api>[] {
    return this.#pool.shards.flatMap(({ worker }) => (worker?.isAlive ? [worker.proxyWorker] : []))
  }

  /** Waits its turn for a worker, and keeps that worker from other tasks until `release`. */
  async lease(): Promise<Lease<Api>> {
    const pool = this.#pool
    pool.admit()
    const request = new PoolTask([], undefined, pool.settled)
    request.isLease = true
    pool.submit(request)
    const worker = (await request.promise) as PoolWorker
    if (pool.closing) worker.isLeased = false
    let isReleased = false
    const target = this.#createTarget({ shard: worker.shard, isDirect: true, worker }, () => {
      if (isReleased)
        throw new TaskwireError('ERR_RELEASED', 'This lease was released. Take a new one.')
      if (worker.channel.closeReason) throw cloneError(worker.channel.closeReason)
    })
    const release = (): void => {
      if (!isReleased) worker.isLeased = false
      isReleased = true
      pool.changed()
    }
    return { proxy: createProxy(target), release, [DISPOSE]: release } as unknown as Lease<Api>
  }

  /**
   * A proxy whose methods run once for every item: `each(paths).digest(8)` calls `digest(path, 8)`.
   * Await the call for an array, or loop over it in bounded memory.
   *
   * @example
   * const digests = await cluster.each(paths).digest(8)
   * for await (const digest of cluster.each(paths).digest(8)) console.log(digest)
   */
  each<Item, Settled extends boolean = false>(
    items: Iterable<Item> | AsyncIterable<Item>,
    options: EachOptions<Settled> & Pick<ClusterCallOptions, 'group'> = {},
  ): RemoteEach<Api, Item, Settled> {
    return createEachProxy(items, options, CLUSTER_CALL_RULES, (path, rest) =>
      this[RUN_EACH](items, options, path, rest),
    ) as RemoteEach<Api, Item, Settled>
  }

  /**
   * Replaces every worker, a few at a time, without failing a task. If a replacement cannot start, it
   * stops and rejects, and the old workers go on.
   */
  async recycle(): Promise<void> {
    const { refusal } = this.#pool
    if (refusal) throw cloneError(refusal)
    await this.#pool.workers.recycle()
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
    const { threads, concurrency, maxQueue } = this.#settings
    // Enough to fill every slot, with one more ready for each, and a backlog of short tasks.
    const { scheduler } = this.#pool
    return mapConcurrently(this.proxy, items, work, options, {
      needed: () => threads * 2 * Math.min(concurrency, MAP_MOST_SLOTS),
      ahead: () =>
        threads * Math.min(MAP_AHEAD_TASKS, Math.floor(MAP_AHEAD_MS / scheduler.recentRunMs)),
      admission: () => (maxQueue < Infinity ? this.onCapacity() : undefined),
    })
  }

  /** Resolves when a call would not overflow `maxQueue`; without that option, when it would not wait. */
  onCapacity(): Promise<void> {
    return this.#pool.onCapacity()
  }

  /** Resolves when no call is pending. */
  onIdle(): Promise<void> {
    return this.#pool.onIdle()
  }

  /** Starts no more tasks until `resume`. Those that are running finish. */
  pause(): void {
    this.#pool.setPaused(true)
  }

  /** Starts tasks again after `pause`. */
  resume(): void {
    this.#pool.setPaused(false)
  }

  /** Rejects the calls that are waiting with `ERR_CLOSED`, and returns how many there were. */
  clear(): number {
    return this.#pool.clear(
      new TaskwireError('ERR_CLOSED', 'The call was removed from the queue by clear().'),
    )
  }

  /** Counts the workers and tasks of this moment, and gives the times of the calls so far. */
  stats(): ClusterStats {
    return this.#pool.stats()
  }

  /** The calls that have not settled, the oldest first. It shows what is stuck, and where. */
  calls(): PendingCall<ProxyWorker<Api>>[] {
    return this.#pool.calls()
  }

  /** Keeps the process alive for as long as there are workers. */
  ref(): this {
    this.#pool.hold('ref')
    return this
  }

  /** Keeps the process alive only while work is pending. */
  unref(): this {
    this.#pool.hold('unref')
    return this
  }

  /** Takes no new calls, finishes the running and the waiting, and closes every worker. */
  close(): Promise<void>
  /** The same, with a limit on the wait. Without options, `close` may also be a listener. */
  close(options?: CloseOptions): Promise<void>
  close(options?: CloseOptions): Promise<void> {
    return this.#pool.close(checkCloseOptions(options))
  }

  /** Stops now. Running and waiting calls reject with `ERR_CLOSED`. */
  terminate(): Promise<void> {
    return this.#pool.terminate()
  }

  protected [SEND](name: string, args: unknown[]): void {
    refuseLifecycleEvent(name)
    const { closing: cause, workers } = this.#pool
    if (!workers.isStopped) {
      this.#pool.broadcast(
        forEveryWorker(encodeNote({ topic: EVENT_TOPIC, name, args }, this.#rules)),
      )
    } else if (!this.#hasReportedLoss) {
      this.#hasReportedLoss = true
      this[REPORT](
        new TaskwireError('ERR_CLOSED', `"${name}" reached no worker: the cluster has stopped.`, {
          cause,
        }),
      )
    }
  }

  /** @internal Starts an `each`. A subclass may give it a timeout and a budget. */
  protected [RUN_EACH](
    items: Items,
    given: EachSettings,
    path: Path,
    rest: readonly unknown[],
  ): EachResults {
    const pool = this.#pool
    pool.admit()
    if (given.group !== undefined) pool.useGroups()
    const settings = { ...this.#withDefaults(given, false) }
    // First, so that the source is not opened if an argument is refused.
    const opening = writeOpening(this.#rules, path, rest, given.settled)
    const start = ({ PoolEach }: Features): EachResults => {
      settings.signal?.throwIfAborted()
      return new PoolEach(pool, this.#rules, items, settings, opening).start()
    }
    const features = loadFeatures()
    return 'then' in features ? onceLoaded(pool.waitFor(features), start) : start(features)
  }

  /** Gives the promises that the listeners return. */
  protected [ANNOUNCE_ONLINE](worker: ProxyWorker): Promise<unknown>[] {
    const results: unknown[] = []
    this[EMIT_THROUGH]('online', (listener) => guard(() => results.push(listener())), worker)
    return results.filter(isThenable).map((result) => Promise.resolve(result))
  }

  protected override [LISTENERS_CHANGED](): void {
    super[LISTENERS_CHANGED]()
    this.#pool.hold(undefined, this[IS_LISTENED_TO])
  }

  #makeSubtask(
    maker: PoolWorker,
    kind: CallKind,
    path: Path,
    args: readonly unknown[],
  ): Promise<unknown> {
    const pool = this.#pool
    const request = runningTask()
    const make = ({ Subtasks }: Features): Promise<unknown> => {
      pool.subtasks ??= new Subtasks(pool)
      return pool.subtasks.make(maker, request, kind, path, args)
    }
    const features = loadFeatures()
    return 'then' in features ? pool.waitFor(features).then(make) : make(features)
  }

  /** What a factory makes is known only once it has run. */
  get #rules(): Rules {
    if (this.#knownRules) return this.#knownRules
    const backend = this.#plan.backend ?? this.#pool.workers.all[0]?.proxyWorker.backend
    const rules = rulesOf(this.#plan, backend)
    if (backend) this.#knownRules = rules
    return rules
  }

  /** @param directRoute For calls that skip the queue. */
  #createTarget(directRoute?: Route, check?: () => void): Target<ClusterCallOptions> {
    const pool = this.#pool
    const { timeout, retry, threads } = this.#settings
    const hasDefaults = timeout !== undefined || retry > 0
    const defaults = this.#withDefaults(undefined, !!directRoute)
    const destination: Destination<PoolTask, ClusterCallOptions> = {
      rules: this.#rules,
      admit: (path, given) => {
        check?.()
        if (given?.group !== undefined) pool.useGroups()
        const displaces = pool.mayRefuse && pool.admit(!directRoute, given?.group)
        const options = given && hasDefaults ? this.#withDefaults(given, !!directRoute) : given
        const task = new PoolTask(path, options ?? defaults, pool.settled)
        if (displaces) task.displaces = true
        if (!directRoute && pool.capacity.promised) task.isPromised = pool.capacity.redeem()
        if (directRoute) task.route = directRoute
        else if (given?.key !== undefined) {
          task.route = { shard: shardOfKey(given.key, threads), isDirect: false }
        }
        return task
      },
      submit: pool.submit.bind(pool),
    }
    const startOne = (): void => pool.workers.startOne()
    const start = isNode ? bindToContext(startOne) : startOne
    // Only a factory's first worker shows whether values have to cross as bytes.
    const learnRules = (): Rules => {
      if (!this.#knownRules && !pool.workers.all.length) start()
      return this.#rules
    }
    if (!this.#knownRules) Object.defineProperty(destination, 'rules', { get: learnRules })
    return this.#intercept({
      isCallable: this.#plan.isCallable,
      invoke: makeCall.bind(undefined, destination as Destination),
    })
  }

  #intercept(target: Target<ClusterCallOptions>): Target<ClusterCallOptions> {
    return interceptOutgoing(target, this.#plan.options.intercept, this.#rules.iterate)
  }

  #withDefaults(
    given: ClusterCallOptions | undefined,
    isDirect: boolean,
  ): ClusterCallOptions | undefined {
    const { timeout, retry } = this.#settings
    if (timeout === undefined && !retry) return given
    return {
      ...given,
      timeout: given?.timeout ?? timeout,
      retry: given?.retry ?? (isDirect ? 0 : retry),
    }
  }

  #invokeAll(
    kind: CallKind,
    path: Path,
    args: readonly unknown[],
    options?: ClusterCallOptions,
  ): Promise<unknown> {
    const pool = this.#pool
    const admit = (): Call => {
      pool.admit()
      const call = new Call(path, this.#withDefaults(options, false))
      call.mode = 'copy'
      return call
    }
    const submit = (call: Call): void => {
      const message = forEveryWorker(call.message)
      const promises = pool.shards
        .filter(({ isTaken }) => isTaken)
        .map(({ index }) => {
          const task = new PoolTask(path, call.options, pool.settled)
          task.route = { shard: index, isDirect: true }
          task.message = copyToSend(message)
          pool.submit(task)
          return task.promise
        })
      call.settle(true, Promise.all(promises))
    }
    return makeCall({ rules: this.#rules, admit, submit }, kind, path, args, options)
  }
}
