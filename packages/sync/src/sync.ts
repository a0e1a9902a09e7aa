import { type Destination, Kind, type Place, placeOf, type Target } from '@taskwire/core/internal'
import { describeValue, isObject } from '@taskwire/core/internal-helpers'
import { BlockingCaller } from './blocking-caller.js'
import { findBlocking } from './refusals.js'
import type { Sync } from './types.js'

/** Can be called and constructed, and has no `prototype` member for the traps to account for. */
const FUNCTION_SHELL = function remote(): void {}.bind(undefined)

/** A plain object would be sent as data. */
class Remote {}

/** Frozen, so that a framework neither wraps the proxy in one of its own nor tries to mark it. */
const OBJECT_SHELL = /* @__PURE__ */ Object.freeze(new Remote())

type BlockingCall = ReturnType<BlockingCaller['prepare']>

const twins = new WeakMap<object, object>()

/** The same place as `proxy`, so it can be sent back or released in its stead. Only calls differ. */
const createTwin = (proxy: object, { target, path, options }: Place): object => {
  const prepare = (to: Target): BlockingCall => {
    const { destination = to } = to as { destination?: Destination }
    return BlockingCaller.of(findBlocking(target)).prepare(
      destination as Destination,
      path,
      options,
    )
  }
  const first = prepare(target)
  // With `restart`, each call may be for another worker.
  const { revive } = target as { revive?(): Target }
  const call: BlockingCall = revive ? (kind, args) => prepare(revive())(kind, args) : first
  return new Proxy(typeof proxy === 'function' ? FUNCTION_SHELL : OBJECT_SHELL, {
    get: (_shell, key, twin) => {
      const member = Reflect.get(proxy, key, twin)
      return typeof member === 'function' ? (twinOf(member) ?? member) : member
    },
    apply: (_shell, _this, args) => call(Kind.InvokeTask, args),
    construct: (_shell, args) => call(Kind.Construct, args) as object,
    has: (_shell, key) => key in proxy,
    set: (_shell, key, value) => Reflect.set(proxy, key, value),
    deleteProperty: (_shell, key) => Reflect.deleteProperty(proxy, key),
    defineProperty: (_shell, key, descriptor) => Reflect.defineProperty(proxy, key, descriptor),
  })
}

const twinOf = (proxy: object): object | undefined => {
  let twin = twins.get(proxy)
  const place = twin ? undefined : placeOf(proxy)
  if (place) {
    twin = createTwin(proxy, place)
    twins.set(proxy, twin)
  }
  return twin
}

/**
 * Gives a proxy whose calls block this thread, and then return or throw. It takes `worker.proxy`,
 * `worker.with(options)`, `parent.proxy`, or a remote object or function that came from one of them.
 *
 * @example
 * const text = sync(worker.proxy).format(source)
 */
export const sync = <Proxy extends object>(proxy: Proxy): Sync<Proxy> => {
  const twin = isObject(proxy) && twinOf(proxy)
  if (twin) return twin as Sync<Proxy>
  throw new TypeError(
    `sync() takes a proxy, such as worker.proxy or parent.proxy, not ${describeValue(proxy)}.`,
  )
}
