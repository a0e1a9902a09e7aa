import { clonesAtOnce, type Transport } from './endpoint.js'
import { malformed } from './errors.js'
import { afterMicrotasks, microtask, type Schedule } from './platform.js'
import { Kind, type Tape } from './protocol.js'

/** A packet, or an action that must keep its place among packets. */
type Entry = Tape | (() => void)

/** What has been handed over since microtasks last ran, and may have left some. */
const enum Delivered {
  Nothing,
  /** More replies may follow: their continuations queue up in order. */
  Results,
  Other,
}

/**
 * Hands messages over in order, and lets all microtasks run between two of them, as they would if
 * each came alone. So batching never shows, and what needs only microtasks finishes first.
 */
export class Inbox {
  readonly #endpoint: Transport
  readonly #read: (tape: Tape, start: number, end: number) => void
  /** Told before an action runs, and before the event loop may run anything else. */
  readonly #interrupt: (action?: () => void) => void
  readonly #fail: (error: unknown) => void
  readonly #afterTick: Schedule
  /** Two stacks make a queue that is cheap at any length. */
  #arrived: Entry[] = []
  #due: Entry[] = []
  #entry: Entry | undefined
  #at = 0
  #delivered = Delivered.Nothing
  #isBusy = false
  #isClosed = false

  constructor(
    endpoint: Transport,
    read: (tape: Tape, start: number, end: number) => void,
    interrupt: (action?: () => void) => void,
    fail: (error: unknown) => void,
  ) {
    this.#endpoint = endpoint
    this.#read = read
    this.#interrupt = interrupt
    this.#fail = fail
    // The platform's own messages each come in a task. Another endpoint's may come in microtasks.
    this.#afterTick = clonesAtOnce(endpoint) ? microtask : afterMicrotasks
  }

  /** Whether a packet waits behind the entry that is being handed over. */
  get hasPacket(): boolean {
    return this.#due.some(Array.isArray) || this.#arrived.some(Array.isArray)
  }

  push(entry: Entry): void {
    if (this.#isClosed) return
    this.#arrived.push(entry)
    if (!this.#isBusy) this.#run()
  }

  close(): void {
    this.#isClosed = true
    this.#arrived = []
    this.#due = []
  }

  #next(): Entry | undefined {
    if (!this.#due.length && this.#arrived.length) {
      const empty = this.#due
      this.#due = this.#arrived.reverse()
      this.#arrived = empty
    }
    this.#at = 0
    if (this.#due.length) return this.#due.pop()
    return this.#delivered ? undefined : this.#endpoint.poll?.()
  }

  #run(): void {
    this.#isBusy = true
    try {
      while (!this.#isClosed) {
        this.#entry ??= this.#next()
        if (!this.#entry) break
        if (this.#deliver(this.#entry)) continue
        if (!afterMicrotasks.isDirect?.()) this.#interrupt()
        return afterMicrotasks(this.#resume)
      }
    } catch (error) {
      this.#fail(error)
    }
    // An endpoint that is polled must be asked again once all that was set off has run.
    if (this.#delivered && this.#endpoint.poll) return afterMicrotasks(this.#resume)
    this.#isBusy = false
    this.#afterTick(this.#forget)
  }

  /** Hands the entry's next message over, unless microtasks have to run first. */
  #deliver(entry: Entry): boolean {
    const start = this.#at
    const isAction = typeof entry === 'function'
    if (isAction || start < entry.length) {
      const isResult = !isAction && entry[start + 1] === Kind.Resolve
      if (this.#delivered > (isResult ? Delivered.Results : Delivered.Nothing)) return false
      this.#delivered = isResult ? Delivered.Results : Delivered.Other
      if (isAction) {
        this.#interrupt(entry)
        entry()
      } else {
        const length = entry[start] as number
        if (!Number.isInteger(length) || length < 2 || start + length > entry.length) {
          throw malformed('a bad length')
        }
        this.#at += length
        this.#read(entry, start, this.#at)
      }
    }
    if (isAction || this.#at >= entry.length) this.#entry = undefined
    return true
  }

  readonly #resume = (): void => {
    this.#delivered = Delivered.Nothing
    this.#run()
  }

  readonly #forget = (): void => {
    if (!this.#isBusy) this.#delivered = Delivered.Nothing
  }
}
