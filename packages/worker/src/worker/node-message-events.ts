import { noop } from '@taskwire/core/internal-helpers'
import { defineGlobals } from './current.js'
import type { WorkerScope } from './types.js'

/** Not a MessageEvent: on Node that class would load the whole fetch client. */
export const createMessageEvent = (data: unknown, ports: unknown[]): Event =>
  Object.assign(new Event('message'), { data, ports })

/**
 * Gives Node's global object the `onmessage` and `addEventListener` of a browser worker, so that
 * a script written for one runs as it is.
 */
export const installMessageEvents = (): Pick<WorkerScope, 'dispatchMessage' | 'imitateBrowser'> => {
  const listeners = new EventTarget()
  const global = globalThis as { onmessage?: unknown }
  let isUsed = false
  let onListening = noop
  let onmessage: unknown = null
  const addEventListener: EventTarget['addEventListener'] = (type, ...args) => {
    isUsed = true
    listeners.addEventListener(type, ...args)
    if (type === 'message') onListening()
  }
  // Bun and Deno have their own, which would hear the connection's packets.
  defineGlobals({
    addEventListener,
    removeEventListener: listeners.removeEventListener.bind(listeners),
  })
  // An accessor, so that assigning to it does not add it to a classic script's API.
  Reflect.defineProperty(globalThis, 'onmessage', {
    configurable: true,
    get: () => onmessage,
    set: (handler) => {
      onmessage = handler
      onListening()
    },
  })
  return {
    imitateBrowser: (url, callback) => {
      onListening = callback
      defineGlobals({ location: new URL(url) })
    },
    dispatchMessage: (data, ports) => {
      const handler = global.onmessage
      if (!isUsed && typeof handler !== 'function') return
      const event = createMessageEvent(data, ports)
      if (typeof handler === 'function') handler.call(globalThis, event)
      listeners.dispatchEvent(event)
    },
  }
}
