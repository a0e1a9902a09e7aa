import type { MapOptions } from '@taskwire/cluster'
import { mapConcurrently } from '@taskwire/cluster/internal'
import { type Remote, type TaskRequest, TaskwireError } from '@taskwire/core'
import {
  CallField,
  CallFlag,
  checkOptions,
  cloneError,
  createProxy,
  type Destination,
  invokeRequest,
  Kind,
  makeCall,
  noop,
  proxyWith,
  type Target,
  type UnknownApi,
} from '@taskwire/core/internal'
import type { AnyEvents, EventMap } from '@taskwire/events'
import { LISTENERS_CHANGED, SEND } from '@taskwire/events/internal'
import type { WorkerEvents } from '@taskwire/worker'
import {
  ANNOUNCE,
  HAS,
  REPORT,
  ReportingEmitter,
  refuseLifecycleEvent,
  TaskEvents,
} from '@taskwire/worker/internal'
import {
  FORMAT_VERSION,
  type JobData,
  packPayload,
  RULES,
  readPayload,
  writePayload,
} from './format.js'
import { Ledger, RemoteCall } from './ledger.js'
import {
  REMOTE_CALL_RULES,
  REMOTE_CLUSTER_RULES,
  type RemoteCallOptions,
  type RemoteClusterOptions,
} from './options.js'
import { Redis } from './redis.js'

export interface RemoteClusterStats {
  /** Jobs that hosts are running, whoever called. */
  running: number
  /** Jobs that wait in Redis, whoever called. */
  queued: number
  /** This caller's calls that have not settled. */
  pending: number
  /** This caller's. */
  completed: number
  /** This caller's. */
  failed: number
}

/** How many items of a `map` are in Redis at once. */
const MAP_WINDOW = 1024

/** The proxy of a Cluster, over however many hosts serve the queue. */
export class RemoteCluster<
  Api = UnknownApi,
  Events extends EventMap<Events> = AnyEvents,
