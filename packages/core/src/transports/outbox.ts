import type { Channel } from '../kernel/channel.js'
import { asFailure } from '../kernel/errors.js'
import { afterMicrotasks, microtask } from '../kernel/platform.js'
import type { Tape } from '../kernel/protocol.js'
import { type Message, Urgency } from '../kernel/values/message.js'
import { mostBytes } from './bytes/size.js'

// Smaller packets let both sides work at once; larger ones spread the cost of posting.
const MAX_MESSAGES = 64
const MAX_ITEMS = 4096

const NO_ITEMS: Tape = []

/** Gathers messages into packets. They always leave in the order in which they came. */
export class Outbox {
  readonly #channel: Channel
  #tapes: Tape[] = []
  #transfer: object[] | undefined
  #items = 0
  #isInBurst = false
  #isTickEndScheduled = false

  constructor(channel: Channel) {
    this.#channel = channel
  }

  get isEmpty(): boolean {
    return !this.#items
  }

  /** For when several messages are sure to follow in this tick, so that the first waits too. */
  beginBurst(): void {
    if (!this.#isInBurst) afterMicrotasks(this.#endBurst)
    this.#isInBurst = true
  }

  push(message: Message, urgency: Urgency): void {
    if (urgency === Urgency.Now && !this.#items) return this.#channel.post(message)
    this.add(message)
    if (urgency === Urgency.Now) return this.flush()
    if (urgency === Urgency.Burst && !this.#isInBurst) {
      this.#isInBurst = true
      this.flush()
    }
    if (!this.#isTickEndScheduled) microtask(this.#endTick)
    this.#isTickEndScheduled = true
  }

  /** Keeps a message until `flush`. One that the endpoint may refuse goes now, and may throw. */
  add(message: Message): void {
    const { tape, transfer } = message
    const { maxMessageBytes } = this.#channel.traits
    const isLarge =
      tape.length > MAX_ITEMS ||
      (maxMessageBytes && mostBytes(tape) * (MAX_MESSAGES + 1) > maxMessageBytes)
    if (isLarge || message.isFragile || message.reclaim) {
      this.flush()
      return this.#channel.post(message)
    }
    this.#items += tape.length
    if (transfer) this.#transfer = this.#transfer?.concat(transfer) ?? transfer
    if (this.#tapes.push(tape) >= MAX_MESSAGES || this.#items > MAX_ITEMS) this.flush()
  }

  flush(): void {
    if (!this.#items) return
    const tapes = this.#tapes
    const tape = tapes.length > 1 ? NO_ITEMS.concat(...tapes) : tapes[0]
    const transfer = this.#transfer
    this.#tapes = []
    this.#transfer = undefined
    this.#items = 0
    try {
      this.#channel.post({ tape, transfer })
    } catch (error) {
      // No one sender can be blamed for it.
      this.#channel.fault(asFailure(error, 'ERR_CLOSED', 'The endpoint refused a message'))
    }
  }

  readonly #endBurst = (): void => {
    this.#isInBurst = false
  }

  readonly #endTick = (): void => {
    this.#isTickEndScheduled = this.#isInBurst = false
    this.flush()
  }
}
