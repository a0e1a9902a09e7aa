import { TaskwireError } from '@taskwire/core'
import { defer, noop, sleep } from '@taskwire/core/internal-helpers'
import type { Job as AnyJob, Worker } from 'bullmq'
import type { JobData, JobResult } from './format.js'
import { jobFrom, rateLimitEnd, removeOnComplete, waitForJob } from './internals.js'
import { bullmq } from './library.js'
import type { Redis } from './redis.js'
import { FIND_LOCKED, NOTIFY } from './scripts.js'

export type Job = AnyJob<JobData, JobResult> & { id: string; token: string }

/** Gives what to store as the job's result. If it throws, BullMQ fails the job or tries it again. */
type Processor = (job: Job, signal: AbortSignal) => Promise<JobResult>

/** A cancellation may overtake its job, so recent ones are remembered. */
const REMEMBERED_CANCELLATIONS = 10_000
/** A host that dies as it is woken leaves the others asleep, for this long. */
const WAIT_SECONDS = 1
const RENEWALS_PER_LOCK = 4

/** BullMQ numbers its own errors, each of which means that the job is no longer this host's. */
const ignoreIfLost = (error: { code?: unknown }): undefined => {
  if (typeof error.code !== 'number') throw error
}

/**
 * Takes a host's jobs from Redis, keeps their locks, and stores their results. BullMQ's own loop
 * spins when Redis refuses writes, drops a result that it cannot store at the first try, and knows
 * nothing of a job that was handed over on a connection that then broke.
 */
export class Intake {
  readonly #redis: Redis
  readonly #worker: Worker<JobData, JobResult>
  readonly #process: Processor
  readonly #slots: number
  readonly #lockDuration: number
  readonly #held = new Map<Job, AbortController>()
  readonly #cancelled = new Set<string>()
  /** While lost jobs are being looked for, all that have been held meanwhile. */
  #known: Job[] | undefined
  #reclaiming: Promise<void> = Promise.resolve()
  #taking: Promise<void> | undefined
  #wake = noop
  #lastToken = 0
  #isStopped = false

