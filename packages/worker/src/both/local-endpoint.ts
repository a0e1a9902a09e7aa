import { natives, nextTurn } from '@taskwire/core/internal-helpers'
import { BaseEndpoint } from '@taskwire/core/internal-transports'

/** Delivers a clone a turn later, as a port would, but never keeps the process alive. */
export class LocalEndpoint extends BaseEndpoint {
  readonly clones = true
  peer!: LocalEndpoint
  /** Until this settles, the peer is not listening. */
  opening: Promise<unknown> | undefined
  /** Runs `action` as the code of this end. */
  enter = (action: () => void): void => action()
  readonly #sent: unknown[] = []

  static pair(): [LocalEndpoint, LocalEndpoint] {
    const [near, far] = [new LocalEndpoint(), new LocalEndpoint()]
    near.peer = far
    far.peer = near
    return [near, far]
  }

  postMessage(message: unknown, transfer: object[] = []): void {
    const { peer } = this
    const data = natives.structuredClone(message, { transfer: transfer as Transferable[] })
    // All of a turn's messages come together, so that the peer sees a cancellation behind its call.
    const deliver = (): void => {
      for (const each of this.#sent.splice(0)) peer.enter(() => peer.deliver(each))
    }
    const send = (): unknown => this.#sent.push(data) > 1 || nextTurn(deliver)
    if (this.opening) void this.opening.then(send)
    else send()
  }
}
