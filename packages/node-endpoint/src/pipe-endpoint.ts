import type { Endpoint } from '@taskwire/core'
import {
  BaseEndpoint,
  type EndpointEvent,
  Fifo,
  type Packet,
  setTimer,
  type Tape,
} from '@taskwire/core/internal'
import { PipeFrames } from './pipe-frames.js'

/** What a dead child has written is read in far less, unless a grandchild keeps its pipe open. */
const LAST_WORDS_MS = 1000

/**
 * Carries packets to a process over pipes of their own. Node's channel still tells of the peer's
 * end, and brings what is sent with `process.send`.
 */
export class PipeEndpoint extends BaseEndpoint {
  readonly traits = { bytesOnly: true }
  readonly #frames = new PipeFrames()
  readonly #write: (bytes: Uint8Array) => void
  readonly #arrived = new Fifo<Tape | Error>()
  #hasEnded = false
  #closeEvent: EndpointEvent | undefined

  constructor(channel: Endpoint, write: (bytes: Uint8Array) => void) {
    super()
    this.#write = write
    channel.addEventListener('message', (event) => this.dispatch('message', event))
    channel.addEventListener('close', (event) => {
      this.#closeEvent = event
      if (this.#hasEnded) this.end()
      else setTimer(() => this.end(), LAST_WORDS_MS, false)
    })
  }

  postMessage({ taskwire: tape }: Packet): void {
    this.#frames.write(tape, this.#write)
  }

  /** Takes bytes from the pipe. A listener may call this again, and the order holds. */
  receive(chunk: Buffer): void {
    this.#frames.read(chunk, this.#keep)
    for (let next = this.#arrived.shift(); next; next = this.#arrived.shift()) {
      if (Array.isArray(next)) this.dispatch('message', { data: { taskwire: next } })
      else this.dispatch('messageerror', { reason: next })
    }
  }

  /** The pipe has no more. */
  end(): void {
    const event = this.#closeEvent
    this.#hasEnded = true
    this.#closeEvent = undefined
    if (event) this.dispatch('close', event)
  }

  readonly #keep = (tape: Tape | Error): void => this.#arrived.push(tape)
}
