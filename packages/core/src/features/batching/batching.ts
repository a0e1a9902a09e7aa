import type { Batcher, Channel } from '../../kernel/channel.js'
import { aBoolean } from '../../kernel/options.js'
import { microtask } from '../../kernel/platform.js'
import { CallField, CallFlag, Kind, PIPELINE_DEPTH, type Tape } from '../../kernel/protocol.js'
import type { Path } from '../../kernel/proxy.js'
import type { Feature, Session } from '../../kernel/session.js'
import { now } from '../../kernel/timers.js'
import { type Message, Urgency } from '../../kernel/values/message.js'
import { Outbox } from '../../transports/outbox.js'

/** The longest that a reply waits for those of the same function, beside the call that is running. */
const HOLD_MS = 2

const isSamePath = (path: Path, other: unknown): boolean =>
  path === other ||
  (path.length === (other as Path)?.length && path.every((key, at) => key === (other as Path)[at]))

/**
 * Decides which messages share a packet. The calls of one tick do. A reply leaves before anything
 * else runs, unless many calls are in flight and the next is of the same function.
 */
class CallBatcher implements Batcher {
  readonly #session: Session
  readonly #channel: Channel
  readonly #outbox: Outbox
  /** The call that is running, if its reply may be held. */
  #holdableId: unknown
  #target: unknown
  #path: unknown
  #heldSince = 0
  #isFlushScheduled = false
  #hasResultInTick = false
  #isRetired = false

  constructor(session: Session) {
    this.#session = session
    this.#channel = session.channel
    this.#outbox = new Outbox(session.channel)
  }

  push(message: Message, urgency: Urgency): void {
    const { tape } = message
    if (this.#isRetired || this.#session.options.batch === false) {
      this.#outbox.push(message, Urgency.Now)
    } else if (tape[CallField.Kind] === Kind.Resolve && tape[CallField.Id] === this.#holdableId) {
      this.#hold(message)
    } else {
      this.#outbox.push(message, urgency)
    }
  }

  beforeRead(tape: Tape, start: number): void {
    const kind = tape[start + CallField.Kind]
    if (this.#isRetired) return
    if (kind === Kind.Resolve && this.#session.caller.pending > PIPELINE_DEPTH) {
      // Were the first call that these set off sent alone, packets would crumble into single messages.
      if (this.#hasResultInTick) this.#outbox.beginBurst()
      else microtask(this.#endTick)
      this.#hasResultInTick = true
    }
    const flags = tape[start + CallField.Flags]
    const isHoldable =
      kind === Kind.InvokeTask &&
      typeof flags === 'number' &&
      (flags & (CallFlag.Pipelined | CallFlag.Pooled)) === CallFlag.Pipelined
    if (isHoldable || this.#heldSince) this.#reviewHold(tape, start, isHoldable)
    else this.#holdableId = undefined
  }

  retire(): void {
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

  #hold(message: Message): void {
    if (this.#outbox.isEmpty || !this.#heldSince) this.#heldSince = now()
    this.#outbox.add(message)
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

  readonly #endTick = (): void => {
    this.#hasResultInTick = false
  }

  flush(): void {
    this.#heldSince = 0
    this.#outbox.flush()
  }
}

/** Joins messages into packets, where each packet costs a `postMessage` or a system call. */
export const batching: Feature<Batcher> = {
  name: 'batching',
  options: { batch: aBoolean },
  attach: (session) => {
    const batcher = new CallBatcher(session)
    session.channel.batcher = batcher
    return batcher
  },
}
