import { TaskwireError } from '@taskwire/core'
import { cloneError, defer, noop, sleep } from '@taskwire/core/internal-helpers'
import { checkVersion, Format, hostDied, type JobResult, readItems, readPayload } from './format.js'
import { type Entry, Inbox } from './inbox.js'
import { Publisher } from './publisher.js'
import type { Redis } from './redis.js'
import type { RemoteCall } from './remote-call.js'
import { AUDIT } from './scripts.js'
import { Sweeper } from './sweeper.js'

const BATCH_JOBS = 256
/** A pulse may have to wait behind a batch. */
const BATCH_BYTES = 1024 * 1024
const DEEP_QUEUE = 128
const GATHER_MS = 10
const HURRY_MS = 1500
/** Each audit looks up the oldest jobs, which are likely to be running, and others in turn. */
const AUDIT_OLDEST = 500
const AUDIT_JOBS = 2000

const GONE = 'The job is gone from Redis: it was removed, expired, or lost in a restart.'

/** Follows each of a caller's jobs from its adding to its removal. */
export class Ledger {
  readonly inbox: Inbox
  readonly publisher: Publisher
  /** How many jobs of any caller were running at the last audit. */
  runningJobs = 0
  onAudit = noop
  readonly #redis: Redis
  readonly #onEvent: (name: string, payload: string) => void
  readonly #sweeper: Sweeper
  readonly #pending = new Map<string, RemoteCall>()
  readonly #unsent = new Set<RemoteCall>()
  /** Those whose adding has had no reply. The client may send it again, so their jobs must stay. */
  #adding = new Set<RemoteCall>()
  #sending: Promise<void> | undefined
  readonly #abandoned = defer()
  /** Once closing, how long an outage is waited out for the sake of tidying up. */
  #closeMs = Infinity
  #isAuditing = false
  #auditCursor = this.#pending.values()

