import { Kind, type Session, streams } from '@taskwire/core/internal'
import { nextTurn, noop, setTimer } from '@taskwire/core/internal-helpers'
import { callService } from '../both/messages.js'
import type { Host } from './backends/host.js'

/** `auto` also holds while starting and while listened to; `unref` only for pending work. */
export type HoldMode = 'auto' | 'ref' | 'unref'

/** While calls follow one another, how often it looks whether they have ended. */
const BUSY_CHECK_MS = 5

/** Keeps the process alive for as long as the worker is needed, and no longer. */
export class Lifetime {
  mode: HoldMode = 'auto'
  isListenedTo = false
  /** Whether something was sent that draws no reply, and is not yet known to have been handled. */
  hasUnconfirmed = false
  readonly #host: Host
  readonly #session: Session
  readonly #streams: ReadonlySet<{ readonly isActive: boolean }>
  #isHeld = true
  #isCheckScheduled = false
  #wasBusy = false
  #isStopping = false
  #isWanted = false

  constructor(host: Host, session: Session) {
    this.#host = host
    this.#session = session
    this.#streams = session.use(streams).open
  }

  /** Whether the worker has begun to read one of this side's streams, and more is owed. */
  get isStreaming(): boolean {
    for (const stream of this.#streams) if (stream.isActive) return true
    return false
  }

  noteSent(kind: Kind): void {
    const drawsNoReply =
      kind === Kind.Note || kind === Kind.Link || kind === Kind.Resolve || kind === Kind.Reject
    if (!drawsNoReply || this.hasUnconfirmed) return
    this.hasUnconfirmed = true
    this.update()
  }

  /** From here on the worker is held until it is gone, since someone awaits that. */
  holdUntilStopped(): void {
    this.#isStopping = true
    this.update()
  }

  /** Holds the worker for the sake of calls that wait for it elsewhere, as in a pool. */
  setWanted(isWanted: boolean): void {
    if (isWanted === this.#isWanted) return
    this.#isWanted = isWanted
    this.update()
  }

  /** Call after anything that the rule depends on has changed. */
  update(): void {
    if (!this.#isHeld && (this.hasUnconfirmed || this.#isNeeded())) this.#hold(true)
    // Letting go waits, so that calls made one after another do not each pay for it.
    if (!this.#isCheckScheduled && this.#isHeld && !this.#session.caller.pending) {
      this.#isCheckScheduled = true
      if (this.#wasBusy) setTimer(this.#check, BUSY_CHECK_MS, false)
      else nextTurn(this.#check)
    }
  }

  #isNeeded(): boolean {
    const { caller, channel } = this.#session
    return (
      caller.pending > 0 ||
      this.#isStopping ||
      this.#isWanted ||
      this.mode === 'ref' ||
      (this.mode === 'auto' && (this.isListenedTo || !channel.isOpen)) ||
      this.isStreaming
    )
  }

  readonly #check = (): void => {
    this.#isCheckScheduled = false
    const session = this.#session
    this.#wasBusy = session.caller.pending > 0
    if (this.#isNeeded() || session.channel.closeReason) return
    if (this.hasUnconfirmed) {
      // Messages are handled in order, so its answer confirms all that went before.
      this.hasUnconfirmed = false
      callService(session, 'ping').catch(noop)
    } else {
      this.#hold(false)
    }
  }

  #hold(isHeld: boolean): void {
    if (isHeld === this.#isHeld) return
    this.#isHeld = isHeld
    this.#host.hold(isHeld)
  }
}
