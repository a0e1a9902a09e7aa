import { TaskwireError } from '@taskwire/core'
import { cloneError, type Message, microtask, now, postNote } from '@taskwire/core/internal'
import type { ProxyWorker } from '@taskwire/worker'
import type { HoldMode, Plan, TaskEvents } from '@taskwire/worker/internal'
import { Capacity } from './capacity.js'
import { isReusable, Job, type JobOwner } from './job.js'
import type { Member } from './member.js'
import type { Settings } from './options.js'
import { Roster } from './roster.js'
import { Scheduler } from './scheduler.js'
import type { Seat } from './seat.js'
import { type ClusterStats, Histogram } from './stats.js'
import type { Entry } from './waiting-line.js'

/** What a pool tells its Cluster. */
export interface PoolListener {
  announce(name: string, ...args: unknown[]): void
  report(error: unknown, wasReceived: boolean, worker?: ProxyWorker): void
  readonly isReadyWatched: boolean
}

/** A job that so many workers died holding, unstarted, is failed rather than tried for ever. */
const MAX_UNSTARTED_LOSSES = 20

/** Ties the workers to the scheduler, and accounts for every job until it settles. */
export class Pool implements JobOwner {
  readonly roster: Roster
  readonly scheduler: Scheduler
  readonly capacity = new Capacity(() =>
    this.#room(this.#settings.maxQueue < Infinity ? this.#settings.maxQueue : 0),
  )
  /** Why new calls are refused, from the moment of `close` or `terminate`. */
  closing: TaskwireError | undefined
  readonly #settings: Settings
  readonly #tasks: TaskEvents
  readonly #listener: PoolListener
  readonly #waitTimes = new Histogram()
  readonly #runTimes = new Histogram()
  #idleWaiters: (() => void)[] = []
  #completed = 0
  #failed = 0
  #isAdvanceScheduled = false
  /** The clock for this run of answers. */
  #answeredAt = 0
  #heldStartFailure: TaskwireError | undefined
  #hasReportedStartFailure = false
  #holdMode: HoldMode = 'auto'
  #isListenedTo = false

  constructor(plan: Plan, settings: Settings, tasks: TaskEvents, listener: PoolListener) {
    this.#settings = settings
    this.#tasks = tasks
    this.#listener = listener
    this.roster = new Roster(plan, settings, {
      created: (member) => this.#applyHold(member),
      online: (member) => {
        this.#reportStartFailure(false)
        listener.announce('online', member.worker)
        this.changed()
      },
      failed: (member, error) => {
        this.#endLease(member, error)
        if (error.code !== 'ERR_WORKER_START' && error.exitCode !== 0) {
          listener.report(error, member.diedUnderJob, member.worker)
        }
        this.changed()
      },
      unfit: (seat, error) => this.#failForStart(seat, error),
      exit: (member, code) => {
        this.#endLease(member, member.channel.closeReason as TaskwireError)
        listener.announce('exit', code, member.worker)
        this.changed()
      },
      error: (member, error) => listener.report(error, false, member.worker),
      event: (name, args) =>
        name === 'error' ? listener.report(args[0], false) : listener.announce(name, ...args),
      changed: () => this.changed(),
    })
    this.scheduler = new Scheduler(this.roster, settings, () => this.changed())
  }

  get isFull(): boolean {
    const { maxQueue } = this.#settings
    // The rate limit can take room away between a promise of it and the call.
    return maxQueue < Infinity && !this.capacity.isPromised && this.#room(maxQueue) <= 0
  }

