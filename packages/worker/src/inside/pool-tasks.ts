import {
  Fifo,
  now,
  type Session,
  type Tape,
  type Task,
  type TaskScheduler,
} from '@taskwire/core/internal'

/** Starts a pool's tasks in order, as its `concurrency` allows, and times them. */
export class PoolTasks implements TaskScheduler {
  concurrency = Infinity
  readonly #getSession: () => Session
  readonly #waiting = new Fifo<Task>()
  #running = 0

  constructor(getSession: () => Session) {
    this.#getSession = getSession
  }

  add(task: Task): void {
    if (!this.#waiting.size && this.#running < this.concurrency) return this.#start(task)
    this.#getSession().callee.tasks.set(task.id, task)
    this.#waiting.push(task)
  }

  stamp({ startedAt = 0 }: Task, tape: Tape): void {
    tape.push(Math.round((now() - startedAt) * 1000))
  }

  finish(): void {
    this.#running--
    // Through the inbox, which lets the microtasks of one task run before the next starts.
    if (this.#waiting.size) this.#getSession().channel.inbox.push(this.#startNext)
  }

  readonly #startNext = (): void => {
    const task = this.#waiting.shift()
    if (task) this.#start(task)
  }

  #start(task: Task): void {
    this.#running++
    task.startedAt = now()
    this.#getSession().callee.start(task)
  }
}
