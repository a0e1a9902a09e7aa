import { closed } from '../../kernel/errors.js'
import { type Deferred, defer, noop } from '../../kernel/platform.js'
import type { Session } from '../../kernel/session.js'
import type { Task } from '../../kernel/task.js'
import { nextTurn, now } from '../../kernel/timers.js'
import { type Batch, replyBatch } from '../../kernel/values/batch.js'
import type { Encoder } from '../../kernel/values/encoder.js'
import {
  CREDIT_BYTES,
  CREDIT_ITEMS,
  endLoan,
  type ServedStream,
  type Source,
  withGrace,
} from './ends.js'

/** A batch that has been filling for this long leaves. */
const BATCH_MS = 2

let cleanUps = 0

/** How many clean-ups and last reads of this thread's cancelled producers have yet to end. */
export const countCleanUps = (): number => cleanUps

const openStreams = new WeakMap<Task, number>()

const countStreams = (task: Task, change: number): unknown =>
  openStreams.set(task, (openStreams.get(task) ?? 0) + change)

/**
 * Answers each `pull` with a batch, `[isDone, ...items]`; the last item of the last batch is the
 * return value. A pull is the peer's credit: without one, nothing is produced.
 */
export class SourceServer implements ServedStream {
  readonly methods = {
    pull: (): Promise<Encoder> => this.#pull(),
    cancel: (reason: unknown): Promise<unknown> => this.#stop(reason, false),
  }
  isActive = false
  readonly #source: Source
  readonly #session: Session
  readonly #task: Task
  readonly #pulls: Deferred<Encoder>[] = []
  #batch: Batch | undefined
  #batchStarted = 0
  /** Grows while items come quickly, so that slow ones are never kept waiting for company. */
  #batchLimit = 1
  readonly #byteLimit: number
  #isReturned = false
  #isProducing = false
  #isAwaitingItem = false
  #ending: { error: unknown } | 'done' | undefined
  #cleanUp: Promise<unknown> | undefined

  /** @param task The task that returned the stream: the producer runs as part of it. */
  constructor(source: Source, session: Session, task: Task) {
    this.#source = source
    this.#session = session
    this.#task = task
    countStreams(task, 1)
    // With room for text to triple, and for the item that crosses the line.
    this.#byteLimit = Math.min(
      CREDIT_BYTES,
      (session.channel.traits.maxMessageBytes ?? Infinity) / 8,
    )
  }

  get stream(): object {
    return this.#source.stream
  }

  returned(): void {
    this.#isReturned = true
    endLoan(this.#source, true)
  }

  isReturnable(): boolean {
    return this.#isReturned && !this.isActive
  }

  giveBack(): void {
    endLoan(this.#source)
  }

  end(reason: unknown): Promise<unknown> {
    return this.#stop(reason, !this.isActive && !this.#isReturned && endLoan(this.#source))
  }

  async #stop(reason: unknown, isSpared: boolean): Promise<unknown> {
    if (this.#ending) return this.#cleanUp
    this.#batch = undefined
    this.#finish({ error: reason ?? closed('The stream was cancelled.') })
    // The task's other streams may depend on its signal, or on the streams it was given.
    if (!openStreams.get(this.#task)) this.#task.abort(reason)
    if (isSpared) return
    // A read that is under way can outlast the clean-up.
    cleanUps += this.#isProducing ? 2 : 1
    const cleanUp = this.#source
      .cancel(reason)
      .finally(() => cleanUps--)
      .then(noop, (error) => {
        // The abort fails the producer's inputs, so to throw its reason is only to stop as asked.
        if (!this.#task.aborted || error !== this.#task.signal.reason) throw error
      })
    this.#cleanUp = this.#isAwaitingItem
      ? withGrace(cleanUp, this.#session.channel.report)
      : cleanUp
    return this.#cleanUp
  }

  #pull(): Promise<Encoder> {
    const pull = defer<Encoder>()
    this.#pulls.push(pull)
    this.#deliver()
    if (!this.#isProducing && !this.#ending) void this.#produce()
    return pull.promise
  }

  async #produce(): Promise<void> {
    this.#isProducing = this.isActive = true
    const source = this.#source
    try {
      while (this.#pulls.length && !this.#ending) {
        if (!this.#batch) this.#batchStarted = now()
        this.#isAwaitingItem = true
        const step = await this.#session.callee.runAs(this.#task, source.next)
        this.#isAwaitingItem = false
        if (this.#ending) break
        const isFull = this.#add(step)
        if (step.done) this.#finish('done')
        else if (isFull) {
          this.#deliver()
          // A producer that never waits for I/O would otherwise keep the thread to itself.
          await new Promise<void>(nextTurn)
          await this.#session.channel.traits.congestion?.()
        }
      }
    } catch (error) {
      if (!this.#ending) {
        this.#finish({ error })
        // An item that cannot be sent leaves the producer suspended.
        source.cancel(error).catch(noop)
      }
    }
    this.#isProducing = false
    if (this.#cleanUp) cleanUps--
  }

  /** Takes the item's snapshot now: the producer may reuse it. Returns whether to send. */
  #add({ done, value }: IteratorResult<unknown>): boolean {
    const batch = this.#batch ?? this.#newBatch(false)
    batch.add('item', value, this.#source.mode)
    if (!this.#batch) {
      this.#batch = batch
      // Whatever has been gathered goes as soon as the producer waits for something.
      nextTurn(() => this.#batch === batch && this.#deliver())
    }
    if (done) batch.setFields(true)
    if (now() - this.#batchStarted > BATCH_MS) {
      this.#batchLimit = Math.max(1, batch.size >> 1)
      return true
    }
    if (batch.size < this.#batchLimit) return batch.encoder.bytes >= this.#byteLimit
    this.#batchLimit = Math.min(CREDIT_ITEMS, this.#batchLimit * 2)
    return true
  }

  #newBatch(isDone: boolean): Batch {
    return replyBatch(this.#session.channel.rules, [isDone])
  }

  #finish(ending: { error: unknown } | 'done'): void {
    this.#ending = ending
    endLoan(this.#source)
    countStreams(this.#task, -1)
    this.#deliver()
  }

  #deliver(): void {
    if (this.#batch && this.#pulls.length) {
      this.#pulls.shift()?.resolve(this.#batch.encoder)
      this.#batch = undefined
    }
    const ending = this.#ending
    if (!ending || this.#batch) return
    this.isActive = false
    for (const pull of this.#pulls.splice(0)) {
      if (ending === 'done') pull.resolve(this.#newBatch(true).encoder)
      else pull.reject(ending.error)
    }
  }
}
