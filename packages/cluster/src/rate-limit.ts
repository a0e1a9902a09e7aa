import { Fifo, now, setTimer } from '@taskwire/core/internal-helpers'

/** Allows so many starts in any interval. p-queue's own limit goes by timers that a test can fake. */
export class RateLimit {
  readonly #tasks: number
  readonly #interval: number
  readonly #onRoom: () => void
  /** The times of the last starts, oldest first. */
  readonly #starts = new Fifo<number>()
  /** What `isReached` last said. The limit may lift between that and `watch`. */
  #wasReached = false
  #stopTimer: (() => void) | undefined

  constructor({ tasks, interval }: { tasks: number; interval: number }, onRoom: () => void) {
    this.#tasks = tasks
    this.#interval = interval
    this.#onRoom = onRoom
  }

  get isReached(): boolean {
    this.#wasReached = this.#waitMs > 0
    return this.#wasReached
  }

  /** Has `onRoom` called when the limit lifts, and keeps the process alive until then, if anything waits. */
  watch(isAwaited: boolean): void {
    if (isAwaited && this.#wasReached) {
      this.#stopTimer ??= setTimer(this.#expire, Math.ceil(this.#waitMs))
    } else {
      this.#stopTimer?.()
      this.#stopTimer = undefined
    }
  }

  get #waitMs(): number {
    if (this.#starts.size < this.#tasks) return 0
    return Math.max(0, (this.#starts.first as number) + this.#interval - now())
  }

  countStart(): void {
    this.#starts.push(now())
    if (this.#starts.size > this.#tasks) this.#starts.shift()
  }

  readonly #expire = (): void => {
    this.#stopTimer = undefined
    this.#onRoom()
  }
}
