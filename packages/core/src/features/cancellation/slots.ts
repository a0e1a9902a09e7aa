import type { Channel } from '../../kernel/channel.js'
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

export const PAGE_BITS = 10
export const PAGE_MASK = 1023
const PAGE_BYTES = 4 << PAGE_BITS

/**
 * The states of one side's calls, in shared memory, where both threads see them even while one is
 * busy. A call's slot is its id, which serves no other call until the callee has replied.
 */
export class Slots {
  readonly pages: Int32Array[] = []

  /** Sends the callee as many pages as it takes to reach `slot`, and gives the last. */
  grow(slot: number, channel: Channel): Int32Array {
    const { pages } = this
    while (pages.length <= slot >> PAGE_BITS) {
      const page = new SharedArrayBuffer(PAGE_BYTES)
      pages.push(new Int32Array(page))
      channel.send({ tape: [0, Kind.Slots, page] }, Urgency.Later)
    }
    return pages[pages.length - 1]
  }

  is(slot: number, state: SlotState): boolean {
    // Atomic, so that a hot loop cannot have the read hoisted out of it.
    return Atomics.load(this.pages[slot >> PAGE_BITS], slot & PAGE_MASK) === state
  }

  /**
   * The callee changes a waiting call to start it, and the caller to take it back. One
   * compare-and-swap decides between them, so a call never both runs here and goes elsewhere.
   */
  change(slot: number, from: SlotState, to: SlotState): boolean {
    return (
      Atomics.compareExchange(this.pages[slot >> PAGE_BITS], slot & PAGE_MASK, from, to) === from
    )
  }
}
