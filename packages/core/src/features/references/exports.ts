import { checkReferenceCount } from '../../kernel/reference-limit.js'
import type { Session } from '../../kernel/session.js'
import { guard } from '../../kernel/timers.js'

interface Entry {
  readonly id: number
  /** How often it was sent, less what the peer has released. A release may cross a new send. */
  count: number
}

/** What to do when the peer has let go of an object. */
export const releaseHooks = new WeakMap<object, (wasCollected: boolean) => unknown>()

/** What the peer holds references to. Each is kept alive here until the peer lets go. */
export class Exports {
  readonly #session: Session
  readonly #entries = new Map<object, Entry>()
  #lastId = 0

  constructor(session: Session) {
    this.#session = session
    session.channel.closers.push(() => this.#entries.clear())
  }

  get size(): number {
    return this.#entries.size
  }

  /** Counts a send of `value`, and gives its id. */
  add(value: object, undo: (() => void)[]): number {
    const entry = this.#entries.get(value) ?? { id: ++this.#lastId, count: 0 }
    entry.count++
    this.#entries.set(value, entry)
    this.#session.callee.targets.set(entry.id, value)
    undo.push(() => this.release(entry.id, 1, false))
    checkReferenceCount(this.#session, this.size)
    return entry.id
  }

  release(id: number, count: number, wasCollected: boolean): void {
    const { callee, channel } = this.#session
    const value = callee.targets.get(id) as object
    const entry = this.#entries.get(value)
    if (!entry) return
    entry.count -= count
    if (entry.count > 0) return
    callee.targets.delete(id)
    this.#entries.delete(value)
    guard(() => releaseHooks.get(value)?.(wasCollected))
    channel.owner.changed?.()
  }
}
