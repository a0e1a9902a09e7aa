import { sleep } from '@taskwire/core/internal'
import type { Queue } from 'bullmq'

// `queue.remove` takes a round trip and a long script for each job, about a fifth of a small job's
// cost. A completed job of ours has no children, logs or lock, so two commands remove it.
const REMOVE_COMPLETED = `
for index = 2, #ARGV do
  if redis.call('ZREM', KEYS[1], ARGV[index]) == 1 then redis.call('UNLINK', ARGV[1] .. ARGV[index]) end
end`

const GATHER_MS = 50
const MOST_AT_ONCE = 1000

/** Removes completed jobs whose results have been read, many at a time. */
export class Sweeper {
  readonly #queue: Queue
  #ids: string[] = []
  #isDefined = false

  constructor(queue: Queue) {
    this.#queue = queue
  }

  /** For the first job of a batch, returns the promise of that batch's removal. */
  add(id: string): Promise<void> | undefined {
    return this.#ids.push(id) === 1 ? this.#sweepSoon() : undefined
  }

  async #sweepSoon(): Promise<void> {
    await sleep(GATHER_MS)
    const ids = this.#ids.splice(0)
    const queue = this.#queue
    const client = await queue.getBackend().client
    if (!this.#isDefined)
      client.defineCommand('taskwireSweep', { numberOfKeys: 1, lua: REMOVE_COMPLETED })
    this.#isDefined = true
    while (ids.length) {
      await client.runCommand('taskwireSweep', [
        queue.keys.completed,
        queue.toKey(''),
        ...ids.splice(0, MOST_AT_ONCE),
      ])
    }
  }
}
