import { type Endpoint, TaskwireError } from '@taskwire/core'
import {
  aDuration,
  anyValue,
  checkOptions,
  closed,
  malformed,
  messageOf,
  microtask,
} from '@taskwire/core/internal-helpers'
import { ByteEndpoint, type Tape, toBase64 } from '@taskwire/core/internal-transports'
import { ExtensionPresence } from './extension-presence.js'
import { HEARTBEAT_TIMEOUT_MS, type Presence } from './port-endpoint.js'

/** The limits of `extensionEndpoint`. */
export interface ExtensionEndpointOptions {
  /** The largest message, either way. Default: 64 MiB. */
  maxMessageBytes?: number
  /**
   * A peer that has not greeted, or has not answered a content script at all, for this long counts
   * as gone. Default: 30,000 ms.
   */
  heartbeatTimeout?: number
}

interface PortEvent {
  /** Starts listening. */
  addListener(listener: (value: unknown) => void): void
  /** Stops listening. */
  removeListener(listener: (value: unknown) => void): void
}

/** A browser extension's `runtime.Port`. */
export interface ExtensionPortLike {
  /** Gives each message of the peer. */
  readonly onMessage: PortEvent
  /** Says that the peer has gone. */
  readonly onDisconnect: PortEvent
  /** Sends a message as JSON. */
  postMessage(message: unknown): void
  /** Closes the port. */
  disconnect(): void
}

/** A packet's bytes in base64, or some of them if `more` follow. */
interface Part {
  taskwireBytes: string
  more: boolean
}

/** Chromium refuses a message of over 64 MiB, which base64 would reach before our own limit. */
const PART_BYTES = 3 * 1024 * 1024

const SILENT =
  'The other end does not answer. It was stopped, or it does not call connect() for this port.'

const joinBytes = (texts: string[], length: number): Uint8Array => {
  const bytes = new Uint8Array(length)
  let at = 0
  for (const text of texts) {
    for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index)
  }
  return bytes
}

/** Its peer may be a content script, whose process the page's own code shares. */
class ExtensionEndpoint extends ByteEndpoint {
  /** A port does not say. */
  protected readonly buffered = 0
  readonly #port: ExtensionPortLike
  /** The parts so far, with a character for each byte. */
  #parts: string[] = []
  #length = 0
  readonly #heartbeatTimeout: number
  readonly #presence = new ExtensionPresence(
    (message) => this.#post([message]),
    (isSilent) => this.end(closed(isSilent ? SILENT : 'The other end has gone. Connect again.')),
  )

  constructor(port: ExtensionPortLike, options: ExtensionEndpointOptions) {
    const { heartbeatTimeout = HEARTBEAT_TIMEOUT_MS, ...limits } = options
    super('extensionEndpoint()', limits, false)
    this.#port = port
    this.#heartbeatTimeout = heartbeatTimeout
  }

  start(): void {
    this.#port.onMessage.addListener(this.#receive)
    this.#port.onDisconnect.addListener(this.#disconnected)
    globalThis.addEventListener?.('pagehide', this.#hidden)
    this.#presence.start(this.#heartbeatTimeout)
  }

  protected override pack(tape: Tape): Uint8Array {
    const bytes = super.pack(tape)
    this.#presence.sent(tape)
    return bytes
  }

  protected override accept(tape: Tape): void {
    this.#presence.received(tape)
    super.accept(tape)
  }

  protected write(bytes: Uint8Array): void {
    const parts: Part[] = []
    for (let start = 0; start < bytes.length; start += PART_BYTES) {
      const end = start + PART_BYTES
      parts.push({ taskwireBytes: toBase64(bytes.subarray(start, end)), more: end < bytes.length })
    }
    this.#post(parts)
  }

  #post(messages: object[]): void {
    try {
      for (const message of messages) this.#port.postMessage(message)
    } catch (error) {
      // A port gives no event if it was disconnected before we listened, or from this side.
      microtask(() => this.end(closed(`The port is disconnected: ${messageOf(error)}`)))
    }
  }

  readonly #receive = (message: unknown): void => {
    const { taskwireBytes, more, taskwirePresence } = (message ?? {}) as Partial<Part & Presence>
    if (taskwirePresence) this.#presence.hear(taskwirePresence)
    if (this.hasEnded || typeof taskwireBytes !== 'string') return
    try {
      const part = atob(taskwireBytes)
      // Or endless small parts would take far more memory than they count for.
      if (more && part.length !== PART_BYTES) throw malformed('a short part')
      this.#length += part.length
      this.checkLength(this.#length)
      this.#parts.push(part)
    } catch (error) {
      return this.end(error instanceof TaskwireError ? error : malformed('bad base64'))
    }
    if (more) return
    const bytes = joinBytes(this.#parts, this.#length)
    this.#parts = []
    this.#length = 0
    this.receive(bytes)
  }

  readonly #disconnected = (): void => {
    // Firefox tells why on the port. Chromium does in `lastError`, and logs it unless it is read.
    const { chrome } = globalThis as { chrome?: { runtime?: { lastError?: Error } } }
    const error = (this.#port as { error?: Error }).error ?? chrome?.runtime?.lastError
    this.end(closed(`The port is disconnected${error ? `: ${error.message}` : '. Connect again.'}`))
  }

  /** The browser closes the ports of a page that it puts into its cache, and tells only the peer. */
  readonly #hidden = ({ persisted }: PageTransitionEvent): void => {
    if (persisted) this.end(closed('The page went into the back/forward cache. Connect again.'))
  }

  protected hangUp(): void {
    this.#parts = []
    this.#presence.stop()
    globalThis.removeEventListener?.('pagehide', this.#hidden)
    try {
      this.#port.onMessage.removeListener(this.#receive)
      this.#port.onDisconnect.removeListener(this.#disconnected)
      this.#port.disconnect()
    } catch {
      // A content script outlives its extension, whose functions then all throw.
    }
  }
}

/**
 * An endpoint over a browser extension's port, between its background worker, its pages and its
 * content scripts. The peer is not trusted. When the connection ends, the port is disconnected.
 *
 * @example
 * // In the background worker:
 * chrome.runtime.onConnect.addListener((port) => connect(extensionEndpoint(port), { expose: api }))
 * // In a page:
 * const { proxy } = connect(extensionEndpoint(chrome.runtime.connect()))
 */
export const extensionEndpoint = (
  port: ExtensionPortLike,
  options: ExtensionEndpointOptions = {},
): Endpoint => {
  if (typeof port?.postMessage !== 'function' || !port.onMessage || !port.onDisconnect) {
    throw new TypeError(
      "extensionEndpoint() takes an extension's port, from chrome.runtime.connect() or onConnect.",
    )
  }
  checkOptions('extensionEndpoint()', options, {
    maxMessageBytes: anyValue,
    heartbeatTimeout: aDuration,
  })
  return new ExtensionEndpoint(port, options)
}
