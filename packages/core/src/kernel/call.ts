import { cloneError, TaskwireError } from './errors.js'
import { CallField, CallFlag, type CallKind, Kind, type Tape } from './protocol.js'
import type { CallOptions, Path } from './proxy.js'
import { withoutOwnFrames } from './stacks.js'
import { Encoder, encode } from './values/encoder.js'
import {
  discard,
  type Encoding,
  type Export,
  isTrivial,
  type Message,
  type Mode,
} from './values/message.js'

/** How calls are made for one destination. Features fill in the optional members. */
export interface Rules extends Encoding {
  /** Told of each new call that has options. */
  watch?(call: Call): void
  /** Lets `for await` loop over the promise of a call. */
  iterate?(this: Promise<unknown>): AsyncIterator<unknown>
}

/** What takes calls: a connection, a remote object, a worker or a pool. */
export interface Destination<Made extends Call = Call, Options = CallOptions> {
  readonly rules: Rules
  /** Makes the call's record, or throws why not. Its arguments have not been touched yet. */
  admit(path: Path, options: Options | undefined): Made
  /** Takes the call, which now has its message. */
  submit(call: Made): void
  /** Told why a call never got that far. */
  refused?(reason: unknown): void
}

/** What a call is told of the connection that has it. */
export interface Holder {
  /** The call has settled, though its reply may be still to come. */
  stopWaiting(call: Call): void
}

const NO_MESSAGE: Message = { tape: [] }

/** The caller's record of a call, from its snapshot to its settlement. */
export class Call<Options extends CallOptions = CallOptions> {
  readonly promise: Promise<unknown>
  message = NO_MESSAGE
  /** The connection that waits for its reply. */
  holder: Holder | undefined
  /** Its number on that connection, once it has been sent. */
  id = 0
  /** Stops watching its signal. */
  declare unwatch?: () => void
  /** Stops its timeout, which runs only while a connection has it. */
  declare stopTimer?: () => void
  /** Tells its task that it was given up. */
  declare abortTask?: (reason: unknown) => void
  /** What stays on this side of its arguments, once it has been sent. */
  declare exports?: Export[]
  /** For whoever watches it: told of the connection that runs it, and then of the time that it ran. */
  declare observe?: (holder: Holder | undefined, runMs?: number) => void
  #resolve: ((value: unknown) => void) | undefined
  #reject: ((reason: unknown) => void) | undefined

  constructor(
    readonly path: Path,
    readonly options: Options | undefined,
  ) {
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }

  get isSettled(): boolean {
    return !this.#resolve
  }

  /** What happens to the buffers in its arguments. */
  get mode(): Mode {
    return 'auto'
  }

  /** Whether it will be cloned before any other code runs, and so needs no snapshot of ours. */
  get leavesAtOnce(): boolean {
    return false
  }

  /** It has been sent. Its arguments need not outlive that, and would burden the collector. */
  sent(): void {
    this.message = NO_MESSAGE
  }

  resolve(value: unknown): void {
    this.#resolve?.(value)
    this.#finish(true, value)
  }

