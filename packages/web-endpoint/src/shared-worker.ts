import { type Endpoint, TaskwireError } from '@taskwire/core'
import { aDuration, checkOptions } from '@taskwire/core/internal-helpers'
import { HEARTBEAT_TIMEOUT_MS, PortEndpoint } from './port-endpoint.js'

/** The options of `sharedWorkerEndpoint`. */
export interface SharedWorkerEndpointOptions {
  /** Without Web Locks, a peer that is silent for this long counts as gone. Default: 30,000 ms. */
  heartbeatTimeout?: number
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
  const endpoint = new PortEndpoint(port, options.heartbeatTimeout ?? HEARTBEAT_TIMEOUT_MS)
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
