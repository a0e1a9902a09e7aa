import { randomUUID } from 'node:crypto'
import { TaskwireError } from '@taskwire/core'
import { Call, cloneError, microtask, noop, now, type Path, sleep } from '@taskwire/core/internal'
import type { Queue } from 'bullmq'
import { checkVersion, hostDied, type JobData, type JobResult, readPayload } from './format.js'
import { bullmq } from './library.js'
import { MAX_PRIORITY, type RemoteCallOptions } from './options.js'
import { type Redis, STALLED_INTERVAL_MS } from './redis.js'
import { Sweeper } from './sweeper.js'

/** A caller removes each job when it has the result. This clears up after callers that died. */
const KEEP_UNCLAIMED = { age: 3600 }
const ADD_BATCH = 256
const DEEP_QUEUE = 128
const GATHER_MS = 10
const AUDIT_INTERVAL_MS = 500
const AUDIT_BATCH = 20

export class RemoteCall extends Call<RemoteCallOptions> {
  /** Known before the job is added, so its result cannot come too soon, nor the job be added twice. */
  readonly jobId = randomUUID()
  state: 'unsent' | 'adding' | 'added' | 'completed' = 'unsent'
  data!: JobData
  stalls = 0
  wasSeenEnded = false

  constructor(
    path: Path,
    options: RemoteCallOptions | undefined,
    readonly onSettled: (call: RemoteCall, succeeded: boolean, outcome: unknown) => void,
  ) {
    super(path, options)
  }

  protected override settled(succeeded: boolean, outcome: unknown): void {
    this.onSettled(this, succeeded, outcome)
  }
}

/** Follows each of a caller's jobs from its adding to its removal. */
export class Ledger {
  readonly queue: Queue<JobData, JobResult>
  /** Resolves once results can be heard. It waits for Redis for as long as that takes. */
  readonly listening: Promise<void>
  readonly #redis: Redis
  readonly #tellHosts: ReturnType<Redis['publisher']>
  readonly #sweeper: Sweeper
  readonly #pending = new Map<string, RemoteCall>()
  readonly #chores = new Set<Promise<unknown>>()
  #unsent: RemoteCall[] = []
  #isAuditing = false
  #auditCursor = this.#pending.values()

  constructor(redis: Redis, onEvent: (fields: { name: string; payload: string }) => void) {
    const { queueName, options } = redis
    this.#redis = redis
    this.queue = redis.own(new bullmq.Queue(queueName, options))
    this.#sweeper = new Sweeper(this.queue)
    this.#tellHosts = redis.publisher(redis.hostsChannel)
    // It takes no jobs. It runs BullMQ's check for lost ones, which must go on when no host is left.
    const checker = redis.own(
      new bullmq.Worker(queueName, null, {
        ...options,
        autorun: false,
        stalledInterval: STALLED_INTERVAL_MS,
        maxStalledCount: Number.MAX_SAFE_INTEGER,
      }),
    )
    checker.startStalledCheckTimer().catch(noop)
    this.listening = redis.subscribe(queueName, {
      completed: ({ jobId, returnvalue }: { jobId: string; returnvalue: JobResult }) =>
        void this.#complete(jobId, returnvalue),
      failed: ({ jobId, failedReason }: { jobId: string; failedReason: string }) =>
        this.#fail(jobId, failedReason),
      stalled: ({ jobId }: { jobId: string }) => this.#noteStall(jobId),
      'taskwire-event': onEvent,
    })
    this.listening.catch(noop)
  }

