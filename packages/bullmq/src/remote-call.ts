import { randomUUID } from 'node:crypto'
import { Call, type Path } from '@taskwire/core/internal'
import { now } from '@taskwire/core/internal-helpers'
import type { Queue } from 'bullmq'
import type { JobData } from './format.js'
import { MAX_PRIORITY, type RemoteCallOptions } from './options.js'

/** A caller removes each job when it has the result. This clears up after callers that died. */
const KEEP_UNCLAIMED = { age: 3600 }

/** A call that waits in Redis, as a job. */
export class RemoteCall extends Call<RemoteCallOptions> {
  /** Known before the job is added, so its result cannot come too soon, nor the job be added twice. */
  readonly jobId = randomUUID()
  state: 'unsent' | 'adding' | 'added' | 'completed' = 'unsent'
  data!: JobData
  readonly submittedAt = now()
  /** Whether a host had it at its last audit. */
  isRunning = false
  /** By the inbox's clock. */
  madeAt = 0

  constructor(
    path: Path,
    options: RemoteCallOptions | undefined,
    readonly onSettled: (call: RemoteCall, succeeded: boolean, outcome: unknown) => void,
  ) {
    super(path, options)
  }

  get job(): Parameters<Queue<JobData>['addBulk']>[0][number] {
    return {
      name: this.path.join('.'),
      data: this.data,
      opts: {
        jobId: this.jobId,
        // BullMQ runs lower numbers first, and jobs with none before all others, so each gets one.
        priority: MAX_PRIORITY + 1 - (this.options?.priority ?? 0),
        attempts: this.data.retry + 1,
        removeOnComplete: KEEP_UNCLAIMED,
        removeOnFail: KEEP_UNCLAIMED,
      },
    }
  }

  override settled(succeeded: boolean, outcome: unknown): void {
    this.onSettled(this, succeeded, outcome)
  }
}
