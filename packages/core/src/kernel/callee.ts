import type { Channel } from './channel.js'
import { malformed, overLimit, TaskwireError } from './errors.js'
import { perform, type Served } from './perform.js'
import { isNode, isObject } from './platform.js'
import { CallField, CallFlag, type CallKind, Kind, SLOT_SHIFT, TargetId } from './protocol.js'
import { type Path, placeOf } from './target.js'
import { Task } from './task.js'
import { now } from './timers.js'
import type { Decoder } from './values/decoder.js'
import { Encoder, encode } from './values/encoder.js'
import { isTrivial, type Message, Urgency } from './values/message.js'

export interface CalleeOptions {
  maxCalls?: number
  /** Chooses what is sent for a result. */
  adaptResult?(result: unknown): unknown
}

/** Decides when a pool's tasks start. */
export interface TaskScheduler {
  /** Sets the task's `startedAt` and has `callee.start` called for it, now or later. */
  add(task: Task): void
  beforeReply?(): void
  /** One of its tasks, which was still running when `start` returned, has replied. */
  finish(): void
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
export class Callee implements Served {
  /** What was exposed, newest first. */
  roots: object[] = []
  /** What else the peer can call, by id. */
  readonly targets = new Map<number, object>()
  readonly isTrusted: boolean
  declare scheduler: TaskScheduler | undefined
  /** Asked of a task that is tracked or has a slot. Gives false if its caller has taken it back. */
  declare claim?: (task: Task) => boolean
  /** Runs `action` as part of a task. */
  runAs = <Result>(task: Task, action: (task: Task) => Result): Result => action(task)
  /** Wraps each call to the API. */
  declare around: ((task: Task, run: (task: Task) => unknown) => unknown) | undefined
  readonly #perform = perform.bind(undefined, this)
  readonly #channel: Channel
  readonly #options: CalleeOptions
  readonly #maxCalls: number
  readonly #tasks = new Map<number, Task>()
  /** Most async tasks end before anything asks for them, and need never be filed. */
  #unfiled: Task | undefined

  constructor(channel: Channel, options: CalleeOptions) {
    this.#channel = channel
    this.#options = options
    this.isTrusted = !channel.traits.untrusted
    this.#maxCalls = options.maxCalls ?? (channel.traits.untrusted ? UNTRUSTED_MAX_CALLS : Infinity)
    const { handlers } = channel
    handlers[Kind.InvokeTask] = handlers[Kind.Read] = handlers[Kind.Construct] = this.#receive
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

  /** Gives whether the task is still running. */
  start(task: Task): boolean {
    const mayBeGivenUp = task.flags & CallFlag.Tracked || task.flags >> SLOT_SHIFT
    if (mayBeGivenUp && this.claim?.(task) === false) {
      this.skip(task)
      return false
    }
    let kind = Kind.Resolve
    let outcome: unknown
    try {
      if (task.source?.failure) throw task.source.failure
      const isWrapped = this.around && task.target === TargetId.Api
      outcome = this.runAs(task, isWrapped ? this.#performWrapped : this.#perform)
      const mayBeThenable =
        typeof outcome === 'object' ? outcome && 'then' in outcome : typeof outcome === 'function'
      if (mayBeThenable && isThenable(outcome)) {
        this.#await(task, outcome)
        return true
      }
    } catch (error) {
      kind = Kind.Reject
      outcome = error
    }
    this.#reply(task, kind, outcome)
    return false
  }

  /** Tells the caller that the task will never run here. */
  skip(task: Task): void {
    this.#reply(task, Kind.Skip)
  }

  readonly #receive = (decoder: Decoder, kind: Kind): void => {
    const { tape, at, end } = decoder
    const id = tape[at] as number
    const target = tape[at + 1] as number
    const path = tape[at + 2] as Path
    const flags = tape[at + 3] as number
    const count = tape[at + 4] as number
    decoder.at += 5
    const { isSafeInteger } = Number
    let isSound =
      isSafeInteger(id) && isSafeInteger(target) && isSafeInteger(flags) && Array.isArray(path)
    for (let depth = 0; isSound && depth < path.length; depth++) {
      isSound = typeof path[depth] === 'string'
    }
    // Each argument takes an item, so a false count cannot cost memory.
    if (!(isSound && isSafeInteger(count) && count >= 0 && count <= end - decoder.at)) {
      throw malformed('a bad call')
    }
    const args = new Array(count)
    const task = new Task(kind as CallKind, id, target, path, flags, args)
    decoder.aborter = task
    for (let index = 0; index < count && (decoder.at < end || !decoder.failure); index++) {
      args[index] = decoder.value()
    }
    if (decoder.at < end) task.receiveContext(decoder.value())
    const size = this.#tasks.size + (this.#unfiled ? 1 : 0)
    if (size && this.tasks.has(id)) throw malformed('an id is in use')
    if (size >= this.#maxCalls) {
      const what = `More than ${size} calls are running for this peer`
      decoder.failure ??= overLimit(what, 'maxCalls', 'Await some first')
    }
    if (decoder.undo || decoder.failure) task.source = decoder
    if (flags & CallFlag.Pooled && this.scheduler) this.scheduler.add(task)
    else this.start(task)
  }

  readonly #performWrapped = (task: Task): unknown => this.around?.(task, this.#perform)

  #await(task: Task, promise: PromiseLike<unknown>): void {
    if (this.#unfiled) this.tasks.set(task.id, task)
    else this.#unfiled = task
    const finish = (kind: Kind, outcome: unknown): void => {
      this.#reply(task, kind, outcome)
      if (task.flags & CallFlag.Pooled) this.scheduler?.finish()
    }
    Promise.resolve(promise).then(
      finish.bind(undefined, Kind.Resolve),
      finish.bind(undefined, Kind.Reject),
    )
  }

  #reply(task: Task, kind: Kind, outcome?: unknown, isLastTry = false): void {
    const channel = this.#channel
    const scheduler = task.flags & CallFlag.Pooled ? this.scheduler : undefined
    const isResult = kind === Kind.Resolve
    if (this.#unfiled === task) this.#unfiled = undefined
    if (this.#tasks.size) this.#tasks.delete(task.id)
    // Once it has the reply, the caller uses the task's place in shared memory for another.
    if (task.isCancelled) task.isCancelled = undefined
    try {
      if (isNode && !isLastTry) task.flush?.()
      const { adaptResult } = this.#options
      // A stream writes each item down as it is produced, and replies with the finished message.
      let message: Message | undefined = outcome instanceof Encoder ? outcome : undefined
      const value = isResult && adaptResult && !message ? adaptResult(outcome) : outcome
      if (typeof value !== 'object' && isTrivial(value)) {
        message = { tape: [0, kind, 0, value], bytes: 0 }
        if (kind === Kind.Skip) message.tape.pop()
      } else if (!message) {
        const mode = isResult && task.kind !== Kind.Read ? 'auto' : 'copy'
        const label = isResult ? 'result' : 'error'
        message = encode([0, kind, 0], channel.rules, label, [value], mode, channel.canLend)
      }
      message.tape[CallField.Id] = task.id
      if (scheduler && kind !== Kind.Skip) {
        message.tape.push(Math.round((now() - task.startedAt) * 1000))
        scheduler.beforeReply?.()
      }
      channel.send(message, Urgency.Now, task)
    } catch (error) {
      if (isLastTry) throw error
      return this.#reply(task, Kind.Reject, error, true)
    }
    if (!isResult) task.source?.free()
  }
}