  constructor(redis: Redis, onEvent: (name: string, payload: string) => void) {
    this.#redis = redis
    this.#onEvent = onEvent
    this.#sweeper = new Sweeper(redis)
    this.publisher = new Publisher(redis, 'hostsStream', 'oldHostsStream')
    this.inbox = new Inbox(redis, ['callersStream'], (entry) => this.#receive(entry))
    this.inbox.onTick = () => {
      this.#expire(this.#pending.values(), this.inbox.heardAt)
      this.#sweeper.retryRunning()
      if (this.inbox.clock - this.inbox.heardAt > this.#closeMs) this.#abandoned.resolve()
      if (this.#pending.size && !this.#isAuditing) void this.#audit()
    }
    // For its check, which must go on when no host is left.
    redis.createWorker()
  }

  get calls(): RemoteCall[] {
    return [...this.#pending.values()]
  }

  add(call: RemoteCall): void {
    call.madeAt = this.inbox.clock
    this.#pending.set(call.jobId, call)
    this.#unsent.add(call)
    this.#sending ??= Promise.resolve().then(() => this.#send())
  }

  /** The call has settled, in whatever way: its job must neither run on nor stay in Redis. */
  forget(call: RemoteCall): void {
    const { jobId, state } = call
    this.#unsent.delete(call)
    if (!this.#pending.delete(jobId) || state === 'unsent') return
    if (!this.#adding.has(call)) this.#sweeper.add(jobId, state !== 'completed')
    // Whatever Redis says of the job: a task may run on after its job or its lock was lost.
    if (state !== 'completed') this.publisher.cancel(jobId)
  }

  failAll(reason: TaskwireError): void {
    for (const call of [...this.#pending.values()]) call.reject(cloneError(reason))
  }

  /** Whenever it closes, it will not wait out an outage. */
  hurry(): void {
    this.#closeMs = Math.min(this.#closeMs, HURRY_MS)
  }

  async close(): Promise<void> {
    this.#closeMs = Math.min(this.#closeMs, Math.max(this.#redis.timeout, HURRY_MS))
    const tidyUp = async (): Promise<unknown> => {
      if (this.#adding.size) await this.#sending
      return Promise.all([this.#sweeper.swept, this.publisher.flushed])
    }
    await this.#redis.inTime(Promise.race([tidyUp(), this.#abandoned.promise])).catch(noop)
    await this.inbox.leave()
  }

  /** Rejects those of `calls`, which are in order, that have waited out an outage since `start`. */
  #expire(calls: Iterable<RemoteCall>, start: number): void {
    const { clock, patienceMs } = this.inbox
    const { isRefused } = this.#redis
    const overdue: RemoteCall[] = []
    for (const call of calls) {
      if (!isRefused && clock - Math.max(start, call.madeAt) < patienceMs) break
      overdue.push(call)
    }
    for (const call of overdue) call.reject(this.#redis.explain())
  }

  async #send(): Promise<void> {
    const redis = this.#redis
    // With a long queue already, a moment's wait costs nothing and fills the batch.
    if (this.#pending.size - this.#unsent.size > DEEP_QUEUE) await sleep(GATHER_MS)
    await this.inbox.listening.catch(noop)
    for (let failingSince: number | undefined; this.#unsent.size && !redis.isClosed; ) {
      const batch = this.#takeBatch()
      const isAdded = await this.#addJobs(batch, failingSince !== undefined)
      for (const call of batch) {
        if (call.isSettled) this.#sweeper.add(call.jobId, call.state !== 'completed')
        else if (isAdded && call.state === 'adding') call.state = 'added'
        if (isAdded) this.#unsent.delete(call)
      }
      failingSince = isAdded ? undefined : (failingSince ?? this.inbox.clock)
      if (failingSince === undefined) continue
      this.#expire(this.#unsent, failingSince)
      await sleep(redis.tickMs, false)
    }
    this.#sending = undefined
  }

  /** It is safe to repeat, since BullMQ adds no job whose id it has. */
  async #addJobs(batch: RemoteCall[], isRetry: boolean): Promise<boolean> {
    const { queue } = this.#redis
    const jobs = batch.map((call) => call.job)
    this.#adding = new Set(batch)
    try {
      // After a restart, node-redis loads a script again only for a command that is sent by itself.
      if (isRetry) await queue.add(jobs[0].name, jobs[0].data, jobs[0].opts)
      await queue.addBulk(jobs)
      return true
    } catch (error) {
      this.#redis.report(error)
      return false
    } finally {
      this.#adding.clear()
    }
  }

  #takeBatch(): RemoteCall[] {
    const batch: RemoteCall[] = []
    let bytes = 0
    for (const call of this.#unsent) {
      if (call.state === 'unsent') call.state = 'adding'
      bytes += call.data.payload.length + (call.data.rest?.length ?? 0)
      if (batch.push(call) === BATCH_JOBS || bytes > BATCH_BYTES) break
    }
    return batch
  }

  #receive(entry: Entry): void {
    if (entry.event === 'taskwire-event') return this.#onEvent(entry.name, entry.payload)
    const call = this.#pending.get(entry.jobId)
    if (!call || call.state === 'completed') return
    switch (entry.event) {
      case 'completed':
        return void this.#complete(call, entry.returnvalue)
      case 'failed':
        return call.reject(
          new TaskwireError('ERR_PROTOCOL', `A host refused the job: ${entry.failedReason}`),
        )
      case 'orphaned':
        return call.reject(hostDied())
      case 'lost':
        return call.reject(new TaskwireError('ERR_CLOSED', GONE))
    }
  }

  async #complete(call: RemoteCall, returned: string): Promise<void> {
    const { queue, maxBytes } = this.#redis
    try {
      const result: JobResult = JSON.parse(returned)
      checkVersion(result)
      // The result will come again, after the events of its task.
      if (!result.notifies && this.#hearOldHosts()) return
      call.state = 'completed'
      const payload = result.payload ?? (await queue.getJob(call.jobId).catch(noop))?.data.result
      if (payload === undefined) {
        // The audit will find what has become of it.
        call.state = 'added'
        return
      }
      // A host has checked each result of a chunk.
      const isChunk = call.data.taskwire !== Format.Call
      const list =
        isChunk && !result.isFailure
          ? readItems(payload, Infinity, false)
          : readPayload(payload, isChunk ? Infinity : maxBytes, false).list
      call.runMs = result.runMs
      call.observe?.(undefined, result.runMs)
      if (result.isFailure) call.reject(list[0])
      else call.settle(true, isChunk ? list : list[0])
    } catch (error) {
      call.reject(error)
    }
  }

  /** Hosts of version 0.1 write only to BullMQ's stream. Later ones put copies of their events there. */
  #hearOldHosts(): boolean {
    return this.inbox.followQueueStream((entry) => entry.from || this.#receive(entry))
  }

  /** Finds the jobs that ended with no word to this caller: their host died, or Redis lost something. */
  async #audit(): Promise<void> {
    const redis = this.#redis
    const calls = new Set<RemoteCall>()
    for (const call of this.#pending.values()) if (calls.add(call).size === AUDIT_OLDEST) break
    while (calls.size < Math.min(AUDIT_JOBS, this.#pending.size)) {
      const { value } = this.#auditCursor.next()
      if (value) calls.add(value)
      else this.#auditCursor = this.#pending.values()
    }
    const jobs = [...calls]
      .filter(({ state }) => state === 'added')
      .flatMap(({ jobId, data }) => [jobId, data.retry])
    this.#isAuditing = true
    try {
      const [count, ids] = await Promise.all([
        redis.queue.getActiveCount(),
        redis.run<string[]>(AUDIT, [this.inbox.key, redis.keys.base, ...jobs]),
      ])
      const running = new Set(ids)
      this.runningJobs = count
      for (const call of calls) call.isRunning = running.has(call.jobId)
    } catch (error) {
      redis.report(error)
    }
    this.#isAuditing = false
    this.onAudit()
  }
}
