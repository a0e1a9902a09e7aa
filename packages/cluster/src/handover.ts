import {
  CallField,
  CallFlag,
  cancellation,
  nextTurn,
  noop,
  notes,
  now,
  SlotState,
} from '@taskwire/core/internal'
import { callService, flagsOfDeadline, type Supervisor, Topic } from '@taskwire/worker/internal'
import { isReusable, type PoolTask } from './task.js'

/** A task that has not started this long after it was sent goes back to the queue. */
const START_MS = 50
/** A worker is sent more while its tasks come back sooner than this, and less once they do not. */
const PROMPT_MS = 15
/** An answer to a recall shows for this long that the worker is not blocked. */
const FRESH_MS = 5
const MAX_AHEAD = 512
/** How many tasks may be on their way to free slots, beside those that are sent ahead. */
const MAX_UNSTARTED = 16
/** Larger tasks take too long on their way to be timed, or to be sent twice. */
const MAX_TIMED_BYTES = 64 * 1024

interface Sending {
  readonly sentAt: number
  readonly deadline: number
  hasStarted: boolean
}

/**
 * The tasks that were sent to one worker, and what is known of their start. With shared memory that
 * is in each task's slot. A process announces each start, and starts none after its deadline.
 * Elsewhere nothing is known, so a task counts as started and is sent only to a free slot.
 */
export class Handover {
  /** How many tasks may wait in the worker for a slot, to spare it the round trip between two. */
  ahead = 0
  /** It let a task miss its deadline, and gets none until it answers again. */
  isStalled = false
  readonly #supervisor: Supervisor
  readonly #onReturn: (task: PoolTask) => void
  readonly #onChange: () => void
  readonly #hasSlots: boolean
  /** Whether it can be known if a task has started. */
  readonly isWatched: boolean
  readonly #sent = new Map<PoolTask, Sending>()
  /** By id, oldest first. */
  readonly #unstarted = new Map<number, PoolTask>()
  #isChecking = false
  #isToppingUp = false
  /** When it last answered a recall, if it has been sent nothing since. */
  #answeredAt = -Infinity

