import type { Channel } from './channel.js'
import { malformed, overLimit, TaskwireError } from './errors.js'
import { readPath } from './path.js'
import { perform } from './perform.js'
import { isObject } from './platform.js'
import { CallField, CallFlag, type CallKind, Kind, type Tape, TargetId } from './protocol.js'
import { placeOf } from './proxy.js'
import { Task } from './task.js'
import type { Decoder } from './values/decoder.js'
import { Encoder, encode } from './values/encoder.js'
import { isTrivial, type Message, Urgency } from './values/message.js'

export interface CalleeOptions {
  maxCalls?: number
  /** Chooses what is sent for a result. */
  adaptResult?(result: unknown): unknown
  /** Whether the caller has already given up a task that has no slot. */
  isCancelled?(task: Task): boolean
}

export interface TaskScheduler {
  /** Has `callee.start` called for the task, now or later. */
  add(task: Task): void
  /** Adds to the task's reply, which is about to leave. */
  stamp(task: Task, tape: Tape): void
  finish(task: Task): void
}

const UNTRUSTED_MAX_CALLS = 1000

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  value instanceof Promise ||
  (isObject(value) && typeof (value as PromiseLike<unknown>).then === 'function' && !placeOf(value))

export const released = (): TaskwireError =>
  new TaskwireError(
    'ERR_RELEASED',
    'This reference was freed by release(), using, or the failure of the call that brought it. Get a new one.',
  )

/** The serving half of a connection: runs the peer's calls, and replies to each exactly once. */
export class Callee {
  /** What was exposed, newest first. */
  roots: object[] = []
  /** What else the peer can call, by id. */
  readonly targets = new Map<number, object>()
  /** Decides when a pool's tasks start. */
  scheduler: TaskScheduler | undefined
  /** Gives false for a task that its caller has taken back. */
  claim: ((task: Task) => boolean) | undefined
  /** Runs `action` as part of a task. */
  runAs = <Result>(task: Task, action: (task: Task) => Result): Result => action(task)
  /** Wraps each call to the API. */
  around: ((task: Task, run: (task: Task) => unknown) => unknown) | undefined
  readonly #channel: Channel
  readonly #options: CalleeOptions
  readonly #maxCalls: number
  readonly #tasks = new Map<number, Task>()
  /** Most async tasks end before anything asks for them, and need never be filed. */
  #unfiled: Task | undefined

  constructor(channel: Channel, options: CalleeOptions) {
    this.#channel = channel
    this.#options = options
    this.#maxCalls = options.maxCalls ?? (channel.traits.untrusted ? UNTRUSTED_MAX_CALLS : Infinity)
    const { handlers } = channel
    handlers[Kind.InvokeTask] =
      handlers[Kind.Read] =
      handlers[Kind.Construct] =
        (decoder, kind) => this.#receive(decoder, kind as CallKind)
    channel.closers.push((reason) => {
      for (const task of this.tasks.values()) task.abort(reason)
      this.tasks.clear()
      this.targets.clear()
    })
  }

  /** The tasks that have not replied yet, by id. */
  get tasks(): Map<number, Task> {
    if (this.#unfiled) this.#tasks.set(this.#unfiled.id, this.#unfiled)
    this.#unfiled = undefined
    return this.#tasks
  }

  rootsOf(target: number): readonly unknown[] {
    if (target === TargetId.Api) return this.roots
    if (!this.targets.has(target)) throw released()
    return [this.targets.get(target)]
  }

  start(task: Task): void {
    if (this.claim?.(task) === false) return this.skip(task)
    let outcome: unknown
    try {
      outcome = this.runAs(task, this.#perform)
      if (isThenable(outcome)) return this.#await(task, outcome)
    } catch (error) {
      return this.#reply(task, Kind.Reject, error)
    }
    this.#reply(task, Kind.Resolve, outcome)
  }

  /** Tells the caller that the task will never run here. */
  skip(task: Task): void {
    this.#reply(task, Kind.Skip)
  }

  #receive(decoder: Decoder, kind: CallKind): void {
    const id = decoder.integer()
    const task = new Task(
      kind,
      id,
      decoder.integer(),
      readPath(decoder.item()),
      decoder.integer(),
      decoder,
    )
    decoder.aborter = task
    task.args = decoder.list()
    if (decoder.hasMore) task.receiveContext(decoder.value())
    const { size } = this.tasks
    if (size && this.tasks.has(id)) throw malformed('an id is in use')
    if (size >= this.#maxCalls) {
      const what = `More than ${size} calls are running for this peer`
      decoder.failure ??= overLimit(what, 'maxCalls', 'Await some first')
    }
    const scheduler = this.#schedulerOf(task)
    if (scheduler) scheduler.add(task)
    else this.start(task)
  }

  #schedulerOf(task: Task): TaskScheduler | undefined {
    return task.flags & CallFlag.Pooled ? this.scheduler : undefined
  }

  readonly #perform = (task: Task): unknown => {
    if (task.source?.failure) throw task.source.failure
    return this.around && task.target === TargetId.Api
      ? this.around(task, this.#performPlainly)
      : this.#performPlainly(task)
  }

  readonly #performPlainly = (task: Task): unknown =>
    perform(task, this.rootsOf(task.target), !this.#channel.traits.untrusted)

  #await(task: Task, promise: PromiseLike<unknown>): void {
    if (this.#unfiled) this.tasks.set(task.id, task)
    else this.#unfiled = task
    Promise.resolve(promise).then(
      (value) => this.#reply(task, Kind.Resolve, value),
      (reason) => this.#reply(task, Kind.Reject, reason),
    )
  }

  #reply(task: Task, kind: Kind, outcome?: unknown): void {
    if (this.#unfiled === task) this.#unfiled = undefined
    if (this.#tasks.size) this.#tasks.delete(task.id)
    // Once it has the reply, the caller uses the task's place in shared memory for another.
    if (task.isCancelled) task.isCancelled = undefined
    try {
      task.flush?.()
      this.#send(task, kind, outcome)
    } catch (error) {
      kind = Kind.Reject
      this.#send(task, kind, error)
    }
    if (kind !== Kind.Resolve) task.source?.free()
    this.#schedulerOf(task)?.finish(task)
  }

  #send(task: Task, kind: Kind, outcome: unknown): void {
    const message = this.#encode(task, kind, outcome)
    message.tape[CallField.Id] = task.id
    if (kind !== Kind.Skip) this.#schedulerOf(task)?.stamp(task, message.tape)
    this.#channel.send(message, Urgency.Now, task)
  }

  #encode(task: Task, kind: Kind, outcome: unknown): Message {
    if (kind === Kind.Skip) return { tape: [0, kind, 0] }
    // A stream writes each item down as it is produced, and replies with the finished message.
    if (outcome instanceof Encoder) return outcome
    const { adaptResult } = this.#options
    const value = kind === Kind.Resolve && adaptResult ? adaptResult(outcome) : outcome
    return isTrivial(value) ? { tape: [0, kind, 0, value] } : this.#encodeValue(task, kind, value)
  }

  // Apart, so that other replies allocate no scope for its closure.
  #encodeValue(task: Task, kind: Kind, value: unknown): Message {
    const isResult = kind === Kind.Resolve
    const { rules, canLend } = this.#channel
    const mode = isResult && task.kind !== Kind.Read ? 'auto' : 'copy'
    return encode([0, kind, 0], rules, isResult ? 'result' : 'error', [value], mode, canLend)
  }
}
