import { TaskwireError } from '@taskwire/core'
import { defer, messageOf, now, postNote, setTimer } from '@taskwire/core/internal'
import { type Plan, setDeadline } from '@taskwire/worker/internal'
import { Member, type MemberListener } from './member.js'
import type { Settings } from './options.js'
import { Seat } from './seat.js'

export interface RosterListener extends MemberListener {
  created(member: Member): void
  /** A worker for this seat could not start. */
  unfit(seat: Seat, error: TaskwireError): void
}

const FIRST_REST_MS = 10
const LONGEST_REST_MS = 2000
/** When a task killed the worker, the file is not to blame and other tasks are waiting. */
const LONGEST_REST_AFTER_TASK_MS = 200
/** After this many fruitless workers in a row, a seat is refilled only for a call that needs it. */
const MAX_UNASKED_RESTARTS = 5
const STARTS_BEFORE_GIVING_UP = 3
/** A worker that lived this long was not in a crash loop. */
const SOUND_UPTIME_MS = 10_000

/** Starts, replaces, recycles and retires a pool's workers. */
export class Roster {
  readonly seats: Seat[]
  readonly members: Member[] = []
  readonly ready = defer()
  isStopped = false
  readonly #plan: Plan
  readonly #settings: Settings
  readonly #listener: RosterListener
  readonly #memberListener: MemberListener
  /** The first workers that have neither come online nor failed. */
  readonly #unproven = new Set<Seat>()
  #nextStartAt = 0
  #pastOnlineMs = 0
  #hasEverLoaded = false

