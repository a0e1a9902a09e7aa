import type { Cluster, ClusterOptions } from '@taskwire/cluster'
import { CLUSTER_RULES } from '@taskwire/cluster/internal'
import {
  checkOptions,
  LONGEST_TIMER_MS,
  messageOf,
  now,
  type OptionRule,
} from '@taskwire/core/internal-helpers'
import type { WorkerSource } from '@taskwire/worker'
import { platform, settlesWithin } from '@taskwire/worker/internal'
import { type JobResult, readJobData, readPayload, writeArguments } from './format.js'
import { type Entry, Inbox } from './inbox.js'
import { Intake, type Job } from './intake.js'
import { bullmq } from './library.js'
import { REDIS_RULES, type ServeOptions } from './options.js'
import { Publisher } from './publisher.js'
import { Redis } from './redis.js'
import { RelayingCluster } from './relaying-cluster.js'
import { runJob, toFailure } from './run-job.js'

/** One machine's part in serving a queue. */
export interface QueueHost extends AsyncDisposable {
  /** The pool that runs the jobs. Its `error` event also tells of trouble with Redis. */
  readonly cluster: Cluster
  /** Resolves when jobs are being taken. If it rejects, the host has closed. */
  readonly ready: Promise<void>
  /** Takes no more jobs, finishes those that it has, and stops. */
  close(): Promise<void>
}

const { retry: _retry, maxQueue: _maxQueue, intercept: _intercept, ...POOL_RULES } = CLUSTER_RULES
const aLockDuration: OptionRule = [
  (value) =>
    Number.isInteger(value) && (value as number) >= 100 && (value as number) <= LONGEST_TIMER_MS,
  `100 to ${LONGEST_TIMER_MS} whole milliseconds`,
]
const SERVE_RULES = { ...REDIS_RULES, lockDuration: aLockDuration, ...POOL_RULES }

/** Above this a result is stored with its job, and only a notice of it goes in the streams. */
const MAX_INLINE_RESULT = 4096
/** Stands in for an unlimited `concurrency`, which BullMQ does not have. */
const MOST_CONCURRENCY = 1000

class Host implements QueueHost {
  readonly cluster: RelayingCluster
  readonly #ready: Promise<void>
  readonly #redis: Redis
  readonly #inbox: Inbox
  readonly #publisher: Publisher
  readonly #intake: Intake
  #isTakingJobs = false
  #isReadyWatched = false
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
    try {
      this.cluster = new RelayingCluster(source, clusterOptions)
    } catch (error) {
      void redis.close()
      throw error
    }
    // Callers of version 0.1 listen to BullMQ's stream.
    this.#publisher = new Publisher(redis, 'callersStream', 'queueStream')
    this.cluster.onEvent = (name, args) =>
      this.#attempt(() =>
        this.#publisher.emit(name, writeArguments('The event', args, redis.maxBytes)),
      )
    this.#inbox = new Inbox(redis, ['hostsStream', 'oldHostsStream'], (entry) =>
      this.#receive(entry),
    )
    this.#intake = new Intake(redis, slotsOf(clusterOptions), lockDuration, (job, signal) =>
      this.#process(job, signal),
    )
    this.#ready = this.#start()
    this.#ready.catch((error) => this.#isReadyWatched || this.cluster.complain(error))
  }

  /** Vue leaves an object with a tag unwrapped. A wrapper would hide its private fields. */
  get [Symbol.toStringTag](): string {
    return 'QueueHost'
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
    try {
      // A host whose file cannot load must not take jobs, only to fail them all.
      await Promise.all([this.cluster.ready, this.#redis.inTime(this.#inbox.listening)])
    } catch (error) {
      // To be closed while starting is no trouble to report.
      if (this.#closing) this.#isReadyWatched = true
      await this.close()
      throw error
    }
    if (this.#closing) return
    this.#isTakingJobs = true
    // Until now, trouble would have shown in `ready`.
    this.#redis.onTrouble = (error) => this.cluster.complain(error)
    this.#intake.start()
  }

  async #drain(): Promise<void> {
    const redis = this.#redis
    if (this.#isTakingJobs) {
      const stored = this.#intake.stop()
      // Tasks take as long as they take. Only the wait for Redis afterwards is bounded.
      let isStored: boolean
      do {
        await this.cluster.onIdle()
        isStored = await settlesWithin(stored, redis.timeout)
      } while (!isStored && this.cluster.running)
      if (!isStored) this.cluster.complain(redis.explain())
    }
    await this.cluster.close()
    await this.#publisher.flushed
    await this.#inbox.leave()
    await redis.close()
  }

  #attempt(action: () => unknown): void {
    try {
      action()
    } catch (error) {
      this.cluster.complain(error)
    }
  }

  #receive({ event, id, name, payload }: Entry): void {
    if (event === 'taskwire-cancel') this.#intake.cancel(id)
    if (event !== 'taskwire-event') return
    this.#attempt(() =>
      this.cluster.emit(name, ...readPayload(payload, this.#redis.maxBytes, true).list),
    )
  }

  async #process(job: Job, signal: AbortSignal): Promise<JobResult> {
    const redis = this.#redis
    const { data } = job
    try {
      readJobData(data)
    } catch (error) {
      throw new bullmq.UnrecoverableError(messageOf(error))
    }
    const start = now()
    // So that the task's events are ahead of its result, or of its next try.
    const outcome = await runJob(this.cluster, job, signal, redis.maxBytes).finally(
      () => this.#publisher.flushed,
    )
    const extras = { notifies: true as const, runMs: Math.round((now() - start) * 1000) / 1000 }
    const head = { taskwire: data.taskwire, ...(data.caller && extras) }
    if (outcome.payload.length <= MAX_INLINE_RESULT) return { ...head, ...outcome }
    try {
      // The arguments are needed again if this host dies now.
      const stored = { ...data, payload: data.retry ? data.payload : '', result: outcome.payload }
      await redis.retry(async () => signal.aborted || job.updateData(stored), redis.timeout)
      return { ...head, isFailure: outcome.isFailure }
    } catch (error) {
      return { ...head, ...toFailure(error, redis.maxBytes) }
    }
  }
}

const slotsOf = ({ threads, minThreads = 1, concurrency = 1 }: ClusterOptions): number =>
  (threads ?? Math.max(platform.cores, minThreads)) * Math.min(concurrency, MOST_CONCURRENCY)

/**
 * Runs the jobs of a queue on a Cluster of `source`, until it is closed.
 *
 * @example
 * const host = serve('./worker.js', { queue: 'sums', connection: 'redis://127.0.0.1:6379' })
 * process.once('SIGTERM', () => host.close())
 */
export const serve = (source: WorkerSource, options: ServeOptions): QueueHost => {
  checkOptions('serve()', typeof options === 'string' ? undefined : options, SERVE_RULES)
  return new Host(source, options)
}
