import { noop, setRepeatingTimer } from '@taskwire/core/internal-helpers'
import type { Owner } from './owner.js'
import { type Notice, namesOf } from './protocol.js'

const ASKS_PER_TIMEOUT = 3

export interface ElectionListener {
  /** This tab's turn has come. */
  elected(): Owner
  /** Some tab, perhaps this one, is the owner. It says so again and again. */
  announced(ownerId: string): void
  /** This tab is being frozen, or put into the back/forward cache. */
  suspended(): void
  /** The browser refuses this tab its locks. */
  refused(cause: unknown): void
}

/** Keeps one tab's place in the queue for the owner's lock, and finds out who has it. */
export class Election {
  readonly #name: string
  readonly #timeout: number
  readonly #listener: ElectionListener
  readonly #left = new AbortController()
  /** Absent while the page is suspended, and once it has left. */
  #notices: BroadcastChannel | undefined
  /** Present while this tab waits for the lock, or has it. */
  #candidacy: AbortController | undefined
  #owner: Owner | undefined
  #unanswered = 0

  /** @param timeout An owner that has not answered for this long is replaced. */
  constructor(name: string, timeout: number, listener: ElectionListener) {
    this.#name = namesOf(name).owner
    this.#timeout = timeout
    this.#listener = listener
    const { signal } = this.#left
    // A frozen page keeps its locks. One that goes for good loses them by itself.
    const on = (target: EventTarget | undefined, type: string, action: () => void): void =>
      target?.addEventListener(
        type,
        (event) => (event as PageTransitionEvent).persisted !== false && action(),
        { signal },
      )
    on(globalThis, 'pagehide', this.#suspend)
    on(globalThis.document, 'freeze', this.#suspend)
    on(globalThis, 'pageshow', this.#resume)
    on(globalThis.document, 'resume', this.#resume)
    this.#resume()
  }

  /** Joins the queue, unless this tab is in it. With `steal`, it takes the lock from its holder. */
  stand(steal = false): void {
    if (!this.#notices || (this.#candidacy && !steal)) return
    this.withdraw()
    this.#candidacy = new AbortController()
    const { signal } = this.#candidacy
    const stopAsking =
      this.#timeout < Infinity
        ? setRepeatingTimer(this.#ask, this.#timeout / ASKS_PER_TIMEOUT)
        : noop
    signal.addEventListener('abort', stopAsking)
    this.#unanswered = 0
    this.#ask()
    let owner: Owner | undefined
    const own = (): unknown => {
      stopAsking()
      if (!signal.aborted) this.#owner = owner = this.#listener.elected()
      return owner?.ended.promise
    }
    navigator.locks.request(this.#name, steal ? { steal } : { signal }, own).catch((cause) => {
      // Another tab has taken the lock.
      owner?.terminate()
      if (signal.aborted) return
      this.withdraw()
      if (cause?.name === 'AbortError') this.stand()
      else this.#listener.refused(cause)
    })
  }

  /** Leaves the queue. An owner still keeps the lock until it has ended. */
  withdraw(): void {
    this.#candidacy?.abort()
    this.#candidacy = undefined
  }

  /** Takes no more part. Gives this tab's last time as the owner, for the caller to end. */
  leave(): Owner | undefined {
    this.#left.abort()
    this.#stopListening()
    return this.#owner
  }

  post(notice: Notice): void {
    this.#notices?.postMessage(notice)
  }

  /** Asks are counted rather than timed, since a hidden tab's timers are slowed. */
  readonly #ask = (): void => {
    if (this.#unanswered++ < ASKS_PER_TIMEOUT) this.post({ type: 'ask' })
    else this.stand(true)
  }

  #stopListening(): void {
    this.withdraw()
    this.#notices?.close()
    this.#notices = undefined
  }

  readonly #suspend = (): void => {
    this.#stopListening()
    this.#owner?.terminate()
    this.#listener.suspended()
  }

  readonly #resume = (): void => {
    this.#notices ??= new BroadcastChannel(this.#name)
    this.#notices.onmessage = ({ data }: MessageEvent<Notice>) => {
      if (data.type !== 'announce') return
      this.#unanswered = 0
      this.#listener.announced(data.ownerId)
    }
    this.stand()
  }
}
