import type { TaskwireError } from '@taskwire/core'
import type { Message } from '@taskwire/core/internal'
import type { Member } from './member.js'
import { Lane } from './waiting-line.js'

/** A place for one worker. Keys point to seats, so they hold when a worker is replaced. */
export class Seat {
  member: Member | undefined
  /** Set while a worker is due to start here. */
  startTimer: (() => void) | undefined
  /** Calls on `all` and through leases. They go before anything in the waiting line. */
  readonly direct = new Lane()
  /** Events emitted while its worker was due. */
  readonly heldEvents: Message[] = []
  keyedWaiting = 0
  /** How many of those wait at each priority. */
  readonly keyedByPriority = new Map<number, number>()
  /** How many workers in a row could not start here. */
  failedStarts = 0
  /** How many workers in a row ended here without finishing a task. */
  failures = 0
  /** Why the last worker here could not start, if it could not. */
  startFailure: TaskwireError | undefined
  /** The earliest time for the next start. */
  restUntil = 0

  countKeyed(priority: number, change: number): void {
    const count = (this.keyedByPriority.get(priority) ?? 0) + change
    this.keyedWaiting += change
    if (count) this.keyedByPriority.set(priority, count)
    else this.keyedByPriority.delete(priority)
  }

  get isTaken(): boolean {
    return !!this.member || !!this.startTimer
  }

  get hasOwnWork(): boolean {
    return this.keyedWaiting > 0 || !!this.direct.first
  }
}

/** FNV-1a. Small whole numbers are spread in turn instead, as users expect of shard numbers. */
export const seatIndexOf = (key: string | number, seats: number): number => {
  if (Number.isSafeInteger(key)) return Math.abs(key as number) % seats
  const text = `${key}`
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  // Its low bits alone are weak: they depend only on the low bits of the text.
  return ((hash ^ (hash >>> 16)) >>> 0) % seats
}