  /** @param slots No more than can run now: a job that is taken can no longer go to an idle host. */
  constructor(redis: Redis, slots: number, lockDuration: number, process: Processor) {
    this.#redis = redis
    this.#slots = slots
    this.#lockDuration = lockDuration
    this.#process = process
    this.#worker = redis.createWorker({
      lockDuration,
      removeOnComplete: { age: 3600 },
      removeOnFail: { age: 3600, count: 1000 },
    })
  }

  start(): void {
    this.#taking = this.#take().catch(noop)
    void this.#keepLocks()
    this.#worker.getBackend().on('ready', () => this.#reclaimSoon())
  }

  /** Takes no more jobs. Resolves when the results of those that it has are in Redis. */
  async stop(): Promise<void> {
    this.#isStopped = true
    this.#wake()
    await this.#taking
    await this.#reclaiming
    while (this.#held.size) await this.#nextChange()
  }

  cancel(id: string): void {
    for (const [job, controller] of this.#held) if (job.id === id) controller.abort()
    if (this.#cancelled.add(id).size > REMEMBERED_CANCELLATIONS)
      this.#cancelled.delete(this.#cancelled.values().next().value as string)
  }

  #nextChange(): Promise<void> {
    const change = defer()
    this.#wake = change.resolve
    return change.promise
  }

  async #take(): Promise<void> {
    const redis = this.#redis
    const worker = this.#worker
    let waiting: Promise<unknown> | undefined
    while (!this.#isStopped) {
      if (waiting || this.#held.size >= this.#slots) {
        await this.#nextChange()
        continue
      }
      try {
        const token = `${redis.id}:${++this.#lastToken}`
        const job = await worker.getNextJob(token, { block: false })
        if (job) {
          void this.#hold(job as Job)
          continue
        }
        // Nothing marks the end of a queue's rate limit, so a blocking wait would outlast it.
        const limitEnd = rateLimitEnd(worker)
        waiting = limitEnd
          ? sleep(Math.max(1, Math.min(limitEnd - Date.now(), WAIT_SECONDS * 1000)), false)
          : waitForJob(worker, WAIT_SECONDS)
      } catch (error) {
        waiting = Promise.reject(error)
      }
      void waiting
        .catch((error) => {
          redis.report(error)
          return sleep(redis.tickMs, false)
        })
        .then(() => {
          waiting = undefined
          this.#wake()
        })
    }
  }

  /** Runs the job, and then each that Redis gives in exchange for a result. */
  async #hold(first: Job): Promise<void> {
    for (let job: Job | undefined = first; job; ) {
      const controller = new AbortController()
      if (this.#cancelled.has(job.id)) controller.abort()
      this.#held.set(job, controller)
      this.#known?.push(job)
      const next: Job | undefined = await this.#run(job, controller.signal).catch(
        (error) => void this.#redis.report(error),
      )
      this.#held.delete(job)
      job = next
    }
    this.#wake()
  }

  async #run(job: Job, signal: AbortSignal): Promise<Job | undefined> {
    const redis = this.#redis
    const { id, token } = job
    let result: JobResult
    try {
      result = await this.#process(job, signal)
    } catch (error) {
      await redis.retry(() => job.moveToFailed(error as Error, token).catch(ignoreIfLost))
      return
    }
    // Its caller has gone on, and may not come to remove it.
    if (this.#cancelled.has(id)) removeOnComplete(job)
    const stored = await redis.retry(() => {
      const hasRoom = !this.#isStopped && this.#held.size <= this.#slots
      return job.moveToCompleted(result, token, hasRoom).then((next) => next ?? [], ignoreIfLost)
    })
    if (!stored) return
    if (job.data.caller && !signal.aborted) {
      // If this fails, the caller's audit finds the result.
      const inbox = redis.keys.inboxOf(job.data.caller)
      redis.run(NOTIFY, [inbox, id, JSON.stringify(result)]).catch((error) => redis.report(error))
    }
    const [data, nextId] = stored
    return data && (jobFrom(this.#worker, data, nextId, token) as Job)
  }

  async #keepLocks(): Promise<void> {
    const redis = this.#redis
    while (!redis.isClosed) {
      await sleep(this.#lockDuration / RENEWALS_PER_LOCK, false)
      await redis.retry(() => this.#renewLocks()).catch(noop)
      // A Redis Cluster's client does not say when it has made one node's connection again.
      if (!this.#isStopped) this.#reclaimSoon()
    }
  }

  async #renewLocks(): Promise<void> {
    const jobs = [...this.#held.keys()]
    if (!jobs.length) return
    const [ids, tokens] = [jobs.map(({ id }) => id), jobs.map(({ token }) => token)]
    const lost = await this.#worker.extendJobLocks(ids, tokens, this.#lockDuration)
    // Its result could not be stored, so the task need not keep its slot.
    for (const job of jobs) if (lost.includes(job.id)) this.#held.get(job)?.abort(lostLock())
  }

  #reclaimSoon(): void {
    this.#reclaiming = this.#reclaiming.then(() => this.#reclaim()).catch(noop)
  }

  /** Runs the jobs that Redis gave to this host in replies that never came. */
  async #reclaim(): Promise<void> {
    const redis = this.#redis
    const { active, base } = redis.keys
    const known = [...this.#held.keys()]
    this.#known = known
    try {
      const locked = await redis.retry(() =>
        redis.run<[string, string][]>(FIND_LOCKED, [active, base, redis.id]),
      )
      for (const [id, token] of locked) {
        const isKnown = (): boolean => known.some((job) => job.id === id && job.token === token)
        const job = !isKnown() && (await bullmq.Job.fromId(this.#worker, id))
        if (job && !isKnown()) void this.#hold(Object.assign(job, { token }) as Job)
      }
    } finally {
      this.#known = undefined
    }
    await this.#renewLocks()
  }
}

const lostLock = (): TaskwireError =>
  new TaskwireError('ERR_CLOSED', "Redis no longer holds this task's job for this host.")
