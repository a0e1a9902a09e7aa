import type { TaskwireError } from '@taskwire/core'
import {
  type Channel,
  notes,
  type Reference,
  ReferenceKind,
  references,
  type Session,
  streams,
} from '@taskwire/core/internal'
import { isNode, now } from '@taskwire/core/internal-helpers'
import { ProxyWorker } from '@taskwire/worker'
import {
  type Plan,
  PoolMembership,
  type Supervisor,
  type SupervisorListener,
  type TaskEvents,
  Topic,
} from '@taskwire/worker/internal'
import { Handover, type HandoverListener, PATIENCE_MS } from './handover.js'
import { KillGrace } from './kill-grace.js'
import type { Settings } from './options.js'
import { Producers } from './producers.js'
import { TaskQueue } from './queue.js'
import type { ExitReason } from './stats.js'
import type { PoolTask } from './task.js'

/** Gives what is to be told of a worker's life. */
export type ListenTo = (worker: PoolWorker) => Omit<SupervisorListener, 'changed'>

/** What a worker asks of the pool's scheduler. */
export interface TaskSource {
  /** Whether a task can come and go with no need to look at anything else. */
  readonly isCalm: boolean
  /** For how long the replies of a worker with these tasks may go unread. */
  napFor(tasks: TaskQueue): number
  /** Counts the time of a task that had been given up. */
  ranLate(task: PoolTask): void
  /** Puts a task back where it waited, in its old place. */
  putBack(task: PoolTask): void
  /** Its worker is gone: it is put back or fails. */
  rescue(task: PoolTask, reason: TaskwireError): void
  /** The worker may have room, or be due for replacement. */
  readonly changed: () => void
}

/** One worker of a pool, and the tasks that it has. */
export class PoolWorker extends PoolMembership implements HandoverListener {
  readonly proxyWorker: ProxyWorker
  readonly tasks: TaskQueue
  /** The subtasks that it has taken beyond its `concurrency`, and those that it has made. */
  readonly nested = new TaskQueue(false)
  readonly made = new Set<PoolTask>()
  /** Made for its first stream. */
  producers: Producers | undefined
  readonly handover: Handover
  readonly killGrace: KillGrace
  supervisor!: Supervisor
  session!: Session
  channel!: Channel
  /** How many tasks it may have, by the scheduler's last look: from a backlog, and as they come. */
  limit = 0
  burstLimit = 0
  lowWater = Infinity
  /** Its load beside its tasks, by that look. */
  otherLoad = 0
  isLeased = false
  /** An `online` listener has not finished with it. */
  isAwaitingListeners = true
  /** Why it is to take no more tasks, and be replaced. */
  retiredFor: ExitReason | undefined
  /** The time of its streams, and of tasks that it never answered. */
  pastBusyMs = 0
  /** It is being closed or terminated on purpose. */
  isLeaving = false
  /** How many tasks it has answered. One shows that the worker's file is sound. */
  finished = 0
  diedUnderTask = false
  onlineAt: number | undefined
  #ownCalls!: TaskEvents
  #isSettingUp = true
  readonly #imports: { readonly size: number }
  readonly #pool: Settings
  readonly #source: TaskSource
  readonly listener: SupervisorListener

  constructor(
    plan: Plan,
    pool: Settings,
    readonly shard: number,
    source: TaskSource,
    listenTo: ListenTo,
  ) {
    super(plan, {
      concurrency: pool.slots,
      size: pool.threads,
      start: {
        workerId: shard + 1,
        ...(isNode && { maxMemory: pool.maxMemoryPerWorker, patienceMs: PATIENCE_MS }),
        takesSubtasks: true,
      },
      napMs: () => source.napFor(this.tasks),
    })
    this.#pool = pool
    this.#source = source
    this.listener = {
      ...listenTo(this),
      changed: () => {
        const { supervisor, tasks } = this
        // The first and last of its tasks set this off too.
        const isNews =
          !source.isCalm ||
          !tasks ||
          this.producers?.sources.size ||
          supervisor.session.caller.pending > tasks.size ||
          supervisor.closing ||
          supervisor.channel.closeReason
        if (isNews) source.changed()
      },
    }
    this.proxyWorker = new ProxyWorker(this)
    this.killGrace = new KillGrace(this, pool, source.changed)
    this.handover = new Handover(this.supervisor, pool.slots, this)
    this.tasks = this.handover.tasks
    const { imports } = this.session.use(references)
    this.#imports = imports
    if (isNode) this.session.use(notes).set(Topic.Full, () => this.retire('maxMemory'))
    for (const kind of [ReferenceKind.Source, ReferenceKind.Sink]) {
      const type = this.channel.referenceTypes[kind] as NonNullable<Channel['referenceTypes'][0]>
      const receive = type.import
      type.import = (id, decoder, path) => {
        const stream = receive(id, decoder, path)
        this.producers ??= new Producers(this, pool)
        this.producers.add(imports.find(id) as Reference, decoder)
        return stream
      }
    }
  }

