import { TaskwireError } from '@taskwire/core'
import { noop, sleep } from '@taskwire/core/internal-helpers'
import { settlesWithin } from '@taskwire/worker/internal'
import type { StreamName } from './keys.js'
import { DEFAULT_REDIS_TIMEOUT } from './options.js'
import { warnOfPersistence } from './persistence.js'
import type { Redis } from './redis.js'
import { FIND_ENDS, LEAVE, PULSE } from './scripts.js'

export type Entry = Record<string, string>

interface Cursor {
  key: string
  id: string
  /** How many bytes the stream had had, up to this entry. */
  bytes: number
  onEntry(entry: Entry): void
}

const BLOCK_MS = 5000
/** What a new connection gets to prove itself. */
const RECONNECT_MS = 1000
const LEAVE_MS = 500
/** The slowest upload that is waited for, and the longest. */
const BYTES_PER_MS = 50
const LONGEST_UPLOAD_MS = 60_000

const toEntry = (fields: string[]): Entry => {
  const entry: Entry = {}
  for (let at = 0; at < fields.length; at += 2) entry[fields[at]] = fields[at + 1]
  return entry
}

/**
 * Reads all that is meant for one caller or host, and tells whether Redis works. It writes pulses to
 * a stream of its own, and Redis counts as working only while something comes back from there.
 */
export class Inbox {
  /** Resolves once entries can be heard. It waits for Redis for as long as that takes. */
  readonly listening: Promise<void>
  readonly key: string
  /** An outage of `redisTimeout` is over, with new connections, within this time. */
  readonly patienceMs: number
  /** Counts ticks, so that time in which this thread was blocked is not blamed on Redis. */
  clock = 0
  /** When Redis last worked. */
  heardAt = 0
  onTick = noop
  readonly #redis: Redis
  readonly #own: Cursor
  /** In the order of reading: a task's events come before its result. */
  readonly #cursors: Cursor[]
  #queueStreamEnd = '0-0'
  #read: string[] = []
  #isPulsing = true
  #replacedAt = 0
  /** Whether the connections have been replaced, and no pulse has been written since. */
  #isUnproven = false

  constructor(redis: Redis, streams: StreamName[], onEntry: (entry: Entry) => void) {
    this.#redis = redis
    this.key = redis.keys.inboxOf(redis.id)
    this.patienceMs = redis.timeout + 2 * redis.tickMs + RECONNECT_MS
    this.#own = { key: this.key, id: '0-0', bytes: 0, onEntry }
    this.#cursors = [this.#own]
    this.listening = this.#start(streams, onEntry)
    this.listening.catch(noop)
    void this.#tick()
  }

  /** Also reads BullMQ's own stream, from where it ended at the start. Says whether that is new. */
  followQueueStream(onEntry: (entry: Entry) => void): boolean {
    const key = this.#redis.keys.queueStream
    if (this.#cursors[0].key === key) return false
    this.#cursors.unshift({ key, id: this.#queueStreamEnd, bytes: Infinity, onEntry })
    return true
  }

  /** Removes what would otherwise expire. */
  async leave(): Promise<void> {
    this.#isPulsing = true
    await settlesWithin(this.#redis.run(LEAVE, [this.key, ...this.#redis.keys.streams]), LEAVE_MS)
  }

  async #start(names: StreamName[], onEntry: (entry: Entry) => void): Promise<void> {
    const redis = this.#redis
    const reader = redis.createReader()
    reader.catch(noop)
    const keys = await redis.retry(() => redis.allowedKeys())
    const { streams } = keys
    // By id, since "whatever comes next" would skip what comes before the first read.
    const ends = await redis.retry(() => redis.run<[string, string][]>(FIND_ENDS, streams))
    for (const key of new Set(names.map((name) => keys[name]))) {
      const [id, bytes] = ends[streams.indexOf(key)]
      // A copy is for earlier releases, and its original is in another of these streams.
      this.#cursors.unshift({
        key,
        id,
        bytes: Number(bytes),
        onEntry: (entry) => entry.copy === '1' || onEntry(entry),
      })
    }
    this.#queueStreamEnd = ends[0][0]
    const client = await reader
    // A refusal shows here, before the start is said to have worked. A full Redis may recover.
    await Promise.all([this.#pulse(), redis.client.then(warnOfPersistence)])
    this.#receive(await redis.retry(() => client.xread(this.#cursors)))
    const read = async (): Promise<void> => {
      while (!redis.isClosed)
        this.#receive(await redis.retry(() => client.xread(this.#cursors, { BLOCK: BLOCK_MS })))
    }
    read().catch((error) => redis.report(error))
  }

  #receive(streams: [key: string, entries: [id: string, fields: string[]][]][] | null): void {
    for (const cursor of [...this.#cursors]) {
      for (const [id, fields] of streams?.find(([key]) => key === cursor.key)?.[1] ?? []) {
        const entry = toEntry(fields)
        cursor.id = id
        if (cursor === this.#own) {
          this.#read.push(id)
          this.heardAt = this.clock
          if (entry.event === 'pulse') this.#redis.markHealthy()
        } else if (entry.from && cursor.bytes < Infinity) {
          if (Number(entry.from) > cursor.bytes) this.#redis.report(missedEvents())
          cursor.bytes = Number(entry.to)
        }
        cursor.onEntry(entry)
      }
    }
  }

  async #tick(): Promise<void> {
    const redis = this.#redis
    for (;;) {
      await sleep(redis.tickMs, false)
      if (redis.isClosed) return
      if (!redis.sockets.isBusy()) this.clock += redis.tickMs
      if (this.#isSilent) this.#replaceSockets()
      if (!this.#isPulsing) void this.#pulse()
      this.onTick()
    }
  }

  get #isSilent(): boolean {
    const { timeout, sockets } = this.#redis
    const quietMs = this.clock - Math.max(this.heardAt, this.#replacedAt)
    // A new connection has answered before it sends much, so it may only be slow. An upload's
    // progress cannot be seen, and to cut it again and again would never let it end.
    const uploadMs = this.#isUnproven ? sockets.bytesWritten / BYTES_PER_MS : 0
    if (quietMs < Math.min(uploadMs, LONGEST_UPLOAD_MS)) return false
    const lastChanceAt = this.heardAt + this.patienceMs - RECONNECT_MS
    return (
      (this.#replacedAt < lastChanceAt && this.clock >= lastChanceAt) ||
      quietMs > Math.max(RECONNECT_MS, (timeout < Infinity ? timeout : DEFAULT_REDIS_TIMEOUT) / 3)
    )
  }

  /** They may be silent, or lead to a server that is no longer the primary. */
  #replaceSockets(): void {
    this.#replacedAt = this.clock
    this.#isUnproven = true
    // Another server may have a clock that is behind, and give lower ids.
    this.#own.id = '0-0'
    this.#redis.report()
    this.#redis.sockets.replace()
  }

  async #pulse(): Promise<void> {
    const redis = this.#redis
    this.#isPulsing = true
    await redis
      .run(PULSE, [this.key, ...redis.keys.streams, ...this.#read.splice(0)])
      .catch((error) => redis.report(error))
    this.#isPulsing = this.#isUnproven = false
  }
}

const missedEvents = (): TaskwireError =>
  new TaskwireError(
    'ERR_LIMIT',
    'Some events left Redis before they were read here. It keeps them for five minutes, and up to 16 times maxBytes: emit less, or raise maxBytes.',
  )
