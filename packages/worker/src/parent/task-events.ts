import type { Call, UnknownApi } from '@taskwire/core/internal'
import { type AsyncContext, captureContext, isNode, now } from '@taskwire/core/internal-helpers'

/** What `task-start` and `task-end` give. Both give the same object for one call. */
export interface TaskInfo<Worker = UnknownApi> {
  /** A number that tells this call from the others of its worker or cluster. */
  readonly id: number
  /** The function's dotted path, as in `math.add`. */
  readonly path: string
  /** It is `pending` at the call's start, and says how the call settled at its end. */
  status: 'pending' | 'fulfilled' | 'rejected'
  /** Why it was rejected. */
  error?: unknown
  /** At its end, the ProxyWorker that had it, if one did. */
  worker?: Worker
  /** At its end, all the milliseconds in which it was not running. Known if its worker answered. */
  waitTime?: number
  /** At its end, the milliseconds for which it ran. Known if its worker answered. */
  runTime?: number
}

/** A call that has not settled, as `calls()` lists it. */
export interface PendingCall<Worker = UnknownApi> {
  /** The function's dotted path, as in `math.add`. */
  readonly path: string
  /** A call is `running` from when a worker has room for it. */
  readonly state: 'queued' | 'running'
  /** The ProxyWorker that has it, if one does. */
  readonly worker: Worker | undefined
  /** Milliseconds since it was made. */
  readonly age: number
}

/** A call, with the time at which it was made. */
type DatedCall = Call & { readonly submittedAt: number }

type Announce = (name: string, ...args: unknown[]) => void

interface Watched {
  readonly task: TaskInfo
  /** The caller's async context, where the platform has such a thing. */
  readonly scope: AsyncContext | undefined
}

/** Each ProxyWorker, by the calling half of its connection. */
export const workersByCaller = new WeakMap<object, unknown>()

/** Lists calls for `calls()`, the oldest first. */
export const describeCalls = <Worker>(
  calls: [call: DatedCall, state: PendingCall['state'], worker?: Worker][],
): PendingCall<Worker>[] => {
  const time = now()
  return calls
    .filter(([call]) => !call.isSettled)
    .map(([{ path, submittedAt }, state, worker]) => ({
      path: path.join('.'),
      state,
      worker,
      age: time - submittedAt,
    }))
    .sort((a, b) => b.age - a.age)
}

/** Counts pending calls, and announces `running`, `task-start`, `task-end` and `idle`. */
export class TaskEvents {
  pending = 0
  /** Whether anyone listens for any of the four. If not, a call is only counted in `pending`. */
  isObserved = false
  /** The one that has every task, outside a pool. */
  worker: unknown
  readonly #announce: Announce
  readonly #watched = new Map<Call, Watched>()
  #lastId = 0

  constructor(announce: Announce) {
    this.#announce = announce
  }

  observe(has: (name: string) => boolean): void {
    this.isObserved = ['running', 'idle', 'task-start', 'task-end'].some(has)
  }

  start(call: DatedCall): void {
    const isFirst = !this.pending++
    const task = this.#describe(call)
    this.#watched.set(call, { task, scope: isNode ? captureContext() : undefined })
    call.observe = (caller, runMs) => {
      if (call.isSettled) return
      if (caller) task.worker = workersByCaller.get(caller)
      if (runMs === undefined) return
      task.runTime = runMs
      task.waitTime = Math.max(0, now() - call.submittedAt - runMs)
    }
    if (isFirst) this.#announce('running')
    this.#announce('task-start', task)
  }

  end(call: Call, succeeded: boolean, outcome: unknown): void {
    this.pending--
    const { task = this.#describe(call), scope } = this.#watched.get(call) ?? {}
    this.#watched.delete(call)
    task.status = succeeded ? 'fulfilled' : 'rejected'
    if (!succeeded) task.error = outcome
    if (this.worker) task.worker = this.worker
    const announce = (): void => this.#announce('task-end', task)
    if (scope) scope.runInAsyncScope(announce)
    else announce()
    if (!this.pending) this.#announce('idle')
  }

  #describe(call: Call): TaskInfo {
    return { id: ++this.#lastId, path: call.path.join('.'), status: 'pending' }
  }
}
