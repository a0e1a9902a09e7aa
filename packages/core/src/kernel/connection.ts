import { callsTo, type TaskRequest } from './call-options.js'
import type { Endpoint } from './endpoint.js'
import { closed, type TaskwireError } from './errors.js'
import { aBoolean, aCount, aFunction, anObject, checkOptions, type OptionRules } from './options.js'
import { isNode } from './platform.js'
import type { Remote, UnknownApi } from './remote-types.js'
import { type Feature, Session } from './session.js'
import type { CallOptions, Target } from './target.js'
import type { TransferPolicy } from './values/message.js'

export interface ConnectOptions {
  /** What the other side may call. Default: nothing. */
  expose?: object
  /** Which buffers move without being marked, such as `autoTransfer`. Default: none. */
  transfer?: TransferPolicy
  /** `false` sends each message at once. Default: `true`. */
  batch?: boolean
  /** Whether errors carry their stacks. Default: `true`, but `false` for an untrusted peer. */
  stacks?: boolean
  /** How deep a value may nest. Default: 1,000. */
  maxDepth?: number
  /**
   * How many of the peer's calls may be running. Default: no limit, but 1,000 for an untrusted
   * peer, such as a socket or a window of another origin.
   */
  maxCalls?: number
  /**
   * How many references may be open each way. Default: no limit, but 10,000 for an untrusted peer.
   */
  maxReferences?: number
}

/** One end of a connection. Both ends are alike. */
export interface Connection<Api = UnknownApi> {
  /** The other side's API. */
  readonly proxy: Remote<Api>
  /**
   * The same proxy, with options for every call made through it.
   *
   * @example
   * await connection.with({ timeout: 5000 }).add(1, 2)
   */
  with(options: CallOptions): Remote<Api>
  /**
   * Calls the function at `path`, as `proxy` does. Use it when the name is known only at run time.
   */
  invokeTask<Result = UnknownApi>(request: TaskRequest): Promise<Result>
  /**
   * Adds to what the other side may call. Where names clash, the newest wins.
   *
   * @example
   * connection.expose({ add: (a: number, b: number) => a + b })
   */
  expose(api: object): void
  /** Resolves when the other side is there. Calls need not wait for it. */
  readonly ready: Promise<void>
  /** Resolves, with the reason, when either side has closed or the peer is gone. */
  readonly closed: Promise<TaskwireError>
  /** Rejects the pending calls of both sides and frees all references. */
  close(): void
}

const SESSION = Symbol.for('taskwire.session')

export const sessionOf = (connection: unknown): Session => {
  const session = (connection as { [SESSION]?: Session } | undefined)?.[SESSION]
  if (!session) throw new TypeError('Expected a connection, as connect() returns it.')
  return session
}

/**
 * @param moreRules The options that the calling entry takes beside those of the features.
 * @param prepare Has the session before it starts, and gives where the proxy's calls go.
 */
export const connectWith = <Api>(
  features: readonly Feature[],
  endpoint: Endpoint,
  options: ConnectOptions,
  moreRules?: OptionRules,
  prepare?: (session: Session) => Target,
): Connection<Api> => {
  const methods = ['postMessage', 'addEventListener', 'removeEventListener'] as const
  if (!methods.every((name) => typeof endpoint?.[name] === 'function')) {
    throw new TypeError(
      `connect() takes an endpoint, with ${methods.join(', ')}.${isNode ? ' Wrap a Node Worker or process in nodeEndpoint().' : ''}`,
    )
  }
  const rulesOf = (key: 'options' | 'callOptions'): OptionRules =>
    Object.assign({}, ...features.map((feature) => feature[key]))
  checkOptions('connect()', options, {
    expose: anObject,
    transfer: aFunction,
    stacks: aBoolean,
    maxDepth: aCount(1),
    maxCalls: aCount(1),
    ...rulesOf('options'),
    ...moreRules,
  })
  const session = new Session(endpoint, features, options)
  if (options.expose) session.expose(options.expose)
  const { channel } = session
  const connection: Connection<Api> = {
    ...callsTo<Api, CallOptions>(prepare?.(session) ?? session.caller, rulesOf('callOptions')),
    expose: (api) => session.expose(api),
    ready: channel.opened.promise,
    closed: channel.closed.promise,
    close: () => channel.close(closed('The connection was closed.')),
  }
  channel.start()
  // Sealed, the session stays itself in a framework's state. A wrapper would hide its private fields.
  return Object.defineProperty(connection, SESSION, { value: Object.seal(session) })
}