> extends ReportingEmitter<Omit<WorkerEvents, 'online' | 'exit'> & Events> {
  readonly proxy: Remote<Api>
  readonly #options: RemoteClusterOptions
  readonly #redis: Redis
  readonly #ledger: Ledger
  readonly #tasks = new TaskEvents((name, ...args) => this[ANNOUNCE](name, ...args))
  readonly #target: Target<RemoteCallOptions> = {
    invoke: (kind, path, args, options) => makeCall(this.#destination, kind, path, args, options),
  }
  readonly #counts = { completed: 0, failed: 0 }
  #refusal: TaskwireError | undefined
  #closing: Promise<void> | undefined
  #onIdle = noop
  #lastTrouble: string | undefined

  constructor(options: RemoteClusterOptions) {
    super()
    checkOptions(
      'RemoteCluster',
      typeof options === 'string' ? undefined : options,
      REMOTE_CLUSTER_RULES,
    )
    this.#options = { ...options }
    this.#redis = new Redis(options)
    // Each of several connections fails at each try to reconnect. Once is enough to say so.
    this.#redis.onTrouble = (error) => {
      if (error.message !== this.#lastTrouble) this[REPORT](error, this.running)
      this.#lastTrouble = error.message
    }
    this.#ledger = new Ledger(this.#redis, (event) => this.#receiveEvent(event))
    this.proxy = createProxy(this.#target) as Remote<Api>
  }

  /** Resolves when Redis is reached, whether or not any host serves. Calls need not wait for it. */
  get ready(): Promise<void> {
    const ready = this.#redis.inTime(this.#ledger.listening)
    ready.catch(noop)
    return ready
  }

  /** Whether any call of this caller is pending. */
  get running(): boolean {
    return this.#tasks.pending > 0
  }

  get idle(): boolean {
    return !this.running
  }

  /** The same proxy, with options for every call made through it. */
  with(options: RemoteCallOptions): Remote<Api> {
    return proxyWith(this.#target, options, REMOTE_CALL_RULES) as Remote<Api>
  }

  invokeTask<Result = UnknownApi>(request: TaskRequest<RemoteCallOptions>): Promise<Result> {
    return invokeRequest(this.#target, request, REMOTE_CALL_RULES) as Promise<Result>
  }

  /** Yields `work(proxy, item)` for each item, in bounded memory, however many there are. */
  map<Item, Result>(
    items: Iterable<Item> | AsyncIterable<Item>,
    work: (api: Remote<Api>, item: Item, index: number) => Result,
    options: MapOptions = {},
  ): AsyncGenerator<Awaited<Result>, void, undefined> {
    return mapConcurrently(this.proxy, items, work, options, { window: () => MAP_WINDOW })
  }

  /** A promise, unlike a Cluster's, since it asks Redis. */
  async stats(): Promise<RemoteClusterStats> {
    const counting = this.#ledger.queue.getJobCounts('active', 'waiting', 'prioritized')
    const { active, waiting, prioritized } = await this.#redis.inTime(counting)
    return {
      running: active,
      queued: waiting + prioritized,
      pending: this.#tasks.pending,
      ...this.#counts,
    }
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
    this.#ledger.failAll(this.#refusal)
    return this.close()
  }

  protected [SEND](name: string, args: unknown[]): void {
    refuseLifecycleEvent(name)
    const payload = writePayload('The event', this.#redis.maxBytes, (encoder) =>
      encoder.addArguments(args),
    )
    if (this.#closing && this.idle)
      this.#redis.onTrouble(
        new TaskwireError('ERR_CLOSED', 'An event was emitted after the cluster had closed.'),
      )
    else this.#ledger.emit(name, payload)
  }

  protected override [LISTENERS_CHANGED](): void {
    this.#tasks.observe((name) => this[HAS](name))
  }

  async #windDown(): Promise<void> {
    if (this.running) {
      await new Promise<void>((resolve) => {
        this.#onIdle = resolve
      })
    }
    await this.#redis.inTime(this.#ledger.choresDone()).catch(noop)
    await this.#redis.close()
  }

  #receiveEvent({ name, payload }: { name: string; payload: string }): void {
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
      if (this.#refusal) throw cloneError(this.#refusal)
      return new RemoteCall(path, options, this.#settled)
    },
    submit: (call) => {
      call.data = this.#describe(call)
      this.#ledger.add(call)
      this.#tasks.start(call)
    },
  }

  #describe({ path, options = {}, message: { tape } }: RemoteCall): JobData {
    if (tape[CallField.Kind] === Kind.Construct) {
      const message = `Cannot send result: "new ${path.join('.')}" gives a remote object, which cannot wait in Redis. Call a function that returns data.`
      throw new TaskwireError('ERR_UNCLONEABLE', message, { path: 'result' })
    }
    if ((tape[CallField.Flags] as number) & CallFlag.LostFirstArgument) {
      const message = 'Cannot send args[0]: it cannot wait in Redis. Send data instead.'
      throw new TaskwireError('ERR_UNCLONEABLE', message, { path: 'args[0]' })
    }
    const { timeout = this.#options.timeout, retry = this.#options.retry ?? 0 } = options
    return {
      taskwire: FORMAT_VERSION,
      path,
      isRead: tape[CallField.Kind] === Kind.Read,
      payload: packPayload('The job', this.#redis.maxBytes, tape.slice(CallField.Flags + 1)),
      retry,
      timeout: timeout === Infinity ? undefined : timeout,
    }
  }

  readonly #settled: RemoteCall['onSettled'] = (call, succeeded, outcome) => {
    this.#ledger.forget(call)
    this.#counts[succeeded ? 'completed' : 'failed']++
    if (succeeded) this.#lastTrouble = undefined
    this.#tasks.end(call, succeeded, outcome)
    if (this.idle) this.#onIdle()
  }
}
