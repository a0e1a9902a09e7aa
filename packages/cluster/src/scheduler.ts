import type { TaskwireError } from '@taskwire/core'
import { now, PIPELINE_DEPTH, setTimer } from '@taskwire/core/internal'
import { Offers } from './offers.js'
import type { Settings } from './options.js'
import type { PoolWorker, TaskSource } from './pool-worker.js'
import type { Position } from './position.js'
import { TaskQueue } from './queue.js'
import { RateLimit } from './rate-limit.js'
import { isReusable, outranks, type PoolTask } from './task.js'

/** How often it looks whether the tasks that it has put out have started. */
const WATCH_MS = 4

/** Each look for replies takes a core from a worker. */
const LONGEST_NAP_MS = 4

/** A task that so many workers died holding, unstarted, is failed rather than tried for ever. */
const MAX_RETURNS = 100

/**
 * Gets tasks to workers, by priority and then first come. Where it can, it offers them to all
 * workers at once. Otherwise it sends each to one, and takes it back if it does not start.
 */
export class Scheduler implements TaskSource {
  readonly queue = new TaskQueue()
  offers: Offers | undefined
  isPaused = false
  isStopped = false
  /** How long tasks have been taking. It sizes naps and `map`'s steps, and places no task. */
  recentRunMs = Infinity
  readonly #positions: readonly Position[]
  readonly #settings: Settings
  readonly #rateLimit: RateLimit | undefined
  /** Whether a new task may go on offer at once, as far as the last `advance` could tell. */
  #mayOffer = false
  /** The lowest priority that has been put out since the last recall. */
  #lowestOut = Infinity
  #isWatching = false

  constructor(
    positions: readonly Position[],
    settings: Settings,
    readonly changed: () => void,
  ) {
    this.#positions = positions
    this.#settings = settings
    this.#rateLimit = settings.rateLimit && new RateLimit(settings.rateLimit, changed)
  }

  /** Whether tasks wait for a reason other than busy workers. */
  get isHeldBack(): boolean {
    return this.isPaused || !!this.#rateLimit?.isReached
  }

  /** How long replies may go unread: not at all, unless the workers have a backlog to go on with. */
  get napMs(): number {
    const offered = this.offers?.size ?? 0
    if (this.isPaused || this.queue.size + offered <= PIPELINE_DEPTH) return 0
    const workMs = (offered * this.recentRunMs) / this.#positions.length
    return Math.max(1, Math.min(Math.floor(workMs / 4) || 0, LONGEST_NAP_MS))
  }

