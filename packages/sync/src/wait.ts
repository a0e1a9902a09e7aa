import { TaskwireError } from '@taskwire/core'
import { type Call, type Channel, timedOut } from '@taskwire/core/internal'
import { now } from '@taskwire/core/internal-helpers'
import { type Blocking, Status } from '@taskwire/worker/internal'
import { explainEnding } from './ending.js'
import { postToPeer, type ReplyMailbox } from './mailbox.js'

/** A death that the worker cannot report is looked for this often: less so as the wait grows long. */
const FIRST_LOOK_MS = 50
const LAST_LOOK_MS = 1000

/** Whether the task awaits its call to us cannot be known, so it gets this long to finish without. */
const STALEMATE_MS = 5000

const stalemate = ({ path }: Call): TaskwireError =>
  new TaskwireError(
    'ERR_DEADLOCK',
    `"${path.join('.')}" has not finished after ${STALEMATE_MS} ms, and the worker waits for a function or a stream of this thread, which cannot answer while it blocks. Await the call instead. If the task is only slow, give it a timeout, which may be Infinity.`,
  )

/** Sleeps through one call, and watches for all that the event loop would have told it. */
export class Wait {
  readonly #channel: Channel
  #since = now()
  #lookAt = this.#since + FIRST_LOOK_MS
  #hasAsked = false

  constructor(
    readonly blocking: Blocking,
    readonly status: Int32Array,
    readonly mailbox: ReplyMailbox,
    readonly call: Call,
  ) {
    this.#channel = blocking.session.channel
  }

  /** Returns when the reply is in the mailbox, or the call has failed without one. */
  run(): void {
    const { status, mailbox, call } = this
    for (;;) {
      // Read first, so that a change from here on cuts the sleep short.
      const changes = Atomics.load(status, Status.Changes)
      if (mailbox.hasReply) return
      const wakeAt = Math.min(this.#watchWorker(), this.#watchTimeout())
      if (call.isSettled) return
      Atomics.wait(status, Status.Changes, changes, wakeAt - now())
    }
  }

  /** Like the next, it gives the time at which it must be asked again. */
  #watchTimeout(): number {
    const { call } = this
    const deadline = this.#since + ((call.id ? call.options?.timeout : undefined) ?? Infinity)
    if (now() < deadline) return deadline
    this.#giveUp(timedOut(call))
    return now() + FIRST_LOOK_MS
  }

  #watchWorker(): number {
    const { blocking, status, mailbox, call } = this
    const { supervision } = blocking
    // A worker does not outlive its parent.
    if (!supervision) return Infinity
    const isLookDue = now() >= this.#lookAt
    const hasEnded = Atomics.load(status, Status.HasExited) || (isLookDue && mailbox.isPeerGone())
    if (!this.#channel.isOpen && Atomics.load(status, Status.IsReady)) {
      // This sends the call, behind those that were made before it.
      this.#channel.open()
      this.#since = now()
    }
    const waited = now() - this.#since
    if (hasEnded) {
      if (!mailbox.hasReply) call.reject(explainEnding(blocking, supervision, status))
      return 0
    }
    if (!isLookDue) return this.#lookAt
    if (!this.#channel.isOpen && waited >= supervision.startTimeout) supervision.failToStart()
    else if (waited >= STALEMATE_MS && call.options?.timeout === undefined) this.#watchStalemate()
    this.#lookAt = now() + Math.min(LAST_LOOK_MS, Math.max(FIRST_LOOK_MS, waited / 10))
    return this.#lookAt
  }

  /** Only a worker with nothing to run answers, so a long computation is never taken for one. */
  #watchStalemate(): void {
    const answer = Atomics.exchange(this.status, Status.Waiting, 0)
    if (this.#hasAsked && answer > 1) this.#giveUp(stalemate(this.call))
    else if (!this.#hasAsked || answer) postToPeer(this.#channel, [])
    this.#hasAsked = true
  }

  #giveUp(reason: TaskwireError): void {
    const { call } = this
    if (!call.id || this.mailbox.stopExpecting(call.id)) call.reject(reason)
  }
}
