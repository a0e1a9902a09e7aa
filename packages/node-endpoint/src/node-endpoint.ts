import type { Endpoint } from '@taskwire/core'
import { ProcessEndpoint, type ProcessLike } from './process-endpoint.js'
import { ThreadEndpoint, type ThreadLike } from './thread-endpoint.js'

/** A Worker, a MessagePort (`parentPort`), a ChildProcess, or `process`. */
export interface NodeTarget {
  /** Adds a listener for the messages that arrive. */
  on(event: 'message', listener: (message: unknown) => void): unknown
}

const endpoints = new WeakMap<object, Endpoint>()

/**
 * Makes an endpoint of one of Node's channels. It also tells when the other side is gone.
 *
 * @example
 * // In the parent:
 * const { proxy } = connect(nodeEndpoint(fork('./child.js')))
 * // In the child:
 * connect(nodeEndpoint(process), { expose: { add: (a: number, b: number) => a + b } })
 */
export const nodeEndpoint = (target: NodeTarget | null): Endpoint => {
  const methods = (target ?? {}) as Partial<ThreadLike & ProcessLike>
  if (!target || !methods.on || !(methods.postMessage || methods.send)) {
    throw new TypeError(
      'nodeEndpoint() takes a Worker, a MessagePort, a ChildProcess or process. ' +
        "A process needs an IPC channel: start it with fork(), or with 'ipc' in stdio.",
    )
  }
  let endpoint = endpoints.get(target)
  if (!endpoint) {
    endpoint = methods.postMessage
      ? new ThreadEndpoint(target as ThreadLike)
      : new ProcessEndpoint(target as ProcessLike)
    endpoints.set(target, endpoint)
  }
  return endpoint
}
