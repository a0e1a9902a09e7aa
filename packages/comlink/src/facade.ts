import { isReachable, noSuchMethod, placeOf, resolvePath } from '@taskwire/core/internal'
import { isObject, natives } from '@taskwire/core/internal-helpers'
import { finalizer, proxy } from 'comlink'

type Fields = Record<string, unknown>

/** The key under which a facade holds its object. Calls go straight through it. */
export const SUBJECT = 'subject'

const NEVER_WRITABLE = ['__proto__', 'constructor', 'prototype']

/** Writing to one would change it for the whole program. */
const isBuiltin = (value: unknown): boolean =>
  value === globalThis ||
  (typeof value === 'function' &&
    !placeOf(value) &&
    /\[native code\]\s*\}$/.test(Function.prototype.toString.call(value)))

/** What is exposed for one object: the object itself, and what Comlink can do that core cannot. */
export const createFacade = (
  subject: unknown,
  expose: (subject: unknown, port: MessagePort) => void,
): object => {
  const find = (path: string[]): unknown => resolvePath([subject], path).value
  return {
    [SUBJECT]: subject,
    get: (path: string[]) => {
      const [parent, key] = [find(path.slice(0, -1)), path[path.length - 1]]
      // A member that is merely absent reads as undefined.
      if (placeOf(parent)) return Promise.resolve(find(path))
      return isReachable(parent, key) || key in Object(parent) || parent == null
        ? find(path)
        : undefined
    },
    set: (path: string[], value: unknown) => {
      const [parent, key] = [find(path.slice(0, -1)), path[path.length - 1]]
      if (!isObject(parent) || isBuiltin(parent) || NEVER_WRITABLE.includes(key)) {
        throw noSuchMethod(path, 'cannot be assigned to.')
      }
      ;(parent as Fields)[key] = value
    },
    construct: (path: string[], ...args: unknown[]) =>
      proxy(Reflect.construct(find(path) as new () => object, args)),
    endpoint: () => {
      const { port1, port2 } = new natives.MessageChannel()
      expose(subject, port1)
      return port2
    },
  }
}

export const finalize = (subject: unknown): void =>
  void (subject as { [finalizer]?: () => unknown } | undefined)?.[finalizer]?.()
