import { TaskwireError } from '@taskwire/core'
import { callService, type Supervisor, setDeadline, settlesWithin } from '@taskwire/worker/internal'
import type { Settings } from './options.js'

/** How often a worker whose cancelled work has yet to end is asked whether it still runs. */
export const PROBE_INTERVAL_MS = 100

interface Watched {
  readonly supervisor: Supervisor
  /** Whether ending it would harm anyone but its cancelled tasks. */
  readonly hasBystanders: boolean
  isLeaving: boolean
}

/** Gives one worker's cancelled tasks and streams `killGrace` to stop, and then ends the worker. */
export class KillGrace {
  hasKilled = false
  readonly #worker: Watched
  readonly #settings: Settings
  readonly #onOverdue: () => void
  readonly #timers = new Map<object, () => void>()
  readonly #overdue = new Set<object>()
  #isProbing = false

  constructor(worker: Watched, settings: Settings, onOverdue: () => void) {
    this.#worker = worker
    this.#settings = settings
    this.#onOverdue = onOverdue
  }

  /** While true, the worker gets no new tasks. If the task stops after all, it is spared. */
  get isOverdue(): boolean {
    return this.#overdue.size > 0
  }

  /** How many cancelled tasks still run. */
  get size(): number {
    return this.#timers.size
  }

  /** @param isExcused Whether other work may be what keeps it from stopping. */
  watch(task: object, isExcused?: () => boolean): void {
    const expire = (): void => {
      if (isExcused?.()) return this.watch(task, isExcused)
      this.#overdue.add(task)
      this.#onOverdue()
    }
    this.#timers.set(task, setDeadline(this.#settings.killGrace, expire))
  }

  dismiss(task: object): void {
    if (!this.#timers.size) return
    this.#timers.get(task)?.()
    this.#timers.delete(task)
    this.#overdue.delete(task)
  }

  /** Ends the worker if that harms no one else, or if it has stopped serving them anyway. */
  enforce(): void {
    const worker = this.#worker
    if (!this.isOverdue || this.hasKilled || worker.supervisor.channel.closeReason) return
    if (!worker.hasBystanders) {
      this.hasKilled = worker.isLeaving = true
      void worker.supervisor.abandon(killed(), true)
    } else if (!this.#isProbing) {
      void this.#probe()
    }
  }

  async #probe(): Promise<void> {
    const { supervisor } = this.#worker
    this.#isProbing = true
    const ping = callService(supervisor.session, 'ping')
    if (!(await settlesWithin(ping, this.#settings.closeTimeout)) && this.isOverdue) {
      this.hasKilled = this.#worker.isLeaving = true
      void supervisor.terminate(killed())
    }
    setDeadline(PROBE_INTERVAL_MS, () => {
      this.#isProbing = false
      this.enforce()
    })
  }
}

const killed = (): TaskwireError =>
  new TaskwireError(
    'ERR_WORKER_EXIT',
    'The worker was killed: a cancelled task or stream kept it from running anything else.',
    { exitCode: null, signal: null },
  )
