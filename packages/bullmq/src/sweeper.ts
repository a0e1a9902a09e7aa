import { noop, sleep } from '@taskwire/core/internal-helpers'
import type { Redis } from './redis.js'
import { SWEEP } from './scripts.js'

const GATHER_MS = 50
const MOST_AT_ONCE = 1000

/** Removes the jobs whose calls have settled, many at a time. */
export class Sweeper {
  /** Resolves when each job that was given so far has been removed, or found to be running. */
  swept: Promise<void> = Promise.resolve()
  readonly #redis: Redis
  readonly #ids = new Set<string>()
  /** These cannot be removed until their hosts have stopped them, or have died. */
  #running: string[] = []
  #isWaiting = false

  constructor(redis: Redis) {
    this.#redis = redis
  }

  /** @param isUrgent The job may be waiting still, and must not start. */
  add(id: string, isUrgent = false): void {
    if (isUrgent) {
      // If this fails, the sweep makes up for it.
      this.#redis.queue.remove(id).catch(noop)
    }
    this.#ids.add(id)
    if (this.#isWaiting) return
    this.#isWaiting = true
    this.swept = this.swept.then(() => this.#sweep()).catch(noop)
  }

  retryRunning(): void {
    for (const id of this.#running.splice(0)) this.add(id)
  }

  async #sweep(): Promise<void> {
    await sleep(GATHER_MS)
    const ids = [...this.#ids]
    this.#ids.clear()
    this.#isWaiting = false
    while (ids.length) {
      const batch = ids.splice(0, MOST_AT_ONCE)
      await this.#redis.retry(() => this.#remove(batch))
    }
  }

  async #remove(ids: string[]): Promise<void> {
    const { keys, queue } = this.#redis
    const others = await this.#redis.run<string[]>(SWEEP, [keys.completed, keys.base, ...ids])
    const removed = await Promise.all(others.map((id) => queue.remove(id)))
    this.#running.push(...others.filter((_id, index) => !removed[index]))
  }
}
