import {
  type Caller,
  CallField,
  CallFlag,
  cancellation,
  Kind,
  notes,
  SLOT_SHIFT,
  SlotState,
  type Slots,
  startTimer,
} from '@taskwire/core/internal'
import { isNode, nextTurn, noop, now } from '@taskwire/core/internal-helpers'
import {
  callInBackground,
  copyToSend,
  deadlineAt,
  type Supervisor,
  Topic,
} from '@taskwire/worker/internal'
import { TaskQueue } from './queue.js'
import type { PoolTask, Runner } from './task.js'

/** A worker that has started nothing for this long gives back the tasks that wait in it. */
export const PATIENCE_MS = 50
/** A large task gets a millisecond more for so many bytes, which take time to arrive. */
const BYTES_PER_MS = 20_000
/** An answer to a recall shows for this long that the worker is not blocked. */
const FRESH_MS = 5

/** What a handover tells its worker. */
export interface HandoverListener extends Runner {
  /** The task will not run in this worker. */
  returned(task: PoolTask): void
  /** A task has started though it was given up. */
  startedInVain(task: PoolTask): void
  changed(): void
}

/**
 * The tasks that were sent to one worker, and what is known of their start. With shared memory that
 * is in each task's slot. Without it, Node's workers announce each start, and start none after its
 * deadline. Elsewhere nothing is known, so a task counts as started and is sent only to a free slot.
 */
export class Handover {
  /** In the order in which they start. The first `concurrency` of them count as running. */
  readonly tasks = new TaskQueue(false)
  /** Whether it can be known if a task has started. */
  readonly isWatched: boolean
  /** It has been asked to give tasks back, and gets none until it has answered. */
  isStalled = false
  /** How many tasks it has had, but for those that came back. */
  taken = 0
  /** When a review last found that a task had started, or that it had none. */
  movedAt = 0
  readonly #supervisor: Supervisor
  readonly #caller: Caller
  readonly #slots: Slots | undefined
  readonly #concurrency: number
  readonly #listener: HandoverListener
  /** How many tasks had started at the last review. */
  #starts = -1
  /** When the last review first saw the task that is next to start. */
  #nextSince = 0
  #next: PoolTask | undefined
  #isChecking = false
  /** When it last answered a recall, if it has been sent nothing since. */
  #answeredAt = -Infinity

