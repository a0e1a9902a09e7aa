import type { EndpointTraits } from '@taskwire/core'
import { defer, noop, setRepeatingTimer } from '@taskwire/core/internal-helpers'
import { BaseEndpoint, holdLock, watchLock } from '@taskwire/core/internal-transports'

/** What the two endpoints say to each other, beside the connection. */
export interface Presence {
  taskwirePresence: 'ping' | 'pong' | { lock: string }
}

export const PINGS_PER_TIMEOUT = 3

export const HEARTBEAT_TIMEOUT_MS = 30_000

/** A MessagePort that notices when its peer is gone: by the peer's Web Lock, or else by pings. */
export class PortEndpoint extends BaseEndpoint {
  readonly traits: EndpointTraits = { release: () => this.release() }
  readonly clones: boolean = true
  /** Resolves once the peer has been told which lock to watch, if there is one. */
  protected announced: Promise<unknown> = Promise.resolve()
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
    this.announced = holdLock(this.#ended.promise).then((lock) => lock && this.#say({ lock }))
    // Pings are counted rather than timed, since a hidden tab's timers are slowed.
    if (this.#timeout < Infinity)
      this.#stopHeartbeat = setRepeatingTimer(() => this.#ping(), this.#timeout / PINGS_PER_TIMEOUT)
  }

  postMessage(message: unknown, transfer: object[] = []): void {
    this.#port.postMessage(message, transfer as Transferable[])
  }

  #ping(): void {
    if (this.#unanswered++ < PINGS_PER_TIMEOUT) this.#say('ping')
    else this.peerIsGone(true)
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
      watchLock(presence.lock, () => this.peerIsGone(false), this.#ended.promise)
    }
  }

  protected peerIsGone(_isSilent: boolean): void {
    this.dispatch('close')
  }

  protected release(): void {
    this.#stopHeartbeat()
    this.#ended.resolve()
    this.#port.close()
  }
}
