import type { TaskwireError } from '@taskwire/core'
import {
  CallField,
  CallFlag,
  type Channel,
  cancellation,
  now,
  references,
  type Session,
  SlotState,
  streams,
} from '@taskwire/core/internal'
import { ProxyWorker, type WorkerSource } from '@taskwire/worker'
import {
  type Plan,
  PoolMembership,
  type Supervisor,
  type SupervisorListener,
  type TaskEvents,
} from '@taskwire/worker/internal'
import { Enforcer } from './enforcer.js'
import { isReusable, type Job } from './job.js'
import type { Settings } from './options.js'
import type { Seat } from './seat.js'
import { type Assignment, Workload } from './workload.js'

/** What a member tells the pool. */
export interface MemberListener {
  online(member: Member): void
  failed(member: Member, error: TaskwireError): void
  exit(member: Member, code: number): void
  error(member: Member, error: unknown): void
  event(name: string, args: unknown[]): void
  /** It may have room, or be due for replacement. */
  changed(): void
}

/** One worker of a pool, and the jobs that it has been given. */
export class Member extends PoolMembership {
  readonly worker: ProxyWorker
  /** Oldest first. The first `concurrency` of them run; the rest were sent ahead. */
  readonly jobs = new Workload()
  /** The lowest priority that it has been sent since it last had nothing waiting. */
  lowestPriority = Infinity
  isLeased = false
  /** It is being closed or terminated on purpose. */
  isLeaving = false
  /** Whether it has finished any job, which shows that the worker's file is sound. */
  hasFinishedJob = false
  /** Whether it died with a job running. */
  diedUnderJob = false
  onlineAt: number | undefined
  /** When it last answered, or was given a job while it had none. */
  progressAt = 0
  cancelIdleTimeout: (() => void) | undefined
  readonly enforcer: Enforcer
  #supervisor!: Supervisor
  #ownTasks!: TaskEvents
  #isSettingUp = true
  #taken = 0
  #hasProgressed = false
  readonly #settings: Settings
  readonly #pool: MemberListener

  readonly listener: SupervisorListener = {
    online: () => {
      this.onlineAt = now()
      this.#pool.online(this)
    },
    failed: (error) => this.#pool.failed(this, error),
    exit: (code) => this.#pool.exit(this, code),
    error: (error) => this.#pool.error(this, error),
    event: (name, args) => this.#pool.event(name, args),
    changed: () => this.#pool.changed(),
  }

  constructor(
    plan: Plan,
    settings: Settings,
    readonly seat: Seat,
    pool: MemberListener,
  ) {
    super(plan, {
      concurrency: settings.canEnqueueTasks ? settings.concurrency : Infinity,
      size: settings.threads,
    })
    this.#settings = settings
    this.#pool = pool
    this.enforcer = new Enforcer(this, settings, () => pool.changed())
    this.worker = new ProxyWorker(this as unknown as WorkerSource)
  }

  get supervisor(): Supervisor {
    return this.#supervisor
  }

  get session(): Session {
    return this.#supervisor.session
  }

  get channel(): Channel {
    return this.#supervisor.channel
  }

  get load(): number {
    return this.jobs.size
  }

  /** Whether it is starting, or up and staying. */
  get isAlive(): boolean {
    return !this.isLeaving && !this.channel.closeReason && !this.#supervisor.closing
  }

  /** Whether it can be sent jobs. What an `online` listener calls on it has to finish first. */
  get isReady(): boolean {
    if (!this.channel.isOpen || !this.isAlive || this.enforcer.isOverdue) return false
    this.#isSettingUp &&= this.#ownTasks.pending > 0
    return !this.#isSettingUp
  }

  /** Whether it can be sent jobs from the waiting line. */
  get isOpen(): boolean {
    return this.isReady && !this.isLeased && !this.isSpent
  }

  /** Whether it has streams, remote objects, or calls that were made past the pool. */
  get hasOtherUsers(): boolean {
    const { session } = this
    return (
      session.use(references).imports.size > 0 ||
      session.use(streams).hasActive ||
      this.#ownTasks.pending > 0
    )
  }

  /** Whether someone would lose something if it were recycled or retired. */
  get isServing(): boolean {
    return this.isLeased || this.hasOtherUsers || this.session.use(streams).size > 0
  }

  /** It has had its share of tasks. One that still serves goes on working, or the pool might stop. */
  get isSpent(): boolean {
    return this.#taken >= this.#settings.maxTasksPerWorker && !this.isServing
  }

  join(supervisor: Supervisor, ownTasks: TaskEvents): void {
    this.#supervisor = supervisor
    this.#ownTasks = ownTasks
  }

  hasJobs(): boolean {
    return this.load > 0
  }

  send(job: Job): void {
    if (!this.load) this.#hasProgressed = true
    this.lowestPriority = this.load ? Math.min(this.lowestPriority, job.priority) : job.priority
    job.assignment = this.jobs.add(job, this)
    this.#taken++
    this.cancelIdleTimeout?.()
    this.cancelIdleTimeout = undefined
    // A message may be sent several times, and the last copy may still be in an outbox.
    const tape = job.message.tape.slice()
    const flags =
      (tape[CallField.Flags] as number) & (CallFlag.Tracked | CallFlag.LostFirstArgument)
    tape[CallField.Flags] = flags | CallFlag.Pooled
    job.message = { ...job.message, tape }
    this.session.caller.submit(job)
  }

  /** If this succeeds, the worker has not started the job and never will. */
  claimBack({ id }: Job): boolean {
    return (
      !!this.channel.traits.sharesMemory &&
      this.session.use(cancellation).claim(id, SlotState.Withdrawn)
    )
  }

  /** Notes the time of any progress since the last look. Reading the clock for each job costs more. */
  observe(now: number): void {
    if (this.#hasProgressed) this.progressAt = now
    this.#hasProgressed = false
  }

  /** The worker has answered the job. */
  finish(job: Job): void {
    this.hasFinishedJob = this.#hasProgressed = true
    this.forget(job)
    this.#pool.changed()
  }

  forget(job: Job): void {
    this.jobs.remove(job.assignment as Assignment)
    this.enforcer.dismiss(job)
    job.assignment = undefined
  }

  /** The job was cancelled. It keeps its slot until the worker lets go of it. */
  awaitCancelled(job: Job): void {
    if (
      this.channel.traits.sharesMemory &&
      this.session.use(cancellation).is(job.id, SlotState.Withdrawn)
    ) {
      this.forget(job)
      this.#pool.changed()
    } else {
      this.enforcer.watch(job)
    }
  }

  /** Takes back up to `most` of the jobs after the first `spared`, if they have not started. */
  takeBack(spared: number, most: number, isWanted: (job: Job) => boolean = () => true): Job[] {
    const wanted = this.jobs
      .toArray()
      .filter((job, position) => position >= spared && isReusable(job.message) && isWanted(job))
    const taken: Job[] = []
    // Newest first: the worker runs on meanwhile, and would skip a job to start the one after it.
    for (const job of wanted.slice(0, most).reverse()) {
      if (job.isSettled || !this.claimBack(job)) continue
      this.session.caller.withdraw(job)
      this.forget(job)
      this.#taken--
      taken.push(job)
    }
    return taken
  }
}
