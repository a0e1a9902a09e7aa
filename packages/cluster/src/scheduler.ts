import { now } from '@taskwire/core/internal'
import { Job } from './job.js'
import type { Member } from './member.js'
import type { Settings } from './options.js'
import { RateLimit } from './rate-limit.js'
import type { Roster } from './roster.js'
import type { Seat } from './seat.js'
import { type Desk, type Entry, WaitingLine } from './waiting-line.js'

// A worker that waits for its next task between tasks idles for a round trip, which is longer than
// a short task. So short tasks are sent ahead, and taken back if they turn out to be stuck.

/** How much work a worker is given to hold. It must outlast this thread's wait for a core. */
export const AHEAD_MS = 20
export const AHEAD_JOBS = 1024
/** For tasks longer than this, a round trip is no loss worth the risk. */
const LONGEST_AHEAD_MS = 4
/** A worker that has not answered for this long is in a long task. */
const STALLED_MS = 2 * AHEAD_MS

/** Decides which worker gets which job, and when. */
export class Scheduler implements Desk {
  readonly line: WaitingLine
  readonly #members: readonly Member[]
  readonly #seats: readonly Seat[]
  readonly #concurrency: number
  /** How many jobs a worker takes whatever their length. */
  readonly #slots: number
  readonly #maySendAhead: boolean
  readonly #stalled = new WeakMap<Member, number>()

  constructor({ members, seats }: Roster, settings: Settings, onRoom: () => void) {
    this.#members = members
    this.#seats = seats
    this.#concurrency = settings.concurrency
    this.#slots = settings.canEnqueueTasks ? settings.concurrency : Infinity
    this.#maySendAhead = !settings.rateLimit
    this.line = new WaitingLine(
      this,
      settings.rateLimit && new RateLimit(settings.rateLimit, onRoom),
    )
  }

  /** How many jobs would have a slot of their own if there were more workers. */
  get unplaced(): number {
    const crowded = (count: number, { load }: Member): number =>
      count + Math.max(0, load - this.#concurrency)
    const keyed = this.#seats.reduce((count, seat) => count + seat.keyedWaiting, 0)
    return this.#members.reduce(crowded, this.line.isHeldBack ? 0 : this.line.size - keyed)
  }

  /** Returns false if the entry has to wait for `advance`. */
  submit(entry: Entry): boolean {
    const { route } = entry
    if (route?.isDirect) {
      route.seat.direct.add(entry, false)
      return false
    }
    let isOutranking = false
    for (const member of this.#members) {
      if (member.load <= this.#slots || entry.priority <= member.lowestPriority) continue
      this.#putBack(
        member.takeBack(
          this.#slots,
          Infinity,
          (job) => job.priority < entry.priority && isFromLine(job),
        ),
      )
      member.lowestPriority = entry.priority
      isOutranking = true
    }
    const member = !isOutranking && this.line.canBeSkipped && this.findMember(entry)
    if (member) entry.placeOn(member)
    else this.line.add(entry)
    return !!member
  }

  /** Puts a job back where it waited, in its old place. */
  putBack(job: Job): void {
    if (job.route?.isDirect) job.route.seat.direct.add(job, true)
    else this.line.add(job, true)
  }

  /** Takes back all that was sent ahead and has not started. */
  recall(): void {
    for (const member of this.#members) this.#recallFrom(member)
  }

  advance(): void {
    const time = now()
    for (const member of this.#members) {
      member.observe(time)
      if (member.enforcer.isOverdue) this.#putBack(member.takeBack(0, Infinity))
      else if (member.load > this.#slots) this.#checkProgress(member, time)
      this.#feedDirect(member)
    }
    this.line.advance()
    for (let rounds = this.#members.length; rounds-- && this.#steal(); ) this.line.advance()
  }

  hasRoom(): boolean {
    return this.#members.some(
      (member) => member.isOpen && (member.load < this.#slots || this.#holdsMore(member, 0)),
    )
  }

  findMember(entry: Entry): Member | undefined {
    const seat = entry.route?.seat
    let free: Member | undefined
    let busy: Member | undefined
    for (const member of this.#members) {
      if ((seat && member.seat !== seat) || !member.isOpen) continue
      if (member.load < this.#slots) {
        if (!member.seat.direct.first && (!free || member.load < free.load)) free = member
      } else if (
        !(busy && busy.jobs.expectedMs <= member.jobs.expectedMs) &&
        this.#takesAhead(member, entry)
      ) {
        busy = member
      }
    }
    return free ?? busy
  }

  #takesAhead(member: Member, entry: Entry): boolean {
    if (!(entry instanceof Job) || entry.estimate.milliseconds > LONGEST_AHEAD_MS) return false
    // A steady supply of jobs sent ahead would keep the seat's own from ever finding it free.
    const { seat } = member
    const isSeatWanted = entry.route
      ? !!seat.direct.first || seat.keyedByPriority.size > 1
      : seat.hasOwnWork
    return !isSeatWanted && this.#holdsMore(member, entry.estimate.milliseconds) && entry.canGoAhead
  }

  /** Only shared memory can tell afterwards whether a job started, and take it back if not. */
  #holdsMore(member: Member, milliseconds: number): boolean {
    return (
      this.#maySendAhead &&
      member.jobs.expectedMs + milliseconds <= AHEAD_MS &&
      member.load < AHEAD_JOBS &&
      !!member.channel.traits.sharesMemory &&
      !member.enforcer.watching &&
      this.#stalled.get(member) !== member.progressAt
    )
  }

  #checkProgress(member: Member, time: number): void {
    if (time - member.progressAt < STALLED_MS && !member.enforcer.watching) return
    this.#stalled.set(member, member.progressAt)
    this.#recallFrom(member)
  }

  #feedDirect(member: Member): void {
    const { direct } = member.seat
    if (!direct.first || !member.isReady) return
    this.#recallFrom(member)
    for (let entry = direct.first; entry && member.load < this.#slots; entry = direct.first) {
      direct.shift()
      entry.placeOn(member)
    }
  }

  /** Gives an idle worker half of what waits in the fullest one. Returns whether it found any. */
  #steal(): boolean {
    if (this.line.isPaused) return false
    const thief = this.#members.find((member) => member.load < this.#slots && member.isOpen)
    if (!thief) return false
    const victims = this.#members.filter(({ load }) => load > thief.load + 1)
    for (const victim of victims.sort((a, b) => b.load - a.load)) {
      // Never its first, or two workers that are both waking up could pass a job back and forth.
      const stolen = victim.takeBack(1, (victim.load - thief.load) >> 1, (job) => !job.route)
      if (!stolen.length) continue
      // Until it next answers, so that the jobs do not go straight back to it.
      this.#stalled.set(victim, victim.progressAt)
      this.#putBack(stolen)
      return true
    }
    return false
  }

  #recallFrom(member: Member): void {
    if (member.load > this.#slots) this.#putBack(member.takeBack(this.#slots, Infinity, isFromLine))
  }

  #putBack(jobs: Job[]): void {
    for (const job of jobs) this.putBack(job)
  }
}

const isFromLine = (job: Job): boolean => !job.route?.isDirect
