import { isReachable, noSuchMethod, resolvePath } from './path.js'
import { isObject } from './platform.js'
import { CallFlag, Kind, TargetId } from './protocol.js'
import { isCallOrApply, placeOf } from './target.js'
import type { Task } from './task.js'
import { mark } from './values/marks.js'
import { cannotCross, uncloneable } from './values/refusal.js'

type Class = new (...args: unknown[]) => object

/** What tasks are performed on. */
export interface Served {
  /** What was exposed, newest first. */
  readonly roots: readonly unknown[]
  readonly isTrusted: boolean
  rootsOf(target: number): readonly unknown[]
}

/** Does what a task asks: a call, a read or a construction. */
export const perform = (served: Served, task: Task): unknown => {
  const { kind, path, args, target } = task
  const roots = target === TargetId.Api ? served.roots : served.rootsOf(target)
  if (path.length > 1 && kind === Kind.InvokeTask && isCallOrApply(path)) {
    const key = path[path.length - 1]
    const { value, owner } = resolvePath(roots, path.slice(0, -1))
    // Unless `call` and `apply` are the API's own members, they act as on a local function.
    if (typeof value === 'function' && !placeOf(value)?.path.length && !isReachable(value, key)) {
      const [receiver, ...rest] = args
      const list = key === 'call' ? rest : (rest[0] ?? [])
      if (!Array.isArray(list))
        throw new TypeError('The second argument of apply() must be an array.')
      // The root proxy comes back as one of the exposed objects, not always the method's own. And
      // a stranger must not choose `this`: it could hand a method a forged `this.user`.
      const isChosen = served.isTrusted && isObject(receiver) && !roots.includes(receiver)
      return Reflect.apply(value, isChosen ? receiver : owner, list)
    }
    if (task.flags & CallFlag.LostFirstArgument)
      throw uncloneable('args[0]', cannotCross('This value'))
  }
  const { value, owner } = resolvePath(roots, path)
  // A proxy is read by awaiting it.
  if (kind === Kind.Read) return placeOf(value)?.path.length ? Promise.resolve(value) : value
  if (kind === Kind.InvokeTask) {
    if (typeof value === 'function') return Reflect.apply(value, owner, args)
    throw noSuchMethod(path, 'is not a function. To read its value, await it without calling.')
  }
  try {
    // Checks its third argument without running it.
    Reflect.construct(Object, [], value as Class)
  } catch {
    throw noSuchMethod(path, 'is not a class.')
  }
  const instance = new (value as Class)(...args)
  return placeOf(value) ? instance : mark(instance, 'remote')
}
