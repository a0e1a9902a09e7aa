import { Cluster, type ClusterOptions } from '@taskwire/cluster'
import { ANNOUNCE_ONLINE, CLUSTER_RULES } from '@taskwire/cluster/internal'
import { TaskwireError } from '@taskwire/core'
import {
  aCount,
  checkOptions,
  Kind,
  messageOf,
  noop,
  placeOf,
  relay,
  type Session,
  type Target,
} from '@taskwire/core/internal'
import type { ProxyWorker, WorkerSource } from '@taskwire/worker'
import { ANNOUNCE, LIFECYCLE_EVENTS, platform, REPORT } from '@taskwire/worker/internal'
import type { Job, Worker } from 'bullmq'
import {
  FORMAT_VERSION,
  hostDied,
  type JobData,
  type JobResult,
  readJobData,
  readPayload,
  writePayload,
  writeValue,
} from './format.js'
import { bullmq } from './library.js'
import { REDIS_RULES, type ServeOptions } from './options.js'
import { Redis, STALLED_INTERVAL_MS } from './redis.js'

/** One machine's part in serving a queue. */
export interface QueueHost extends AsyncDisposable {
  /** The pool that runs the jobs. Its `error` event also tells of trouble with Redis. */
  readonly cluster: Cluster
  /** Resolves when jobs are being taken. If it rejects, the host has closed. */
  readonly ready: Promise<void>
  /** Takes no more jobs, finishes those that it has, and stops. */
  close(): Promise<void>
}

const { retry: _retry, maxQueue: _maxQueue, ...POOL_RULES } = CLUSTER_RULES
const SERVE_RULES = { ...REDIS_RULES, lockDuration: aCount(100), ...POOL_RULES }

/** Above this a result is stored with its job, and only a notice of it goes in the event stream. */
const MAX_INLINE_RESULT = 4096
/** A cancellation may overtake its job, so recent ones are remembered. */
const REMEMBERED_CANCELLATIONS = 1000
/** Stands in for an unlimited `concurrency`, which BullMQ does not have. */
const MOST_CONCURRENCY = 1000

const targetOf = (proxy: unknown): Target => placeOf(proxy)?.target as Target

/** A Cluster that passes its workers' events on, whatever their names. */
class RelayingCluster extends Cluster {
  onEvent: (name: string, args: unknown[]) => void = noop

  protected override [ANNOUNCE_ONLINE](worker: ProxyWorker): Promise<unknown>[] {
    const { session } = targetOf(worker.proxy) as Target & { session: Session }
    session.channel.rules.relay = relay
    return super[ANNOUNCE_ONLINE](worker)
  }

  protected override [ANNOUNCE](name: string, ...args: unknown[]): void {
    if (name === 'message' || !LIFECYCLE_EVENTS.includes(name)) this.onEvent(name, args)
    super[ANNOUNCE](name, ...args)
  }

  complain(error: unknown): void {
    this[REPORT](error)
  }
}

class Host implements QueueHost {
  readonly cluster: RelayingCluster
  readonly #ready: Promise<void>
  readonly #redis: Redis
  readonly #worker: Worker<JobData, JobResult>
  readonly #running = new Map<string, AbortController>()
  readonly #cancelled = new Set<string>()
  #lastPublication: Promise<unknown> = Promise.resolve()
  #isTakingJobs = false
  #isReadyWatched = false
  #lastTrouble: string | undefined
  #closing: Promise<void> | undefined