  add(call: RemoteCall): void {
    this.#pending.set(call.jobId, call)
    if (this.#unsent.push(call) === 1) microtask(() => void this.#send())
    if (!this.#isAuditing) void this.#audit()
  }

  /** The call has settled, in whatever way: its job must neither run on nor stay in Redis. */
  forget({ jobId: id, state }: RemoteCall): void {
    if (!this.#pending.delete(id) || state === 'unsent') return
    if (state === 'completed') return this.chore(this.#sweeper.add(id))
    // Only a job that is running cannot be removed.
    this.chore(
      this.queue
        .remove(id)
        .then((removed) => removed || this.#tellHosts('taskwire-cancel', { id })),
    )
  }

  emit(name: string, payload: string): void {
    this.chore(this.#tellHosts('taskwire-event', { name, payload }))
  }

  failAll(reason: TaskwireError): void {
    for (const call of [...this.#pending.values()]) call.reject(cloneError(reason))
  }

  /** Work that no call waits for, but that closing should. */
  chore(work: Promise<unknown> | undefined): void {
    if (!work) return
    const done: Promise<unknown> = work
      .catch((error) => this.#redis.onTrouble(this.#redis.explain(error)))
      .then(() => this.#chores.delete(done))
    this.#chores.add(done)
  }

  choresDone(): Promise<unknown> {
    return Promise.all(this.#chores)
  }

  async #send(): Promise<void> {
    // With a long queue already, a moment's wait costs nothing and fills the batch.
    if (this.#pending.size - this.#unsent.length > DEEP_QUEUE) await sleep(GATHER_MS)
    await this.listening.catch(noop)
    const calls = this.#unsent.splice(0).filter((call) => !call.isSettled)
    for (let start = 0; start < calls.length; start += ADD_BATCH) {
      const batch = calls.slice(start, start + ADD_BATCH).filter((call) => !call.isSettled)
      for (const call of batch) call.state = 'adding'
      try {
        await this.queue.addBulk(batch.map(toJob))
        for (const call of batch) if (call.state === 'adding') call.state = 'added'
      } catch (error) {
        for (const call of batch) call.reject(this.#redis.explain(error))
      }
    }
  }

  async #complete(id: string, result: JobResult): Promise<void> {
    const call = this.#pending.get(id)
    if (!call) return
    call.state = 'completed'
    try {
      checkVersion(result)
      // If Redis fails this read, the audit finds the job again.
      const payload = result.payload ?? (await this.queue.getJob(id).catch(noop))?.data.result
      if (payload === undefined) return
      const [value] = readPayload(payload, this.#redis.maxBytes, false).list
      if (result.isFailure) call.reject(value)
      else call.resolve(value)
    } catch (error) {
      call.reject(error)
    }
  }

  #fail(id: string, reason: string): void {
    this.#pending
      .get(id)
      ?.reject(new TaskwireError('ERR_PROTOCOL', `A host refused the job: ${reason}`))
  }

  #noteStall(id: string): void {
    const call = this.#pending.get(id)
    if (call && ++call.stalls > call.data.retry) call.reject(hostDied())
  }

  /**
   * Events can be trimmed from the stream while this caller is away, so pending jobs are also
   * looked up, a few at a time. The same look-ups tell when Redis has been gone for too long.
   */
  async #audit(): Promise<void> {
    this.#isAuditing = true
    let answeredAt = now()
    while (this.#pending.size) {
      const { size } = this.#pending
      try {
        const hasFoundAny = await this.#redis.inTime(this.#auditSome())
        answeredAt = now()
        if (hasFoundAny && this.#pending.size < size) continue
      } catch (error) {
        if (this.#redis.isRefused || now() - answeredAt >= this.#redis.timeout)
          this.failAll(error as TaskwireError)
      }
      await sleep(AUDIT_INTERVAL_MS, false)
    }
    this.#isAuditing = false
  }

  async #auditSome(): Promise<boolean> {
    await this.listening
    const calls = new Set<RemoteCall>()
    for (
      let count = Math.min(AUDIT_BATCH, this.#pending.size);
      calls.size < count;
      count = Math.min(count, this.#pending.size)
    ) {
      const { value } = this.#auditCursor.next()
      if (value) calls.add(value)
      else this.#auditCursor = this.#pending.values()
    }
    return (await Promise.all([...calls].map((call) => this.#lookUp(call)))).includes(true)
  }

  /** Returns whether it found the job ended. */
  async #lookUp(call: RemoteCall): Promise<boolean> {
    const wasAdded = call.state === 'added' || call.state === 'completed'
    const state = await this.queue.getJobState(call.jobId)
    const hasEnded = wasAdded && ['completed', 'failed', 'unknown'].includes(state)
    if (!hasEnded || call.isSettled) return false
    // The stream gets its chance first, since only it keeps events and results in order.
    if (!call.wasSeenEnded) {
      call.wasSeenEnded = true
      return false
    }
    const job = await this.queue.getJob(call.jobId)
    if (!job)
      call.reject(
        new TaskwireError(
          'ERR_CLOSED',
          'The job is gone from Redis: it was removed, expired, or lost in a restart.',
        ),
      )
    else if (state === 'failed') this.#fail(call.jobId, job.failedReason)
    else if (state === 'completed') await this.#complete(call.jobId, job.returnvalue)
    return true
  }
}

const toJob = ({
  jobId,
  data,
  options,
}: RemoteCall): Parameters<Queue<JobData>['addBulk']>[0][number] => ({
  name: data.path.join('.'),
  data,
  opts: {
    jobId,
    // BullMQ runs lower numbers first, and jobs with none before all others, so each gets one.
    priority: MAX_PRIORITY + 1 - (options?.priority ?? 0),
    attempts: data.retry + 1,
    removeOnComplete: KEEP_UNCLAIMED,
    removeOnFail: KEEP_UNCLAIMED,
  },
})
