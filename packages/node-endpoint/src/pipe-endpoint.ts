import type { Endpoint } from '@taskwire/core'
import { setTimer } from '@taskwire/core/internal-helpers'
import {
  BaseEndpoint,
  type EndpointEvent,
  Packer,
  type Packet,
  type Tape,
  Unpacker,
} from '@taskwire/core/internal-transports'
import { Framing } from './framing.js'

/** What a dead child has written is read in far less, unless a grandchild keeps its pipe open. */
const LAST_WORDS_MS = 1000

/** The system takes less than 2 GiB in one write. */
const WRITE_BYTES = 2 ** 30

/**
 * Carries packets to a process over pipes of their own. Node's channel still tells of the peer's
 * end, and brings what is sent with `process.send`.
 */
export class PipeEndpoint extends BaseEndpoint {
  readonly traits = { bytesOnly: true }
  /** For how long what arrives may wait, so that it is read together with what follows. */
  napMs: (() => number) | undefined
  readonly #packer = new Packer(true)
  readonly #unpacker = new Unpacker(true)
  readonly #framing = new Framing()
  readonly #write: (bytes: Uint8Array) => void
  /** The chunks that have come during a nap. */
  #unread: Buffer[] = []
  /** Packets that follow one another are joined. An error stands for one that could not be read. */
  readonly #arrived: (Tape | Error)[] = []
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
    const packed = this.#packer.pack(tape, 2 ** 32 - 1)
    if (!packed) throw new TypeError('only data, and at most 4 GiB, can cross between processes')
    // The packer lets go of very large memory, which then needs no copy.
    const isReused = packed.buffer === this.#packer.words.buffer
    this.#write(this.#framing.frame(packed, isReused))
    if (isReused) return
    for (let at = 0; at < packed.length; at += WRITE_BYTES)
      this.#write(packed.subarray(at, at + WRITE_BYTES))
  }

  /** Takes bytes from the pipe, which must stay as they are if it naps. */
  readonly receive = (chunk: Buffer): void => {
    if (this.#unread.push(chunk) > 1) return
    const napMs = this.napMs?.()
    if (napMs) setTimer(this.catchUp, napMs, false)
    else this.catchUp()
  }

  /** Hands over all that has arrived. A listener may call this again, and the order holds. */
  readonly catchUp = (): void => {
    const chunks = this.#unread
    this.#unread = []
    for (const chunk of chunks) this.#framing.read(chunk, this.#unpack)
    for (let next = this.#arrived.shift(); next; next = this.#arrived.shift()) {
      if (Array.isArray(next)) this.deliver({ taskwire: next })
      else this.dispatch('messageerror', { reason: next })
    }
  }

  /** The pipe has no more. */
  end(): void {
    this.catchUp()
    const event = this.#closeEvent
    this.#hasEnded = true
    this.#closeEvent = undefined
    if (event) this.dispatch('close', event)
  }

  readonly #unpack = (bytes: Buffer): void => {
    const last = this.#arrived.at(-1)
    try {
      const tape = this.#unpacker.read(bytes)
      if (!Array.isArray(last)) this.#arrived.push(tape)
      else for (let index = 0; index < tape.length; index++) last.push(tape[index])
    } catch (error) {
      this.#arrived.push(error as Error)
    }
  }
}
