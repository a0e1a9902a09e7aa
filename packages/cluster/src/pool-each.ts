import { TaskwireError } from '@taskwire/core'
import {
  Batch,
  CallFlag,
  callHead,
  discard,
  Failure,
  type Feature,
  ItemDecoder,
  Kind,
  type Message,
  type Path,
  type Rules,
  readRepliesByItem,
  streams,
  TargetId,
} from '@taskwire/core/internal'
import { captureContext, closed, isNode, noop } from '@taskwire/core/internal-helpers'
import { callService, copyToSend, messageToKeep } from '@taskwire/worker/internal'
import { type ChunkReply, EachRun, outcomeOfChunk } from './each.js'
import type { EachResults, EachSettings } from './each-proxy.js'
import type { Items } from './iterable.js'
import type { Opening } from './opening.js'
import type { Feeder, Pool } from './pool.js'
import type { PoolWorker } from './pool-worker.js'
import { type OnSettled, PoolTask } from './task.js'

/** Long enough for a chunk's own cost not to count, and short enough to keep workers level. */
const CHUNK_MS = 5
const MAX_SLOTS = 64

const SERVICE = { id: TargetId.Service }
const EACH = ['each']

/** What the tasks of workers that have died had done by then. */
const unfinished = new WeakMap<object, ChunkReply>()

const chunkReplies: Feature = {
  name: 'chunk replies',
  attach: (session) => {
    const { handlers } = session.channel
    readRepliesByItem(session, (address) => address === SERVICE)
    const receive = handlers[Kind.Resolve]
    handlers[Kind.Resolve] = (decoder, kind) => {
      const id = decoder.tape[decoder.at] as number
      const task = id < 0 && session.caller.calls[-decoder.integer()]
      if (task) unfinished.set(task, new ItemDecoder(decoder, true).value() as ChunkReply)
      else if (id >= 0) receive?.(decoder, kind)
    }
  },
}

/**
 * The rules of a chunk that items share. A stream is tied to the call that has it, and ends with
 * that call, so its item is refused here and then goes alone.
 */
const withoutStreams = (rules: Rules): Rules => {
  const ofStreams = streams.types?.()
  const refuse = (): never => {
    throw new TaskwireError('ERR_UNCLONEABLE', 'A stream cannot share a chunk.')
  }
  const types = rules.types.map((type) =>
    ofStreams?.includes(type) ? { ...type, encode: refuse } : type,
  )
  return { ...rules, types }
}

/** An `each` whose chunks are the tasks of a local pool. */
export class PoolEach extends EachRun implements Feeder {
  readonly #id: number
  readonly #pool: Pool
  readonly #rules: Rules
  readonly #sharedRules: Rules
  readonly #path: Path
  /** The call that gives a worker the path and the other arguments. */
  readonly #opening: Message
  /** How many items each task has. */
  readonly #sent = new Map<PoolTask, number>()
  /** The caller's. Later chunks are written in whichever context has made room for them. */
  readonly #context = isNode ? captureContext() : undefined

  constructor(
    pool: Pool,
    rules: Rules,
    items: Items,
    settings: EachSettings,
    { id, path, message }: Opening,
  ) {
    super(items, settings)
    this.#id = id
    this.#pool = pool
    this.#rules = rules
    this.#sharedRules = withoutStreams(rules)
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

  override start(): EachResults {
    this.#pool.feeders.add(this)
    for (const entry of this.#opening.exports ?? []) entry.isLasting = true
    for (const worker of this.#pool.workers.all) if (worker.channel.isOpen) this.prepare(worker)
    return super.start()
  }

  prepare({ session, channel, supervisor }: PoolWorker): void {
    if (channel.closeReason) return
    const { caller } = session
    session.use(chunkReplies)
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

  protected startChunk(isAlone: boolean): Batch {
    const { signal, timeout } = this.callOptions
    const flags = signal || timeout !== undefined ? CallFlag.Tracked : 0
    return new Batch(callHead(EACH, flags), isAlone ? this.#rules : this.#sharedRules, [this.#id])
  }

  protected async submit({ encoder, size }: Batch): Promise<ChunkReply> {
    const pool = this.#pool
    if (pool.isContested) {
      await pool.onCapacity()
      // It was stopped meanwhile.
      if (!pool.feeders.has(this)) {
        discard(encoder, closed('The item was no longer needed.'))
        return [0, false]
      }
      pool.capacity.redeem()
    }
    for (const entry of encoder.exports ?? []) entry.context = this.#context
    const task = new PoolTask(this.#path, this.callOptions, this.#settled, SERVICE)
    task.message = messageToKeep(encoder, !!this.callOptions.retry, this.#rules)
    task.isPromised = true
    this.#sent.set(task, size)
    if (this.callOptions.signal) this.#rules.watch?.(task)
    pool.submit(task)
    try {
      return (await task.promise) as ChunkReply
    } catch (error) {
      // An item that is alone fails as a call does.
      if (size === 1 && task.runMs !== undefined) return [0, true, error]
      const reply = unfinished.get(task)
      if (!reply || Object(error).code !== 'ERR_WORKER_EXIT') throw error
      reply[2 + reply[0]++] = new Failure(error)
      return reply
    }
  }

  protected withdraw(): void {
    const pool = this.#pool
    pool.feeders.delete(this)
    for (const entry of this.#opening.exports ?? []) entry.isLasting = false
    for (const task of this.#sent.keys()) pool.withdraw(task)
    for (const { session, channel } of pool.workers.all) {
      if (channel.isOpen) callService(session, 'closeEach', this.#id).catch(noop)
    }
  }
}
