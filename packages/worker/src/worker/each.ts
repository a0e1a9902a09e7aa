import {
  CallField,
  ItemDecoder,
  Kind,
  type Message,
  noSuchMethod,
  type Path,
  resolvePath,
  runningTask,
  type Session,
  TargetId,
  type Task,
} from '@taskwire/core/internal'
import { isNode } from '@taskwire/core/internal-helpers'
import { Chunk } from './chunk.js'

/** What all the items of one `each` have in common. */
interface Shared {
  path: Path
  rest: unknown[]
  isSettled: boolean
  opener?: Task
}

/** To interceptors an item is a call of its own. It has its chunk's signal, and no context. */
const taskFor = (chunk: Task, path: Path, args: unknown[]): Task =>
  Object.assign(Object.create(chunk, { signal: { get: () => chunk.signal } }), { path, args })

/** The worker's half of `cluster.each`. */
export class EachService {
  readonly open = new Map<number, Shared>()
  readonly #session: Session
  /** By the ids of their tasks. */
  readonly #running = new Map<number, Chunk>()

  constructor(session: Session) {
    const { handlers } = session.channel
    const receive = handlers[Kind.InvokeTask]
    this.#session = session
    handlers[Kind.InvokeTask] = (decoder, kind) => {
      const { tape } = decoder
      const start = decoder.at - CallField.Id
      const isChunk =
        tape[start + CallField.Target] === TargetId.Service &&
        (tape[start + CallField.Path] as Path)[0] === 'each'
      receive?.(isChunk ? new ItemDecoder(decoder) : decoder, kind)
    }
  }

  run(id: number, items: unknown[]): Message | Promise<Message> {
    const { callee, channel } = this.#session
    const shared = this.open.get(id)
    if (!shared) throw new Error('The rest of this each() was stopped.')
    const { value, owner } = resolvePath(callee.roots, shared.path)
    if (typeof value !== 'function') throw noSuchMethod(shared.path, 'is not a function.')
    const { around } = callee
    const task = runningTask()
    if (isNode) task.opener = shared.opener
    const args = [undefined, ...shared.rest]
    const perform = ({ args }: Task): unknown => Reflect.apply(value, owner, args)
    const work = (item: unknown): unknown => {
      args[0] = item
      return around
        ? around(taskFor(task, shared.path, [...args]), perform)
        : Reflect.apply(value, owner, args)
    }
    const chunk = new Chunk(channel.rules, items, shared.isSettled, () =>
      this.#running.delete(task.id),
    )
    this.#running.set(task.id, chunk)
    return chunk.run(work)
  }

  /** The worker is ending. Its pool gets what has been done, so that only the running items fail. */
  tellUnfinished(): void {
    for (const [id, chunk] of this.#running) {
      const message = chunk.abandon()
      // No call has a negative id, so a pool of an earlier release passes over this.
      message.tape[CallField.Id] = -id
      this.#session.channel.send(message)
    }
  }
}
