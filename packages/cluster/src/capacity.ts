import { Fifo, nextTurn } from '@taskwire/core/internal-helpers'

/**
 * Wakes producers as room appears, and no more of them than there is room for: each wake-up holds
 * a place until the producer has called, or has let its turn pass.
 */
export class Capacity {
  /** How many producers have been woken, and have yet to call. */
  promised = 0
  readonly #room: () => number
  readonly #waiters = new Fifo<() => void>()
  #isExpiryScheduled = false

  constructor(room: () => number) {
    this.#room = room
  }

  get isAwaited(): boolean {
    return this.#waiters.size > 0
  }

  wait(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiters.push(resolve)
      this.check()
    })
  }

  /** Gives whether there was a promise for a call that is being made. */
  redeem(): boolean {
    return this.promised > 0 && this.promised-- > 0
  }

  check(): void {
    while (this.#waiters.size && this.#room() > this.promised) {
      this.promised++
      this.#waiters.shift()?.()
    }
    if (this.promised && !this.#isExpiryScheduled) {
      this.#isExpiryScheduled = true
      nextTurn(this.#expire)
    }
  }

  readonly #expire = (): void => {
    this.#isExpiryScheduled = false
    this.promised = 0
    this.check()
  }
}
