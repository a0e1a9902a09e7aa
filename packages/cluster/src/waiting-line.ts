import type { TaskwireError } from '@taskwire/core'
import { Fifo } from '@taskwire/core/internal'
import PQueue from 'p-queue'
import type { Route } from './job.js'
import type { Member } from './member.js'
import type { RateLimit } from './rate-limit.js'
import type { Seat } from './seat.js'

/** What waits for a worker: a job, or a request for a lease. */
export interface Entry {
  readonly sequence: number
  readonly priority: number
  readonly route: Route | undefined
  readonly canGoAhead: boolean
  /** A cancelled entry stays where it is, and is dropped when it reaches the front. */
  readonly isSettled: boolean
  isInLine: boolean
  placeOn(member: Member): void
  fail(reason: TaskwireError): void
}

/** What the line asks of the scheduler. */
export interface Desk {
  /** Whether any worker could take any entry. */
  hasRoom(): boolean
  findMember(entry: Entry): Member | undefined
}

const newestFirst = (a: Entry, b: Entry): number => b.sequence - a.sequence

/** Entries in the order in which they came, though some are put back later. */
export class Lane {
  readonly #fresh = new Fifo<Entry>()
  /** Older than all the fresh ones. The oldest is last. */
  readonly #returned: Entry[] = []
  #isSorted = true

  get first(): Entry | undefined {
    if (!this.#isSorted) this.#returned.sort(newestFirst)
    this.#isSorted = true
    for (;;) {
      const entry = this.#returned.length
        ? this.#returned[this.#returned.length - 1]
        : this.#fresh.first
      if (!entry?.isSettled) return entry
      this.shift()
    }
  }

  add(entry: Entry, isReturning: boolean): void {
    if (isReturning) {
      this.#returned.push(entry)
      this.#isSorted = false
    } else {
      this.#fresh.push(entry)
    }
  }

  /** Removes what `first` gave. */
  shift(): void {
    if (!this.#returned.pop()) this.#fresh.shift()
  }

  drain(): Entry[] {
    return [...this.#returned.splice(0), ...this.#fresh.drain()].filter((entry) => !entry.isSettled)
  }
}

/** All that waits at one priority: a lane for each seat with keyed calls, and one for the rest. */
interface Level {
  readonly priority: number
  readonly lanes: Map<Seat | undefined, Lane>
}

/**
 * p-queue decides who goes next and when: by priority, unless it is held back. It
 * holds one ticket for each priority rather than one for each task, which would cost a kilobyte.
 * A ticket serves its level for as long as workers have room, and then goes back in.
 */
export class WaitingLine {
  size = 0
  isPaused = false
  readonly #desk: Desk
  readonly #tickets = new PQueue({ autoStart: false })
  readonly #rateLimit: RateLimit | undefined
  readonly #levels = new Map<number, Level>()
  /** Levels with no ticket, since they hold only keyed calls whose workers have no room. */
  readonly #parked = new Set<Level>()

  constructor(desk: Desk, rateLimit: RateLimit | undefined) {
    this.#desk = desk
    this.#rateLimit = rateLimit
  }

  /** Whether a new entry may go straight to a worker. */
  get canBeSkipped(): boolean {
    return !this.size && !this.isPaused && !this.#rateLimit
  }

  /** Whether entries wait for a reason other than busy workers. */
  get isHeldBack(): boolean {
    return this.isPaused || !!this.#rateLimit?.isReached
  }

  add(entry: Entry, isReturning = false): void {
    const { priority, route } = entry
    let level = this.#levels.get(priority)
    if (!level) {
      level = { priority, lanes: new Map() }
      this.#levels.set(priority, level)
      this.#parked.add(level)
    }
    let lane = level.lanes.get(route?.seat)
    if (!lane) {
      lane = new Lane()
      level.lanes.set(route?.seat, lane)
    }
    lane.add(entry, isReturning)
    this.#count(entry, 1)
  }

  /** Accounts for an entry that was cancelled while it waited here. */
  discount(entry: Entry): void {
    this.#count(entry, -1)
    if (!this.size) this.#reset()
  }

  /** Takes out the entries of one seat, or all. */
  drain(seat?: Seat): Entry[] {
    const entries = [...this.#levels.values()].flatMap(({ lanes }) =>
      seat ? (lanes.get(seat)?.drain() ?? []) : [...lanes.values()].flatMap((lane) => lane.drain()),
    )
    for (const entry of entries) this.discount(entry)
    return entries.sort((a, b) => a.sequence - b.sequence)
  }

  /** Serves whoever can be served now. */
  advance(): void {
    this.#tickets.pause()
    if (!this.size || this.isHeldBack || !this.#desk.hasRoom()) return
    for (const level of this.#parked) {
      if (!level.lanes.get(undefined)?.first && !this.#pick(level)) continue
      this.#parked.delete(level)
      this.#issueTicket(level)
    }
    this.#tickets.start()
  }

  #count(entry: Entry, change: 1 | -1): void {
    const { route } = entry
    entry.isInLine = change > 0
    this.size += change
    route?.seat.countKeyed(entry.priority, change)
  }

  #reset(): void {
    this.#tickets.clear()
    this.#levels.clear()
    this.#parked.clear()
  }

  #issueTicket(level: Level): void {
    void this.#tickets.add(() => this.#serve(level), { priority: level.priority })
  }

  #serve(level: Level): void {
    for (let next = this.#pick(level); next; next = this.#pick(level)) {
      const [lane, entry, member] = next
      lane.shift()
      this.#count(entry, -1)
      entry.placeOn(member)
      this.#rateLimit?.countStart()
      if (this.isHeldBack) break
    }
    if (this.#levels.get(level.priority) !== level) return
    const canGoOn = !!this.#pick(level)
    const hasShared = !!level.lanes.get(undefined)?.first
    // Lower priorities must not take the next free worker, nor any ticket be spent for nothing.
    if ((hasShared && !canGoOn) || this.isHeldBack || !this.#desk.hasRoom()) this.#tickets.pause()
    if (canGoOn || hasShared) this.#issueTicket(level)
    else if ([...level.lanes.values()].some((lane) => lane.first)) this.#parked.add(level)
    else this.#levels.delete(level.priority)
  }

  /** The oldest entry of the level that a worker can take. None may overtake an older unkeyed one. */
  #pick({ lanes }: Level): [Lane, Entry, Member] | undefined {
    const shared = lanes.get(undefined)
    let lane = shared
    let entry = shared?.first
    let member = entry && this.#desk.findMember(entry)
    if (lanes.size > (shared ? 1 : 0)) {
      for (const keyed of lanes.values()) {
        const { first } = keyed
        if (!first || (entry && entry.sequence <= first.sequence)) continue
        const taker = this.#desk.findMember(first)
        if (taker) [lane, entry, member] = [keyed, first, taker]
      }
    }
    return member && [lane as Lane, entry as Entry, member]
  }
}