  constructor(supervisor: Supervisor, onReturn: (task: PoolTask) => void, onChange: () => void) {
    this.#supervisor = supervisor
    this.#onReturn = onReturn
    this.#onChange = onChange
    this.#hasSlots = !!supervisor.channel.traits.sharesMemory
    this.isWatched = this.#hasSlots || !!supervisor.host.drainsPipes
    supervisor.session.use(notes).set(Topic.Started, ([id]) => {
      if (this.#unstarted.size >= MAX_UNSTARTED + this.ahead) onChange()
      this.#noteStart(id as number)
    })
  }

  get hasUnstarted(): boolean {
    return this.#unstarted.size > 0
  }

  /** Tops the worker up only once half has gone, so that the tasks share a packet. */
  hasRoomAhead(waiting: number): boolean {
    this.#isToppingUp = waiting < this.ahead && (this.#isToppingUp || waiting <= this.ahead / 2)
    return this.#isToppingUp
  }

  /** Whether the task can be sent now, to a free slot or else ahead of one. */
  accepts(task: PoolTask, isAhead: boolean, mayBeBlocked: boolean): boolean {
    if (this.isStalled || this.#unstarted.size >= MAX_UNSTARTED + this.ahead) return false
    if (!this.#canReturn(task)) {
      // An earlier task of its key could still come back, and be overtaken.
      if (isAhead || task.route) return !isAhead && !this.hasUnstarted
      // It cannot be taken back, so a worker with other work must first show that it is not blocked.
      if (mayBeBlocked && now() > this.#answeredAt + FRESH_MS) this.stall()
      return !this.isStalled
    }
    const { signal, timeout = Infinity } = task.options ?? {}
    // A timeout would count the wait, and a process might start a task that was just aborted.
    return !isAhead || (timeout === Infinity && (this.#hasSlots || !signal))
  }

  send(task: PoolTask): void {
    const { session, host } = this.#supervisor
    const sentAt = now()
    // Twice as patient each time, or on a crowded machine a task might never start.
    const deadline = this.#canReturn(task)
      ? sentAt + START_MS * 2 ** Math.min(task.returns ?? 0, 8)
      : Infinity
    this.#answeredAt = -Infinity
    // A message may be sent several times, and the last copy may still be in an outbox.
    const tape = task.message.tape.slice()
    const flags =
      (tape[CallField.Flags] as number) & (CallFlag.Tracked | CallFlag.LostFirstArgument)
    const { message } = task
    tape[CallField.Flags] =
      flags | CallFlag.Pooled | (host.drainsPipes ? flagsOfDeadline(deadline) : 0)
    this.#sent.set(task, { sentAt, deadline, hasStarted: !this.isWatched })
    task.message = { ...message, tape }
    session.caller.submit(task)
    task.message = message
    if (this.isWatched && this.#sent.has(task)) this.#unstarted.set(task.id, task)
  }

  /** The worker has finished with the task, or never will. */
  forget(task: PoolTask): void {
    if (this.#sent.delete(task) && this.#unstarted.get(task.id) === task)
      this.#unstarted.delete(task.id)
  }

  noteReply(task: PoolTask): void {
    const sending = this.#sent.get(task)
    if (!sending) return
    const isPrompt = now() - sending.sentAt < PROMPT_MS
    this.ahead = Math.max(0, Math.min(MAX_AHEAD, this.ahead + (isPrompt ? 1 : -1)))
  }

  /** Of a task whose worker is gone. Asking shuts out a thread that is still alive. */
  mayHaveStarted(task: PoolTask): boolean {
    if (!task.id) return false
    return this.#hasSlots ? !this.#claim(task) : !!this.#sent.get(task)?.hasStarted
  }

  /** Whether a task that was given up is known never to run. */
  isWithdrawn({ id }: PoolTask): boolean {
    return this.#hasSlots && this.#supervisor.session.use(cancellation).is(id, SlotState.Withdrawn)
  }

  /** Takes back the last `count` tasks, if they have not started. A process takes a moment. */
  recall(count: number): void {
    if (count <= 0 || !this.hasUnstarted) return
    if (!this.#hasSlots) return this.stall()
    // Newest first: the worker runs on meanwhile, and would skip a task to start the one after it.
    for (const task of [...this.#unstarted.values()].reverse().slice(0, count)) {
      if (isReusable(task.message) && this.#claim(task)) this.#takeBack(task)
    }
  }

  /** Notes which tasks have started. Gives the next one, if it has missed its deadline. */
  review(time: number): PoolTask | undefined {
    const slots = this.#hasSlots && this.#supervisor.session.use(cancellation)
    for (const [id, task] of this.#unstarted) {
      const { deadline } = this.#sent.get(task) as Sending
      if (slots && !slots.is(id, SlotState.Waiting)) this.#noteStart(id)
      else if (deadline < Infinity) return deadline < time ? task : undefined
    }
  }

  /** Sends nothing more until the worker has given back what waits in it. */
  stall(): void {
    if (this.isStalled) return
    this.isStalled = true
    this.ahead = 0
    callService(this.#supervisor.session, 'recall')
      .catch(noop)
      .then(() => {
        this.isStalled = false
        this.#answeredAt = now()
        this.#onChange()
      })
  }

  #canReturn({ message, route }: PoolTask): boolean {
    return (
      this.isWatched &&
      !route?.isDirect &&
      (message.bytes ?? 0) < MAX_TIMED_BYTES &&
      isReusable(message)
    )
  }

  #claim({ id }: PoolTask): boolean {
    return this.#supervisor.session.use(cancellation).claim(id, SlotState.Withdrawn)
  }

  #noteStart(id: number): void {
    const sending = this.#sent.get(this.#unstarted.get(id) as PoolTask)
    if (sending) sending.hasStarted = true
    this.#unstarted.delete(id)
  }

  /** Takes back a task that has missed its deadline, and all that follow it. */
  expire(task: PoolTask): void {
    if (this.#hasSlots) {
      task.returns = (task.returns ?? 0) + 1
      this.recall(Infinity)
      return this.stall()
    }
    if (this.#isChecking) return
    this.#isChecking = true
    const sending = this.#sent.get(task)
    const check = (): void => {
      this.#isChecking = false
      this.#onChange()
      if (this.#sent.get(task) !== sending || sending?.hasStarted) return
      task.returns = (task.returns ?? 0) + 1
      // The worker skips all that follow a task that it has skipped.
      for (const other of [...this.#unstarted.values()]) {
        if ((this.#sent.get(other) as Sending).deadline < Infinity) this.#takeBack(other)
      }
      this.stall()
    }
    // One whole turn reads all that the worker had written by now.
    nextTurn(() => nextTurn(() => this.#supervisor.channel.inbox.push(check)))
  }

  #takeBack(task: PoolTask): void {
    this.#supervisor.session.caller.withdraw(task)
    this.#onReturn(task)
  }
}
