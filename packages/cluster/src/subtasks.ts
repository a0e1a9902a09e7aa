import {
  type Call,
  CallField,
  CallFlag,
  type CallKind,
  type Destination,
  keepContexts,
  makeCall,
  type Path,
  runningTask,
  TargetId,
  type Task,
} from '@taskwire/core/internal'
import { closed, isNode, microtask, now } from '@taskwire/core/internal-helpers'
import { copyToSend } from '@taskwire/worker/internal'
import type { Settings } from './options.js'
import type { PoolWorker } from './pool-worker.js'
import type { Scheduler } from './scheduler.js'
import { type OnSettled, PoolTask, SUBTASK } from './task.js'

/** What subtasks need of their pool. */
interface Owner {
  readonly settings: Settings
  readonly scheduler: Scheduler
  readonly settled: OnSettled
  submit(task: PoolTask): void
}

/** What a worker sends in the place of a subtask's context. */
type Envelope = [timeout: number | undefined, context: unknown, makerId: number]

/** The unsettled subtasks of one task that can be cancelled. */
interface Family {
  readonly tasks: Set<PoolTask>
  isCancelled?: boolean
}

const orphaned = (): Error => closed('The task that made this subtask was cancelled.')

const API = { id: TargetId.Api }
const NESTED = { id: TargetId.Pool }

/**
 * The calls of `parent.pool`. Each is a task that outranks all others, and takes a free slot if there
 * is one. A worker whose own subtasks are out takes them too, since its slots may be waiting for them.
 */
export class Subtasks {
  /** How many have not settled. */
  size = 0
  readonly #pool: Owner
  readonly #families = new WeakMap<Call, Family>()

  constructor(pool: Owner) {
    this.#pool = pool
  }

  /** Serves one call of a worker. The `request` aborts when that call does, or when the worker dies. */
  make(
    maker: PoolWorker,
    request: Task,
    kind: CallKind,
    path: Path,
    args: readonly unknown[],
  ): Promise<unknown> {
    const pool = this.#pool
    const { signal, context: given } = request
    const [timeout = pool.settings.timeout, context, makerId] = given as Envelope
    // If a page has had to fetch this code first, the id may have gone to a later task.
    const origin = runningTask() === request ? maker.session.caller.calls[makerId] : undefined
    // Its worker has yet to hear that it was cancelled.
    if (origin?.isSettled) return Promise.reject(orphaned())
    const family = origin && this.#familyOf(origin)
    const options = { signal, timeout, context, retry: pool.settings.retry, priority: SUBTASK }
    const settled: OnSettled = (succeeded, outcome, isGivenUp, task) => {
      this.size--
      maker.made.delete(task)
      family?.tasks.delete(task)
      pool.settled(succeeded, outcome, isGivenUp, task)
      maker.changed()
    }
    const destination: Destination<PoolTask> = {
      rules: maker.channel.rules,
      admit: () => new PoolTask(path, options, settled),
      submit: (task) => {
        // Newest first, so that a recursion goes deep before it goes wide.
        task.sequence *= -1
        this.size++
        maker.made.add(task)
        family?.tasks.add(task)
        if (isNode) keepContexts(maker.session, task.message)
        pool.submit(task)
        maker.changed()
      },
    }
    return makeCall(destination, kind, path, args, options).catch((error) => {
      throw family?.isCancelled ? orphaned() : error
    })
  }

  /** Has a task's subtasks cancelled when it is, since its worker may be too busy to do that. */
  #familyOf(origin: Call): Family {
    const known = this.#families.get(origin)
    if (known) return known
    const family: Family = { tasks: new Set() }
    const { settled } = origin
    this.#families.set(origin, family)
    origin.settled = (succeeded, outcome, isGivenUp, call) => {
      settled?.call(call, succeeded, outcome, isGivenUp, call)
      if (!isGivenUp) return
      family.isCancelled = true
      // Not at once, or a deep recursion would overflow the stack.
      for (const task of family.tasks) microtask(() => task.cancel(outcome))
    }
    return family
  }

  /** Gives a worker one that found no free slot, once that worker has shown its thread to be free. */
  nest(worker: PoolWorker): void {
    const { queue } = this.#pool.scheduler
    if (queue.first?.priority !== SUBTASK || !worker.made.size || !worker.channel.isOpen) return
    // One that is leased, or is to leave, does only what its own tasks are waiting for.
    const task =
      worker.isReady && !worker.isLeased
        ? queue.first
        : [...worker.made].findLast(({ place }) => place === queue)
    if (!task || !worker.handover.acceptsForGood(task, true)) return
    const kept = task.message
    queue.remove(task)
    worker.nested.push(task)
    worker.nested.started++
    worker.handover.countSend()
    task.message = copyToSend(kept)
    task.message.tape[CallField.Flags] = CallFlag.Tracked | CallFlag.Pooled
    task.runner = worker
    task.hasStarted = true
    task.startedAt = now()
    task.hasOwnClock = false
    task.observe?.(worker.session.caller)
    worker.session.caller.submit(Object.assign(task, { address: NESTED }))
    // It may have to be sent again, and then perhaps to a free slot.
    if (task.place) Object.assign(task, { address: API, message: kept })
    worker.changed()
  }
}
