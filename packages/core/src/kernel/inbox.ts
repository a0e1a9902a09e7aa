import { bindToContext } from './async-context.js'
import { asFailure, malformed, type TaskwireError } from './errors.js'
import { afterMicrotasks, isNode, microtask, type Schedule } from './platform.js'
import { Kind, type Tape } from './protocol.js'
import { nextTurn, now } from './timers.js'

/** A packet, or an action that must keep its place among packets. */
type Entry = Tape | (() => void)

/** What an inbox hands its messages to. */
interface Receiver {
  read(tape: Tape, start: number, end: number): void
  fault(reason: TaskwireError): void
  /** Told before an action runs, and before the event loop may run anything else. */
  readonly batcher:
    | { readonly isHolding: boolean; interrupt(action?: () => void): void }
    | undefined
}

/** What has been handed over since microtasks last ran, and may have left some. */
const enum Delivered {
  Nothing,
  /** More replies may follow: their continuations queue up in order. */
  Results,
  Other,
}

/** How long a run of messages keeps its thread from timers and I/O. */
const TURN_MS = 2

/**
 * Hands messages over in order, and lets all microtasks run between two of them, as they would if
 * each came alone. So batching never shows, and what needs only microtasks finishes first.
 */
export class Inbox {
  /** Gives a packet that has arrived without an event. Nothing else is left to run, so it may wait. */
  declare poll: ((time: number) => Tape | undefined) | undefined
  /** What comes after all that is due. Whoever adds to it calls `push` next. */
  arrived: Entry[] = []
  /** In reverse: two stacks make a queue that is cheap at any length. */
  #due: Entry[] = []
  readonly #receiver: Receiver
  readonly #afterTick: Schedule
  readonly #resumeAfterMicrotasks: () => void
  #entry: Entry | undefined
  #at = 0
  #delivered = Delivered.Nothing
  #turnAt = 0
  #isBusy = false
  #isClosed = false

  /** @param hasTasks Each packet comes in a task, as the platform's own do, not in a microtask. */
  constructor(receiver: Receiver, hasTasks: boolean) {
    this.#receiver = receiver
    // A call's timeout, for one, may set off the reading of messages that are none of its business.
    if (isNode) this.#run = bindToContext(this.#run)
    this.#afterTick = hasTasks ? microtask : afterMicrotasks
    this.#resumeAfterMicrotasks =
      (isNode && afterMicrotasks.prepare?.(this.#run)) || (() => afterMicrotasks(this.#run))
  }

  /** Whether a packet waits behind the entry that is being handed over. */
  get hasPacket(): boolean {
    return this.#due.some(Array.isArray) || this.arrived.some(Array.isArray)
  }

  push(entry: Entry): void {
    if (this.#isClosed) return
    this.arrived.push(entry)
    if (this.#isBusy) return
    // Node gives up to a thousand messages in a row, so only a real sleep counts as a turn. A browser
    // needs no turn of ours here, and WebKit's would wait for the page's thread, which may be blocked.
    if (!isNode || now() > this.#turnAt + TURN_MS / 4) this.#turnAt = 0
    this.#run(this.#delivered)
  }

  /** Keeps what is pushed from now on until `later` calls back, for a reader that looks ahead. */
  postpone(later: Schedule): void {
    if (this.#isBusy) return
    this.#isBusy = true
    this.#turnAt = 0
    later(this.#run)
  }

  close(): void {
    this.#isClosed = true
    this.arrived = []
    this.#due = []
    this.#entry = undefined
  }

  #run = (delivered = Delivered.Nothing): void => {
    const receiver = this.#receiver
    const time = now()
    this.#isBusy = true
    this.#turnAt ||= time + TURN_MS
    if (time > this.#turnAt) {
      this.#turnAt = 0
      if (receiver.batcher?.isHolding) receiver.batcher.interrupt()
      return void nextTurn(this.#run)
    }
    try {
      while (!this.#isClosed) {
        if (!this.#entry) {
          if (!this.#due.length && this.arrived.length) {
            const empty = this.#due
            this.#due = this.arrived.reverse()
            this.arrived = empty
          }
          this.#at = 0
          this.#entry = this.#due.pop() ?? (delivered ? undefined : this.poll?.(time))
        }
        const entry = this.#entry
        const start = this.#at
        if (!entry) break
        const isAction = typeof entry === 'function'
        if (!isAction && start >= entry.length) {
          this.#entry = undefined
          continue
        }
        const kind = !isAction && entry[start + 1]
        const isResult = kind === Kind.Resolve || (isNode && kind === Kind.Started)
        if (delivered > (isResult ? Delivered.Results : Delivered.Nothing)) {
          if (receiver.batcher?.isHolding && !afterMicrotasks.isDirect?.())
            receiver.batcher.interrupt()
          return void this.#resumeAfterMicrotasks()
        }
        delivered = isResult ? Delivered.Results : Delivered.Other
        if (isAction) {
          this.#entry = undefined
          receiver.batcher?.interrupt(entry)
          entry()
          continue
        }
        const length = entry[start] as number
        if (!Number.isInteger(length) || length < 2 || start + length > entry.length) {
          throw malformed('a bad length')
        }
        this.#at += length
        receiver.read(entry, start, this.#at)
      }
    } catch (error) {
      // What is malformed has its own code. Any other error is no fault of the peer's.
      receiver.fault(asFailure(error, 'ERR_CLOSED', 'Closed by an error'))
    }
    // What is polled must be asked again once all that was set off has run.
    if (delivered && this.poll) return void this.#resumeAfterMicrotasks()
    this.#isBusy = false
    this.#delivered = delivered
    if (delivered) this.#afterTick(this.#forget)
  }

  readonly #forget = (): void => {
    if (!this.#isBusy) this.#delivered = Delivered.Nothing
  }
}
