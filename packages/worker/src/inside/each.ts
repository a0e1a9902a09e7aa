import {
  Encoder,
  isThenable,
  isTrivial,
  Kind,
  noSuchMethod,
  now,
  type Path,
  resolvePath,
  runningTask,
  type Session,
  type Task,
} from '@taskwire/core/internal'

/** After this long the rest of a chunk goes back to the pool, for other workers to share. */
const CHUNK_BUDGET_MS = 20

/** A chunk's reply is one array: how many items are done, whether the next failed, then values. */
const LENGTH_AT = 4
const DONE_AT = 5
const HAS_FAILED_AT = 6

/** What all the items of one `each` have in common. */
interface Shared {
  path: Path
  rest: unknown[]
}

/** Runs items in turn. Each result is written down at once, since the next item may change it. */
class Chunk {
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

/** The worker's half of `cluster.each`, as methods of its service. */
export const createEachService = (session: Session): object => {
  const open = new Map<number, Shared>()
  return {
    openEach: (id: number, path: Path, ...rest: unknown[]) => void open.set(id, { path, rest }),
    closeEach: (id: number) => void open.delete(id),
    each: (id: number, ...items: unknown[]) => {
      const shared = open.get(id)
      if (!shared) throw new Error('The rest of this each() was stopped.')
      const { value, owner } = resolvePath(session.callee.roots, shared.path)
      if (typeof value !== 'function') throw noSuchMethod(shared.path, 'is not a function.')
      const { around } = session.callee
      if (around) {
        const run = ({ args }: Task): unknown => Reflect.apply(value, owner, args)
        const chunk = runningTask()
        return new Chunk(session, items).run((item) =>
          around(chunk.forItem(shared.path, [item, ...shared.rest]), run),
        )
      }
      const args = [undefined, ...shared.rest]
      return new Chunk(session, items).run((item) => {
        args[0] = item
        return Reflect.apply(value, owner, args)
      })
    },
  }
}
