import { type Remote, type TaskRequest, TaskwireError } from '@taskwire/core'
import {
  Call,
  type CallKind,
  cloneError,
  createProxy,
  type Destination,
  DISPOSE,
  encodeNote,
  invokeRequest,
  isObject,
  type Message,
  type Mode,
  makeCall,
  type Path,
  proxyWith,
  type Rules,
  type Target,
  type UnknownApi,
} from '@taskwire/core/internal'
import type { AnyEvents, EventMap } from '@taskwire/events'
import { EVENT_TOPIC } from '@taskwire/events/internal'
import type { ProxyWorker, WorkerEvents, WorkerSource } from '@taskwire/worker'
import {
  encodeWorkerData,
  type Plan,
  planWorker,
  ReportingEmitter,
  refuseLifecycleEvent,
  rulesOf,
  TaskEvents,
  withDefaultTimeout,
} from '@taskwire/worker/internal'
import { Estimates } from './estimates.js'
import { isReusable, Job, messageToKeep, type Route } from './job.js'
import { LeaseRequest } from './lease.js'
import { type MapOptions, mapConcurrently } from './map.js'
import type { Member } from './member.js'
import {
  CLUSTER_CALL_RULES,
  CLUSTER_RULES,
  type ClusterCallOptions,
  type ClusterOptions,
  type Settings,
  settingsOf,
} from './options.js'
import { Pool } from './pool.js'
import { AHEAD_JOBS, AHEAD_MS } from './scheduler.js'
import { seatIndexOf } from './seat.js'
import type { ClusterStats } from './stats.js'
import type { RemoteAll } from './types.js'

export interface ClusterEvents<Api = UnknownApi>
  extends Omit<WorkerEvents, 'online' | 'exit' | 'error'> {
  /** The worker gets no tasks until the calls that listeners make on it have settled. */
  online: [worker: ProxyWorker<Api>]
  exit: [code: number, worker: ProxyWorker<Api>]
  error: [error: UnknownApi, worker?: ProxyWorker<Api>]
}

