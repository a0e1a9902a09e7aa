import { Call, type Destination, type Holder, makeCall, type Rules } from './call.js'
import type { Channel } from './channel.js'
import { cloneError, TaskwireError } from './errors.js'
import { CallField, CallFlag, type CallKind, Kind, PIPELINE_DEPTH, TargetId } from './protocol.js'
import type { CallOptions, Path, Target } from './proxy.js'
import type { Decoder } from './values/decoder.js'
import { Urgency } from './values/message.js'

/** Which object on the other side a call is for. */
export interface Address {
  readonly id: number
  /** Default: `Urgency.Burst`. */
  readonly urgency?: Urgency
  /** Its calls may wait for ever, as pulls from a stream do, so a graceful close does not. */
  readonly isEndless?: boolean
}

const API: Address = { id: TargetId.Api }

/** A call that goes over one connection. */
export class DirectCall<Options extends CallOptions = CallOptions> extends Call<Options> {
  constructor(
    path: Path,
    options: Options | undefined,
    readonly channel: Channel,
    /** Held so that a reference is not collected while it is called. */
    readonly address = API,
  ) {
    super(path, options)
    if (channel.closeReason) throw cloneError(channel.closeReason)
  }

  override get leavesAtOnce(): boolean {
    return this.channel.canLend && this.channel.isOpen
  }
}

interface Guests {
  /** Gives the call that a reply is for, and forgets it. */
  take(id: number): Call | undefined
  /** No reply will come for those that the peer has. */
  interrupt(reason: TaskwireError): void
}

const addressOf = (call: Call): Address => (call as Partial<DirectCall>).address ?? API

/** The calling half of a connection: sends calls, and settles them with their replies. */
export class Caller implements Target, Destination, Holder {
  readonly rules: Rules
  /** How many calls wait for a reply. */
  pending = 0
  /** How many of those are to an endless address. */
  endless = 0
  /** Told of a call that has options, or is a pool's, when it has its id and is about to leave. */
  beforeSend: ((call: Call) => void) | undefined
  /** Calls that reached the peer by another way. Their ids are negative. */
  guests: Guests | undefined
  /**
   * The calls that have been sent, by id, until their replies come. Ids are used again, since a Map
   * that is filled and emptied this fast taxes the collector. `null` is a call that was withdrawn.
   */
  readonly #calls: (Call | null | undefined)[] = [undefined]
  readonly #freeIds: number[] = []

  constructor(readonly channel: Channel) {
    this.rules = channel.rules
    const { handlers } = channel
    handlers[Kind.Resolve] =
      handlers[Kind.Reject] =
      handlers[Kind.Skip] =
        (decoder, kind) => this.#receive(decoder, kind)
    // The event does not say which message it was, so no call that is under way can be trusted.
    handlers[Kind.Lost] = () =>
      this.interrupt(
        new TaskwireError(
          'ERR_PROTOCOL',
          'The platform could not deliver a message (messageerror), so all calls under way have failed.',
        ),
        true,
      )
    channel.closers.push((reason) =>
      this.interrupt(
        reason,
        !channel.owner.gone && reason.code === 'ERR_WORKER_EXIT' && reason.cause !== undefined,
      ),
    )
  }

  /** Whether the peer owes a reply, if only to a call that was given up. */
  get isOwed(): boolean {
    return this.#calls.length - 1 > this.#freeIds.length
  }

  /** The calls that have been sent and have not settled. */
  get sent(): Call[] {
    return this.#calls.filter((call) => call && !call.isSettled) as Call[]
  }

  invoke(
    kind: CallKind,
    path: Path,
    args: readonly unknown[],
    options?: CallOptions,
  ): Promise<unknown> {
    return makeCall(this, kind, path, args, options)
  }

  admit(path: Path, options: CallOptions | undefined): Call {
    return new DirectCall(path, options, this.channel)
  }

  /** Sends `call`, or holds it until the peer is ready. */
  submit(call: Call): void {
    const { channel } = this
    // A getter in its arguments, or a listener for its start, may have ended it.
    if (call.isSettled) return
    const address = addressOf(call)
    call.holder = this
    call.id = 0
    if (address.isEndless) this.endless++
    if (!this.pending++) channel.owner.changed?.()
    // Only the API has to wait for a peer that is loading: its references already work.
    if (channel.isOpen || address.id > TargetId.Api) this.#send(call)
    else channel.whenOpen(this.#send.bind(this, call))
  }

  stopWaiting(call: Call): void {
    call.holder = undefined
    call.stopTimer?.()
    if (addressOf(call).isEndless) this.endless--
    if (--this.pending === this.endless) this.channel.owner.changed?.()
  }

  /** Lets go of a call that the peer will never run, so that it can be sent elsewhere. */
  withdraw(call: Call): void {
    this.#calls[call.id] = null
    this.#letGo(call)
  }

  #letGo(call: Call): void {
    call.holder?.stopWaiting(call)
    if (call.abortTask) call.abortTask = undefined
  }

  #send(call: Call): void {
    const { channel } = this
    if (call.isSettled) return
    if (channel.closeReason) {
      this.#letGo(call)
      return call.interrupted(channel.closeReason)
    }
    const { message } = call
    const { tape } = message
    const address = addressOf(call)
    call.id = this.#freeIds.pop() ?? this.#calls.length
    this.#calls[call.id] = call
    tape[CallField.Id] = call.id
    tape[CallField.Target] = address.id
    if (this.pending > PIPELINE_DEPTH) (tape[CallField.Flags] as number) |= CallFlag.Pipelined
    if (call.options || (tape[CallField.Flags] as number) & CallFlag.Pooled) this.beforeSend?.(call)
    try {
      channel.send(message, address.urgency ?? Urgency.Burst)
      if (message.exports) call.exports = message.exports
      call.sent()
    } catch (error) {
      this.#free(call.id)
      call.reject(error)
      call.answered?.()
    }
  }

  #free(id: number): void {
    const call = this.#calls[id]
    if (call === undefined) return
    this.#calls[id] = undefined
    this.#freeIds.push(id)
    if (call) this.#letGo(call)
  }

  #receive(decoder: Decoder, kind: Kind): void {
    const id = decoder.integer()
    const call = id < 0 ? this.guests?.take(id) : this.#calls[id]
    decoder.aborter = call?.options?.signal
    const value = kind === Kind.Skip ? undefined : decoder.value()
    const { failure } = decoder
    if (failure || !call || call.isSettled) decoder.free()
    if (id > 0) this.#free(id)
    if (kind === Kind.Skip && call?.skipped) return call.skipped()
    const runMs = decoder.hasMore ? decoder.integer() / 1000 : undefined
    call?.observe?.(this, runMs)
    if (kind === Kind.Resolve && !failure) call?.resolve(value)
    else call?.reject(failure ?? value)
    call?.answered?.(runMs)
  }

  /**
   * Gives up on the replies to all calls that have been sent.
   * @param mustBeTold Whether to report the reason if no call receives it.
   */
  interrupt(reason: TaskwireError, mustBeTold = false): void {
    this.guests?.interrupt(reason)
    if (mustBeTold && !this.pending) this.channel.report(reason)
    for (const [id, call] of [...this.#calls].entries()) {
      if (!call || call !== this.#calls[id]) continue
      // Its reply may still come, so its id must not serve another.
      this.#calls[id] = undefined
      this.#letGo(call)
      call.interrupted(reason)
    }
  }
}