  /** Throws if no call can be taken now. It comes before the snapshot, so that nothing is moved. */
  assertOpen(): void {
    const refusal =
      this.closing ?? (this.#hasReportedStartFailure ? this.roster.refusal : undefined)
    if (refusal) throw cloneError(refusal)
  }

  submit(entry: Entry): void {
    if (entry instanceof Job) {
      this.capacity.use()
      this.#tasks.start(entry)
    }
    // A listener for its start may have cancelled it, or stopped the pool.
    if (entry.isSettled) return
    if (this.roster.isStopped) return this.#fail([entry], this.closing as TaskwireError)
    const isPlaced = this.scheduler.submit(entry)
    if (!isPlaced || this.roster.members.length < this.#settings.threads) this.changed()
  }

  broadcast(event: Message): void {
    for (const { member, startTimer, heldEvents } of this.roster.seats) {
      if (member && !member.channel.closeReason) postNote(member.session, event)
      else if (startTimer) heldEvents.push(event)
    }
  }

  setPaused(isPaused: boolean): void {
    this.scheduler.line.isPaused = isPaused && !this.closing
    if (this.scheduler.line.isPaused) this.scheduler.recall()
    this.#advance()
  }

  /** Fails all that waits, and returns how many that was. */
  clear(reason: TaskwireError): number {
    this.scheduler.recall()
    const entries = this.scheduler.line.drain()
    this.#fail(entries, reason)
    this.changed()
    return entries.length
  }

  onIdle(): Promise<void> {
    return this.#tasks.pending
      ? new Promise((resolve) => this.#idleWaiters.push(resolve))
      : Promise.resolve()
  }

  async close(): Promise<void> {
    if (!this.closing) {
      this.closing = new TaskwireError('ERR_CLOSED', 'The cluster was closed. Make a new one.')
      for (const member of this.roster.members) member.isLeased = false
      this.setPaused(false)
    }
    await this.onIdle()
    this.#stop()
    await Promise.all(this.roster.members.map(({ supervisor }) => supervisor.close()))
  }

  async terminate(): Promise<void> {
    const reason = new TaskwireError('ERR_CLOSED', 'The cluster was terminated.')
    this.closing ??= reason
    this.#stop()
    await Promise.all(this.roster.members.map(({ supervisor }) => supervisor.terminate(reason)))
  }

  hold(mode = this.#holdMode, isListenedTo = this.#isListenedTo): void {
    this.#holdMode = mode
    this.#isListenedTo = isListenedTo
    for (const member of this.roster.members) this.#applyHold(member)
  }

  stats(): ClusterStats {
    const { members, onlineMs } = this.roster
    const running = this.#running
    const { concurrency } = this.#settings
    const slotMs = onlineMs * (concurrency < Infinity ? concurrency : 1)
    return {
      workers: members.filter((member) => member.isAlive).length,
      running,
      queued: this.#tasks.pending - running,
      completed: this.#completed,
      failed: this.#failed,
      utilization: slotMs && Math.min(1, this.#runTimes.total / slotMs),
      waitTime: this.#waitTimes.percentiles(),
      runTime: this.#runTimes.percentiles(),
    }
  }

  /** Looks at everything again, once the current run of calls or answers is over. */
  changed(): void {
    if (!this.#isAdvanceScheduled) microtask(this.#advance)
    this.#isAdvanceScheduled = true
  }

  settled(job: Job, succeeded: boolean, outcome: unknown): void {
    if (job.isInLine) this.scheduler.line.discount(job)
    if (succeeded) this.#completed++
    else this.#failed++
    this.#tasks.end(job, succeeded, outcome)
    if (!this.#tasks.pending) for (const resolve of this.#idleWaiters.splice(0)) resolve()
    this.changed()
  }

  ran(job: Job, runMs: number): void {
    this.#answeredAt ||= now()
    job.estimate.record(runMs)
    this.#runTimes.record(runMs)
    this.#waitTimes.record(Math.max(0, this.#answeredAt - job.submittedAt - runMs))
    this.changed()
  }

  rescue(job: Job, mayHaveStarted: boolean): boolean {
    job.losses ??= { started: 0, unstarted: 0 }
    const { losses, route, options } = job
    const hasTriesLeft = mayHaveStarted
      ? losses.started++ < (options?.retry ?? this.#settings.retry)
      : losses.unstarted++ < MAX_UNSTARTED_LOSSES
    if (!hasTriesLeft || route?.member || this.roster.isStopped || !isReusable(job.message))
      return false
    this.scheduler.putBack(job)
    this.changed()
    return true
  }

  readonly #advance = (): void => {
    this.#isAdvanceScheduled = false
    this.#answeredAt = 0
    this.scheduler.advance()
    const { line } = this.scheduler
    for (const { enforcer, supervisor, seat } of this.roster.members) {
      enforcer.enforce()
      // A worker that is loading, or runs a cancelled task, has no pending call of its own.
      supervisor.lifetime.setWanted((line.size > 0 && !line.isPaused) || !!seat.direct.first)
    }
    this.roster.adjust(this.scheduler.unplaced)
    this.capacity.check()
  }

  /** Jobs that have a slot. One that was cancelled is no longer counted, though it may keep it. */
  get #running(): number {
    const { concurrency, canEnqueueTasks } = this.#settings
    return this.roster.members.reduce(
      (count, { load, enforcer }) =>
        count +
        Math.max(0, (canEnqueueTasks ? Math.min(load, concurrency) : load) - enforcer.watching),
      0,
    )
  }

  /** How many more calls can be taken before more than `maxQueue` would wait. */
  #room(maxQueue: number): number {
    const { threads, concurrency, canEnqueueTasks } = this.#settings
    // So that waiters wake, and learn from their next call that the pool has closed.
    if (this.closing) return Infinity
    if (this.scheduler.line.isHeldBack) return maxQueue + this.#running - this.#tasks.pending
    if (!canEnqueueTasks && maxQueue === this.#settings.maxQueue) return Infinity
    const unleased = threads - this.roster.members.filter((member) => member.isLeased).length
    return maxQueue + (unleased && unleased * concurrency) - this.#tasks.pending
  }

  #applyHold({ supervisor: { lifetime } }: Member): void {
    lifetime.mode = this.#holdMode
    lifetime.isListenedTo = this.#isListenedTo
    lifetime.update()
  }

  #stop(): void {
    const reason = this.closing as TaskwireError
    this.roster.stop(reason)
    const direct = this.roster.seats.flatMap((seat) => seat.direct.drain())
    this.#fail([...direct, ...this.scheduler.line.drain()], reason)
    this.capacity.check()
  }

  #fail(entries: Entry[], reason: TaskwireError): void {
    for (const entry of entries) entry.fail(reason)
  }

  /** Calls through a lease are for that very worker; calls on `all` pass to its replacement. */
  #endLease(member: Member, reason: TaskwireError): void {
    const { direct } = member.seat
    const entries = direct.drain()
    for (const entry of entries) if (entry.route?.member !== member) direct.add(entry, true)
    this.#fail(
      entries.filter((entry) => entry.route?.member === member),
      reason,
    )
  }

  /** One bad start fails only the calls that no other worker can take. */
  #failForStart(seat: Seat, error: TaskwireError): void {
    const { isDeserted } = this.roster
    const entries = [
      ...seat.direct.drain(),
      ...this.scheduler.line.drain(isDeserted ? undefined : seat),
    ]
    this.#fail(entries, error)
    // While the others still load, it is not yet known whether a call will receive it.
    this.#heldStartFailure = error
    if (!isDeserted && !this.roster.hasOnlineWorker) return
    this.#reportStartFailure(entries.length > 0 || (isDeserted && this.#listener.isReadyWatched))
  }

  #reportStartFailure(wasReceived: boolean): void {
    const error = this.#heldStartFailure
    const isRepeat = this.#hasReportedStartFailure
    this.#heldStartFailure = undefined
    this.#hasReportedStartFailure = !!error
    if (error) this.#listener.report(error, wasReceived || isRepeat)
  }
}
