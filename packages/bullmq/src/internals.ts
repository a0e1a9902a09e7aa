// All that taskwire knows of BullMQ beyond its documented API. Check each when the peer range changes.
// The tests run with BullMQ 6.0.0 and with the version in the lock file.

import type { Job, JobJson, Worker } from 'bullmq'
import { bullmq } from './library.js'

/** What follows `PREFIX:QUEUE:` in BullMQ's keys. A job's hash has its id there. */
export const KEY = {
  /** A list of ids. BullMQ cannot say which of them one host holds. */
  active: 'active',
  /** A sorted set of ids. BullMQ removes one job at a time, with a long script. */
  completed: 'completed',
  /** A stream, which the first release used for results and events. */
  events: 'events',
}

/** After a job's key, it names the string that holds its host's token. */
export const LOCK_SUFFIX = ':lock'

/** Of a job's hash. `getJob` would also fetch the arguments, for each of thousands of jobs. */
export const FIELD = {
  added: 'timestamp',
  started: 'processedOn',
  finished: 'finishedOn',
  result: 'returnvalue',
  reason: 'failedReason',
  stalls: 'stc',
}

/** Blocks until a job may be waiting. `getNextJob` would go on to take it, even for a host that is closing. */
export const waitForJob = (worker: Worker, seconds: number): Promise<unknown> =>
  worker.getBackend().waitForJob(seconds)

/**
 * Until when `getNextJob` gives nothing because of the queue's rate limit, or 0 if Redis last named none.
 * `getRateLimitTtl` tells Redis's view, which ends sooner.
 */
export const rateLimitEnd = (worker: Worker): number => Reflect.get(worker, 'limitUntil')

/** The job that `moveToCompleted` has given in exchange for a result. It comes as raw data. */
export const jobFrom = (worker: Worker, data: JobJson, id: string, token: string): Job =>
  Object.assign(bullmq.Job.fromJSON(worker, data, id), { token })

/** `moveToCompleted` reads this option from the object, and not from Redis. */
export const removeOnComplete = (job: Job): void => {
  job.opts.removeOnComplete = true
}
