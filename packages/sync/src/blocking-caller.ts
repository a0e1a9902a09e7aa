import { type CallOptions, TaskwireError } from '@taskwire/core'
import {
  batching,
  type Call,
  CallField,
  type CallKind,
  type Destination,
  type Path,
  placeOf,
  type Rules,
  type Session,
  Urgency,
  withoutOwnFrames,
} from '@taskwire/core/internal'
import { nextTurn, noop, sharedState } from '@taskwire/core/internal-helpers'
import { Spinner } from '@taskwire/core/internal-transports'
import { type Blocking, platform, Status } from '@taskwire/worker/internal'
import { ReplyMailbox } from './mailbox.js'
import { noSharedMemory, notOnline, notSetUp } from './refusals.js'
import { Wait } from './wait.js'

/** What `Status.Blocked` holds. */
const enum End {
  Parent = 1,
  Worker,
}

interface Outcome {
  call?: Call
  succeeded?: boolean
  value?: unknown
}

type Settled = (succeeded: boolean, value: unknown) => void

const NEEDS_EVENT_LOOP =
  'it would stay on this thread, which cannot serve it while it blocks. Send plain data, or await this call.'

/** One for a connection, however many copies of the library block on it. */
const callers = /* @__PURE__ */ sharedState('sync', new WeakMap<Blocking, BlockingCaller>())

/**
 * Makes ordinary calls, which keep their place among the awaited ones, and blocks for their replies.
 * Only the reply takes another way: through a mailbox, which needs no event loop.
 */
export class BlockingCaller {
  readonly #blocking: Blocking
  readonly #session: Session
  readonly #rules: Rules
  readonly #spinner = platform.cores > 1 ? new Spinner() : undefined
  #mailbox: ReplyMailbox | undefined
  /** The call that this thread is blocked on. */
  #current: Outcome | undefined
  #isTurnScheduled = false

  static of(blocking: Blocking): BlockingCaller {
    const caller = callers.get(blocking) ?? new BlockingCaller(blocking)
    callers.set(blocking, caller)
    return caller
  }