  constructor(supervisor: Supervisor, concurrency: number, listener: HandoverListener) {
    const { session, host } = supervisor
    this.#supervisor = supervisor
    this.#caller = session.caller
    this.#concurrency = concurrency
    this.#listener = listener
    this.#slots = supervisor.sharesMemory ? session.use(cancellation) : undefined
    this.isWatched = !!this.#slots
    if (!isNode) return
    this.isWatched ||= supervisor.announcesStarts && !!host.drainsEachTurn
    session.channel.handlers[Kind.Started] = ({ tape, at }) => this.#noteStart(tape[at])
    // As a worker of an earlier release says it.
    session.use(notes).set(Topic.Started, ([id]) => this.#noteStart(id))
  }

  /** The first task that `recall(kept)` would take back and that another worker could run. */
  findMovable(kept: number): PoolTask | undefined {
    const slots = this.#slots
    let { unstarted: task, started: position } = this.tasks
    for (; task; task = task.next) {
      if (position++ < kept || !task.canReturn || task.route) continue
      // It may have started since the last reply that was read.
      if (!slots || slots.is(task.id, SlotState.Waiting)) return task
    }
  }

  /** Whether a task that cannot be taken back may go to a free slot now. */
  acceptsForGood(task: PoolTask, mayBeBlocked: boolean): boolean {
    // An earlier task of its key could still come back, and be overtaken.
    if (task.route) return !this.isStalled && !this.#findReturnable()
    // A worker with other work must first show that it is not blocked.
    if (mayBeBlocked && now() > this.#answeredAt + FRESH_MS) this.stall()
    return !this.isStalled
  }

  send(task: PoolTask): void {
    const { tasks } = this
    const kept = task.message
    // The tape that was sent before may still be in an outbox.
    const message = task.id ? copyToSend(kept) : kept
    const { tape } = message
    let flags = (tape[CallField.Flags] as number) & (CallFlag.Tracked | CallFlag.LostFirstArgument)
    task.runner = this.#listener
    task.isAhead = tasks.size >= this.#concurrency
    // Even with a slot, it waits for as long as another task keeps the thread.
    task.hasOwnClock = this.isWatched ? tasks.size > 0 : task.isAhead
    tasks.push(task)
    if (!this.isWatched) this.#noteStart(task.id)
    else if (isNode && !this.#slots) {
      task.deadline = task.canReturn ? now() + this.#patienceFor(task) : Infinity
      flags |= deadlineAt(task.deadline) << SLOT_SHIFT
    }
    tape[CallField.Flags] = flags | CallFlag.Pooled
    this.taken++
    this.#answeredAt = -Infinity
    task.observe?.(this.#caller)
    task.message = message
    this.#caller.submit(task)
    // It may have to be sent again.
    if (task.place) task.message = kept
  }

  /** Notes a task that the worker gets by another way than `send`. */
  countSend(): void {
    this.taken++
    this.#answeredAt = -Infinity
  }

  /** Of a task whose worker is gone. Asking shuts out a thread that is still alive. */
  mayHaveStarted(task: PoolTask): boolean {
    return !!task.id && (this.#slots ? !this.#claim(task) : task.hasStarted)
  }

  /** Whether a task that was given up is known never to run. */
  isWithdrawn({ id }: PoolTask): boolean {
    return !!this.#slots?.is(id, SlotState.Withdrawn)
  }

  /** Whether it is yet to be heard if a task that was given up runs, and that takes no long time. */
  isInDoubt(task: PoolTask): boolean {
    return !this.#slots && !task.hasStarted && task.canReturn
  }

  /** Takes back the unstarted tasks behind the first `kept`. Without shared memory that takes a moment. */
  recall(kept = this.#concurrency): void {
    const { tasks } = this
    if (tasks.size <= kept || !this.#findReturnable()) return
    if (isNode && !this.#slots) return this.stall()
    // Newest first: the worker runs on meanwhile, and would skip a task to start the one after it.
    for (const task of tasks.tasks.slice(kept).reverse()) {
      if (task.canReturn && this.#claim(task)) this.#takeBack(task)
    }
  }

  /** Notes which tasks have started. Gives the next one, if it has waited too long. */
  review(time: number): PoolTask | undefined {
    const { tasks } = this
    const slots = this.#slots
    // Any more that have started have finished too, and their replies are about to be read.
    while (slots && tasks.unstarted && tasks.started < this.#concurrency) {
      if (slots.is(tasks.unstarted.id, SlotState.Waiting)) break
      this.#noteStart(tasks.unstarted.id)
    }
    const starts = this.taken - tasks.size + tasks.started
    const next = this.#findReturnable()
    const isUnread = next && slots && !slots.is(next.id, SlotState.Waiting)
    if (starts !== this.#starts || !tasks.size || isUnread) this.movedAt = time
    this.#starts = starts
    if (next !== this.#next || isUnread) this.#nextSince = time
    this.#next = next
    if (!next) return
    const dueAt =
      !isNode || this.#slots
        ? this.#nextSince + this.#patienceFor(next)
        : Math.max(next.deadline as number, this.movedAt + PATIENCE_MS)
    return time > dueAt ? next : undefined
  }

  /** Takes back a task that has waited too long, and all that follow it. */
  expire(task: PoolTask): void {
    if (isNode && !this.#slots) return this.#expireByDeadline(task)
    this.countReturn(task)
    this.recall(0)
    this.stall()
  }

  #expireByDeadline(task: PoolTask): void {
    if (!isNode || this.#isChecking) return
    this.#isChecking = true
    const { tasks } = this
    const { deadline } = task
    const { movedAt } = this
    const check = (): void => {
      this.#isChecking = false
      this.#listener.changed()
      if (this.review(now()) !== task || task.deadline !== deadline || this.movedAt !== movedAt)
        return
      this.countReturn(task)
      // The worker skips all that follow a task that it has skipped.
      for (const other of tasks.tasks)
        if (other.canReturn && !other.hasStarted) this.#takeBack(other)
      this.stall()
    }
    // One whole turn reads all that the worker had written by now.
    nextTurn(() => nextTurn(() => this.#supervisor.channel.afterArrived(check)))
  }

  /** A task that waited behind another was not let down by its worker. */
  countReturn(task: PoolTask): void {
    if (!task.isAhead) task.returns = (task.returns ?? 0) + 1
  }

  /** Sends nothing more until the worker has given back what waits in it. */
  stall(): void {
    if (this.isStalled) return
    this.isStalled = true
    this.#listener.changed()
    const answer = callInBackground(this.#supervisor.session, 'recall')
    this.#supervisor.channel.batcher?.flush()
    answer.catch(noop).then(() => {
      this.isStalled = false
      this.#answeredAt = now()
      this.#listener.changed()
    })
  }

  /** The first of the unstarted tasks that can be taken back. */
  #findReturnable(): PoolTask | undefined {
    let task = this.tasks.unstarted
    while (task && !task.canReturn) task = task.next
    return task
  }

  /** Twice as patient each time, or on a crowded machine a task might never start. */
  #patienceFor({ returns = 0 }: PoolTask): number {
    return (PATIENCE_MS + this.tasks.bytes / BYTES_PER_MS) * 2 ** Math.min(returns, 8)
  }

  #claim({ id }: PoolTask): boolean {
    return !!this.#slots?.change(id, SlotState.Waiting, SlotState.Withdrawn)
  }

  #noteStart(id: unknown): void {
    const { tasks } = this
    let task = tasks.unstarted
    while (task && task.id !== id) task = task.next
    if (!task) return
    task.hasStarted = true
    task.startedAt = now()
    tasks.started++
    tasks.unstarted = task.next
    if (isNode && this.isWatched && !this.#slots) {
      if (task.isSettled && task.canReturn) this.#listener.startedInVain(task)
      if (!task.next && this.#concurrency > 1) this.#listener.changed()
    }
    const timeout = task.options?.timeout ?? Infinity
    if (timeout < Infinity && task.hasOwnClock && !task.isSettled) {
      startTimer(task, this.#supervisor.channel, timeout)
    }
  }

  #takeBack(task: PoolTask): void {
    this.#caller.withdraw(task)
    this.#listener.returned(task)
  }
}