  /** `reason` must be this call's alone: an error gets the frames of whoever awaits the call. */
  reject(reason: unknown): void {
    const [resolve, reject] = [this.#resolve, this.#reject]
    if (!reject || !(reason instanceof Error)) return this.cancel(reason)
    // Capturing a stack for every call would cost most of the throughput. From a reaction that is
    // chained to the call, V8 can walk the awaiting functions.
    Promise.resolve()
      .then(() => {
        const frames = `${new Error().stack}`.match(/^\s+at async .*/gm) ?? []
        if (typeof reason.stack === 'string')
          Reflect.set(reason, 'stack', withoutOwnFrames([reason.stack, ...frames].join('\n')))
        reject(reason)
      })
      .then(resolve, reject)
    this.#finish(false, reason)
  }

  /** Rejects with `reason` untouched. */
  cancel(reason: unknown): void {
    this.#reject?.(reason)
    this.#finish(false, reason)
  }

  /** No reply will come. */
  interrupted(reason: TaskwireError): void {
    this.reject(cloneError(reason))
  }

  /** The peer has finished with the call. For one that was given up, that is after it settled. */
  answered?(runMs?: number): void

  /** The peer will never run it. */
  skipped?(): void

  protected settled?(succeeded: boolean, outcome: unknown): void

  #finish(succeeded: boolean, outcome: unknown): void {
    if (this.isSettled) return
    this.#resolve = this.#reject = undefined
    if (!succeeded) {
      this.abortTask?.(outcome)
      discard(this.message, outcome)
    }
    if (succeeded && this.exports) for (const entry of this.exports) entry.returned?.()
    this.unwatch?.()
    this.holder?.stopWaiting(this)
    this.settled?.(succeeded, outcome)
  }
}

/** Whether the path may mean `Function.prototype.call` or `apply` of the method before it. */
export const isCallOrApply = (path: Path): boolean => {
  const last = path.length > 1 && path[path.length - 1]
  return last === 'call' || last === 'apply'
}

/** Takes the snapshot of a call. Its id and target are filled in when it is sent. */
const encodeCall = (
  call: Call,
  kind: CallKind,
  args: readonly unknown[],
  rules: Rules,
): Message => {
  const { path, options } = call
  const context = options?.context
  const isTracked = options?.signal || (options?.timeout ?? context) !== undefined
  const flags = isTracked ? CallFlag.Tracked : 0
  if (context === undefined && args.length <= 2 && isTrivial(args[0]) && isTrivial(args[1])) {
    // Most calls are like this, and a literal is built several times faster than by pushing.
    const tape = [0, kind, 0, 0, path, flags, args.length, args[0], args[1]]
    for (let absent = 2 - args.length; absent--; ) tape.pop()
    return { tape }
  }
  return encodeValues(call, [0, kind, 0, 0, path, flags], args, rules)
}

// Apart, so that other calls allocate no scope for its closure.
const encodeValues = (call: Call, head: Tape, args: readonly unknown[], rules: Rules): Message => {
  const context = call.options?.context
  if (head[CallField.Kind] === Kind.InvokeTask && isCallOrApply(call.path)) {
    try {
      new Encoder([], rules).add('', args[0], 'keep').settle()
    } catch {
      // Only the callee can tell whether this is a `this` to ignore or an argument to refuse.
      ;(head[CallField.Flags] as number) |= CallFlag.LostFirstArgument
      args = [undefined, ...args.slice(1)]
    }
  }
  head.push(args.length)
  return encode(head, rules, 'args', args, call.mode, call.leavesAtOnce, context)
}

/** The one way in for a call. It never throws: a failure is a rejection. */
export const makeCall = <Made extends Call, Options extends CallOptions>(
  destination: Destination<Made, Options>,
  kind: CallKind,
  path: Path,
  args: readonly unknown[],
  options?: Options,
): Promise<unknown> => {
  const { rules } = destination
  let call: Made | undefined
  let promise: Promise<unknown> & Partial<AsyncIterable<unknown>>
  try {
    call = destination.admit(path, options)
    options?.signal?.throwIfAborted()
    call.message = encodeCall(call, kind, args, rules)
    if (call.options) rules.watch?.(call)
    destination.submit(call)
    promise = call.promise
  } catch (error) {
    call?.unwatch?.()
    if (error instanceof TaskwireError && error !== options?.signal?.reason) {
      // The frames of a walk through the arguments would leave no room for the caller's.
      Error.captureStackTrace?.(error, makeCall)
      error.stack &&= withoutOwnFrames(error.stack)
    }
    destination.refused?.(error)
    promise = Promise.reject(error)
  }
  if (rules.iterate) promise[Symbol.asyncIterator] = rules.iterate
  return promise
}
