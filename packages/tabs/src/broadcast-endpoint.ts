import type { EndpointTraits } from '@taskwire/core'
import { tagOf } from '@taskwire/core/internal-helpers'
import { BaseEndpoint, type Packet } from '@taskwire/core/internal-transports'

/** These can only move, or be shared within one tab. Sent on, some would fail every pending call. */
const BOUND_TO_A_TAB =
  /^(SharedArrayBuffer|WebAssembly\..*|MessagePort|OffscreenCanvas|VideoFrame|AudioData|Encoded.*Chunk)$/

/** One end of a BroadcastChannel that only one tab and the owner use. It copies, and moves nothing. */
export class BroadcastEndpoint extends BaseEndpoint {
  readonly traits: EndpointTraits = { release: () => this.#channel.close() }
  readonly #channel: BroadcastChannel

  constructor(name: string) {
    super()
    this.#channel = new BroadcastChannel(name)
    this.#channel.onmessage = ({ data }) => this.deliver(data)
    this.#channel.onmessageerror = () => this.dispatch('messageerror')
  }

  postMessage(packet: Packet): void {
    const bound = packet.taskwire.find(
      (item) =>
        typeof item === 'object' && !Array.isArray(item) && BOUND_TO_A_TAB.test(tagOf(item)),
    )
    if (bound) {
      throw new TypeError(
        `The ${tagOf(bound)} cannot go from tab to tab. Send its data, or use a ProxyWorker.`,
      )
    }
    this.#channel.postMessage(packet)
  }
}
