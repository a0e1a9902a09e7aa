import {
  type Batch,
  Failure,
  isThenable,
  type Message,
  ReferenceKind,
  type Rules,
  replyBatch,
} from '@taskwire/core/internal'
import { now } from '@taskwire/core/internal-helpers'

// Past either, the rest of a chunk goes back to the pool, to be shared out or to wait for its reader.
const CHUNK_BUDGET_MS = 20
const CHUNK_BUDGET_BYTES = 1024 * 1024

type Work = (item: unknown) => unknown

/** Runs items in turn. Its reply is the `ChunkReply` of the pool's `each`. */
export class Chunk {
  readonly #reply: Batch
  readonly #items: unknown[]
  readonly #isSettled: boolean
  readonly #onEnd: () => void
  readonly #deadline = now() + CHUNK_BUDGET_MS
  /** The positions of the values that are errors. */
  readonly #failed: number[] = []
  #exportsSeen = 0

  /** @param isSettled It goes on after an item has failed. */
  constructor(rules: Rules, items: unknown[], isSettled: boolean, onEnd: () => void) {
    this.#reply = replyBatch(rules, [0, false])
    this.#items = items
    this.#isSettled = isSettled
    this.#onEnd = onEnd
  }

  /** It stays synchronous for as long as the function does. */
  run(work: Work): Message | Promise<Message> {
    const reply = this.#reply
    const items = this.#items
    while (reply.size < items.length && (!reply.size || this.#hasRoom())) {
      try {
        const item = items[reply.size]
        if (item instanceof Failure) throw item.reason
        const result = work(item)
        if (isThenable(result)) return this.#await(result, work)
        reply.add('result', result)
      } catch (error) {
        const ending = this.#fail(error)
        if (ending) return ending
      }
    }
    return this.#finish(reply.size)
  }

  /** Gives the reply so far. The running item's place is left empty. */
  abandon(): Message {
    const done = this.#reply.size
    this.#reply.add('item', undefined)
    return this.#finish(done)
  }

  #hasRoom(): boolean {
    const { bytes, exports } = this.#reply.encoder
    while (exports && this.#exportsSeen < exports.length) {
      // A stream is produced as part of its task, and aborts it when it ends. So no two may share one.
      if (exports[this.#exportsSeen++].kind === ReferenceKind.Source) return false
    }
    return bytes < CHUNK_BUDGET_BYTES && now() < this.#deadline
  }

  async #await(promise: PromiseLike<unknown>, work: Work): Promise<Message> {
    try {
      this.#reply.add('result', await promise)
    } catch (error) {
      return this.#fail(error) ?? this.run(work)
    }
    return this.run(work)
  }

  /** Gives the reply, if the chunk ends here. */
  #fail(error: unknown): Message | undefined {
    const done = this.#reply.size
    const isAlone = this.#items.length === 1
    if (isAlone || !this.#isSettled) this.#onEnd()
    // An item that has streams travels alone, and they end as those of any call that fails.
    if (isAlone) throw error
    this.#addError(error)
    return this.#isSettled ? undefined : this.#reply.setFields(done, true)
  }

  #addError(error: unknown): void {
    const reply = this.#reply
    this.#failed.push(reply.size)
    try {
      reply.add('error', error, 'copy')
    } catch (refusal) {
      reply.add('error', refusal)
    }
  }

  #finish(done: number): Message {
    const reply = this.#reply
    this.#onEnd()
    for (const item of this.#items.slice(reply.size)) {
      try {
        if (item instanceof Failure) throw item.reason
        reply.add('item', item)
      } catch (error) {
        this.#addError(error)
      }
    }
    return reply.setFields(done, this.#failed.join() || false)
  }
}