/** One worker, kept from other tasks until it is released. */
export interface Lease<Api = UnknownApi> extends Disposable {
  readonly proxy: Remote<Api>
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

/** A pool of workers behind one proxy. */
export class Cluster<
  Api = UnknownApi,
  Events extends EventMap<Events> = AnyEvents,
> extends ReportingEmitter<ClusterEvents<Api> & Events> {
  /** Each call goes to one worker. */
  readonly proxy: Remote<Api>
  /** Each call goes to every worker, and gives an array. */
  readonly all: RemoteAll<Api>
  readonly #plan: Plan
  readonly #settings: Settings
  readonly #pool: Pool
  readonly #tasks = new TaskEvents((name, ...args) => this.announce(name, ...args))
  readonly #estimates = new Estimates()
  readonly #target = this.#createTarget()
  #knownRules: Rules | undefined
  #hasReportedLoss = false
  readonly #watched = { isReadyWatched: false }

  constructor(source: WorkerSource<Api>, threadsOrOptions?: number | ClusterOptions)
  constructor(options: ClusterOptions & { workerPath: WorkerSource<Api> })
  constructor(first: Parameters<typeof readArguments>[0], second?: number | ClusterOptions) {
    super()
    const [source, options] = readArguments(first, second)
    this.#plan = planWorker('Cluster', source, options, CLUSTER_RULES)
    this.#settings = settingsOf(options)
    const listener = Object.assign(this.#watched, {
      announce: (name: string, ...args: unknown[]) => this.announce(name, ...args),
      report: (error: unknown, wasReceived: boolean, ...worker: unknown[]) =>
        this.report(error, wasReceived, ...worker),
    })
    this.#pool = new Pool(this.#plan, this.#settings, this.#tasks, listener)
    this.proxy = createProxy(this.#target) as Remote<Api>
    this.all = createProxy({
      invoke: (kind, path, args) => this.#invokeAll(kind, path, args),
    }) as RemoteAll<Api>
    this.#plan.workerData = forEveryWorker(encodeWorkerData(this.#plan, this.#rules))
    this.#pool.roster.start()
  }

  /** Resolves when the first workers have loaded; rejects if none of them can. */
  get ready(): Promise<void> {
    this.#watched.isReadyWatched = true
    return this.#pool.roster.ready.promise
  }

  /** Whether any call is pending, running or waiting. */
  get running(): boolean {
    return this.#tasks.pending > 0
  }

  get idle(): boolean {
    return !this.running
  }

  /** The workers that are starting or online. */
  get workers(): ProxyWorker<Api>[] {
    return this.#pool.roster.seats.flatMap(({ member }) => (member?.isAlive ? [member.worker] : []))
  }

  /** The same proxy, with options for every call made through it. */
  with(options: ClusterCallOptions): Remote<Api> {
    return proxyWith(this.#target, options, CLUSTER_CALL_RULES) as Remote<Api>
  }

  invokeTask<Result = UnknownApi>(request: TaskRequest<ClusterCallOptions>): Promise<Result> {
    return invokeRequest(this.#target, request, CLUSTER_CALL_RULES) as Promise<Result>
  }

  /** Waits its turn for a worker, and keeps that worker from other tasks until `release`. */
  async lease(): Promise<Lease<Api>> {
    const pool = this.#pool
    pool.assertOpen()
    const member = await new Promise<Member>((resolve, reject) =>
      pool.submit(new LeaseRequest(resolve, reject)),
    )
    if (pool.closing) member.isLeased = false
    let isReleased = false
    const route: Route = { seat: member.seat, isDirect: true, member }
    const target = this.#createTarget(route, () => {
      if (isReleased)
        throw new TaskwireError('ERR_RELEASED', 'This lease was released. Take a new one.')
      if (member.channel.closeReason) throw cloneError(member.channel.closeReason)
    })
    const release = (): void => {
      if (!isReleased) member.isLeased = false
      isReleased = true
      pool.changed()
    }
    pool.changed()
    return { proxy: createProxy(target), release, [DISPOSE]: release } as unknown as Lease<Api>
  }

  /** Yields `work(proxy, item)` for each item, in bounded memory, however many there are. */
  map<Item, Result>(
    items: Iterable<Item> | AsyncIterable<Item>,
    work: (api: Remote<Api>, item: Item, index: number) => Result,
    options: MapOptions = {},
  ): AsyncGenerator<Awaited<Result>, void, undefined> {
    const { threads, concurrency, maxQueue } = this.#settings
    // Enough to fill every slot, with one more ready for each, and what workers can hold ahead.
    const slots = 2 * Math.min(concurrency, AHEAD_JOBS)
    return mapConcurrently(this.proxy, items, work, options, {
      window: () =>
        threads *
        (slots + Math.min(AHEAD_JOBS, Math.floor(AHEAD_MS / this.#estimates.latest.milliseconds))),
      admission: () => (maxQueue < Infinity ? this.onCapacity() : undefined),
    })
  }

  /** Resolves when a call would not overflow `maxQueue`; without that option, when it would not wait. */
  onCapacity(): Promise<void> {
    return this.#pool.capacity.wait()
  }

  /** Resolves when no call is pending. */
  onIdle(): Promise<void> {
    return this.#pool.onIdle()
  }

  /** Starts no more tasks until `resume`. Those that are running finish. */
  pause(): void {
    this.#pool.setPaused(true)
  }

  resume(): void {
    this.#pool.setPaused(false)
  }

  /** Rejects the calls that are waiting with `ERR_CLOSED`, and returns how many there were. */
  clear(): number {
    return this.#pool.clear(
      new TaskwireError('ERR_CLOSED', 'The call was removed from the queue by clear().'),
    )
  }

  stats(): ClusterStats {
    return this.#pool.stats()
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
  close(): Promise<void> {
    return this.#pool.close()
  }

  /** Stops now. Running and waiting calls reject with `ERR_CLOSED`. */
  terminate(): Promise<void> {
    return this.#pool.terminate()
  }

  protected send(name: string, args: unknown[]): void {
    refuseLifecycleEvent(name)
    const { closing: cause, roster } = this.#pool
    if (!roster.isStopped) {
      this.#pool.broadcast(
        forEveryWorker(encodeNote({ topic: EVENT_TOPIC, name, args }, this.#rules)),
      )
    } else if (!this.#hasReportedLoss) {
      this.#hasReportedLoss = true
      this.report(
        new TaskwireError('ERR_CLOSED', `"${name}" reached no worker: the cluster has stopped.`, {
          cause,
        }),
      )
    }
  }

  protected override listenersChanged(): void {
    this.#tasks.observe((name) => this.has(name))
    this.#pool.hold(undefined, this.isListenedTo)
  }

  /** What a factory makes is known only once it has run. */
  get #rules(): Rules {
    if (this.#knownRules) return this.#knownRules
    const backend = this.#plan.backend ?? this.#pool.roster.members[0]?.worker.backend
    const rules = rulesOf(this.#plan, backend)
    if (backend) this.#knownRules = rules
    return rules
  }

  /** @param directRoute For calls that skip the waiting line. */
  #createTarget(directRoute?: Route, check?: () => void): Target<ClusterCallOptions> {
    const getRules = (): Rules => this.#rules
    const destination: Destination<Job, ClusterCallOptions> = {
      get rules() {
        return getRules()
      },
      admit: (path, options) => {
        check?.()
        return this.#admit(path, options, directRoute)
      },
      submit: (job) => {
        job.message = messageToKeep(job.message, job.mustKeep)
        this.#pool.submit(job)
      },
    }
    return {
      invoke: (kind, path, args, options) => makeCall(destination, kind, path, args, options),
    }
  }

  #admit(path: Path, given: ClusterCallOptions | undefined, directRoute?: Route): Job {
    const pool = this.#pool
    const { timeout, retry, maxQueue } = this.#settings
    const options = withDefaultTimeout(given, timeout)
    pool.assertOpen()
    if (!directRoute && pool.isFull) throw queueFull(maxQueue)
    const { seats } = pool.roster
    const key = options?.key
    const route =
      key === undefined
        ? directRoute
        : { seat: seats[seatIndexOf(key, seats.length)], isDirect: false }
    const mayRetry = (options?.retry ?? retry) > 0 && !directRoute
    return new Job(path, options, pool, this.#estimates.of(path), route, mayRetry)
  }

  #invokeAll(kind: CallKind, path: Path, args: readonly unknown[]): Promise<unknown> {
    const submit = (call: Call): void => {
      const message = forEveryWorker(call.message)
      const seats = this.#pool.roster.seats.filter((seat) => seat.isTaken)
      const promises = seats.map((seat) => {
        const job = new Job(
          path,
          call.options,
          this.#pool,
          this.#estimates.of(path),
          { seat, isDirect: true },
          true,
        )
        job.message = message
        this.#pool.submit(job)
        return job.promise
      })
      call.resolve(Promise.all(promises))
    }
    const admit = (): Call => {
      this.#pool.assertOpen()
      return new BroadcastCall(path, withDefaultTimeout(undefined, this.#settings.timeout))
    }
    return makeCall({ rules: this.#rules, admit, submit }, kind, path, args)
  }
}

class BroadcastCall extends Call {
  override get mode(): Mode {
    return 'copy'
  }
}

const forEveryWorker = (message: Message): Message => {
  const kept = messageToKeep(message, true)
  if (isReusable(kept)) return kept
  throw new TaskwireError(
    'ERR_UNCLONEABLE',
    'A stream or a port cannot go to every worker. Give each of cluster.workers one of its own.',
  )
}

const queueFull = (maxQueue: number): TaskwireError =>
  new TaskwireError(
    'ERR_QUEUE_FULL',
    `The queue is full (maxQueue is ${maxQueue}). Await cluster.onCapacity() before calling.`,
  )
