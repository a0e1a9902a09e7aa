import type { Channel } from '../../kernel/channel.js'
import { malformed } from '../../kernel/errors.js'
import { Kind } from '../../kernel/protocol.js'
import { Urgency } from '../../kernel/values/message.js'

export const enum SlotState {
  Waiting,
  Started,
  /** The caller gave up after it had started. */
  Cancelled,
  /** It will never run. */
  Withdrawn,
}

const PAGE_SLOTS = 1024

/**
 * The states of one side's calls, in shared memory, where both threads see them even while one is
 * busy. A call's slot is its id, which serves no other call until the callee has replied.
 */
export class Slots {
  readonly #pages: Int32Array[] = []

  /** The callee's view: the caller sends it each page. */
  static ofPeer({ handlers, traits }: Channel): Slots {
    const slots = new Slots()
    handlers[Kind.Slots] = (decoder) => {
      if (traits.untrusted) throw malformed('slots are out of place')
      slots.#pages.push(new Int32Array(decoder.item() as SharedArrayBuffer))
    }
    return slots
  }

  /** Makes a slot ready for a call that is about to be sent. */
  prepare(slot: number, channel: Channel): void {
    while (slot >= this.#pages.length * PAGE_SLOTS) {
      const page = new SharedArrayBuffer(PAGE_SLOTS * Int32Array.BYTES_PER_ELEMENT)
      this.#pages.push(new Int32Array(page))
      channel.send({ tape: [0, Kind.Slots, page] }, Urgency.Later)
    }
    this.write(slot, SlotState.Waiting)
  }

  is(slot: number, state: SlotState): boolean {
    // Atomic, so that a hot loop cannot have the read hoisted out of it.
    return Atomics.load(this.#page(slot), slot % PAGE_SLOTS) === state
  }

  write(slot: number, state: SlotState): void {
    Atomics.store(this.#page(slot), slot % PAGE_SLOTS, state)
  }

  /**
   * The callee claims a call to start it, and the caller to take it back. One compare-and-swap
   * decides between them, so a call never both runs here and is given to someone else.
   */
  claim(slot: number, state: SlotState): boolean {
    const page = this.#page(slot)
    return (
      Atomics.compareExchange(page, slot % PAGE_SLOTS, SlotState.Waiting, state) ===
      SlotState.Waiting
    )
  }

  #page(slot: number): Int32Array {
    return this.#pages[Math.floor(slot / PAGE_SLOTS)]
  }
}
