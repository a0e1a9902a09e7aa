import { TaskwireError } from '@taskwire/core'
import {
  createProxy,
  type Message,
  postNote,
  type Rules,
  type Target,
  TargetId,
} from '@taskwire/core/internal'
import {
  bindToContext,
  cloneError,
  closed,
  isNode,
  noop,
  now,
} from '@taskwire/core/internal-helpers'
import type { PendingCall, ProxyWorker } from '@taskwire/worker'
import {
  closedLate,
  describeCalls,
  type HoldMode,
  isReusable,
  messageToKeep,
  type Plan,
  setDeadline,
  settlesWithin,
  type TaskEvents,
} from '@taskwire/worker/internal'
import { Capacity } from './capacity.js'
import { Groups } from './groups.js'
import type { Settings } from './options.js'
import type { ListenTo, PoolWorker } from './pool-worker.js'
import { Scheduler } from './scheduler.js'
import { Shard } from './shard.js'
import { type ClusterStats, Tallies } from './stats.js'
import type { Subtasks } from './subtasks.js'
import { type OnSettled, type PoolTask, SUBTASK } from './task.js'
import { Workers } from './workers.js'

/** What a pool tells its Cluster. */
interface PoolListener {
  announce(name: string, ...args: unknown[]): void
  /** Gives the promises that the listeners return. */
  announceOnline(worker: ProxyWorker): Promise<unknown>[]
  report(error: unknown, wasReceived: boolean, worker?: ProxyWorker): void
  rules(): Rules
  /** Serves a worker's call on `parent.pool`. */
  makeSubtask(maker: PoolWorker, ...call: Parameters<Target['invoke']>): Promise<unknown>
  readonly isReadyWatched: boolean
}

/** Work that submits tasks over time, as `each` does. */
export interface Feeder {
  /** Sends a worker what its tasks will need. */
  prepare(worker: PoolWorker): void
  /** Settles when `close` need not wait for it any more. */
  readonly drained: Promise<unknown>
  stop(reason: TaskwireError): void
}

/** How far each run time moves their average. */
const RUN_TIME_WEIGHT = 0.1

/** Ties the workers to the scheduler, and accounts for every task until it settles. */
export class Pool {
  readonly shards: Shard[]
  readonly workers: Workers
  readonly scheduler: Scheduler
  /** Has everything looked at again, once the current run of calls or replies is over. */
  readonly changed: () => void
  readonly feeders = new Set<Feeder>()
  readonly capacity = new Capacity(() =>
    this.#room(this.settings.maxQueue < Infinity ? this.settings.maxQueue : 0),
  )
  /** Why new calls are refused, from the moment of `close` or `terminate`. */
  closing: TaskwireError | undefined
  readonly #tasks: TaskEvents
  readonly #listener: PoolListener
  readonly #tallies = new Tallies()
  readonly #idleWaiters: (() => void)[] = []
  /** Whether calls may have to be refused, which spares the others the check. */
  mayRefuse: boolean
  /** Each is made when it is first used. */
  #groups: Groups | undefined
  subtasks: Subtasks | undefined
  /** In a page, the fetching of code that calls are waiting for. */
  #loading: Promise<unknown> | undefined
  #refused = 0
  #busyTime = 0
  #heldStartFailure: TaskwireError | undefined
  #hasReportedStartFailure = false
  #holdMode: HoldMode = 'auto'
  #isListenedTo = false

  constructor(
    plan: Plan,
    readonly settings: Settings,
    tasks: TaskEvents,
    listener: PoolListener,
  ) {
    this.#tasks = tasks
    this.#listener = listener
    this.shards = Array.from({ length: settings.threads }, (_, index) => new Shard(index))
    this.mayRefuse = settings.maxQueue < Infinity
    const looked = (): void => this.#lookAfterWorkers()
    this.scheduler = new Scheduler(this.shards, settings, {
      isRoomAwaited: () => this.capacity.isAwaited,
      // Any call may set off a look, but the workers that start or end then are no part of that call.
      looked: isNode ? bindToContext(looked) : looked,
      ranLate: ({ path, submittedAt, runMs }) =>
        this.#tallies.record(path, undefined, now() - submittedAt, runMs),
    })
    this.changed = this.scheduler.changed
    this.workers = new Workers(plan, settings, this.shards, this.scheduler, {
      created: (worker) => this.#adopt(worker),
      listenTo: (worker) => this.#listenTo(worker),
      unfit: (shard, error) => this.#failForStart(shard, error),
    })
  }

