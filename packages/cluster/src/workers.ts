import { TaskwireError } from '@taskwire/core'
import { postNote } from '@taskwire/core/internal'
import { cloneError, defer, messageOf, now, setTimer } from '@taskwire/core/internal-helpers'
import { type Plan, setDeadline } from '@taskwire/worker/internal'
import type PQueue from 'p-queue'
import type { Settings } from './options.js'
import { type ListenTo, PoolWorker, type TaskSource } from './pool-worker.js'
import type { Shard } from './shard.js'
import { noExits } from './stats.js'

interface WorkersListener {
  /** What it gives must call `noteOnline`, `noteFailed` and `remove`. */
  readonly listenTo: ListenTo
  created(worker: PoolWorker): void
  /** A worker for this shard could not start. */
  unfit(shard: Shard, error: TaskwireError): void
}

const FIRST_REST_MS = 10
const LONGEST_REST_MS = 2000
/** When a task killed the worker, the file is not to blame and other tasks are waiting. */
const LONGEST_REST_AFTER_TASK_MS = 200
/** After this many fruitless workers in a row, a shard is refilled only for a call that needs it. */
const MAX_UNASKED_RESTARTS = 5
const STARTS_BEFORE_GIVING_UP = 3
/** A worker that lived this long was not in a crash loop. */
const SOUND_UPTIME_MS = 10_000

/** Starts, replaces, recycles and retires a pool's workers. */
export class Workers {
  /** Those that hold a shard, and those that have left it and still serve someone. */
  readonly all: PoolWorker[] = []
  readonly ready = defer()
  readonly exits = noExits()
  isStopped = false
  readonly #plan: Plan
  readonly #settings: Settings
  readonly #source: TaskSource
  readonly #listener: WorkersListener
  /** The first workers that have neither come online nor failed. */
  readonly #unproven = new Set<Shard>()
  /** Each is called whenever the workers may have changed. */
  readonly #waiters = new Set<() => void>()
  #replacements: PQueue | undefined
  #nextStartAt = 0
  #pastOnlineMs = 0
  #pastBusyMs = 0
  #hasEverLoaded = false

  constructor(
    plan: Plan,
    settings: Settings,
    readonly shards: readonly Shard[],
    source: TaskSource,
    listener: WorkersListener,
  ) {
    this.#source = source
    this.#plan = plan
    this.#settings = settings
    this.#listener = listener
  }

  noteOnline(worker: PoolWorker): void {
    const shard = this.shards[worker.shard]
    worker.onlineAt = now()
    this.#hasEverLoaded = true
    if (shard.worker === worker && !worker.retiredFor) shard.standby = undefined
    shard.startFailure = undefined
    shard.failedStarts = 0
    this.#prove(shard)
  }

