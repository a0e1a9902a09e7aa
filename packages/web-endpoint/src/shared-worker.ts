import { type Endpoint, type EndpointTraits, TaskwireError } from '@taskwire/core'
import {
  aDuration,
  BaseEndpoint,
  checkOptions,
  defer,
  holdLock,
  noop,
  setRepeatingTimer,
  watchLock,
} from '@taskwire/core/internal'

/** The options of `sharedWorkerEndpoint`. */
export interface SharedWorkerEndpointOptions {
  /** Without Web Locks, a peer that is silent for this long counts as gone. Default: 30,000 ms. */
  heartbeatTimeout?: number
}

/** What the two endpoints say to each other, beside the connection. */
interface Presence {
  taskwirePresence: 'ping' | 'pong' | { lock: string }
}

const PINGS_PER_TIMEOUT = 3

class SharedWorkerEndpoint extends BaseEndpoint {
  readonly traits: EndpointTraits = { release: () => this.#release() }
  readonly clones = true
  readonly #port: MessagePort
  readonly #timeout: number
  readonly #ended = defer()
  #stopHeartbeat = noop
  #unanswered = 0

  constructor(port: MessagePort, timeout: number) {
    super()
    this.#port = port
    this.#timeout = timeout
  }

  start(): void {
    const port = this.#port
    port.addEventListener('message', (event) => this.#receive(event))
    port.addEventListener('messageerror', () => this.dispatch('messageerror'))
    port.start()
    void holdLock(this.#ended.promise).then((lock) => lock && this.#say({ lock }))
    // Pings are counted rather than timed, since a hidden tab's timers are slowed.
    if (this.#timeout < Infinity)
      this.#stopHeartbeat = setRepeatingTimer(() => this.#ping(), this.#timeout / PINGS_PER_TIMEOUT)
  }

  postMessage(message: unknown, transfer: object[] = []): void {
    this.#port.postMessage(message, transfer as Transferable[])
  }

  #ping(): void {
    if (this.#unanswered++ < PINGS_PER_TIMEOUT) this.#say('ping')
    else this.dispatch('close')
  }

  #say(taskwirePresence: Presence['taskwirePresence']): void {
    this.#port.postMessage({ taskwirePresence })
  }

  #receive(event: MessageEvent): void {
    const presence = (event.data as Partial<Presence> | null)?.taskwirePresence
    this.#unanswered = 0
    if (!presence) this.dispatch('message', event)
    else if (presence === 'ping') this.#say('pong')
    else if (presence !== 'pong') {
      this.#stopHeartbeat()
      watchLock(presence.lock, () => this.dispatch('close'))
    }
  }

  #release(): void {
    this.#stopHeartbeat()
    this.#ended.resolve()
    this.#port.close()
  }
}

/**
 * An endpoint between a page and a SharedWorker, which ends when either goes. The page passes its
 * SharedWorker; the worker passes `event.ports[0]` of each `connect` event.
 *
 * @example
 * // In the page:
 * const { proxy } = connect(sharedWorkerEndpoint(new SharedWorker('shared.js')))
 * // In the worker:
 * onconnect = (event) => connect(sharedWorkerEndpoint(event.ports[0]), { expose: api })
 */
export const sharedWorkerEndpoint = (
  workerOrPort: { readonly port: object } | { start(): void },
  options: SharedWorkerEndpointOptions = {},
): Endpoint => {
  checkOptions('sharedWorkerEndpoint()', options, { heartbeatTimeout: aDuration })
  const port = (workerOrPort as SharedWorker | undefined)?.port ?? workerOrPort
  if (!(port instanceof MessagePort)) {
    throw new TypeError(
      'sharedWorkerEndpoint() takes a SharedWorker, or the port of its connect event.',
    )
  }
  const endpoint = new SharedWorkerEndpoint(port, options.heartbeatTimeout ?? 30_000)
  if (port !== workerOrPort) {
    ;(workerOrPort as SharedWorker).addEventListener('error', () => {
      const reason = new TaskwireError(
        'ERR_WORKER_START',
        'The SharedWorker could not be loaded. Check its URL and syntax.',
      )
      endpoint.dispatch('close', { reason })
    })
  }
  return endpoint
}
