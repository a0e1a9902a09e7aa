import { randomBytes } from 'node:crypto'
import { TaskwireError } from '@taskwire/core'
import { defer, messageOf, noop, now, sleep } from '@taskwire/core/internal-helpers'
import { settlesWithin } from '@taskwire/worker/internal'
import type { ConnectionOptions, IRedisClient, Queue, Worker, WorkerOptions } from 'bullmq'
import type { JobData, JobResult } from './format.js'
import { Keys } from './keys.js'
import { bullmq } from './library.js'
import { DEFAULT_MAX_BYTES, DEFAULT_REDIS_TIMEOUT, type RedisOptions } from './options.js'
import type { Script } from './scripts.js'
import { Sockets } from './sockets.js'

/** What BullMQ's classes have in common. */
interface Part {
  on(event: 'error', listener: (error: Error) => void): unknown
  close(force?: boolean): Promise<void>
  getBackend(): { close(force: boolean): Promise<void> }
}

/** Callers and hosts both check for lost tasks, and BullMQ lets the last one's interval rule. */
const STALLED_INTERVAL_MS = 1000
const CLOSE_MS = 1000
/** Even a Redis that works needs some time. */
const LEAST_WAIT_MS = 1000
/** Trouble that comes back sooner is the same, though pulses got through. */
const TROUBLE_OVER_MS = 2000
const NO_ANSWER = 'it does not answer'

/** What no waiting will cure, and what will. */
const REFUSALS: [RegExp, string][] = [
  [/WRONGPASS|NOAUTH/, 'Check the user and the password in the "connection" option.'],
  [
    /NOPERM|ACL failure|user executing the script/,
    'Allow this user the keys PREFIX:QUEUE:*, where the default prefix is bull, and INFO, and all commands outside @dangerous.',
  ],
  [/CROSSSLOT/, 'In a Redis Cluster, give callers and hosts a hash tag: prefix: "{taskwire}".'],
  [/^MOVED/, 'For a Redis Cluster, give a Cluster of ioredis as "connection".'],
  [/version needs to be/, 'Upgrade it.'],
]

const CURES: [RegExp, string][] = [
  ...REFUSALS,
  [/\bOOM\b/, 'Raise its maxmemory, or keep fewer calls pending.'],
  [/READONLY/, 'The "connection" option must lead to the primary.'],
  [/MISCONF|NOREPLICAS/, "It takes no writes until that is mended: see the server's log."],
  [/^/, 'Check that it runs, and the "connection" option.'],
]

/** The BullMQ objects of one caller or host, and the only place where their errors are seen. */
export class Redis {
  /** Tells this caller or host from all others. */
  readonly id = randomBytes(16).toString('hex')
  readonly timeout: number
  /** The pause between pulses, and between tries. */
  readonly tickMs: number
  readonly maxBytes: number
  readonly keys: Keys
  readonly sockets: Sockets
  readonly queue: Queue<JobData, JobResult>
  /** Told of each kind of failure once in an outage, with any password taken out. */
  onTrouble: ((error: TaskwireError) => void) | undefined
  /** Redis has refused the password or a setting. */
  isRefused = false
  isClosed = false
  readonly #options: { connection: ConnectionOptions; prefix: string }
  readonly #onRefusal = new Set<() => void>()
  readonly #parts: Part[] = []
  readonly #defined = new Set<Script>()
  /** When each trouble was last met. */
  readonly #reported = new Map<string, number>()
  #lastTrouble = NO_ANSWER
  #areKeysChecked = false

  constructor({ queue, connection, prefix, redisTimeout, maxBytes }: RedisOptions) {
    if (!queue)
      throw new TypeError('The option "queue" is needed: the name that callers and hosts share.')
    this.timeout = redisTimeout ?? DEFAULT_REDIS_TIMEOUT
    this.tickMs = Math.min(Math.max(this.timeout / 10, 100), 500)
    this.maxBytes = maxBytes ?? DEFAULT_MAX_BYTES
    this.sockets = new Sockets(connection)
    this.#options = {
      connection: this.sockets.connection,
      prefix: this.sockets.keyPrefix + (prefix || 'bull'),
    }
    this.keys = new Keys(this.#options.prefix, queue)
    this.queue = this.#own(new bullmq.Queue(queue, this.#options))
  }

  get client(): Promise<IRedisClient> {
    return this.queue.getBackend().client
  }

