import type { TaskwireError } from '@taskwire/core'
import { PIPELINE_DEPTH } from '@taskwire/core/internal'
import { microtask, now, setTimer } from '@taskwire/core/internal-helpers'
import { isReusable } from '@taskwire/worker/internal'
import { PATIENCE_MS } from './handover.js'
import type { Settings } from './options.js'
import type { PoolWorker, TaskSource } from './pool-worker.js'
import { TaskQueue } from './queue.js'
import { RateLimit } from './rate-limit.js'
import type { Shard } from './shard.js'
import { outranks, type PoolTask } from './task.js'

/** How often it looks whether the tasks that it has sent have started. */
const WATCH_MS = 10
/** Each look for replies takes a core from a worker. */
const LONGEST_NAP_MS = 10
/** How much work waits in a worker, to keep it busy while this thread naps or computes. */
const AHEAD_MS = 32
const MAX_AHEAD = 512
const MAX_AHEAD_BYTES = 4 * 1024 * 1024
/** How many tasks may be on their way to a worker's free slots. */
const MAX_UNSTARTED = 16
/** Less work than this is done sooner than it is moved to another worker. */
const WORTH_MOVING_MS = 1
/** So many tasks of a burst leave one by one. The rest share packets, which wait until they are full. */
const SENT_AT_ONCE = 128
const SHORT_SENT_AT_ONCE = 16
const SHORT_TASK_MS = 0.1
const LONG_QUEUE = 1024
/** A task that so many workers died holding, unstarted, is failed rather than tried for ever. */
const MAX_RETURNS = 100

/** What a scheduler needs of its pool. */
interface SchedulerOwner {
  /** Whether someone waits for room, and so must hear of each task that ends. */
  isRoomAwaited(): boolean
  /** The scheduler has looked at everything. */
  looked(): void
  ranLate(task: PoolTask): void
}

/**
 * Gets tasks to workers, by priority and then first come. It sends a busy worker some tasks ahead,
 * and takes back those that have not started when they would be better off elsewhere.
 */
export class Scheduler implements TaskSource {
  queue = new TaskQueue()
  isPaused = false
  /** Why no task can wait any more. */
  stopReason: TaskwireError | undefined
  isCalm = false
  isLookDue = false
  /** How long tasks have been taking. A wrong guess costs only time. */
  recentRunMs = Infinity
  readonly #shards: readonly Shard[]
  readonly #settings: Settings
  readonly #owner: SchedulerOwner
  readonly #rateLimit: RateLimit | undefined
  /** Whether the workers' limits may be out of date. */
  #isStale = true
  #isBusy = false
  /** The lowest priority that has been sent ahead since the last recall. */
  #lowestAhead = Infinity
  /** When the timer of the next look is due, if it is set. */
  #lookAt = 0
  #lookedAt = 0
  /** How long this thread was lately away from its event loop. */
  #absenceMs = 0

  constructor(shards: readonly Shard[], settings: Settings, owner: SchedulerOwner) {
    this.#shards = shards
    this.#settings = settings
    this.#owner = owner
    this.#rateLimit = settings.rateLimit && new RateLimit(settings.rateLimit, this.changed)
  }

  /** Whether tasks wait for a reason other than busy workers. */
  get isHeldBack(): boolean {
    return this.isPaused || !!this.#rateLimit?.isReached
  }

