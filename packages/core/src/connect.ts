import { batching } from './features/batching/batching.js'
import { cancellation } from './features/cancellation/cancellation.js'
import {
  INTERCEPTORS_RULE,
  type Interceptors,
  interceptIncoming,
  interceptOutgoing,
} from './features/interceptors/interceptors.js'
import { lending } from './features/lending/lending.js'
import { links } from './features/links/links.js'
import { notes } from './features/notes/notes.js'
import { references } from './features/references/references.js'
import { streams } from './features/streams/streams.js'
import {
  type Connection,
  connectWith,
  type ConnectOptions as KernelOptions,
} from './kernel/connection.js'
import type { Endpoint } from './kernel/endpoint.js'
import type { UnknownApi } from './kernel/remote-types.js'
import type { Feature } from './kernel/session.js'

export const ALL_FEATURES: readonly Feature[] = [
  batching,
  lending,
  notes,
  cancellation,
  references,
  links,
  streams,
]

/** The options of `connect`. */
export interface ConnectOptions extends KernelOptions {
  /** Wraps each call that this side makes through `proxy`. Default: none. */
  intercept?: Interceptors
  /** Wraps each call that the other side makes to `expose`. Default: none. */
  onCall?: Interceptors
}

const INTERCEPTOR_RULES = { intercept: INTERCEPTORS_RULE, onCall: INTERCEPTORS_RULE }

/**
 * Connects to whoever calls `connect` on the other end of `endpoint`, before or after. Each side
 * can then call what the other exposes.
 *
 * @example
 * const { port1, port2 } = new MessageChannel()
 * connect(port1, { expose: { add: (a: number, b: number) => a + b } })
 * const connection = connect(port2)
 * console.log(await connection.proxy.add(1, 2))
 * connection.close()
 */
export const connect = <Api = UnknownApi>(
  endpoint: Endpoint,
  options: ConnectOptions = {},
): Connection<Api> =>
  connectWith(ALL_FEATURES, endpoint, options, INTERCEPTOR_RULES, (session) => {
    const { caller, callee } = session
    interceptIncoming(callee, [options.onCall ?? []].flat())
    const target = interceptOutgoing(caller, options.intercept, caller.rules.iterate)
    // So that the proxy is still known for what it is when it is sent back.
    return target === caller ? target : Object.assign(target, { session })
  })
