import type { Plan } from './backends/plan.js'
import type { PoolSettings, Supervisor, SupervisorListener } from './supervisor.js'
import type { TaskEvents } from './task-events.js'

/** Given to ProxyWorker in place of a source, by a pool or a TabWorker, which has checked the plan already. */
export abstract class PoolMembership {
  constructor(
    readonly plan: Plan,
    readonly settings?: PoolSettings,
  ) {}

  abstract readonly listener: SupervisorListener

  /** @param ownTasks The calls made on the ProxyWorker itself, past the pool. */
  abstract join(supervisor: Supervisor, ownTasks: TaskEvents): void

  abstract hasTasks(): boolean
}
