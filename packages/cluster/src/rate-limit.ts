import { Fifo, now, setTimer } from '@taskwire/core/internal'

/** Allows so many starts in any interval. p-queue's own limit goes by timers that a test can fake. */
export class RateLimit {
  readonly #tasks: number
  readonly #interval: number
  readonly #onRoom: () => void
  /** The times of the last starts, oldest first. */
  readonly #starts = new Fifo<number>()
  #stopTimer: (() => void) | undefined

  constructor({ tasks, interval }: { tasks: number; interval: number }, onRoom: () => void) {
    this.#tasks = tasks
    this.#interval = interval
    this.#onRoom = onRoom
  }

  /** While it is, `onRoom` is due. */
  get isReached(): boolean {
    if (this.#starts.size < this.#tasks) return false
    const wait = (this.#starts.first as number) + this.#interval - now()
    if (wait > 0) this.#stopTimer ??= setTimer(this.#expire, Math.ceil(wait), false)
    return wait > 0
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