  /** How many tasks wait in all the queues. */
  get queued(): number {
    let count = this.queue.size
    for (const { keyed, direct } of this.#shards) count += keyed.size + direct.size
    return count
  }

  /** How many tasks would have a slot of their own if there were more workers. */
  get unplaced(): number {
    let count = this.isHeldBack ? 0 : this.queue.size
    for (const { worker } of this.#shards) {
      count += Math.max(0, (worker?.tasks.size ?? 0) - this.#settings.concurrency)
    }
    return count
  }

  napFor({ size }: TaskQueue): number {
    const waiting = size - this.#settings.slots
    if (waiting <= 0 || waiting + this.queue.size <= PIPELINE_DEPTH) return 0
    return Math.max(1, Math.min(Math.floor((waiting * this.recentRunMs) / 2), LONGEST_NAP_MS))
  }

  ranLate(task: PoolTask): void {
    this.#owner.ranLate(task)
  }

  /** Takes a new task. It leaves at once if it can, since the caller may go on to block its thread. */
  add(task: PoolTask): void {
    if (task.priority > this.#lowestAhead) this.recall()
    const queue = task.route ? this.#queueOf(task) : this.queue
    queue.push(task)
    // An array that has grown has room to spare, which is much of a small task's memory.
    if (queue.size > LONG_QUEUE) task.message = { ...task.message, tape: task.message.tape.slice() }
    if (queue.size === 1 && !this.#isBusy) {
      if (this.#isStale || task.route?.isDirect) this.look(true)
      else this.#place(true)
    }
    if (!this.isLookDue && (!this.isCalm || !task.runner || task.isAhead)) this.lookSoon()
  }

  putBack(task: PoolTask): void {
    const reason = this.stopReason ?? task.clearedBy
    if (reason) task.fail(reason)
    else this.#queueOf(task).push(task)
  }

  rescue(task: PoolTask, reason: TaskwireError): void {
    const hasTriesLeft =
      (task.deaths ?? 0) <= (task.options?.retry ?? 0) && (task.returns ?? 0) <= MAX_RETURNS
    const canWait = !task.route?.worker && !this.stopReason && isReusable(task.message)
    if (hasTriesLeft && canWait) this.putBack(task)
    else task.fail(reason)
  }

  /** Takes back the tasks that were sent ahead. */
  recall(): void {
    this.#lowestAhead = Infinity
    for (const { worker } of this.#shards) worker?.handover.recall()
  }

  readonly changed = (): void => {
    this.#isStale = true
    this.lookSoon()
  }

  /** Looks once the current run of calls or replies is over. */
  lookSoon(): void {
    if (!this.isLookDue) microtask(this.#lookAsDue)
    this.isLookDue = true
    this.isCalm = false
  }

  /** Reviews every worker, moves tasks as need be, and sends what can be sent. */
  look(isBurst = false): void {
    // A task that cannot be sent fails in the middle of this, and its listeners may call again.
    if (this.#isBusy) return this.changed()
    const shards = this.#shards
    const time = now()
    this.#lookedAt = time
    this.#isBusy = true
    for (const shard of shards) this.#review(shard, time)
    this.#isStale = false
    for (const shard of shards) this.#setLimits(shard, time)
    if (shards.length > 1) this.#balance(time)
    this.#isBusy = false
    this.#place(isBurst)
    const isRoomAwaited = this.#owner.isRoomAwaited()
    this.#rateLimit?.watch(isRoomAwaited || this.queued > 0)
    this.isCalm = !this.isLookDue && !isRoomAwaited && this.#isAtRest()
    for (const { worker } of shards) {
      if (worker && isRoomAwaited) worker.lowWater = Infinity
      if (worker?.tasks.unstarted) this.#watch()
    }
    this.#owner.looked()
  }

  readonly #lookAsDue = (): void => {
    this.isLookDue = false
    this.look()
  }

  #queueOf({ route }: PoolTask): TaskQueue {
    if (!route) return this.queue
    return this.#shards[route.shard][route.isDirect ? 'direct' : 'keyed']
  }

  /** Takes back what should not wait in this worker, and sends it the calls that skip the queue. */
  #review({ worker, direct }: Shard, time: number): void {
    if (!worker || worker.channel.closeReason) return
    const { handover } = worker
    const late = handover.review(time)
    if (late) {
      handover.expire(late)
      // Take back the later tasks too, or they would start before this one.
      if (!late.route && !late.runner) this.recall()
    }
    if (direct.size || worker.killGrace.size || worker.retiredFor || !worker.isAlive)
      handover.recall()
    for (let task = direct.first; task && worker.isReady; task = direct.first) {
      if (!worker.acceptsForGood(task)) break
      direct.remove(task)
      handover.send(task)
    }
  }

  #setLimits({ worker, direct }: Shard, time: number): void {
    if (!worker) return
    const { slots, sendsAhead } = this.#settings
    const { handover, tasks } = worker
    const stillMs = time - handover.movedAt
    const isOpen = worker.isOpen && !direct.size && !handover.isStalled
    const mayGoAhead =
      isOpen && sendsAhead && handover.isWatched && !worker.killGrace.size && stillMs < PATIENCE_MS
    const aheadMs = Math.max(AHEAD_MS, 2 * this.#absenceMs)
    const guess = Math.floor(aheadMs / Math.max(this.recentRunMs, stillMs))
    const ahead = mayGoAhead ? Math.min(MAX_AHEAD, guess) : 0
    const free = handover.isWatched ? Math.min(slots, tasks.started + MAX_UNSTARTED) : slots
    worker.limit = isOpen ? free + ahead : 0
    worker.burstLimit = mayGoAhead ? free + MAX_AHEAD : worker.limit
    worker.lowWater = slots + ahead / 2
    worker.otherLoad = worker.load - tasks.size
  }

  /** Takes tasks back from workers where they wait, if another has nothing better to do. */
  #balance(time: number): void {
    const { slots } = this.#settings
    let kept = Infinity
    for (const { worker, keyed } of this.#shards) {
      if (!worker || keyed.size || worker.tasks.size >= Math.min(slots, worker.limit)) continue
      kept = Math.min(kept, worker.tasks.size || worker.otherLoad ? slots : 1)
    }
    for (const { worker } of this.#shards) {
      if (!worker || worker.tasks.size <= kept || this.isPaused) continue
      const { tasks, handover } = worker
      // A recall that moved nothing would be undone, and made again at once, without end.
      const next = handover.findMovable(kept)
      if (!next || next.priority <= (this.queue.first?.priority ?? -Infinity)) continue
      const waitMs = Math.max((tasks.size - kept) * this.recentRunMs, time - handover.movedAt)
      if (waitMs < WORTH_MOVING_MS) continue
      handover.recall(kept)
      if (handover.isStalled) worker.limit = worker.burstLimit = 0
    }
  }

  /**
   * Sends tasks, in order, while a worker has room for them.
   * @param isBurst A call is being made. Nothing says when this thread will be free again, so
   * workers get more than they need for now.
   */
  #place(isBurst: boolean): void {
    const { slots, maxTasksPerWorker } = this.#settings
    const shards = this.#shards
    this.#isBusy = true
    while (!this.isPaused && !this.#rateLimit?.isReached) {
      const { first } = this.queue
      let task: PoolTask | undefined
      let best: PoolWorker | undefined
      let leastLoad = Infinity
      for (let index = 0; index < shards.length; index++) {
        const { worker, keyed } = shards[index]
        // No keyed task overtakes an older one that could run anywhere, nor the other way round.
        const next = keyed.first && outranks(keyed.first, first) ? keyed.first : first
        if (!worker || !next) continue
        const { size, bytes, last } = worker.tasks
        const isAhead = size >= slots
        // A free slot counts first: a task that is sent ahead is sure to wait.
        const load = size + worker.otherLoad + (isAhead ? 2 ** 32 : 0)
        if (task && (next === task ? load >= leastLoad : outranks(task, next))) continue
        if (size >= (isBurst ? worker.burstLimit : worker.limit)) continue
        if (worker.handover.taken >= maxTasksPerWorker) continue
        if (isAhead && bytes + next.bytes > MAX_AHEAD_BYTES) continue
        // One that was taken back must not wait behind a task that came after it.
        if (isAhead && last && next.sequence < last.sequence && next.priority >= last.priority)
          continue
        if (!(next.canReturn && worker.handover.isWatched) && !worker.acceptsForGood(next)) continue
        if (worker.handover.isStalled) continue
        task = next
        best = worker
        leastLoad = load
      }
      if (!task || !best) break
      task.place?.remove(task)
      this.#rateLimit?.countStart()
      if (task.isLease) {
        this.#lease(task, best)
        continue
      }
      best.handover.send(task)
      if (task.isAhead && task.priority < this.#lowestAhead) this.#lowestAhead = task.priority
      if (!this.#lookAt && best.tasks.unstarted) this.#watch()
      if (
        isBurst &&
        best.tasks.size <= (this.recentRunMs > SHORT_TASK_MS ? SENT_AT_ONCE : SHORT_SENT_AT_ONCE)
      ) {
        best.supervisor.channel.batcher?.flush()
      }
    }
    this.#isBusy = false
  }

  #lease(request: PoolTask, worker: PoolWorker): void {
    worker.isLeased = true
    worker.limit = worker.burstLimit = 0
    request.settle(true, worker)
  }

  /** Whether all workers are up and have nothing but running tasks, and none is due to leave. */
  #isAtRest(): boolean {
    const { slots, threads, minThreads, maxTasksPerWorker } = this.#settings
    if (this.queued || this.#rateLimit || minThreads < threads || maxTasksPerWorker < Infinity)
      return false
    return this.#shards.every(
      ({ worker }) =>
        worker?.limit && !worker.otherLoad && !worker.killGrace.size && worker.tasks.size <= slots,
    )
  }

  #watch(): void {
    if (this.#lookAt) return
    this.#lookAt = now() + WATCH_MS
    setTimer(this.#lookAgain, WATCH_MS, false)
  }

  readonly #lookAgain = (): void => {
    // It fades slowly, since a thread that computes in slices is on time between them.
    this.#absenceMs = Math.max(this.#absenceMs * 0.9, now() - this.#lookAt)
    this.#lookAt = 0
    // Replies set off looks of their own.
    if (now() - this.#lookedAt < WATCH_MS * 0.8) this.#watch()
    else this.look()
  }
}
