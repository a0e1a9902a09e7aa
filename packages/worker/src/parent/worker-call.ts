import type { CallOptions } from '@taskwire/core'
import { Call, type Path } from '@taskwire/core/internal'
import { now } from '@taskwire/core/internal-helpers'
import type { TaskEvents } from './task-events.js'

/** A call that counts in its worker's task events. */
export class WorkerCall extends Call {
  declare readonly submittedAt: number
  declare private readonly tasks: TaskEvents

  constructor(path: Path, options: CallOptions | undefined, canLend: boolean, tasks: TaskEvents) {
    // Listeners for its start run between its snapshot and its sending.
    super(path, options, canLend && !tasks.isObserved)
    this.submittedAt = now()
    this.tasks = tasks
  }

  override settled(succeeded: boolean, outcome: unknown): void {
    if (this.tasks.isObserved || this.observe) this.tasks.end(this, succeeded, outcome)
    else this.tasks.pending--
  }
}
