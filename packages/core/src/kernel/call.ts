import { cloneError, TaskwireError } from './errors.js'
import { noop } from './platform.js'
import { CallFlag, type CallKind, Kind, TargetId } from './protocol.js'
import { withoutOwnFrames } from './stacks.js'
import { type CallOptions, isCallOrApply, type Path } from './target.js'
import { encode } from './values/encoder.js'
import {
  discard,
  type Encoding,
  type Export,
  isTrivial,
  type Message,
  type Mode,
  type Urgency,
} from './values/message.js'

/** How calls are made for one destination. Features fill in the optional members. */
export interface Rules extends Encoding {
  /** Told of each new call that has a signal. */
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

/** Which object on the other side a call is for. */
export interface Address {
  readonly id: number
  /** Default: `Urgency.Burst`. */
  readonly urgency?: Urgency
  /** Its calls may wait for ever, as pulls from a stream do, so a graceful close does not. */
  readonly waitsForever?: boolean
}

/** What a call is told of the connection that has it. */
export interface Holder {
  /** The call has settled, though its reply may be still to come. */
  giveUp(call: Call, reason: unknown): void
}

const API: Address = { id: TargetId.Api }

const NO_OPTIONS: CallOptions = {}

export const NO_MESSAGE: Message = { tape: [] }

/**
 * The caller's record of a call, from its snapshot to its settlement. Its fields, and those of its
 * subclasses, are declared rather than defined, which spares each call a run of their initialisers.
 */
export class Call<Options extends CallOptions = CallOptions> {
  declare readonly path: Path
  declare readonly options: Options | undefined
  /** Held so that a reference is not collected while it is called. */
  declare readonly address: Address
  declare readonly promise: Promise<unknown>
  declare isSettled: boolean
  /** It is let go once it has been sent, since the arguments would burden the collector. */
  declare message: Message
  /** The connection that waits for its reply. */
  declare holder: Holder | undefined
  /** Its number on that connection, once it has been sent. */
  declare id: number
  /** Whether it will be cloned before any other code runs, and so needs no snapshot of ours. */
  declare leavesAtOnce: boolean
  /** What happens to the buffers in its arguments. Default: `auto`. */
  declare mode?: Mode
  /** Its maker watches its timeout: a pool, which alone knows when it has started, or a blocked thread. */
  declare hasOwnClock?: boolean
  /** Stops watching its signal. */
  declare unwatch?: () => void
  /** Stops its timeout, which runs only while a connection has it. */
  declare stopTimer?: () => void
  /** What stays on this side of its arguments, once it has been sent. */
  declare exports?: Export[]
  /** For how long it ran, if its reply said so. */
  declare runMs?: number
  /** For whoever watches it: told of the connection that runs it, and then of the time that it ran. */
  declare observe?: (holder: Holder | undefined, runMs?: number) => void
  declare private resolvePromise: (value: unknown) => void
  declare private rejectPromise: (reason: unknown) => void

  constructor(path: Path, options: Options | undefined, leavesAtOnce = false, address = API) {
    this.path = path
    this.options = options
    this.address = address
    this.isSettled = false
    this.message = NO_MESSAGE
    this.holder = undefined
    this.id = 0
    this.leavesAtOnce = leavesAtOnce
    this.promise = new Promise((resolve, reject) => {
      this.resolvePromise = resolve
      this.rejectPromise = reject
    })
  }

  settle(succeeded: boolean, outcome: unknown): void {
    if (this.isSettled) return
    this.isSettled = true
    if (succeeded) {
      this.resolvePromise(outcome)
      if (this.exports) for (const entry of this.exports) entry.returned?.()
    } else {
      this.rejectPromise(outcome)
      discard(this.message, outcome)
    }
    this.message = NO_MESSAGE
    this.unwatch?.()
    const { holder } = this
    holder?.giveUp(this, outcome)
    this.settled?.(succeeded, outcome, !!holder, this)
  }

  /** `reason` must be this call's alone: an error gets the frames of whoever awaits the call. */
  reject(reason: unknown): void {
    if (!this.isSettled && reason instanceof Error) {
      const { resolvePromise: resolve, rejectPromise: reject } = this
      this.rejectPromise = noop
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
    }
    this.settle(false, reason)
  }

  /** Rejects with `reason` untouched. */
  cancel(reason: unknown): void {
    this.settle(false, reason)
  }

  /** No reply will come. */
  interrupted(reason: TaskwireError): void {
    this.reject(cloneError(reason))
  }

  /** The peer has finished with a call that was given up. */
  answeredLate?(): void

  /** The peer will never run it. */
  skipped?(): void

  /** @param isGivenUp Its reply is still to come. */
  settled?(succeeded: boolean, outcome: unknown, isGivenUp: boolean, call: this): void
}

/** Only the callee can tell whether a first argument is a `this` to ignore, or one to refuse. */
const canSend = (value: unknown, rules: Rules): boolean => {
  try {
    return !!encode([], rules, '', [value], 'keep')
  } catch {
    return false
  }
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
    const { signal, timeout, context } = call.options ?? NO_OPTIONS
    let flags = signal || (timeout ?? context) !== undefined ? CallFlag.Tracked : 0
    if (
      path.length > 1 &&
      isCallOrApply(path) &&
      kind === Kind.InvokeTask &&
      !canSend(args[0], rules)
    ) {
      flags |= CallFlag.LostFirstArgument
      args = [undefined, ...args.slice(1)]
    }
    // Its id and target are filled in when it is sent.
    const { length, 0: first, 1: second } = args
    const isShort = length <= 2 && context === undefined && typeof first !== 'object'
    if (isShort && isTrivial(first) && isTrivial(second)) {
      // A literal is built several times faster than by pushing, and has no room to spare.
      const tape = [0, kind, 0, 0, path, flags, length, first, second]
      for (let absent = 2 - length; absent--; ) tape.pop()
      call.message = { tape, bytes: 0 }
    } else {
      const head = [0, kind, 0, 0, path, flags, length]
      call.message = encode(head, rules, 'args', args, call.mode, call.leavesAtOnce, context)
    }
    if (signal) rules.watch?.(call)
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
