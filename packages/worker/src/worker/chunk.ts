import {
  type Batch,
  isThenable,
  type Message,
  replyBatch,
  type Session,
} from '@taskwire/core/internal'
import { now } from '@taskwire/core/internal-helpers'

/** After this long the rest of a chunk goes back to the pool, for other workers to share. */
const CHUNK_BUDGET_MS = 20

type Work = (item: unknown) => unknown

/**
 * Runs items in turn. Its reply is one array: how many items are done, whether the next failed, the
 * results, and then that error or else the items that are left.
 */
export class Chunk {
  readonly #reply: Batch
  readonly #items: unknown[]
  readonly #deadline = now() + CHUNK_BUDGET_MS

  constructor(session: Session, items: unknown[]) {
    this.#reply = replyBatch(session.channel.rules, [0, false])
    this.#items = items
  }

  /** It stays synchronous for as long as the function does. */
  run(work: Work): Message | Promise<Message> {
    const reply = this.#reply
    const items = this.#items
    try {
      while (reply.size < items.length && (!reply.size || now() < this.#deadline)) {
        const result = work(items[reply.size])
        if (isThenable(result)) return this.#await(result, work)
        reply.add('result', result)
      }
    } catch (error) {
      return this.#fail(error)
    }
    const done = reply.size
    for (const item of items.slice(done)) reply.add('item', item)
    return reply.setFields(done)
  }

  async #await(promise: PromiseLike<unknown>, work: Work): Promise<Message> {
    try {
      this.#reply.add('result', await promise)
    } catch (error) {
      return this.#fail(error)
    }
    return this.run(work)
  }

  #fail(error: unknown): Message {
    const reply = this.#reply
    const done = reply.size
    try {
      reply.add('error', error, 'copy')
    } catch (refusal) {
      reply.add('error', refusal)
    }
    return reply.setFields(done, true)
  }
}