  noteFailed(worker: PoolWorker, error: TaskwireError): void {
    if (this.#holdsShard(worker)) this.#noteFailure(this.shards[worker.shard], error, worker)
  }

  remove(worker: PoolWorker): void {
    this.#pastOnlineMs += uptimeOf(worker)
    this.#pastBusyMs += worker.pastBusyMs
    this.exits[worker.exitReason]++
    const shard = this.shards[worker.shard]
    if (shard.standby === worker) shard.standby = undefined
    this.all.splice(this.all.indexOf(worker), 1)
    if (this.#holdsShard(worker)) this.#vacate(worker)
  }

  start(): void {
    const first = this.shards.slice(0, this.#settings.minThreads)
    for (const shard of first) this.#unproven.add(shard)
    // One reading of the clock, so that a stall here cannot use up a delay.
    const time = now()
    this.#nextStartAt = time + this.#settings.startupDelay
    for (const shard of first) this.#fill(shard, time)
    if (!first.length) this.ready.resolve()
  }

  /** Starts a worker, unless one is there or on its way. */
  startOne(): void {
    if (!this.isStopped && this.isDeserted && !this.shards[0].isTaken) this.#fill(this.shards[0])
  }

  /** The time that all workers, past and present, have been online. */
  get onlineMs(): number {
    return this.all.reduce((total, worker) => total + uptimeOf(worker), this.#pastOnlineMs)
  }

  /** The same for their time at work, as far as no reply has told of it. */
  get busyMs(): number {
    return this.all.reduce((total, worker) => total + worker.busyMs, this.#pastBusyMs)
  }

  /** Whether no worker is up, and none is on its way. */
  get isDeserted(): boolean {
    return this.shards.every(({ worker, cancelStart }) => !cancelStart && !worker?.isAlive)
  }

  get isRecycling(): boolean {
    return this.#waiters.size > 0
  }

  get hasOnlineWorker(): boolean {
    return this.all.some((worker) => worker.channel.isOpen)
  }

  /** Why calls are refused for now: every worker has just failed to start. */
  get refusal(): TaskwireError | undefined {
    const resting = this.shards.find((shard) => shard.startFailure && shard.restUntil > now())
    return resting && this.isDeserted ? resting.startFailure : undefined
  }

  /** Brings the number of workers into line with the tasks that no worker has room for. */
  adjust(getUnplaced: () => number): void {
    if (this.isStopped) return
    for (const worker of this.all) this.#review(worker)
    if (this.shards.some(({ worker }) => !worker)) this.#fillVacancies(getUnplaced())
    if (this.#waiters.size) for (const check of this.#waiters) check()
  }

  /** Replaces every worker, a few at a time, and stops at the first replacement that cannot start. */
  async recycle(): Promise<void> {
    const present = this.shards.flatMap(({ worker }) => worker ?? [])
    const concurrency = Math.ceil(this.shards.length / 4)
    let failure: TaskwireError | undefined
    const replace = async (worker: PoolWorker): Promise<void> => {
      const error = failure ?? (await this.#replace(worker))
      failure ??= error
    }
    // The queue is loaded only now, and the first workers must get no more tasks meanwhile.
    const begun = this.#replacements ? [] : present.splice(0, concurrency).map(replace)
    if (!this.#replacements) {
      const { default: Queue } = await import('p-queue')
      this.#replacements ??= new Queue({ concurrency })
    }
    await this.#replacements.addAll([
      ...begun.map((replacement) => () => replacement),
      ...present.map((worker) => () => replace(worker)),
    ])
    if (failure) throw cloneError(failure)
  }

  /** Resolves when the old worker's shard has another, or with why that one could not start. */
  #replace(old: PoolWorker): Promise<TaskwireError | undefined> {
    const shard = this.shards[old.shard]
    const { lastFailure } = shard
    return new Promise((resolve) => {
      const check = (): void => {
        const { worker, isTaken, standby } = shard
        const failure = shard.lastFailure === lastFailure ? undefined : shard.lastFailure
        const isUnderWay = worker === old || standby || (isTaken && !worker?.onlineAt)
        if (isUnderWay && !failure && !this.isStopped) return
        this.#waiters.delete(check)
        resolve(failure)
      }
      this.#waiters.add(check)
      if (shard.worker === old) shard.standby ??= old
      old.retire('recycled')
      check()
    })
  }

  #fillVacancies(unplaced: number): void {
    const { minThreads, concurrency } = this.#settings
    // While no worker has loaded, failed shards wait for the others' verdict. Were they refilled
    // meanwhile, they would take turns at failing and the calls would never be told.
    const mayTryAgain = this.isDeserted || this.hasOnlineWorker
    let taken = 0
    let unmet = unplaced
    for (const { worker, isTaken } of this.shards) {
      if (isTaken) taken++
      if (isTaken && !worker?.onlineAt) unmet -= concurrency
    }
    for (const shard of this.shards) {
      if (shard.isTaken || (shard.startFailure && !mayTryAgain)) continue
      const isTrusted = !shard.startFailure && shard.failures < MAX_UNASKED_RESTARTS
      if (!shard.hasOwnWork && !shard.standby && !(unmet > 0) && !(isTrusted && taken < minThreads))
        continue
      this.#fill(shard)
      taken++
      unmet -= concurrency
    }
  }

  /** No worker starts after this. */
  stop(reason: TaskwireError): void {
    this.isStopped = true
    this.ready.reject(reason)
    for (const shard of this.shards) {
      shard.cancelStart?.()
      shard.cancelStart = undefined
    }
    for (const worker of this.all) worker.isLeaving = true
    for (const check of this.#waiters) check()
  }

  #holdsShard(worker: PoolWorker): boolean {
    return this.shards[worker.shard].worker === worker
  }

  #review(worker: PoolWorker): void {
    if (worker.tasks.size || !worker.isAlive) return
    if (!worker.isSpent) return this.#watchIdleness(worker)
    if (worker.isServing || this.shards[worker.shard].standby === worker) {
      // It stays for those whom it serves, or in reserve, and a replacement takes its tasks.
      if (this.#holdsShard(worker)) this.#vacate(worker)
    } else {
      worker.isLeaving = true
      void worker.supervisor.close()
    }
  }

  #watchIdleness(worker: PoolWorker): void {
    const { minThreads, idleTimeout, threads } = this.#settings
    if (minThreads === threads) return
    const shard = this.shards[worker.shard]
    const isSpare = (): boolean =>
      worker.isReady &&
      !worker.hasTasks() &&
      !worker.isServing &&
      !shard.hasOwnWork &&
      this.shards.filter((other) => other.worker?.isAlive && !other.worker.isSpent).length >
        minThreads
    const { finished } = worker
    if (shard.idleSince === finished || !isSpare()) return
    shard.cancelIdleTimeout?.()
    shard.idleSince = finished
    shard.cancelIdleTimeout = setDeadline(idleTimeout, () => {
      shard.idleSince = undefined
      if (worker.finished === finished && isSpare()) worker.retire('idle')
    })
  }

  #fill(shard: Shard, time = now()): void {
    const turn = Math.max(time, this.#nextStartAt)
    const wait = Math.max(turn, shard.restUntil) - time
    this.#nextStartAt = turn + this.#settings.workerStartupDelay
    if (wait > 0) shard.cancelStart = setTimer(() => this.#spawn(shard), Math.ceil(wait))
    else this.#spawn(shard)
  }

  #spawn(shard: Shard): void {
    shard.cancelStart = undefined
    try {
      shard.worker = new PoolWorker(
        this.#plan,
        this.#settings,
        shard.index,
        this.#source,
        this.#listener.listenTo,
      )
    } catch (cause) {
      const message = `A worker could not be started: ${messageOf(cause)}`
      this.#noteFailure(shard, new TaskwireError('ERR_WORKER_START', message, { cause }))
      return
    }
    this.all.push(shard.worker)
    this.#listener.created(shard.worker)
    for (const event of shard.heldEvents.splice(0)) postNote(shard.worker.session, event)
  }

  #noteFailure(shard: Shard, error: TaskwireError, worker?: PoolWorker): void {
    const wasSound = worker && (worker.finished > 0 || uptimeOf(worker) > SOUND_UPTIME_MS)
    shard.failures = wasSound ? 0 : shard.failures + 1
    const longest = worker?.diedUnderTask ? LONGEST_REST_AFTER_TASK_MS : LONGEST_REST_MS
    const rest = shard.failures && Math.min(longest, FIRST_REST_MS * 2 ** shard.failures)
    shard.restUntil = now() + rest
    if (error.code !== 'ERR_WORKER_START') return
    const { standby } = shard
    shard.lastFailure = error
    shard.standby = undefined
    if (standby?.isAlive && standby !== worker) {
      if (standby.retiredFor === 'recycled') standby.retiredFor = undefined
      shard.worker = standby
      return this.#source.changed()
    }
    // The file has loaded before, so this may be a mishap: the shard's calls wait for another try.
    if (
      worker &&
      this.#hasEverLoaded &&
      ++shard.failedStarts < STARTS_BEFORE_GIVING_UP &&
      !this.#unproven.has(shard)
    ) {
      return worker.listener.error(error)
    }
    shard.startFailure = error
    shard.heldEvents.length = 0
    this.#prove(shard)
    this.#listener.unfit(shard, error)
  }

  /** The pool is ready when its first workers have all had their try, and one of them is up. */
  #prove(shard: Shard): void {
    if (!this.#unproven.delete(shard) || this.#unproven.size) return
    if (shard.startFailure && this.isDeserted) this.ready.reject(shard.startFailure)
    else this.ready.resolve()
  }

  #vacate(worker: PoolWorker): void {
    const shard = this.shards[worker.shard]
    shard.cancelIdleTimeout?.()
    shard.worker = shard.idleSince = undefined
    if (worker.finished) shard.failures = 0
  }
}

const uptimeOf = ({ onlineAt }: PoolWorker): number => (onlineAt ? now() - onlineAt : 0)
