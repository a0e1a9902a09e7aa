import { now } from '../../kernel/timers.js'
import { Control } from './ring.js'

const SPIN_MS = 0.05
const LOOKS_PER_CLOCK = 32
/** Ends a spin whatever the clock says. */
const MAX_LOOKS = 16_384
const MAX_REST = 1024

/** Watches shared memory for a moment on the CPU, which is quicker than being woken, for as long as that pays. */
export class Spinner {
  /** How many waits to sit out after the next miss. */
  #rest = 0
  #resting = 0

  /**
   * Waits until `words[at]` is not 0. Returns false if it sat this wait out.
   * @param control A ring's. A packet that is posted after the first `received` also ends the wait:
   * it is then found at once, where a sleeping thread would need waking.
   */
  spin(start: number, words: Int32Array, at: number, control?: Int32Array, received = 0): boolean {
    if (this.#resting > 0) {
      this.#resting--
      return false
    }
    const { pause } = Atomics as { pause?(): void }
    for (let looks = 1; looks < MAX_LOOKS; looks++) {
      const isPosted = control && ((Atomics.load(control, Control.Posted) - received) | 0) > 0
      if (isPosted || Atomics.load(words, at)) {
        this.#rest = 0
        return true
      }
      pause?.()
      if (looks % LOOKS_PER_CLOCK === 0 && now() - start > SPIN_MS) break
    }
    // The peer is slow, or has no core to run on while this thread spins.
    this.#resting = this.#rest >> 2
    this.#rest = Math.min(MAX_REST, this.#rest * 2 + 1)
    return true
  }
}
