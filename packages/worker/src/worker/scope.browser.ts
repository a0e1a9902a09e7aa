import { nextTurn } from '@taskwire/core/internal-helpers'
import { BaseEndpoint, isPacket } from '@taskwire/core/internal-transports'
import { hasSharedMemory } from '../both/web-memory.js'
import { mayBeFactoryWorker } from './role.js'
import type { WorkerScope } from './types.js'

// Taken now, since taskwire puts its own on the global object.
const { postMessage, close } = globalThis as unknown as Pick<Worker, 'postMessage'> &
  Pick<Window, 'close'>

class ParentEndpoint extends BaseEndpoint {
  readonly traits = { sharesMemory: hasSharedMemory }
  readonly clones = true
  /** The events that this side dispatches itself, for the worker's own listeners. */
  readonly rawEvents = new WeakSet<Event>()

  constructor() {
    super()
    // Capturing, to come before listeners that were added earlier.
    addEventListener(
      'message',
      (event) => {
        if (this.rawEvents.has(event)) return
        if (isPacket(event.data)) event.stopImmediatePropagation()
        this.dispatch('message', event)
      },
      true,
    )
    addEventListener('messageerror', () => this.dispatch('messageerror'))
  }

  postMessage(message: unknown, transfer: object[] = []): void {
    postMessage.call(globalThis, message, { transfer: transfer as Transferable[] })
  }
}

/** A browser lets a worker limp on after an uncaught error. Node does not, and so neither do we. */
const supervise: WorkerScope['supervise'] = (crash) => {
  const watch = (event: Event, error: unknown): void => {
    // The worker's own listeners come later, and may declare the error handled.
    let isHandled = event.defaultPrevented
    event.preventDefault()
    event.preventDefault = () => {
      isHandled = true
    }
    nextTurn(() => isHandled || crash(error))
  }
  addEventListener('error', (event) => watch(event, event.error ?? new Error(event.message)))
  addEventListener('unhandledrejection', (event) => watch(event, event.reason))
}

export const findScope = (isSupervised = false): WorkerScope | undefined => {
  if (!mayBeFactoryWorker) return undefined
  const endpoint = new ParentEndpoint()
  return {
    endpoint,
    isSupervised,
    reportsExit: false,
    exit: () => close.call(globalThis),
    supervise,
    dispatchMessage: (data, ports) => {
      const event = new MessageEvent('message', { data, ports })
      endpoint.rawEvents.add(event)
      dispatchEvent(event)
    },
  }
}
