import type { TaskwireError } from '@taskwire/core'
import {
  type Channel,
  encodeReason,
  Kind,
  notes,
  now,
  references,
  type Session,
  streams,
} from '@taskwire/core/internal'
import { ProxyWorker, type WorkerSource } from '@taskwire/worker'
import {
  type Plan,
  PoolMembership,
  type Supervisor,
  type SupervisorListener,
  type TaskEvents,
  Topic,
} from '@taskwire/worker/internal'
import { Handover } from './handover.js'
import { KillGrace } from './kill-grace.js'
import type { Claimant, Offers } from './offers.js'
import type { Settings } from './options.js'
import type { Place, PoolTask } from './task.js'

/** What a worker tells of its life. */
export interface WorkerListener {
  online(worker: PoolWorker): void
  failed(worker: PoolWorker, error: TaskwireError): void
  exit(worker: PoolWorker, code: number): void
  error(worker: PoolWorker, error: unknown): void
  event(name: string, args: unknown[]): void
}

/** What a worker asks of the pool's scheduler. */
export interface TaskSource {
  readonly offers: Offers | undefined
  readonly napMs: number
  shareQueue(): SharedArrayBuffer | undefined
  /** Lets a worker claim offered tasks, or shuts it out for certain. */
  setClaiming(worker: PoolWorker, isClaiming: boolean): void
  /** Puts a task back where it waited, in its old place. */
  putBack(task: PoolTask): void
  /** Its worker is gone: it is put back or fails. */
  rescue(task: PoolTask, mayHaveStarted: boolean, reason: TaskwireError): void
  /** The worker may have room, or be due for replacement. */
  changed(): void
}

let lastSerial = 0

/** One worker of a pool, and the tasks that it has. */
export class PoolWorker extends PoolMembership implements Place, Claimant {
  readonly proxyWorker: ProxyWorker
  /** Those that it was sent or has claimed. The first `concurrency` of them run. */
  tasks = new Set<PoolTask>()
  readonly handover: Handover
  readonly killGrace: KillGrace
  supervisor!: Supervisor
  isClaiming = false
  isLeased = false
  /** An `online` listener has not finished with it. */
  isAwaitingListeners = true
  /** It is to take no more tasks, and be replaced. */
  isRetiring = false
  /** It is being closed or terminated on purpose. */
  isLeaving = false
  /** How many tasks it has answered. One shows that the worker's file is sound. */
  finished = 0
  diedUnderTask = false
  onlineAt: number | undefined
  #ownCalls!: TaskEvents
  #isSettingUp = true
  #taken = 0
  readonly #imports: { readonly size: number; readonly sources: number }
  readonly #pool: Settings
  readonly #source: TaskSource
  readonly listener: SupervisorListener

