import { TaskQueue } from './queue.js'
import type { Scheduler } from './scheduler.js'
import type { Shard } from './shard.js'
import { nextSequence, type PoolTask, SUBTASK } from './task.js'

const nameOf = (group: unknown): string => `${group ?? ''}`

/** The waiting tasks of one group and priority, but for the first, which is in their queue. */
class Lane extends TaskQueue {
  front: PoolTask | undefined
  /** The `sequence` that the first had here. */
  arrival = 0

  constructor(readonly onRemove: (task: PoolTask) => void) {
    super()
  }

  override remove(task: PoolTask): void {
    super.remove(task)
    this.onRemove(task)
  }
}

/** Holds one task of each group at a time. When that leaves, the group's next one joins at the back. */
class FairQueue extends TaskQueue {
  readonly #lanes = new Map<string, Lane>()

  constructor(readonly groups: Groups) {
    super()
  }

  override get tasks(): PoolTask[] {
    return [...super.tasks, ...[...this.#lanes.values()].flatMap(({ tasks }) => tasks)]
  }

  override push(task: PoolTask): void {
    if (task.priority === SUBTASK) return super.push(task)
    const key = keyOf(task)
    const lane = this.#lanes.get(key) ?? new Lane(this.#forget)
    this.#lanes.set(key, lane)
    this.#enqueue(task, lane)
    const { front } = lane
    if (!front) return this.#advance(lane, key, nextSequence())
    if (task.sequence > lane.arrival) return
    // One that was taken back from a worker is older than the first, and takes over its turn.
    const turn = front.sequence
    super.remove(front)
    front.sequence = lane.arrival
    this.#enqueue(front, lane)
    this.#advance(lane, key, turn)
  }

  override remove(task: PoolTask): void {
    super.remove(task)
    const key = keyOf(task)
    const lane = this.#lanes.get(key)
    if (!lane) return
    task.sequence = lane.arrival
    this.groups.leave(task)
    this.#advance(lane, key, nextSequence())
  }

  #enqueue(task: PoolTask, lane: Lane): void {
    lane.push(task)
    this.size++
    this.groups.join(task)
  }

  readonly #forget = (task: PoolTask): void => {
    this.size--
    this.groups.leave(task)
  }

  #advance(lane: Lane, key: string, turn: number): void {
    const task = lane.first
    lane.front = task
    if (!task) return void this.#lanes.delete(key)
    lane.remove(task)
    lane.arrival = task.sequence
    task.sequence = turn
    super.push(task)
    this.groups.join(task)
  }
}

const keyOf = ({ priority, options }: PoolTask): string => `${priority} ${nameOf(options?.group)}`

/** Lets groups take turns, and knows which is the longest. It takes over a pool's queues. */
export class Groups {
  readonly #waiting = new Map<string, Set<PoolTask>>()
  /** Without shared memory, what was sent ahead before the first group came takes a moment to return. */
  #returning: PoolTask[]

  constructor(scheduler: Scheduler, shards: readonly Shard[], getAhead: () => PoolTask[]) {
    const replace = (old: TaskQueue): TaskQueue => {
      const queue = new FairQueue(this)
      for (const task of old.drain()) queue.push(task)
      return queue
    }
    scheduler.recall()
    scheduler.queue = replace(scheduler.queue)
    for (const shard of shards) shard.keyed = replace(shard.keyed)
    this.#returning = getAhead()
    for (const task of this.#returning) this.join(task)
    scheduler.look()
  }

  join(task: PoolTask): void {
    const name = nameOf(task.options?.group)
    if (!task.isLease) this.#waiting.set(name, (this.#waiting.get(name) ?? new Set()).add(task))
  }

  leave(task: PoolTask): void {
    const name = nameOf(task.options?.group)
    const tasks = this.#waiting.get(name)
    if (tasks?.delete(task) && !tasks.size) this.#waiting.delete(name)
  }

  /** Whether another group would still be longer, if this one had a task more. */
  isShorter(group: unknown): boolean {
    for (const task of this.#returning) if (task.hasStarted || task.isSettled) this.leave(task)
    this.#returning = this.#returning.filter((task) => task.runner && !task.isSettled)
    return this.#longest.size > (this.#waiting.get(nameOf(group))?.size ?? 0) + 1
  }

  /** Takes the newest task of the longest group out of the count. Gives it, if it may be refused. */
  takeNewest(): PoolTask | undefined {
    let newest: PoolTask | undefined
    for (const task of this.#longest) {
      if (!newest || task.submittedAt >= newest.submittedAt) newest = task
    }
    if (newest) this.leave(newest)
    return newest?.isPromised ? undefined : newest
  }

  get #longest(): ReadonlySet<PoolTask> {
    let longest = new Set<PoolTask>()
    for (const tasks of this.#waiting.values()) if (tasks.size > longest.size) longest = tasks
    return longest
  }
}
