import { TaskwireError } from '@taskwire/core'
import { callService, setDeadline, settlesWithin } from '@taskwire/worker/internal'
import type { Job } from './job.js'
import type { Member } from './member.js'
import type { Settings } from './options.js'

/** How often a worker that is waiting for its bystanders is asked whether it still runs. */
const PROBE_INTERVAL_MS = 100

/** Gives one worker's cancelled tasks `killGrace` to stop, and then kills the worker. */
export class Enforcer {
  readonly #member: Member
  readonly #settings: Settings
  readonly #onOverdue: () => void
  readonly #graces = new Map<Job, () => void>()
  readonly #overdue = new Set<Job>()
  #isProbing = false

  constructor(member: Member, settings: Settings, onOverdue: () => void) {
    this.#member = member
    this.#settings = settings
    this.#onOverdue = onOverdue
  }

  /** While true, the worker gets no new jobs. If the task stops after all, it is spared. */
  get isOverdue(): boolean {
    return this.#overdue.size > 0
  }

  /** How many cancelled tasks still have a slot. */
  get watching(): number {
    return this.#graces.size
  }

  watch(job: Job): void {
    const expire = (): void => {
      this.#overdue.add(job)
      this.#onOverdue()
    }
    this.#graces.set(job, setDeadline(this.#settings.killGrace, expire))
  }

  dismiss(job: Job): void {
    if (!this.#graces.size) return
    this.#graces.get(job)?.()
    this.#graces.delete(job)
    this.#overdue.delete(job)
  }

  /** Kills the worker if that harms no one else, or if it has stopped serving them anyway. */
  enforce(): void {
    const member = this.#member
    if (!this.isOverdue || member.channel.closeReason) return
    const hasBystanders =
      member.hasOtherUsers || member.jobs.toArray().some((job) => !job.isSettled)
    if (!hasBystanders) this.#kill()
    else if (!this.#isProbing) void this.#probe()
  }

  async #probe(): Promise<void> {
    this.#isProbing = true
    const ping = callService(this.#member.session, 'ping')
    if (!(await settlesWithin(ping, this.#settings.closeTimeout)) && this.isOverdue) this.#kill()
    setDeadline(PROBE_INTERVAL_MS, () => {
      this.#isProbing = false
      this.enforce()
    })
  }

  #kill(): void {
    this.#member.isLeaving = true
    const message = 'The worker was killed: a cancelled task kept it from running anything else.'
    const details = { exitCode: null, signal: null }
    void this.#member.supervisor.terminate(new TaskwireError('ERR_WORKER_EXIT', message, details))
  }
}
