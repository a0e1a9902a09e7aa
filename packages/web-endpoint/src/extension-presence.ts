// A port disconnects only when all who were given it have gone, and every part of an extension that
// listens for ports is given each one. So the two ends have to watch each other.

import { defer, noop, setRepeatingTimer } from '@taskwire/core/internal-helpers'
import { holdLock, Kind, type Tape, watchLock } from '@taskwire/core/internal-transports'
import { PINGS_PER_TIMEOUT, type Presence } from './port-endpoint.js'

/** A content script's locks are those of the website. */
const isInExtension = (): boolean => !!globalThis.location?.protocol.endsWith('-extension:')

/** How many of a packet's messages are of the kinds from `first` to `last`. */
const count = (tape: Tape, first: Kind, last: Kind): number => {
  let found = 0
  for (let at = 0; (tape[at] as number) > 1; at += tape[at] as number) {
    const kind = tape[at + 1] as Kind
    if (kind >= first && kind <= last) found++
  }
  return found
}

/** Notices that the peer is gone: within the extension by its Web Lock, and from outside by pings. */
export class ExtensionPresence {
  readonly #say: (message: Presence) => void
  readonly #gone: (isSilent: boolean) => void
  readonly #stopped = defer()
  #stopPinging = noop
  #awaitedReplies = 0
  #unanswered = 0
  #hasHeard = false
  /** Earlier releases do not. */
  #answersPings = false
  #hasLock = false

  constructor(say: (message: Presence) => void, gone: (isSilent: boolean) => void) {
    this.#say = say
    this.#gone = gone
  }

  start(timeout: number): void {
    this.#say({ taskwirePresence: 'pong' })
    if (timeout < Infinity)
      this.#stopPinging = setRepeatingTimer(() => this.#ping(), timeout / PINGS_PER_TIMEOUT)
    if (!isInExtension()) return
    void holdLock(this.#stopped.promise).then(
      (lock) => lock && this.#say({ taskwirePresence: { lock } }),
    )
  }

  stop(): void {
    this.#stopPinging()
    this.#stopped.resolve()
  }

  sent(tape: Tape): void {
    this.#awaitedReplies += count(tape, Kind.InvokeTask, Kind.Construct)
  }

  received(tape: Tape): void {
    this.#awaitedReplies -= count(tape, Kind.Resolve, Kind.Skip)
    this.#hasHeard = true
    this.#unanswered = 0
  }

  hear(presence: Presence['taskwirePresence']): void {
    this.#answersPings = true
    this.#unanswered = 0
    if (presence === 'ping') this.#say({ taskwirePresence: 'pong' })
    else if (presence !== 'pong' && !this.#hasLock) this.#watch(`${presence.lock}`).catch(noop)
  }

  async #watch(lock: string): Promise<void> {
    this.#hasLock = true
    // The peer is not trusted, so it may name none of the extension's own locks.
    if (!isInExtension() || !/^taskwire:[\d.e-]+$/.test(lock)) return
    // Another extension has locks of its own, and there this one is free from the start.
    const isFree = await navigator.locks.request(lock, { ifAvailable: true }, Boolean)
    if (!isFree) watchLock(lock, () => this.#gone(false), this.#stopped.promise)
  }

  /**
   * Only while something is awaited, since a ping keeps the background alive. Once greeted, the
   * extension pings no content script, whose page may sit in `confirm()` for any time.
   */
  #ping(): void {
    const awaitsReply = this.#awaitedReplies > 0 && this.#answersPings && !isInExtension()
    if (this.#hasHeard && !awaitsReply) return
    if (this.#unanswered++ < PINGS_PER_TIMEOUT) this.#say({ taskwirePresence: 'ping' })
    else this.#gone(true)
  }
}