  /** `keys`, once it is known whether this user may have the one that is not the queue's own. */
  async allowedKeys(): Promise<Keys> {
    const { keys } = this
    if (this.#areKeysChecked) return keys
    await (await this.client).xread([{ key: keys.oldHostsStream, id: '$' }]).catch((error) => {
      if (!/NOPERM.*key/.test(messageOf(error))) throw error
      keys.oldHostsStream = keys.hostsStream
    })
    this.#areKeysChecked = true
    return keys
  }

  /** A connection that may block. */
  createReader(): Promise<IRedisClient> {
    const events = new bullmq.QueueEvents(this.queue.name, { ...this.#options, autorun: false })
    return this.#own(events).getBackend().client
  }

  /** It takes jobs only when asked to. It runs BullMQ's check for those of hosts that have died. */
  createWorker(options?: Partial<WorkerOptions>): Worker<JobData, JobResult> {
    const worker = new bullmq.Worker<JobData, JobResult>(this.queue.name, null, {
      ...this.#options,
      ...options,
      autorun: false,
      stalledInterval: STALLED_INTERVAL_MS,
      // Each job has its own limit, its `retry`.
      maxStalledCount: Number.MAX_SAFE_INTEGER,
    })
    worker.startStalledCheckTimer().catch(noop)
    return this.#own(worker)
  }

  async run<Result>(script: Script, args: (string | number)[]): Promise<Result> {
    const client = await this.client
    if (!this.#defined.has(script)) client.defineCommand(script.name, script)
    this.#defined.add(script)
    return client.runCommand(script.name, args)
  }

  /** Never with a `cause`: the Redis client's errors hold the command that failed, AUTH included. */
  explain(error?: unknown): TaskwireError {
    if (error instanceof TaskwireError) return error
    if (error !== undefined) {
      const message = messageOf(error) || `${(error as { code?: string }).code}`
      this.#lastTrouble = this.sockets.passwords
        .reduce((text, password) => text.replaceAll(password, '***'), message)
        .replace(/\.?( script: \w{40}.*)?$/, '')
      this.isRefused = REFUSALS.some(([pattern]) => pattern.test(message))
      if (this.isRefused) for (const giveUp of this.#onRefusal) giveUp()
    }
    const cure = CURES.find(([pattern]) => pattern.test(this.#lastTrouble))?.[1]
    return new TaskwireError('ERR_CLOSED', `Redis cannot be used: ${this.#lastTrouble}. ${cure}`)
  }

  report(error?: unknown): void {
    if (this.isClosed) return
    const trouble = this.explain(error)
    if (!this.onTrouble) return
    const isNew = !this.#reported.has(trouble.message)
    this.#reported.set(trouble.message, now())
    if (isNew) this.onTrouble(trouble)
  }

  /** Redis has taken a write, and given it back. */
  markHealthy(): void {
    this.isRefused = false
    this.#lastTrouble = NO_ANSWER
    for (const [message, time] of this.#reported)
      if (now() - time > TROUBLE_OVER_MS) this.#reported.delete(message)
  }

  /** What `work` gives, or a clear error if Redis fails it or takes too long. */
  async inTime<Result>(work: Promise<Result>): Promise<Result> {
    const refusal = defer<never>()
    const giveUp = (): void => refusal.reject(undefined)
    const outcome = Promise.race([work, refusal.promise])
    this.#onRefusal.add(giveUp)
    const isInTime = await settlesWithin(outcome, Math.max(this.timeout, LEAST_WAIT_MS))
    this.#onRefusal.delete(giveUp)
    if (!isInTime) throw this.explain()
    return outcome.catch((error) => Promise.reject(this.explain(error)))
  }

  /** Tries `work` again while Redis fails it, at a slow pace, for `patienceMs` or until closing. */
  async retry<Result>(work: () => Promise<Result>, patienceMs = Infinity): Promise<Result> {
    for (const start = now(); ; await sleep(this.tickMs, false)) {
      try {
        return await work()
      } catch (error) {
        if (this.isClosed || now() - start >= patienceMs) throw this.explain(error)
        this.report(error)
      }
    }
  }

  async close(): Promise<void> {
    this.isClosed = true
    // The connections are cut first: a polite close would wait for Redis, which may be gone.
    const closing = this.#parts.flatMap((part) => [part.getBackend().close(true), part.close(true)])
    this.sockets.close()
    await settlesWithin(Promise.allSettled(closing), CLOSE_MS)
  }

  #own<Kind extends Part>(part: Kind): Kind {
    this.#parts.push(part)
    part.on('error', (error) => this.report(error))
    return part
  }
}
