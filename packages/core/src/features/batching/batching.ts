import type { Batcher, Channel } from '../../kernel/channel.js'
import { asFailure } from '../../kernel/errors.js'
import { aBoolean } from '../../kernel/options.js'
import { afterMicrotasks, microtask } from '../../kernel/platform.js'
import { CallField, CallFlag, Kind, PIPELINE_DEPTH, type Tape } from '../../kernel/protocol.js'
import type { Feature, Session } from '../../kernel/session.js'
import type { Path } from '../../kernel/target.js'
import { now } from '../../kernel/timers.js'
import { type Message, Urgency } from '../../kernel/values/message.js'
import { mostBytes } from '../../transports/bytes/size.js'

// Smaller packets let both sides work at once; larger ones spread the cost of posting.
const MAX_MESSAGES = 64
const MAX_ITEMS = 4096

const NO_ITEMS: Tape = []

/** The longest that a reply waits for those of the same function, beside the call that is running. */
const HOLD_MS = 2

const isSamePath = (path: Path, other: unknown): boolean =>
  path === other ||
  (path.length === (other as Path)?.length && path.every((key, at) => key === (other as Path)[at]))

/**
 * Gathers messages into packets, which always leave in order. The calls of one tick share one. A
 * reply leaves before anything else runs, unless many calls are in flight and the next is of the
 * same function.
 */
class Outbox implements Batcher {
  isHolding = false
  readonly #session: Session
  readonly #channel: Channel
  #tapes: Tape[] = []
  #transfer: object[] | undefined
  #items = 0
  /** The call that is running, if its reply may be held. */
  #holdableId: unknown
  #target: unknown
  #path: unknown
  #heldSince = 0
  #isFlushScheduled = false
  #isInBurst = false
  #isTickEndScheduled = false
  #hasResultInTick = false
  #isRetired = false

  constructor(session: Session) {
    this.#session = session
    this.#channel = session.channel
  }

  push(message: Message, urgency: Urgency): void {
    const { tape, transfer } = message
    const channel = this.#channel
    const isOff = this.#isRetired || this.#session.options.batch === false
    const isHeld =
      !isOff && tape[CallField.Kind] === Kind.Resolve && tape[CallField.Id] === this.#holdableId
    const isUrgent = isOff || (urgency === Urgency.Now && !isHeld)
    const { maxMessageBytes } = channel.traits
    // One that the endpoint may refuse goes alone, so that its sender gets the error.
    const goesAlone =
      (isUrgent && !this.#items) ||
      message.isFragile ||
      message.reclaim ||
      tape.length > MAX_ITEMS ||
      (maxMessageBytes && mostBytes(tape) * (MAX_MESSAGES + 1) > maxMessageBytes)
    if (goesAlone) {
      if (this.#items) this.flush()
      return channel.post(message)
    }
    this.#items += tape.length
    if (transfer) this.#transfer = this.#transfer?.concat(transfer) ?? transfer
    const isFull = this.#tapes.push(tape) >= MAX_MESSAGES || this.#items > MAX_ITEMS
    const startsBurst = urgency === Urgency.Burst && !this.#isInBurst && !isHeld
    if (startsBurst) this.#isInBurst = true
    if (isFull || isUrgent || startsBurst) this.flush()
    if (isHeld) return this.#hold()
    if (isUrgent || this.#isTickEndScheduled) return
    this.#isTickEndScheduled = true
    microtask(this.#endTick)
  }

  flush(): void {
    this.#heldSince = 0
    if (!this.#items) return
    const tapes = this.#tapes
    const tape = tapes.length > 1 ? NO_ITEMS.concat(...tapes) : tapes[0]
    const transfer = this.#transfer
    this.#tapes = []
    this.#transfer = undefined
    this.#items = 0
    try {
      this.#channel.post({ tape, transfer })
    } catch (error) {
      // No one sender can be blamed for it.
      this.#channel.fault(asFailure(error, 'ERR_CLOSED', 'The endpoint refused a message'))
    }
  }

  beforeRead(tape: Tape, start: number): void {
    const kind = tape[start + CallField.Kind]
    if (this.#isRetired) return
    if (kind === Kind.Resolve && this.#session.caller.pending > PIPELINE_DEPTH) {
      // Were the first call that these set off sent alone, packets would crumble into single messages.
      if (!this.#hasResultInTick) microtask(this.#forgetResult)
      else if (!this.#isInBurst) afterMicrotasks(this.#endBurst)
      this.#isInBurst ||= this.#hasResultInTick
      this.#hasResultInTick = true
    }
    const flags = tape[start + CallField.Flags]
    const isHoldable =
      kind === Kind.InvokeTask &&
      typeof flags === 'number' &&
      (flags & (CallFlag.Pipelined | CallFlag.Pooled)) === CallFlag.Pipelined
    if (isHoldable || this.#heldSince) this.#reviewHold(tape, start, isHoldable)
    else this.#holdableId = undefined
    this.isHolding = isHoldable || this.#heldSince > 0
  }

  retire(): void {
    if (this.#isRetired) return
    this.flush()
    this.#isRetired = true
    if (this.#channel.batcher === this) this.#channel.batcher = undefined
  }

  interrupt(action?: () => void): void {
    if (action === this.#afterArrived) return
    // It may be the user's code, which can take any time.
    this.#holdableId = undefined
    if (this.#heldSince) this.flush()
  }

  #reviewHold(tape: Tape, start: number, isHoldable: boolean): void {
    const target = tape[start + CallField.Target]
    const path = tape[start + CallField.Path]
    if (this.#heldSince) {
      const isSame = isHoldable && target === this.#target && isSamePath(this.#path as Path, path)
      if (!isSame || now() - this.#heldSince > HOLD_MS) this.flush()
    }
    // Nothing is sure to follow the last call that has arrived.
    const isLast = start + (tape[start] as number) >= tape.length && !this.#channel.inbox.hasPacket
    this.#holdableId = isHoldable && !isLast ? tape[start + CallField.Id] : undefined
    this.#target = target
    this.#path = path
  }

  #hold(): void {
    if (this.#items) this.#heldSince ||= now()
    if (this.#isFlushScheduled) return
    this.#isFlushScheduled = true
    // Behind the calls that have arrived. This may be the reply of a task that outlived them.
    this.#channel.inbox.push(this.#afterArrived)
  }

  readonly #afterArrived = (): void => {
    const { inbox } = this.#channel
    // Replies are joined across packets, or a pipeline's packets would only ever split.
    if (inbox.hasPacket) return inbox.push(this.#afterArrived)
    this.#holdableId = undefined
    this.#isFlushScheduled = false
    this.flush()
  }

  readonly #forgetResult = (): void => {
    this.#hasResultInTick = false
  }

  readonly #endBurst = (): void => {
    this.#isInBurst = false
  }

  readonly #endTick = (): void => {
    this.#isTickEndScheduled = this.#isInBurst = false
    this.flush()
  }
}

/** Joins messages into packets, where each packet costs a `postMessage` or a system call. */
export const batching: Feature<Batcher> = {
  name: 'batching',
  options: { batch: aBoolean },
  attach: (session) => {
    const batcher = new Outbox(session)
    session.channel.batcher = batcher
    return batcher
  },
}