  /** The tasks that have a slot, though they may have been cancelled or have returned a stream. */
  get running(): PoolTask[] {
    const running = this.nested.tasks
    let task = this.tasks.first
    for (let slots = this.#pool.slots; task && slots--; task = task.next) running.push(task)
    return running
  }

  /** All of its time at work that no reply has told of. */
  get busyMs(): number {
    const starts = [
      ...this.running.flatMap((task) =>
        task.hasStarted && !this.producers?.held.has(task) ? task.startedAt : [],
      ),
      ...[...(this.producers?.atWork ?? [])].map(({ since }) => since as number),
    ]
    return starts.reduce((total, start) => total + now() - start, this.pastBusyMs)
  }

  /** Why it is gone. */
  get exitReason(): ExitReason {
    const { code, exitCode } = this.channel.closeReason as TaskwireError
    if (this.killGrace.hasKilled) return 'killed'
    if (code === 'ERR_WORKER_START') return 'failedToStart'
    if (code !== 'ERR_CLOSED' && exitCode !== 0) return 'crashed'
    return this.retiredFor ?? (this.isSpent ? 'maxTasks' : 'closed')
  }

  /** Its tasks, the calls on its remote objects or past the pool, and the streams that it produces. */
  get load(): number {
    return (
      Math.max(this.tasks.size, this.session.caller.pending) + (this.producers?.sources.size ?? 0)
    )
  }

  /** Whether it is starting, or up and staying. */
  get isAlive(): boolean {
    return !this.isLeaving && !this.channel.closeReason && !this.supervisor.closing
  }

  /** Whether it has had its share of tasks. A lease keeps it on. */
  get isSpent(): boolean {
    return (
      (!!this.retiredFor || this.handover.taken >= this.#pool.maxTasksPerWorker) && !this.isLeased
    )
  }

  /** Whether it can be sent tasks. What `online` listeners do with it has to finish first. */
  get isReady(): boolean {
    if (!this.channel.isOpen || !this.isAlive || this.killGrace.isOverdue) return false
    this.#isSettingUp &&= this.isAwaitingListeners || this.#ownCalls.pending > 0
    return !this.#isSettingUp && !this.isSpent
  }

  /** Whether it takes tasks from the queue. */
  get isOpen(): boolean {
    return this.isReady && !this.isLeased && !this.nested.size
  }

  get hasBystanders(): boolean {
    return (
      this.#hasOtherUsers ||
      [...this.tasks.tasks, ...this.nested.tasks].some(({ isSettled }) => !isSettled)
    )
  }

  /** Whether someone would lose something if it were closed. */
  get isServing(): boolean {
    const open = this.session.use(streams).open.size + this.nested.size + this.made.size
    return this.isLeased || this.#hasOtherUsers || open > 0
  }

  /** Whether it has streams, remote objects, or calls that were made past the pool. */
  get #hasOtherUsers(): boolean {
    return (
      this.#imports.size > 0 || this.supervisor.lifetime.isStreaming || this.#ownCalls.pending > 0
    )
  }

  join(supervisor: Supervisor, ownCalls: TaskEvents): void {
    this.supervisor = supervisor
    this.session = supervisor.session
    this.channel = supervisor.channel
    this.#ownCalls = ownCalls
  }

  hasTasks(): boolean {
    return this.tasks.size + this.nested.size > 0
  }

  retire(reason: ExitReason): void {
    // A `recycle()` that fails is undone, and must not take another reason with it.
    if (reason !== 'recycled' || !this.retiredFor) this.retiredFor = reason
    this.changed()
  }

  changed(): void {
    this.#source.changed()
  }

  /** For a task that cannot be taken back, and so never goes ahead. */
  acceptsForGood(task: PoolTask): boolean {
    const { tasks, handover } = this
    if (tasks.size >= this.#pool.slots) return false
    // Where no task can come back, asking before each would cost a round trip for each.
    const hasChoice = this.#pool.threads > 1 || !!this.producers?.atWork.size
    const mayBeBlocked = hasChoice && this.load > (handover.isWatched ? 0 : tasks.size)
    return !!task.isLease || handover.acceptsForGood(task, mayBeBlocked)
  }

  /** A cancelled task keeps its slot until the worker lets go of it. */
  giveUp(task: PoolTask): void {
    if (this.handover.isWithdrawn(task)) this.returned(task)
    else if (!(isNode && this.handover.isInDoubt(task))) this.startedInVain(task)
  }

  startedInVain(task: PoolTask): void {
    this.killGrace.watch(task)
    this.changed()
  }

  answeredLate(task: PoolTask): void {
    this.finished++
    this.#source.ranLate(task)
    this.#forget(task)
  }

  skipped(task: PoolTask): void {
    // It missed its deadline, and so will those that are still on their way.
    if (isNode && !task.isSettled && !this.handover.isStalled) {
      this.handover.countReturn(task)
      this.handover.stall()
    }
    this.returned(task)
  }

  interrupted(task: PoolTask, reason: TaskwireError): void {
    const mayHaveStarted = this.handover.mayHaveStarted(task)
    if (task.hasStarted) this.pastBusyMs += now() - task.startedAt
    this.diedUnderTask ||= mayHaveStarted
    if (mayHaveStarted) task.deaths = (task.deaths ?? 0) + 1
    else this.handover.countReturn(task)
    this.#forget(task)
    if (!task.isSettled) this.#source.rescue(task, reason)
  }

  returned(task: PoolTask): void {
    this.handover.taken--
    this.#forget(task)
    if (!task.isSettled) this.#source.putBack(task)
  }

  #forget(task: PoolTask): void {
    task.runner = undefined
    task.place?.remove(task)
    this.killGrace.dismiss(task)
    this.changed()
  }
}
