import { TaskwireError } from '@taskwire/core'
import { defer, Fifo } from '@taskwire/core/internal-helpers'
import type { StreamName } from './keys.js'
import { DEFAULT_MAX_BYTES } from './options.js'
import type { Redis } from './redis.js'
import { PUBLISH } from './scripts.js'

type Fields = [event: string, field: string, value: string, payload: string]

interface Batch {
  readonly args: string[]
  readonly sent: ReturnType<typeof defer<void>>
  bytes: number
}

/** A stream keeps this many of the largest events. */
const LARGEST_KEPT = 16
const BATCH_BYTES = 256 * 1024
const BATCH_ARGS = 4 * 1000

/** Adds entries to a stream in order, once each, and keeps that stream within its bound. */
export class Publisher {
  /** Resolves when all that was given so far is in Redis, or has been reported as lost. */
  flushed: Promise<void> = Promise.resolve()
  readonly #redis: Redis
  readonly #streams: StreamName[]
  readonly #batches = new Fifo<Batch>()
  #filling: Batch | undefined
  #lastNumber = 0

  /** @param copyStream Gets every entry too. */
  constructor(redis: Redis, stream: StreamName, copyStream: StreamName) {
    this.#redis = redis
    this.#streams = [stream, copyStream]
  }

  emit(name: string, payload: string): void {
    this.#add(['taskwire-event', 'name', name, payload])
  }

  cancel(jobId: string): void {
    this.#add(['taskwire-cancel', 'id', jobId, ''])
  }

  #add(fields: Fields): void {
    const batch = this.#filling ?? { args: [], sent: defer(), bytes: 0 }
    batch.args.push(...fields)
    batch.bytes += fields[3].length
    const isNew = batch !== this.#filling
    this.#filling = batch.bytes < BATCH_BYTES && batch.args.length < BATCH_ARGS ? batch : undefined
    if (!isNew) return
    this.flushed = batch.sent.promise
    this.#batches.push(batch)
    if (this.#batches.size === 1) void this.#send()
  }

  async #send(): Promise<void> {
    const redis = this.#redis
    // A whole number, since Lua would not read "Infinity".
    const kept = Math.min(LARGEST_KEPT * Math.max(redis.maxBytes, DEFAULT_MAX_BYTES), 2 ** 40)
    for (let batch = this.#batches.first; batch; batch = this.#batches.first) {
      if (batch === this.#filling) this.#filling = undefined
      const args = [++this.#lastNumber, kept, ...batch.args]
      const publish = async (): Promise<void> => {
        const keys = await redis.allowedKeys()
        return redis.run(PUBLISH, [
          keys.inboxOf(redis.id),
          ...this.#streams.map((name) => keys[name]),
          ...args,
        ])
      }
      try {
        await redis.inTime(redis.retry(publish, redis.timeout))
        this.#batches.shift()?.sent.resolve()
      } catch (error) {
        this.#filling = undefined
        for (const { sent } of this.#batches.drain()) sent.resolve()
        const { message } = redis.explain(error)
        redis.report(new TaskwireError('ERR_CLOSED', `Some events may be lost. ${message}`))
      }
    }
  }
}
