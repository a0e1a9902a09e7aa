import type { Endpoint, EndpointTraits } from '@taskwire/core'
import { aDuration, checkOptions, closed, microtask } from '@taskwire/core/internal-helpers'
import { HEARTBEAT_TIMEOUT_MS, PortEndpoint } from './port-endpoint.js'

/** The options of `serviceWorkerEndpoint`. */
export interface ServiceWorkerEndpointOptions {
  /** A peer that has not answered at all for this long counts as gone. Default: 30,000 ms. */
  heartbeatTimeout?: number
}

/** The `data` of the message that brings the worker a page's port. Users' listeners test for it. */
const INVITATION = 'taskwire'

/** Either end of the port between a page and a service worker. */
class ServicePortEndpoint extends PortEndpoint {
  // Shared memory or a WebAssembly module would be dropped on the way, failing every pending call.
  override readonly traits: EndpointTraits = { bytesOnly: true, release: () => this.release() }
  override readonly clones = false
  /** What waits for the lock's name to go first, so that a peer which has our greeting sees our end. */
  #held: unknown[] | undefined = []

  override start(): void {
    super.start()
    void this.announced.then(() => {
      for (const message of this.#held ?? []) super.postMessage(message)
      this.#held = undefined
    })
  }

  override postMessage(message: unknown): void {
    if (this.#held) this.#held.push(message)
    else super.postMessage(message)
  }

  protected override release(): void {
    void this.announced.then(() => super.release())
  }
}

/** The page's end. Each has a port of its own, so a worker that starts anew never gets its calls. */
class PageEndpoint extends ServicePortEndpoint {
  readonly #worker: ServiceWorker
  readonly #farPort: MessagePort

  constructor(worker: ServiceWorker, timeout: number) {
    const { port1, port2 } = new MessageChannel()
    super(port1, timeout)
    this.#worker = worker
    this.#farPort = port2
  }

  override start(): void {
    super.start()
    this.#worker.addEventListener('statechange', this.#checkState)
    globalThis.addEventListener?.('pagehide', this.#hidden)
    microtask(this.#checkState)
    this.#worker.postMessage(INVITATION, [this.#farPort])
  }

  protected override peerIsGone(isSilent: boolean): void {
    this.#end(
      isSilent
        ? 'The service worker does not answer. It must call connect(serviceWorkerEndpoint(event)) in its message listener.'
        : 'The service worker was stopped. Connect again, which starts it.',
    )
  }

  protected override release(): void {
    this.#worker.removeEventListener('statechange', this.#checkState)
    globalThis.removeEventListener?.('pagehide', this.#hidden)
    super.release()
  }

  /** A cached page keeps its lock, so the worker's calls to it would wait for its return. */
  readonly #hidden = ({ persisted }: PageTransitionEvent): void => {
    if (persisted) this.#end('The page went into the back/forward cache. Connect again.')
  }

  readonly #checkState = (): void => {
    if (this.#worker.state !== 'redundant') return
    this.#end('The service worker was replaced or removed. Connect to the active one.')
  }

  #end(message: string): void {
    this.dispatch('close', { reason: closed(message) })
  }
}

/**
 * An endpoint between a page and a service worker, which ends when the browser stops the worker or
 * the page goes. The page passes the ServiceWorker; the worker passes each `message` event whose
 * `data` is `'taskwire'`.
 *
 * @example
 * // In the service worker:
 * addEventListener('message', (event) => {
 *   if (event.data === 'taskwire') connect(serviceWorkerEndpoint(event), { expose: api })
 * })
 * // In a page:
 * const { active } = await navigator.serviceWorker.ready
 * const { proxy, closed } = connect(serviceWorkerEndpoint(active))
 */
export const serviceWorkerEndpoint = (
  workerOrEvent:
    | { readonly scriptURL: string }
    | { readonly data: unknown; readonly ports: readonly object[] }
    | null,
  options: ServiceWorkerEndpointOptions = {},
): Endpoint => {
  checkOptions('serviceWorkerEndpoint()', options, { heartbeatTimeout: aDuration })
  const timeout = options.heartbeatTimeout ?? HEARTBEAT_TIMEOUT_MS
  const { scriptURL, data, ports } = (workerOrEvent ?? {}) as Partial<ServiceWorker & MessageEvent>
  if (scriptURL) return new PageEndpoint(workerOrEvent as ServiceWorker, timeout)
  if (data === INVITATION && ports?.[0]) return new ServicePortEndpoint(ports[0], timeout)
  throw new TypeError(
    `serviceWorkerEndpoint() takes a ServiceWorker, such as (await navigator.serviceWorker.ready).active, or in the worker a message event whose data is '${INVITATION}'.`,
  )
}