  constructor(
    plan: Plan,
    pool: Settings,
    readonly position: number,
    source: TaskSource,
    listener: WorkerListener,
  ) {
    super(plan, {
      concurrency: pool.slots,
      size: pool.threads,
      start: { workerId: position + 1, serial: ++lastSerial, maxMemory: pool.maxMemoryPerWorker },
      shareQueue: () => source.shareQueue(),
      napMs: () => source.napMs,
    })
    const changed = (): void => source.changed()
    this.#pool = pool
    this.#source = source
    this.listener = {
      online: () => {
        this.onlineAt = now()
        listener.online(this)
      },
      failed: (error) => listener.failed(this, error),
      exit: (code) => listener.exit(this, code),
      error: (error) => listener.error(this, error),
      event: (name, args) => listener.event(name, args),
      changed,
    }
    this.proxyWorker = new ProxyWorker(this as unknown as WorkerSource)
    this.killGrace = new KillGrace(this, pool, changed)
    this.handover = new Handover(this.supervisor, (task) => this.#giveBack(task), changed)
    this.#imports = this.session.use(references).imports
    this.session.use(notes).set(Topic.Full, () => this.retire())
    this.session.caller.guests = {
      take: (id) => {
        this.finished++
        return source.offers?.take(id)
      },
      interrupt: (reason) => this.#interruptClaims(reason),
    }
  }

  get serial(): number {
    return this.settings.start.serial
  }

  get session(): Session {
    return this.supervisor.session
  }

  get channel(): Channel {
    return this.supervisor.channel
  }

  /** Its tasks, the calls on its remote objects or past the pool, and the streams that it produces. */
  get load(): number {
    return Math.max(this.tasks.size, this.session.caller.pending) + this.#imports.sources
  }

  /** Whether it is starting, or up and staying. */
  get isAlive(): boolean {
    return !this.isLeaving && !this.channel.closeReason && !this.supervisor.closing
  }

  /** Whether it has had its share of tasks. A lease keeps it on. */
  get isSpent(): boolean {
    return (this.isRetiring || this.#taken >= this.#pool.maxTasksPerWorker) && !this.isLeased
  }

  /** Whether it can be sent tasks. What `online` listeners do with it has to finish first. */
  get isReady(): boolean {
    if (!this.channel.isOpen || !this.isAlive || this.killGrace.isOverdue) return false
    this.#isSettingUp &&= this.isAwaitingListeners || this.#ownCalls.pending > 0
    return !this.#isSettingUp && !this.isSpent
  }

  /** Whether it takes tasks from the queue. */
  get isOpen(): boolean {
    return this.isReady && !this.isLeased
  }

  get freeSlots(): number {
    return this.#pool.slots - this.tasks.size
  }

  get hasBystanders(): boolean {
    return this.#hasOtherUsers || this.tasks.size > this.killGrace.size
  }

  /** Whether someone would lose something if it were closed. */
  get isServing(): boolean {
    return this.isLeased || this.#hasOtherUsers || this.session.use(streams).size > 0
  }

  /** Whether it has streams, remote objects, or calls that were made past the pool. */
  get #hasOtherUsers(): boolean {
    return (
      this.#imports.size > 0 || this.session.use(streams).hasActive || this.#ownCalls.pending > 0
    )
  }

  join(supervisor: Supervisor, ownCalls: TaskEvents): void {
    this.supervisor = supervisor
    this.#ownCalls = ownCalls
  }

  hasTasks(): boolean {
    this.#source.offers?.sync()
    return this.tasks.size > 0
  }

  retire(): void {
    this.isRetiring = true
    this.#source.setClaiming(this, false)
    this.#source.changed()
  }

  accepts(task: PoolTask): boolean {
    const { freeSlots } = this
    if (task.isLease) return freeSlots > 0
    const mayGoAhead =
      this.#pool.sendsAhead && !this.killGrace.size && this.handover.hasRoomAhead(-freeSlots)
    // Where no task can come back, asking before each would cost a round trip for each.
    const mayBeBlocked =
      this.#pool.threads > 1 && this.load > (this.handover.isWatched ? 0 : this.tasks.size)
    return (
      (freeSlots > 0 || mayGoAhead) && this.handover.accepts(task, freeSlots <= 0, mayBeBlocked)
    )
  }

  send(task: PoolTask): void {
    if (task.isLease) {
      this.isLeased = true
      this.#source.setClaiming(this, false)
      return task.resolve(this)
    }
    this.#taken++
    this.adopt(task)
    this.handover.send(task)
  }

  adopt(task: PoolTask): void {
    task.place = this
    this.tasks.add(task)
    task.observe?.(this.session.caller)
  }

  /** Has it look for offered tasks. */
  wake(): void {
    this.channel.send({ tape: [0, Kind.Ready] })
  }

  /** A cancelled task keeps its slot until the worker lets go of it. */
  drop(task: PoolTask, reason: unknown): void {
    const { offers } = this.#source
    if (offers?.has(task)) {
      offers.queue.abort(~task.id)
      this.channel.send(encodeReason([0, Kind.Cancel, task.id], reason, this.channel.rules))
    } else if (!task.abortTask) {
      // It was settled by its reply.
      return
    } else if (this.handover.isWithdrawn(task)) {
      return this.#forget(task)
    }
    this.killGrace.watch(task)
  }

  answered(task: PoolTask): void {
    if (task.id > 0) this.finished++
    this.handover.noteReply(task)
    this.#forget(task)
  }

  skipped(task: PoolTask): void {
    // It missed its deadline, and so will those that are still on their way.
    if (!task.isSettled) {
      task.returns = (task.returns ?? 0) + 1
      this.handover.stall()
    }
    this.#giveBack(task)
  }

  interrupted(task: PoolTask, reason: TaskwireError): void {
    const mayHaveStarted = task.id < 0 || this.handover.mayHaveStarted(task)
    this.diedUnderTask ||= mayHaveStarted
    this.#forget(task)
    if (!task.isSettled) this.#source.rescue(task, mayHaveStarted, reason)
  }

  #giveBack(task: PoolTask): void {
    this.#taken--
    this.#forget(task)
    if (!task.isSettled) this.#source.putBack(task)
  }

  #forget(task: PoolTask): void {
    task.place = undefined
    this.tasks.delete(task)
    // A set that has grown old leaves tables behind that keep finished tasks alive for the collector.
    if (this.tasks.size <= 1) this.tasks = new Set(this.tasks)
    this.handover.forget(task)
    this.killGrace.dismiss(task)
    this.#source.changed()
  }

  #interruptClaims(reason: TaskwireError): void {
    const { offers } = this.#source
    this.#source.setClaiming(this, false)
    for (const task of [...this.tasks]) {
      if (!offers?.has(task)) continue
      // While the worker lives its reply may yet come, and until then the id must serve no other.
      if (this.channel.closeReason) offers.take(task.id)
      else task.deaths = Infinity
      this.interrupted(task, reason)
    }
  }
}
