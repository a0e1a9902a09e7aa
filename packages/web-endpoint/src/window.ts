import type { Endpoint } from '@taskwire/core'
import { aString, checkOptions, setRepeatingTimer } from '@taskwire/core/internal-helpers'
import {
  BaseEndpoint,
  collectWhenCrowded,
  isPacket,
  Kind,
  type OwnTraits,
} from '@taskwire/core/internal-transports'

/** The options of `windowEndpoint`. */
export interface WindowEndpointOptions {
  /** The other window's origin, such as `https://example.com`; `'null'` for a sandboxed frame. */
  origin: string
}

const OPAQUE = 'null'
const CLOSED_CHECK_MS = 250

class WindowEndpoint extends BaseEndpoint {
  readonly traits: OwnTraits
  readonly clones = true
  readonly #peer: Window
  readonly #origin: string
  readonly #stop = new AbortController()
  /** A window that is going can no longer be told by `event.source`, so it says so on a port. */
  readonly #exitPorts: MessagePort[] = []
  #stopClosedCheck: (() => void) | undefined

  constructor(peer: Window, origin: string) {
    super()
    this.#peer = peer
    this.#origin = origin
    this.traits = {
      untrusted: origin === OPAQUE || origin !== globalThis.origin,
      grew: collectWhenCrowded,
      release: () => this.#release(),
    }
  }

  start(): void {
    if (this.#stopClosedCheck) return
    const options = { signal: this.#stop.signal }
    for (const type of ['message', 'messageerror'] as const) {
      addEventListener(type, (event) => this.#receive(event), options)
    }
    addEventListener('pagehide', ({ persisted }) => persisted || this.#announceExit(), options)
    // There is no event for a frame that is removed, or a tab that is closed.
    this.#stopClosedCheck = setRepeatingTimer(
      () => this.#peer.closed && this.dispatch('close'),
      CLOSED_CHECK_MS,
    )
  }

  postMessage(message: unknown, transfer: object[] = []): void {
    const list = [...transfer] as Transferable[]
    if (isPacket(message) && message.taskwire[1] === Kind.Hello) {
      const { port1, port2 } = new MessageChannel()
      this.#exitPorts.push(port1)
      list.push(port2)
    }
    // An opaque origin cannot be named. Its window still can.
    this.#peer.postMessage(message, this.#origin === OPAQUE ? '*' : this.#origin, list)
  }

  #receive(event: MessageEvent): void {
    if (event.source !== this.#peer || event.origin !== this.#origin) return
    const { data, ports } = event
    if (isPacket(data) && data.taskwire[1] === Kind.Hello && ports[0]) {
      ports[0].onmessage = () => this.dispatch('close')
      this.#exitPorts.push(ports[0])
    }
    this.dispatch(event.type, event)
  }

  #announceExit(): void {
    for (const port of this.#exitPorts) port.postMessage(0)
  }

  #release(): void {
    this.#stop.abort()
    this.#stopClosedCheck?.()
    for (const port of this.#exitPorts) port.close()
  }
}

const isOrigin = (text: string): boolean =>
  text === OPAQUE || (URL.canParse(text) && new URL(text).origin === text)

/**
 * An endpoint to another window: a frame's `contentWindow`, `parent`, `opener` or a popup.
 *
 * @example
 * const endpoint = windowEndpoint(frame.contentWindow, { origin: 'https://example.com' })
 * const { proxy } = connect(endpoint)
 */
export const windowEndpoint = (
  peer: { readonly closed: boolean } | null,
  options: WindowEndpointOptions,
): Endpoint => {
  if (
    typeof (peer as Window | null)?.postMessage !== 'function' ||
    peer === (globalThis as unknown)
  ) {
    throw new TypeError(
      'windowEndpoint() takes another window. For a frame, pass its contentWindow once it is in the page.',
    )
  }
  checkOptions('windowEndpoint()', options ?? {}, { origin: aString })
  if (!options?.origin || !isOrigin(options.origin)) {
    throw new TypeError(
      `windowEndpoint() needs the other window's exact "origin", such as 'https://example.com': no wildcard, path or final slash.`,
    )
  }
  return new WindowEndpoint(peer as Window, options.origin)
}
