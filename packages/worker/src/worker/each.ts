import {
  noSuchMethod,
  type Path,
  resolvePath,
  runningTask,
  type Session,
  type Task,
} from '@taskwire/core/internal'
import { Chunk } from './chunk.js'

/** What all the items of one `each` have in common. */
interface Shared {
  path: Path
  rest: unknown[]
}

/** To interceptors an item is a call of its own. It has its chunk's signal, and no context. */
const taskFor = (chunk: Task, path: Path, args: unknown[]): Task =>
  Object.assign(Object.create(chunk, { signal: { get: () => chunk.signal } }), { path, args })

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
          around(taskFor(chunk, shared.path, [item, ...shared.rest]), run),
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
