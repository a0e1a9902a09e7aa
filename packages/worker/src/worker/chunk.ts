import { Encoder, isThenable, isTrivial, Kind, now, type Session } from '@taskwire/core/internal'

/** After this long the rest of a chunk goes back to the pool, for other workers to share. */
const CHUNK_BUDGET_MS = 20

/** A chunk's reply is one array: how many items are done, whether the next failed, then values. */
const LENGTH_AT = 4
const DONE_AT = 5
const HAS_FAILED_AT = 6

/** Runs items in turn. Each result is written down at once, since the next item may change it. */
export class Chunk {
  readonly #reply: Encoder
  readonly #items: unknown[]
  readonly #deadline = now() + CHUNK_BUDGET_MS
  #done = 0

  constructor(session: Session, items: unknown[]) {
    this.#reply = new Encoder([0, Kind.Resolve, 0], session.channel.rules)
      .add('', [0, false])
      .settle()
    this.#items = items
  }

  /** It stays synchronous for as long as the function does. */
  run(work: (item: unknown) => unknown): Encoder | Promise<Encoder> {
    const items = this.#items
    try {
      while (this.#done < items.length && (!this.#done || now() < this.#deadline)) {
        const result = work(items[this.#done])
        if (isThenable(result)) return this.#await(result, work)
        this.#addResult(result)
      }
    } catch (error) {
      return this.#fail(error)
    }
    const reply = this.#reply
    for (const item of items.slice(this.#done)) reply.addWhole('item', item)
    reply.tape[LENGTH_AT] = 2 + items.length
    reply.tape[DONE_AT] = this.#done
    return reply
  }

  async #await(promise: PromiseLike<unknown>, work: (item: unknown) => unknown): Promise<Encoder> {
    try {
      this.#addResult(await promise)
    } catch (error) {
      return this.#fail(error)
    }
    return this.run(work)
  }

  #addResult(result: unknown): void {
    if (isTrivial(result)) this.#reply.tape.push(result)
    else this.#reply.addWhole('result', result)
    this.#done++
  }

  #fail(error: unknown): Encoder {
    const reply = this.#reply
    try {
      reply.addWhole('error', error, 'copy')
    } catch (refusal) {
      reply.addWhole('error', refusal)
    }
    reply.tape[LENGTH_AT] = 3 + this.#done
    reply.tape[DONE_AT] = this.#done
    reply.tape[HAS_FAILED_AT] = true
    return reply
  }
}