  /** How many offered tasks a free worker is about to claim. They count as running. */
  get imminent(): number {
    if (!this.offers?.size) return 0
    this.offers.sync()
    let free = 0
    for (const { worker } of this.#positions) if (worker?.isClaiming && !worker.tasks.size) free++
    return Math.min(free, this.offers.size)
  }

  /** How many tasks would have a slot of their own if there were more workers. */
  get unplaced(): number {
    const { imminent } = this
    let count = (this.isHeldBack ? 0 : this.queue.size) + (this.offers?.size ?? 0) - imminent
    for (const { worker } of this.#positions) {
      count += Math.max(0, (worker?.tasks.size ?? 0) - this.#settings.concurrency)
    }
    return count
  }

  shareQueue(): SharedArrayBuffer | undefined {
    if (this.#settings.offersTasks) this.offers ??= new Offers(this.#positions.length)
    return this.offers?.queue.buffer
  }

  /** Offers the task at once, if nothing waits before it. */
  tryOffer(task: PoolTask): boolean {
    if (!this.#mayOffer || task.route || task.priority > this.#lowestOut || !this.#offer(task)) {
      return false
    }
    this.#wake(1)
    return true
  }

  /** Returns whether the task is first in its queue, so that `advance` might place it. */
  add(task: PoolTask): boolean {
    if (task.priority > this.#lowestOut) this.recall()
    this.putBack(task)
    return this.#queueOf(task).size === 1
  }

  putBack(task: PoolTask): void {
    this.#mayOffer = false
    this.#queueOf(task).push(task)
  }

  rescue(task: PoolTask, mayHaveStarted: boolean, reason: TaskwireError): void {
    if (mayHaveStarted) task.deaths = (task.deaths ?? 0) + 1
    else task.returns = (task.returns ?? 0) + 1
    const hasTriesLeft =
      (task.deaths ?? 0) <= (task.options?.retry ?? 0) && (task.returns ?? 0) <= MAX_RETURNS
    const canWait = !task.route?.worker && !this.isStopped && isReusable(task.message)
    if (hasTriesLeft && canWait) this.putBack(task)
    else task.fail(reason)
  }

  /** Takes back the tasks that are out but have no free slot to go to. */
  recall(): void {
    this.#mayOffer = false
    this.#lowestOut = Infinity
    this.#recallOffers()
    for (const { worker } of this.#positions) worker?.handover.recall(-worker.freeSlots)
  }

  setClaiming(worker: PoolWorker, isClaiming: boolean): void {
    const { offers } = this
    if (!offers || worker.isClaiming === isClaiming) return
    worker.isClaiming = isClaiming
    offers.queue.admit(worker.position, isClaiming ? worker.serial : 0)
    if (isClaiming) {
      offers.claimants.set(worker.serial, worker)
      // It is not hungry if it found tasks while it was shut out.
      return worker.wake()
    }
    // Only then is it known what the worker has, and that it gets no more.
    this.#recallOffers(0)
    offers.claimants.delete(worker.serial)
    this.#mayOffer = false
    this.changed()
  }

  advance(): void {
    const time = now()
    this.offers?.sync()
    for (const position of this.#positions) {
      const { worker, direct } = position
      if (!worker) continue
      const late = worker.handover.review(time)
      if (late) {
        // Or those that came after it would overtake it.
        this.#recallOffers()
        worker.handover.expire(late)
      }
      this.setClaiming(worker, worker.isOpen && !direct.size && worker.supervisor.sharesMemory)
      if (direct.size && worker.isReady) this.#sendDirect(direct, worker)
    }
    const offered = this.offers?.size ?? 0
    const isOffering = this.#isOffering()
    while (!this.isHeldBack && (this.#sendKeyed() || this.#placeFirst(isOffering)));
    if (this.offers) this.#wake(this.offers.size - offered)
    this.#mayOffer = isOffering && !this.isPaused && !this.queue.size
    for (const { worker, keyed } of this.#positions) {
      if (keyed.size) this.#mayOffer = false
      if (worker?.handover.hasUnstarted) this.#watch()
      // No event tells when a new worker has taken its shared memory, and so can claim.
      if (worker?.isOpen && !worker.isClaiming && this.offers?.size) this.#watch()
      if (worker && !worker.tasks.size && !keyed.size && !this.queue.size) worker.handover.ahead = 0
    }
    if (this.imminent) this.#watch()
  }

  #recallOffers(spared = this.imminent): void {
    for (const task of this.offers?.recall(spared) ?? []) this.putBack(task)
  }

  #queueOf({ route }: PoolTask): TaskQueue {
    if (!route) return this.queue
    return this.#positions[route.position][route.isDirect ? 'direct' : 'keyed']
  }

  /** While few tasks wait and a worker has other work, it matters who gets them. */
  #isOffering(): boolean {
    let claimants = 0
    let isUneven = false
    for (const { worker } of this.#positions) {
      if (!worker?.isClaiming) continue
      claimants++
      isUneven ||= worker.load > worker.tasks.size
    }
    return (
      claimants > 0 && (!isUneven || this.queue.size + (this.offers as Offers).size > claimants)
    )
  }

  /** @param from The queue that has it first, if any. */
  #offer(task: PoolTask, from?: TaskQueue): boolean {
    if (!Offers.fits(task) || !this.offers?.add(task)) return false
    from?.shift()
    task.place = this.offers
    if (task.priority < this.#lowestOut) this.#lowestOut = task.priority
    return true
  }

  #sendDirect(direct: TaskQueue, worker: PoolWorker): void {
    worker.handover.recall(-worker.freeSlots)
    for (
      let task = direct.first;
      task && worker.isReady && worker.accepts(task);
      task = direct.first
    ) {
      direct.shift()
      worker.send(task)
    }
    // It may claim again.
    if (!direct.size) this.changed()
  }

  /** No keyed task overtakes an older one that could run anywhere. */
  #sendKeyed(): boolean {
    if (this.offers?.size) return false
    let best: Position | undefined
    for (const position of this.#positions) {
      const task = position.keyed.first
      if (
        task &&
        outranks(task, best?.keyed.first ?? this.queue.first) &&
        this.#takes(position, task)
      ) {
        best = position
      }
    }
    if (best) this.#send(best.keyed, best.worker as PoolWorker)
    return !!best
  }

  #placeFirst(isOffering: boolean): boolean {
    const task = this.queue.first
    if (!task) return false
    // A worker that went on claiming would never be free for its keys.
    if (isOffering && this.#positions.every(({ keyed }) => outranks(task, keyed.first))) {
      if (this.#offer(task, this.queue)) return true
    }
    if (this.offers?.size) return false
    let best: PoolWorker | undefined
    for (const position of this.#positions) {
      const { worker, keyed } = position
      if (!worker || (best && !isLessLoaded(worker, best))) continue
      if (this.#takes(position, task) && outranks(task, keyed.first)) best = worker
    }
    if (best) this.#send(this.queue, best)
    return !!best
  }

  #takes({ worker, direct }: Position, task: PoolTask): boolean {
    return !!worker?.isOpen && !direct.size && worker.accepts(task)
  }

  #send(queue: TaskQueue, worker: PoolWorker): void {
    const task = queue.first as PoolTask
    queue.shift()
    this.#rateLimit?.countStart()
    this.#lowestOut = Math.min(this.#lowestOut, task.priority)
    worker.send(task)
  }

  /** Wakes a waiting worker for each of `count` offers. */
  #wake(count: number): void {
    const { queue } = this.offers as Offers
    if (count <= 0 || !queue.takeAnyHungry()) return
    for (const { worker, index } of this.#positions) {
      if (!worker?.isClaiming || !queue.takeHungry(index)) continue
      if (count-- <= 0) {
        queue.setHungry(index, true)
        break
      }
      worker.wake()
    }
    // The one that was woken may be busy with something else.
    this.#watch()
  }

  #watch(): void {
    if (!this.#isWatching) setTimer(this.#look, WATCH_MS, false)
    this.#isWatching = true
  }

  readonly #look = (): void => {
    this.#isWatching = false
    if (this.imminent) this.#wake(Infinity)
    this.changed()
  }
}

/** A free slot counts first: a task that is sent ahead is sure to wait. */
const isLessLoaded = (worker: PoolWorker, other: PoolWorker): boolean =>
  worker.freeSlots > 0 === other.freeSlots > 0 ? worker.load < other.load : worker.freeSlots > 0
