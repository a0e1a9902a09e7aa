import { natives } from './natives.js'
import { tagOf } from './platform.js'

/** What an endpoint can say of the channel behind it. All of it is optional. */
export interface EndpointTraits {
  /**
   * Only bytes cross, as between processes: nothing moves, and nothing can be shared.
   * Default: `false`.
   */
  bytesOnly?: boolean
  /** A SharedArrayBuffer sent to the peer stays shared. Default: `false`. */
  sharesMemory?: boolean
  /**
   * Whether the peer may be hostile. If so, stacks are withheld, and calls and references are
   * capped, unless the options of `connect` say otherwise. Default: `false`.
   */
  untrusted?: boolean
  /**
   * `postMessage` throws for a larger message, so none that might be is batched with others.
   * Default: no limit.
   */
  maxMessageBytes?: number
  /** While too much waits to be sent, a promise of the moment when it has gone. Streams heed it. */
  congestion?(): Promise<void> | undefined
  /** Called when the connection has ended, with the reason. */
  release?(reason: Error): void
}

/**
 * Anything that carries messages. It dispatches `message` events with `data`. If it can tell
 * when its peer is gone it dispatches `close`, optionally with a TaskwireError as `reason`.
 */
export interface Endpoint {
  /** Sends a message to the other end. `transfer` lists the objects in it that should move. */
  // biome-ignore lint/suspicious/noExplicitAny: every platform types the transfer list differently
  postMessage(message: unknown, transfer?: any): void
  /** Adds a listener for `message`, `messageerror` or `close`. */
  // biome-ignore lint/suspicious/noExplicitAny: and its events
  addEventListener(type: string, listener: (event: any) => void): void
  /** Removes a listener that `addEventListener` added. */
  // biome-ignore lint/suspicious/noExplicitAny: as above
  removeEventListener(type: string, listener: (event: any) => void): void
  /** Called once the listeners are added, so that messages may begin to arrive. */
  start?(): void
  /** What the endpoint can say of the channel behind it. */
  traits?: EndpointTraits
}

export interface EndpointEvent {
  data?: unknown
  reason?: unknown
}

/** The references that one side of a connection holds. */
export interface Table {
  readonly size: number
}

/** What the library's own endpoints can add to their traits. */
export interface OwnTraits extends EndpointTraits {
  /** Told of each entry that may last until this side collects garbage. */
  grew?(table: Table, limit: number): void
}

/** What the library's own endpoints can add. */
export interface Transport extends Endpoint {
  /** `postMessage` is the platform's own, so it clones a message before it returns. */
  readonly clones?: boolean
}

/** A user's own endpoint may turn a message into JSON, keep it for later, or not copy it at all. */
export const clonesAtOnce = (endpoint: Transport): boolean =>
  endpoint.clones ?? (endpoint instanceof natives.MessagePort || tagOf(endpoint).includes('Worker'))