  constructor(source: WorkerSource, options: ServeOptions) {
    const {
      queue,
      connection,
      prefix,
      redisTimeout,
      maxBytes,
      lockDuration = 30_000,
      ...clusterOptions
    } = options
    const redis = new Redis(options)
    this.#redis = redis
    this.cluster = new RelayingCluster(source, clusterOptions)
    const publish = redis.publisher(queue)
    this.cluster.onEvent = (name, args) =>
      this.#attempt(() => {
        const payload = writePayload('The event', redis.maxBytes, (encoder) =>
          encoder.addArguments(args),
        )
        this.#lastPublication = publish('taskwire-event', { name, payload }).catch((error) =>
          redis.onTrouble(redis.explain(error)),
        )
      })
    redis.onTrouble = (error) => {
      if (this.#isTakingJobs && error.message !== this.#lastTrouble) this.cluster.complain(error)
      this.#lastTrouble = error.message
    }
    this.#worker = redis.own(
      new bullmq.Worker<JobData, JobResult>(queue, (job) => this.#process(job), {
        ...redis.options,
        autorun: false,
        // No more than can run now: a job that is taken can no longer go to an idle host.
        concurrency: slotsOf(clusterOptions),
        lockDuration,
        stalledInterval: STALLED_INTERVAL_MS,
        // Each job has its own limit, which #run applies.
        maxStalledCount: Number.MAX_SAFE_INTEGER,
        removeOnComplete: { age: 3600 },
        removeOnFail: { age: 3600, count: 1000 },
      }),
    )
    this.#ready = this.#start()
    this.#ready.catch((error) => this.#isReadyWatched || this.cluster.complain(error))
  }

  get ready(): Promise<void> {
    this.#isReadyWatched = true
    return this.#ready
  }

  close(): Promise<void> {
    this.#closing ??= this.#drain()
    return this.#closing
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  async #start(): Promise<void> {
    const redis = this.#redis
    const listening = redis.subscribe(redis.hostsChannel, {
      'taskwire-cancel': ({ id }: { id: string }) => this.#cancel(id),
      'taskwire-event': ({ name, payload }: { name: string; payload: string }) =>
        this.#attempt(() =>
          this.cluster.emit(name, ...readPayload(payload, redis.maxBytes, true).list),
        ),
    })
    try {
      // A host whose file cannot load must not take jobs, only to fail them all.
      await Promise.all([this.cluster.ready, redis.inTime(listening)])
    } catch (error) {
      await this.close()
      throw error
    }
    if (this.#closing) return
    this.#isTakingJobs = true
    this.#worker.run().catch((error) => redis.onTrouble(redis.explain(error)))
  }

  async #drain(): Promise<void> {
    if (this.#isTakingJobs) {
      const reported = this.#worker.close()
      // Tasks take as long as they take. Only the wait for Redis afterwards is bounded.
      await this.cluster.onIdle()
      await this.#redis.inTime(reported).catch((error) => this.cluster.complain(error))
    }
    await this.cluster.close()
    await this.#redis.close()
  }

  #attempt(action: () => unknown): void {
    try {
      action()
    } catch (error) {
      this.cluster.complain(error)
    }
  }

  #cancel(id: string): void {
    this.#running.get(id)?.abort()
    this.#cancelled.add(id)
    if (this.#cancelled.size > REMEMBERED_CANCELLATIONS)
      this.#cancelled.delete(this.#cancelled.values().next().value as string)
  }

  async #process(job: Job<JobData, JobResult>): Promise<JobResult> {
    const { maxBytes } = this.#redis
    let isFailure = false
    let payload: string
    try {
      readJobData(job.data)
    } catch (error) {
      throw new bullmq.UnrecoverableError(messageOf(error))
    }
    try {
      payload = writeValue('result', await this.#run(job), maxBytes)
    } catch (error) {
      const hasWorkerDied = error instanceof TaskwireError && error.code === 'ERR_WORKER_EXIT'
      // BullMQ then gives it to whichever host is free.
      if (hasWorkerDied && job.attemptsStarted <= job.data.retry) throw error
      isFailure = true
      payload = writeFailure(error, maxBytes)
    }
    // So that the task's events are ahead of its result in the stream.
    await this.#lastPublication
    if (this.#cancelled.has(job.id as string)) {
      // Its caller has gone on, and will not come to remove it.
      job.opts.removeOnComplete = true
    } else if (payload.length > MAX_INLINE_RESULT) {
      await job.updateData({ ...job.data, payload: '', result: payload })
      return { taskwire: FORMAT_VERSION, isFailure }
    }
    return {
      taskwire: FORMAT_VERSION,
      isFailure,
      payload: payload.length > MAX_INLINE_RESULT ? undefined : payload,
    }
  }

  async #run({ id = '', data, attemptsStarted }: Job<JobData, JobResult>): Promise<unknown> {
    if (attemptsStarted > data.retry + 1) throw hostDied()
    const { list, context } = readPayload(data.payload, this.#redis.maxBytes, true)
    const controller = new AbortController()
    if (this.#cancelled.has(id)) controller.abort()
    this.#running.set(id, controller)
    try {
      const target = targetOf(this.cluster.proxy)
      const options = { signal: controller.signal, timeout: data.timeout, context }
      return await target.invoke(
        data.isRead ? Kind.Read : Kind.InvokeTask,
        data.path,
        list,
        options,
      )
    } finally {
      this.#running.delete(id)
    }
  }
}

const slotsOf = ({ threads, minThreads = 1, concurrency = 1 }: ClusterOptions): number =>
  (threads ?? Math.max(platform.cores, minThreads)) * Math.min(concurrency, MOST_CONCURRENCY)

const writeFailure = (error: unknown, maxBytes: number): string => {
  try {
    return writeValue('error', error, maxBytes)
  } catch (refusal) {
    return writeValue('error', refusal, Infinity)
  }
}

/** Runs the jobs of a queue on a Cluster of `source`, until it is closed. */
export const serve = (source: WorkerSource, options: ServeOptions): QueueHost => {
  checkOptions('serve()', typeof options === 'string' ? undefined : options, SERVE_RULES)
  return new Host(source, options)
}