  /** Whether a call would find no room within `maxQueue`, or only what was promised to another. */
  get isContested(): boolean {
    const { capacity } = this
    return capacity.isAwaited || capacity.promised > 0 || this.#isFull
  }

  get #isFull(): boolean {
    const { maxQueue } = this.settings
    // The rate limit can take room away between a promise of it and the call.
    return maxQueue < Infinity && !this.capacity.promised && this.#room(maxQueue) <= 0
  }

  /** Why no call can be taken now, if none can. */
  get refusal(): TaskwireError | undefined {
    return this.closing ?? (this.#hasReportedStartFailure ? this.workers.refusal : undefined)
  }

  /**
   * Throws if a call cannot be taken now. It comes before the snapshot, so that nothing is moved.
   * @param isQueued It has to fit within `maxQueue`.
   * @returns Whether it fits only in the place of another group's task.
   */
  admit(isQueued = false, group?: unknown): boolean {
    const { refusal } = this
    const isFull = !refusal && isQueued && this.#isFull
    if (!refusal && (!isFull || this.#groups?.isShorter(group))) return isFull
    this.#refused++
    throw refusal ? cloneError(refusal) : this.#queueFull()
  }

  /** From now on, groups take turns. */
  useGroups(): void {
    // What waits in a worker could be neither overtaken nor refused.
    this.settings.sendsAhead = false
    this.#groups ??= new Groups(this.scheduler, this.shards, () => this.#ahead)
  }

  /** Refuses the newest task of the longest group. */
  #makeRoom(): void {
    const task = this.#groups?.takeNewest()
    if (!task) return
    this.#refused++
    this.#tallies.excuse(task.path)
    if (task.runner) task.clearedBy = this.#queueFull()
    else task.reject(this.#queueFull())
  }

  #queueFull(): TaskwireError {
    return new TaskwireError(
      'ERR_QUEUE_FULL',
      `The queue is full (maxQueue is ${this.settings.maxQueue}). Await cluster.onCapacity() before calling.`,
    )
  }

  submit(task: PoolTask): void {
    const { scheduler } = this
    if (task.message.transfer) {
      task.message = messageToKeep(task.message, task.mode === 'copy', this.#listener.rules())
    }
    const { message } = task
    task.bytes = message.bytes ?? 0
    if (!task.isLease) {
      // A subtask must not wait behind a task that may be waiting for it.
      const mayWait = !task.route?.isDirect && task.priority < SUBTASK
      task.canReturn = mayWait && (!(message.transfer || message.exports) || isReusable(message))
      if (this.#tasks.isObserved) this.#tasks.start(task)
      else this.#tasks.pending++
    }
    // A listener for its start may have cancelled it, or stopped the pool.
    if (task.isSettled) return
    if (scheduler.stopReason) task.fail(this.closing as TaskwireError)
    else scheduler.add(task)
    if (task.displaces) this.#makeRoom()
  }

  /** Cancels a task that no one wants any more, unless it has started. */
  withdraw(task: PoolTask): void {
    if (!task.runner) task.cancel(closed('The task was no longer needed.'))
  }

  onCapacity(): Promise<void> {
    const room = this.capacity.wait()
    if (this.capacity.isAwaited) this.scheduler.lookSoon()
    return room
  }

  broadcast(event: Message): void {
    for (const { session } of this.workers.all) postNote(session, event)
    for (const { cancelStart, heldEvents } of this.shards) if (cancelStart) heldEvents.push(event)
  }

  setPaused(isPaused: boolean): void {
    this.scheduler.isPaused = isPaused && !this.closing
    if (this.scheduler.isPaused) this.scheduler.recall()
    this.scheduler.look()
  }

  /** Fails all that waits, and returns how many that was. */
  clear(reason: TaskwireError): number {
    this.scheduler.recall()
    const tasks = this.#drain(this.shards, true).filter((task) => {
      // It is part of a task that is running.
      if (task.priority === SUBTASK) this.scheduler.putBack(task)
      return task.priority < SUBTASK
    })
    // Without shared memory, those that were sent ahead are still on their way back.
    let returning = 0
    if (isNode) {
      for (const task of this.#ahead) {
        if (!task.deadline || task.hasStarted || task.isSettled || task.clearedBy) continue
        task.clearedBy = reason
        returning++
      }
    }
    for (const task of tasks) task.fail(reason)
    this.changed()
    return tasks.length + returning
  }

  /** Keeps the pool from seeming idle until the calls that wait for some code have been made. */
  waitFor<Code>(loading: Promise<Code>): Promise<Code> {
    const finish = (): void => {
      this.#loading = undefined
    }
    this.#loading = loading.then(finish, finish)
    return loading
  }

  onIdle(): Promise<void> {
    if (this.#loading) return this.#loading.then(() => this.onIdle())
    return this.#tasks.pending
      ? new Promise((resolve) => this.#idleWaiters.push(resolve))
      : Promise.resolve()
  }

  async close(timeout: number): Promise<void> {
    if (!this.closing) {
      this.closing = closed('The cluster was closed. Make a new one.')
      this.mayRefuse = true
      // The tasks that wait must not depend on someone letting go of a lease or a stream.
      this.settings.holdForStreams = false
      for (const worker of this.workers.all) worker.isLeased = false
      this.setPaused(false)
    }
    const cancel = setDeadline(timeout, () => {
      const reason = closedLate(timeout)
      this.#stop(reason)
      for (const { supervisor } of this.workers.all) void supervisor.abandon(reason)
    })
    if (this.#loading) await this.#loading
    await Promise.allSettled([...this.feeders].map(({ drained }) => drained))
    await this.onIdle()
    this.#stop(this.closing)
    await Promise.all(this.workers.all.map(({ supervisor }) => supervisor.close()))
    cancel()
  }

  async terminate(): Promise<void> {
    const reason = closed('The cluster was terminated.')
    this.closing ??= reason
    this.mayRefuse = true
    this.#stop(this.closing)
    await Promise.all(this.workers.all.map(({ supervisor }) => supervisor.terminate(reason)))
  }

  hold(mode = this.#holdMode, isListenedTo = this.#isListenedTo): void {
    this.#holdMode = mode
    this.#isListenedTo = isListenedTo
    for (const worker of this.workers.all) this.#applyHold(worker)
  }

  stats(): ClusterStats {
    const { workers } = this
    const { concurrency } = this.settings
    const { total, methods } = this.#tallies
    const running = workers.all.flatMap(({ running }) => running).filter((task) => !task.isSettled)
    const slotMs = workers.onlineMs * (concurrency < Infinity ? concurrency : 1)
    // A task that seems to be running may have ended, with its reply unread.
    this.#busyTime = Math.max(this.#busyTime, total.runTimes.total + workers.busyMs)
    return {
      workers: this.shards.filter(({ worker }) => worker?.isAlive).length,
      running: workers.all.reduce(
        (sum, { producers }) => sum + (producers?.count ?? 0),
        running.length,
      ),
      queued:
        this.#tasks.pending - running.length - this.#ahead.filter((task) => task.isCleared).length,
      ...total.stats,
      refused: this.#refused,
      busyTime: this.#busyTime,
      utilization: slotMs && Math.min(1, this.#busyTime / slotMs),
      exits: { ...workers.exits },
      methods,
    }
  }

  calls(): PendingCall<ProxyWorker>[] {
    const { queue } = this.scheduler
    const queues = [queue, ...this.shards.flatMap(({ direct, keyed }) => [direct, keyed])]
    const waiting = queues.flatMap(({ tasks }) => tasks)
    type Row = Parameters<typeof describeCalls<ProxyWorker>>[0][number]
    const placed = this.workers.all.flatMap(({ tasks, running, proxyWorker }) => [
      ...running.map((task): Row => [task, 'running', proxyWorker]),
      ...tasks.tasks.slice(this.settings.slots).map((task): Row => [task, 'queued', proxyWorker]),
    ])
    return describeCalls([
      ...placed.filter(([task]) => !(task as PoolTask).isCleared),
      ...waiting.filter(({ isLease }) => !isLease).map((task): Row => [task, 'queued']),
    ])
  }

  readonly settled: OnSettled = (succeeded, outcome, isGivenUp, task) => {
    const { scheduler } = this
    const { runner, runMs } = task
    const tasks = this.#tasks
    if (isGivenUp) runner?.giveUp(task)
    else task.place?.remove(task)
    if (runner && runMs !== undefined) {
      const recent = scheduler.recentRunMs
      scheduler.recentRunMs =
        recent < Infinity ? recent + (runMs - recent) * RUN_TIME_WEIGHT : runMs
      runner.finished++
    }
    if (
      !scheduler.isLookDue &&
      !scheduler.isCalm &&
      (!runner || runner.tasks.size <= runner.lowWater)
    ) {
      scheduler.lookSoon()
    }
    if (task.isLease) return
    this.#tallies.record(task.path, succeeded, now() - task.submittedAt, runMs)
    if (tasks.isObserved || task.observe) tasks.end(task, succeeded, outcome)
    else tasks.pending--
    if (!tasks.pending && this.#idleWaiters.length) {
      for (const resolve of this.#idleWaiters.splice(0)) resolve()
    }
  }

  #listenTo(worker: PoolWorker): ReturnType<ListenTo> {
    const listener = this.#listener
    return {
      online: () => {
        this.workers.noteOnline(worker)
        this.#reportStartFailure(false)
        this.#setUp(worker)
      },
      failed: (error) => {
        this.workers.noteFailed(worker, error)
        this.#endLease(worker, error)
        if (error.code !== 'ERR_WORKER_START' && error.exitCode !== 0) {
          listener.report(error, worker.diedUnderTask, worker.proxyWorker)
        }
        this.changed()
      },
      exit: (code) => {
        this.workers.remove(worker)
        this.#endLease(worker, worker.channel.closeReason as TaskwireError)
        listener.announce('exit', code, worker.proxyWorker)
        this.changed()
      },
      error: (error) => listener.report(error, false, worker.proxyWorker),
      event: (name, args) =>
        name === 'error' ? listener.report(args[0], false) : listener.announce(name, ...args),
    }
  }

  #lookAfterWorkers(): void {
    const { scheduler, shards, workers } = this
    for (const { killGrace, producers } of workers.all) {
      producers?.review()
      killGrace.enforce()
    }
    // One that has left its shard is not yet gone.
    if (workers.all.length > shards.length) scheduler.isCalm = false
    workers.adjust(this.#countUnplaced)
    if (this.subtasks?.size) for (const worker of workers.all) this.subtasks.nest(worker)
    // A worker that has a task holds the process by itself.
    const isWanted =
      workers.isRecycling ||
      (scheduler.isPaused ? shards.some(({ direct }) => direct.size) : scheduler.queued > 0)
    for (const { supervisor } of workers.all) supervisor.lifetime.setWanted(isWanted)
    this.capacity.check()
  }

  readonly #countUnplaced = (): number => this.scheduler.unplaced

  /** Tasks that wait in a worker for a slot. */
  get #ahead(): PoolTask[] {
    return this.workers.all.flatMap(({ tasks }) => tasks.tasks.slice(this.settings.slots))
  }

  /** How many more calls can be taken before more than `maxQueue` would wait. */
  #room(maxQueue: number): number {
    const { threads, concurrency, canEnqueueTasks } = this.settings
    const { isHeldBack } = this.scheduler
    // So that waiters wake, and learn from their next call that the pool has closed.
    if (this.closing) return Infinity
    if (!isHeldBack && !canEnqueueTasks && maxQueue === this.settings.maxQueue) return Infinity
    let unleased = threads
    let room = maxQueue - this.#tasks.pending + (this.subtasks?.size ?? 0)
    for (const worker of this.workers.all) {
      if (worker.isLeased) unleased--
      room += isHeldBack
        ? worker.running.filter((task) => !task.isSettled && task.priority < SUBTASK).length
        : -(worker.producers?.held.size ?? 0)
    }
    return isHeldBack ? room : room + (unleased && unleased * concurrency)
  }

  /** Keeps a worker that has loaded from tasks until the `online` listeners have finished. */
  #setUp(worker: PoolWorker): void {
    const { proxyWorker } = worker
    const report = (error: unknown): void => {
      // A listener whose worker was closed under it has done nothing wrong.
      const wasClosed = !worker.isAlive && Object(error).code === 'ERR_CLOSED'
      if (!wasClosed) this.#listener.report(error, false, proxyWorker)
    }
    const finish = (): void => {
      worker.isAwaitingListeners = false
      this.changed()
    }
    for (const feeder of this.feeders) feeder.prepare(worker)
    const promises = this.#listener.announceOnline(proxyWorker)
    if (!promises.length) return finish()
    const { startTimeout } = this.settings
    const all = Promise.all(promises.map((promise) => promise.then(noop, report)))
    void settlesWithin(all, startTimeout).then((hasFinished) => {
      finish()
      if (hasFinished || !worker.isAlive) return
      const message = `An "online" listener was not done after startTimeout (${startTimeout} ms). It must not await the pool's own tasks, which wait for it: call the worker that it is given.`
      report(new TaskwireError('ERR_TIMEOUT', message))
    })
  }

  #adopt(worker: PoolWorker): void {
    const invoke: Target['invoke'] = (kind, path, args) =>
      this.#listener.makeSubtask(worker, kind, path, args)
    worker.session.callee.targets.set(TargetId.Pool, createProxy({ invoke }) as object)
    this.#applyHold(worker)
  }

  #applyHold({ supervisor: { lifetime } }: PoolWorker): void {
    lifetime.mode = this.#holdMode
    lifetime.isListenedTo = this.#isListenedTo
    lifetime.update()
  }

  /** Takes out the keyed tasks of some shards, and with `isAll` those for any worker too. */
  #drain(shards: Shard[], isAll: boolean): PoolTask[] {
    return [...(isAll ? [this.scheduler.queue] : []), ...shards.map(({ keyed }) => keyed)]
      .flatMap((queue) => queue.drain())
      .sort((a, b) => a.sequence - b.sequence)
  }

  #stop(reason: TaskwireError): void {
    const { scheduler, workers, shards } = this
    scheduler.stopReason ??= reason
    workers.stop(reason)
    for (const feeder of this.feeders) feeder.stop(reason)
    scheduler.recall()
    const direct = shards.flatMap((shard) => shard.direct.drain())
    for (const task of [...direct, ...this.#drain(shards, true)]) task.fail(reason)
    this.capacity.check()
    this.changed()
  }

  /** Calls through a lease are for that very worker; calls on `all` pass to its replacement. */
  #endLease(worker: PoolWorker, reason: TaskwireError): void {
    const { direct } = this.shards[worker.shard]
    const tasks = direct.drain()
    for (const task of tasks) if (task.route?.worker !== worker) direct.push(task)
    for (const task of tasks) if (task.route?.worker === worker) task.fail(reason)
  }

  /** One bad start fails only the calls that no other worker can take. */
  #failForStart(shard: Shard, error: TaskwireError): void {
    const { isDeserted } = this.workers
    const tasks = [
      ...shard.direct.drain(),
      ...this.#drain(isDeserted ? this.shards : [shard], isDeserted),
    ]
    for (const task of tasks) task.fail(error)
    // While the others still load, it is not yet known whether a call will receive it.
    this.#heldStartFailure = error
    if (!isDeserted && !this.workers.hasOnlineWorker) return
    this.#reportStartFailure(tasks.length > 0 || (isDeserted && this.#listener.isReadyWatched))
  }

  #reportStartFailure(wasReceived: boolean): void {
    const error = this.#heldStartFailure
    const isRepeat = this.#hasReportedStartFailure
    this.#heldStartFailure = undefined
    this.#hasReportedStartFailure = !!error
    this.mayRefuse ||= !!error
    if (error) this.#listener.report(error, wasReceived || isRepeat)
  }
}