  constructor(plan: Plan, settings: Settings, listener: RosterListener) {
    this.#plan = plan
    this.#settings = settings
    this.#listener = listener
    this.seats = Array.from({ length: settings.threads }, () => new Seat())
    this.#memberListener = {
      ...listener,
      online: (member) => {
        this.#hasEverLoaded = true
        member.seat.startFailure = undefined
        member.seat.failedStarts = 0
        listener.online(member)
        this.#prove(member.seat)
      },
      failed: (member, error) => {
        this.#noteFailure(member.seat, error, member)
        listener.failed(member, error)
      },
      exit: (member, code) => {
        this.#remove(member)
        listener.exit(member, code)
      },
    }
  }

  start(): void {
    const first = this.seats.slice(0, this.#settings.minThreads)
    for (const seat of first) this.#unproven.add(seat)
    // One reading of the clock, so that a stall here cannot use up a delay.
    const time = now()
    this.#nextStartAt = time + this.#settings.startupDelay
    for (const seat of first) this.#fill(seat, time)
    if (!first.length) this.ready.resolve()
  }

  /** The time that all workers, past and present, have been online. */
  get onlineMs(): number {
    return this.members.reduce((total, member) => total + uptimeOf(member), this.#pastOnlineMs)
  }

  /** Whether no worker is up, and none is on its way. */
  get isDeserted(): boolean {
    return this.seats.every(({ member, startTimer }) => !startTimer && !member?.isAlive)
  }

  get hasOnlineWorker(): boolean {
    return this.members.some((member) => member.channel.isOpen)
  }

  /** Why calls are refused for now: every worker has just failed to start. */
  get refusal(): TaskwireError | undefined {
    const resting = this.seats.find((seat) => seat.startFailure && seat.restUntil > now())
    return resting && this.isDeserted ? resting.startFailure : undefined
  }

  /** Brings the number of workers into line with `unplaced`, the jobs that no worker has room for. */
  adjust(unplaced: number): void {
    if (this.isStopped) return
    const { minThreads, concurrency } = this.#settings
    for (const member of this.members) this.#review(member)
    if (this.members.length === this.seats.length) return
    // While no worker has loaded, failed seats wait for the others' verdict. Were they refilled
    // meanwhile, they would take turns at failing and the calls would never be told.
    const mayTryAgain = this.isDeserted || this.hasOnlineWorker
    let taken = 0
    let unmet = unplaced
    for (const { member, isTaken } of this.seats) {
      if (isTaken) taken++
      if (isTaken && !member?.onlineAt) unmet -= concurrency
    }
    for (const seat of this.seats) {
      if (seat.isTaken || (seat.startFailure && !mayTryAgain)) continue
      const isTrusted = !seat.startFailure && seat.failures < MAX_UNASKED_RESTARTS
      if (!seat.hasOwnWork && !(unmet > 0) && !(isTrusted && taken < minThreads)) continue
      this.#fill(seat)
      taken++
      unmet -= concurrency
    }
  }

  /** No worker starts after this. */
  stop(reason: TaskwireError): void {
    this.isStopped = true
    this.ready.reject(reason)
    for (const seat of this.seats) {
      seat.startTimer?.()
      seat.startTimer = undefined
    }
    for (const member of this.members) member.isLeaving = true
  }

  #review(member: Member): void {
    const { minThreads, idleTimeout } = this.#settings
    const isIdle = (): boolean =>
      member.isReady && !member.load && !member.isServing && !member.seat.direct.first
    if (member.load || !isIdle()) return
    if (member.isSpent) return retire(member)
    if (this.#countAlive() <= minThreads) return
    member.cancelIdleTimeout ??= setDeadline(idleTimeout, () => {
      member.cancelIdleTimeout = undefined
      if (isIdle() && !member.seat.hasOwnWork && this.#countAlive() > minThreads) retire(member)
    })
  }

  #countAlive(): number {
    return this.members.reduce((count, member) => count + (member.isAlive ? 1 : 0), 0)
  }

  #fill(seat: Seat, time = now()): void {
    const turn = Math.max(time, this.#nextStartAt)
    const wait = Math.max(turn, seat.restUntil) - time
    this.#nextStartAt = turn + this.#settings.workerStartupDelay
    if (wait > 0) seat.startTimer = setTimer(() => this.#spawn(seat), Math.ceil(wait))
    else this.#spawn(seat)
  }

  #spawn(seat: Seat): void {
    seat.startTimer = undefined
    try {
      seat.member = new Member(this.#plan, this.#settings, seat, this.#memberListener)
    } catch (cause) {
      const message = `A worker could not be started: ${messageOf(cause)}`
      this.#noteFailure(seat, new TaskwireError('ERR_WORKER_START', message, { cause }))
      return
    }
    this.members.push(seat.member)
    this.#listener.created(seat.member)
    for (const event of seat.heldEvents.splice(0)) postNote(seat.member.session, event)
  }

  #noteFailure(seat: Seat, error: TaskwireError, member?: Member): void {
    const wasSound = member && (member.hasFinishedJob || uptimeOf(member) > SOUND_UPTIME_MS)
    seat.failures = wasSound ? 0 : seat.failures + 1
    const longest = member?.diedUnderJob ? LONGEST_REST_AFTER_TASK_MS : LONGEST_REST_MS
    const rest = seat.failures && Math.min(longest, FIRST_REST_MS * 2 ** seat.failures)
    seat.restUntil = now() + rest
    if (error.code !== 'ERR_WORKER_START') return
    // The file has loaded before, so this may be a mishap: the seat's calls wait for another try.
    if (
      member &&
      this.#hasEverLoaded &&
      ++seat.failedStarts < STARTS_BEFORE_GIVING_UP &&
      !this.#unproven.has(seat)
    ) {
      return this.#listener.error(member, error)
    }
    seat.startFailure = error
    seat.heldEvents.length = 0
    this.#prove(seat)
    this.#listener.unfit(seat, error)
  }

  /** The pool is ready when its first workers have all had their try, and one of them is up. */
  #prove(seat: Seat): void {
    if (!this.#unproven.delete(seat) || this.#unproven.size) return
    if (seat.startFailure && this.isDeserted) this.ready.reject(seat.startFailure)
    else this.ready.resolve()
  }

  #remove(member: Member): void {
    member.cancelIdleTimeout?.()
    this.#pastOnlineMs += uptimeOf(member)
    this.members.splice(this.members.indexOf(member), 1)
    member.seat.member = undefined
    if (member.hasFinishedJob) member.seat.failures = 0
  }
}

const uptimeOf = ({ onlineAt }: Member): number => (onlineAt ? now() - onlineAt : 0)

const retire = (member: Member): void => {
  member.isLeaving = true
  void member.supervisor.close()
}