  private constructor(blocking: Blocking) {
    const { session } = blocking
    this.#blocking = blocking
    this.#session = session
    this.#rules = Object.assign(Object.create(session.channel.rules) as Rules, {
      iterate: undefined,
      refusesExports: NEEDS_EVENT_LOOP,
      // The peer's own objects, on their way back.
      mayExport: (value: object) => {
        const target: unknown = placeOf(value)?.target
        return target === session.caller || (target as { session?: Session })?.session === session
      },
    })
  }

  /** Gives the function that makes blocking calls to one path. */
  prepare(
    inner: Destination,
    path: Path,
    options: CallOptions | undefined,
  ): (kind: CallKind, args: unknown[]) => unknown {
    return (kind, args) => {
      const status = this.#block(path)
      const outcome: Outcome = {}
      this.#current = outcome
      try {
        this.#mailbox = this.#openMailbox()
        const destination = this.#record(inner, outcome)
        try {
          void this.#blocking.makeCall(destination, kind, path, args, options)
          if (outcome.succeeded === undefined) this.#wait(status, outcome.call as Call)
        } catch (error) {
          outcome.call?.cancel(error)
          if (outcome.succeeded === undefined) outcome.value = error
        }
        if (outcome.succeeded) return outcome.value
        throw withCallersFrames(outcome.value, options)
      } finally {
        this.#current = undefined
        Atomics.compareExchange(status, Status.Blocked, this.#end, 0)
        this.#keepTurning()
      }
    }
  }

  get #end(): End {
    return this.#blocking.supervision ? End.Parent : End.Worker
  }

  /** Claims the right to block. One compare-and-swap decides, so both ends never do at once. */
  #block(path: Path): Int32Array {
    const blocking = this.#blocking
    const { status, supervision } = blocking
    const { isOpen, closeReason } = this.#session.channel
    if (supervision?.failure) {
      blocking.hasToldEnd = true
      throw supervision.explain(supervision.failure, undefined)
    }
    if (!status) throw noSharedMemory()
    if (supervision?.hasSetup && !isOpen && !closeReason) throw notSetUp()
    if (supervision?.backend === 'web' && !isOpen && !closeReason) throw notOnline()
    const isNested = this.#current && this.#current.succeeded === undefined
    if (!isNested) {
      if (!Atomics.compareExchange(status, Status.Blocked, 0, this.#end)) return status
      // It was blocked when it ended, and the call is to fail for that.
      if (closeReason || Atomics.load(status, Status.HasExited)) return status
    }
    const why = isNested
      ? 'this thread is in the middle of another blocking call'
      : `the ${supervision ? 'worker' : 'parent'} is itself blocked on a call to this thread`
    throw new TaskwireError(
      'ERR_DEADLOCK',
      `Blocking on "${path.join('.')}" would never end: ${why}. Await one of the two calls.`,
    )
  }

  #openMailbox(): ReplyMailbox | undefined {
    const { channel } = this.#session
    if (channel.closeReason || (this.#mailbox && !this.#mailbox.isBloated)) return this.#mailbox
    // A factory's worker is started once it has greeted us, and we would not hear that.
    if (!channel.isOpen) channel.owner.linked?.()
    if (!this.#mailbox) this.#watchSending()
    return new ReplyMailbox(channel)
  }

  /** A call has its id only as it leaves, and the peer must know that id before it can reply. */
  #watchSending(): void {
    const batcher = this.#session.use(batching)
    const push = batcher.push.bind(batcher)
    batcher.push = (message, urgency) => {
      const call = this.#current?.call
      if (message === call?.message) this.#mailbox?.expect(message.tape[CallField.Id] as number)
      // The end of the tick, for which a message may be kept, does not come while we block.
      push(message, call ? Urgency.Now : urgency)
    }
  }

  /**
   * `inner`, but it writes down how its call ends, which a promise would tell too late. No promise is
   * rejected either: that would keep the error until the event loop turns.
   */
  #record(inner: Destination, outcome: Outcome): Destination {
    const finish: Settled = (succeeded, value) => {
      outcome.succeeded = succeeded
      outcome.value = value
    }
    return {
      rules: this.#rules,
      admit: (path, options) => inner.admit(path, options),
      submit: (call) => {
        const hooks = call as unknown as { settled?: Settled }
        const { settled } = hooks
        hooks.settled = (succeeded, value) => {
          finish(succeeded, value)
          settled?.call(call, succeeded, value)
        }
        outcome.call = Object.assign(call, {
          reject: call.cancel,
          rejectPromise: noop,
          hasOwnClock: true,
        }) as Call
        inner.submit(call)
      },
      refused: (reason) => {
        throw reason
      },
    }
  }

  #wait(status: Int32Array, call: Call): void {
    const mailbox = this.#mailbox as ReplyMailbox
    if (this.#spinner && !mailbox.hasReply) mailbox.watch(this.#spinner)
    if (!mailbox.hasReply) new Wait(this.#blocking, status, mailbox, call).run()
    if (call.isSettled) return
    const tape = mailbox.take()
    this.#session.channel.read(tape, 0, tape.length)
  }

  /** The output and events of a call wait for the event loop, so the process owes it a whole turn. */
  #keepTurning(): void {
    if (this.#isTurnScheduled) return
    this.#isTurnScheduled = true
    nextTurn(() => {
      this.#isTurnScheduled = false
      nextTurn(noop)
    })
  }
}

/** An error from the other side says where it was thrown. This adds who was waiting for it. */
const withCallersFrames = (reason: unknown, options: CallOptions | undefined): unknown => {
  if (!(reason instanceof Error) || reason === options?.signal?.reason) return reason
  const frames = `${new Error().stack}`.match(/^\s+at .*/gm)?.slice(OWN_FRAMES) ?? []
  const added = reason.stack?.includes(frames[0]) ? [] : frames
  Reflect.set(reason, 'stack', withoutOwnFrames([reason.stack, ...added].join('\n')))
  return reason
}

/** That function, the call and the proxy's trap. */
const OWN_FRAMES = 3
