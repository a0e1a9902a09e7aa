import type { Calls, Target } from '@taskwire/core/internal'
import type { Supervisor } from './supervisor.js'

/**
 * The worker as its `setup` gets it. The channel stays shut until that is done, so that all else
 * waits as it does for a worker that is loading. The calls and events of this view pass.
 */
export const createView = <Worker extends object>(
  worker: Worker,
  supervisor: Supervisor,
  target: Target,
  callsThrough: (target: Target) => Calls<unknown>,
): Worker => {
  const { channel } = supervisor
  const pass =
    <Args extends unknown[], Result>(send: (...args: Args) => Result) =>
    (...args: Args): Result => {
      const { closing } = supervisor
      if (channel.isOpen || channel.closeReason) return send(...args)
      channel.isOpen = true
      // `close()` finishes the calls that wait, and those need the set-up.
      supervisor.closing = undefined
      try {
        return send(...args)
      } finally {
        channel.isOpen = false
        supervisor.closing ??= closing
      }
    }
  const own = { ...callsThrough({ invoke: pass(target.invoke) }), ready: Promise.resolve() }
  return new Proxy(worker, {
    get: (_worker, key) => {
      const member = Reflect.get(Object.hasOwn(own, key) ? own : worker, key)
      if (typeof member !== 'function' || key === 'proxy' || key === 'constructor') return member
      const method = member.bind(worker)
      return key === 'emit' || key === 'postMessage' ? pass(method) : method
    },
  })
}
