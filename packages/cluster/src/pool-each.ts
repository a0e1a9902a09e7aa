import type { TaskwireError } from '@taskwire/core'
import {
  Batch,
  CallFlag,
  callHead,
  Encoder,
  type Message,
  type Path,
  type Rules,
  TargetId,
} from '@taskwire/core/internal'
import { noop } from '@taskwire/core/internal-helpers'
import { callService } from '@taskwire/worker/internal'
import { type ChunkReply, EachRun, type EachSettings, outcomeOfChunk } from './each.js'
import type { Items } from './items.js'
import type { Feeder, Pool } from './pool.js'
import type { PoolWorker } from './pool-worker.js'
import { copyToSend, forEveryWorker, messageToKeep, type OnSettled, PoolTask } from './task.js'

/** Long enough for a chunk's own cost not to count, and short enough to keep workers level. */
const CHUNK_MS = 5
const MAX_SLOTS = 64

const SERVICE = { id: TargetId.Service }
const EACH = ['each']

let lastId = 0

/** An `each` whose chunks are the tasks of a local pool. */
export class PoolEach extends EachRun implements Feeder {
  readonly #id: number
  readonly #pool: Pool
  readonly #rules: Rules
  readonly #path: Path
  /** The call that gives a worker the path and the other arguments. */
  readonly #opening: Message
  /** How many items each task has. */
  readonly #sent = new Map<PoolTask, number>()

  constructor(
    pool: Pool,
    rules: Rules,
    items: Items,
    settings: EachSettings,
    path: Path,
    rest: readonly unknown[],
  ) {
    // First, so that the source is not opened if an argument is refused.
    const id = ++lastId
    // One walk for all the arguments, so that an object which two of them share stays one.
    const opening = new Encoder([...callHead(['openEach']), rest.length + 2, id], rules).add(
      '',
      path,
    )
    for (const [index, value] of rest.entries()) opening.add('args', value, 'copy', index)
    const message = forEveryWorker(opening.settle())
    super(items, settings)
    this.#id = id
    this.#pool = pool
    this.#rules = rules
    this.#path = path
    this.#opening = message
  }

  /** One for each slot, and one that waits for it. */
  protected get window(): number {
    const { threads, slots, maxQueue } = this.#pool.settings
    const running = threads * Math.min(slots, MAX_SLOTS)
    return running + Math.min(running, maxQueue)
  }

  protected get sharers(): number {
    const { threads, rateLimit, maxTasksPerWorker } = this.#pool.settings
    // These apply to tasks, and mean items.
    return rateLimit || maxTasksPerWorker < Infinity ? Infinity : threads
  }

  protected get refusal(): Error | undefined {
    return this.#pool.closing
  }

  override start(): void {
    this.#pool.feeders.add(this)
    for (const worker of this.#pool.workers.all) if (worker.channel.isOpen) this.prepare(worker)
    super.start()
  }

  prepare({ session: { caller }, channel, supervisor }: PoolWorker): void {
    if (channel.closeReason) return
    const call = caller.admit(this.#path, undefined, SERVICE)
    call.message = copyToSend(this.#opening)
    // What befalls the worker is no fault of the arguments, and other workers will do.
    call.promise.catch((error) => channel.closeReason || supervisor.closing || this.cancel(error))
    caller.submit(call)
  }

  stop(reason: TaskwireError): void {
    this.cancel(reason)
  }

  readonly #settled: OnSettled = (succeeded, outcome, isGivenUp, task) => {
    if (task.runMs !== undefined) this.fit(this.#sent.get(task) ?? 1, task.runMs / CHUNK_MS)
    this.#sent.delete(task)
    if (succeeded) this.#pool.settled(...outcomeOfChunk(outcome as ChunkReply), isGivenUp, task)
    else this.#pool.settled(false, outcome, isGivenUp, task)
  }

  protected startChunk(): Batch {
    const { signal, timeout } = this.callOptions
    const flags = signal || timeout !== undefined ? CallFlag.Tracked : 0
    return new Batch(callHead(EACH, flags), this.#rules, [this.#id])
  }

  protected submit({ encoder, size }: Batch): Promise<ChunkReply> {
    const task = new PoolTask(this.#path, this.callOptions, this.#settled, SERVICE)
    task.message = messageToKeep(encoder, !!this.callOptions.retry, this.#rules)
    this.#sent.set(task, size)
    if (this.callOptions.signal) this.#rules.watch?.(task)
    this.#pool.submit(task)
    return task.promise as Promise<ChunkReply>
  }

  protected withdraw(): void {
    const pool = this.#pool
    pool.feeders.delete(this)
    for (const task of this.#sent.keys()) pool.withdraw(task)
    for (const { session, channel } of pool.workers.all) {
      if (channel.isOpen) callService(session, 'closeEach', this.#id).catch(noop)
    }
  }
}
