import {
  type Address,
  Call,
  type Destination,
  type Holder,
  makeCall,
  NO_MESSAGE,
  type Rules,
} from './call.js'
import type { Channel } from './channel.js'
import { cloneError, malformed, TaskwireError } from './errors.js'
import { CallField, CallFlag, type CallKind, Kind, PIPELINE_DEPTH, TargetId } from './protocol.js'
import type { CallOptions, Path, Target } from './target.js'
import type { Decoder } from './values/decoder.js'
import { Urgency } from './values/message.js'

type CallClass = new (...args: ConstructorParameters<typeof Call<CallOptions>>) => Call

/** The calling half of a connection: sends calls, and settles them with their replies. */
export class Caller implements Target, Destination, Holder {
  readonly rules: Rules
  /** How many calls wait for a reply. */
  pending = 0
  /** How many of those may wait for ever. */
  waitingForever = 0
  /** Told of a call that has options, or is a pool's, when it has its id and is about to leave. */
  declare beforeSend?: (call: Call) => void
  /** Told of a call that has been sent, and has settled without its reply. */
  declare onGiveUp?: (call: Call, reason: unknown) => void
  /**
   * The calls that have been sent, by id, until their replies come. Ids are used again, since a Map
   * that is filled and emptied this fast taxes the collector. `null` is a call that was withdrawn.
   */
  readonly calls: (Call | null | undefined)[] = [undefined]
  readonly #freeIds: number[] = []

  constructor(readonly channel: Channel) {
    this.rules = channel.rules
    const { handlers } = channel
    handlers[Kind.Resolve] = handlers[Kind.Reject] = handlers[Kind.Skip] = this.#receive
    // The event does not say which message it was, so no call that is under way can be trusted.
    handlers[Kind.Lost] = () =>
      this.interrupt(
        new TaskwireError(
          'ERR_PROTOCOL',
          'The platform lost a message (messageerror), so all calls under way have failed.',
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

  invoke(
    kind: CallKind,
    path: Path,
    args: readonly unknown[],
    options?: CallOptions,
  ): Promise<unknown> {
    return makeCall(this, kind, path, args, options)
  }

  admit(
    path: Path,
    options: CallOptions | undefined,
    address?: Address,
    Class: CallClass = Call,
  ): Call {
    const { closeReason, canLend, isOpen } = this.channel
    if (closeReason) throw cloneError(closeReason)
    return new Class(path, options, canLend && isOpen, address)
  }

  /** Sends `call`, or holds it until the peer is ready. */
  submit(call: Call): void {
    const { channel } = this
    const { address, message } = call
    // A getter in its arguments, or a listener for its start, may have ended it.
    if (call.isSettled) return
    if (!call.holder) {
      call.holder = this
      call.id = 0
      if (address.waitsForever) this.waitingForever++
      if (!this.pending++) channel.owner.changed?.()
    }
    if (channel.closeReason) {
      this.#stopWaiting(call)
      return call.interrupted(channel.closeReason)
    }
    // Only the API has to wait for a peer that is loading: its references already work.
    if (!channel.isOpen && address.id <= TargetId.Api) {
      return channel.whenOpen(this.submit.bind(this, call))
    }
    const { tape } = message
    const id = this.#freeIds.pop() ?? this.calls.length
    this.calls[id] = call
    tape[CallField.Id] = call.id = id
    tape[CallField.Target] = address.id
    if (this.pending > PIPELINE_DEPTH) (tape[CallField.Flags] as number) |= CallFlag.Pipelined
    if (call.options || (tape[CallField.Flags] as number) & CallFlag.Pooled) this.beforeSend?.(call)
    try {
      channel.send(message, address.urgency ?? Urgency.Burst)
      if (message.exports) call.exports = message.exports
      call.message = NO_MESSAGE
    } catch (error) {
      this.calls[id] = undefined
      this.#freeIds.push(id)
      this.#stopWaiting(call)
      call.reject(error)
    }
  }

  giveUp(call: Call, reason: unknown): void {
    if (call.id) this.onGiveUp?.(call, reason)
    this.#stopWaiting(call)
  }

  /** Lets go of a call that the peer will never run, so that it can be sent elsewhere. */
  withdraw(call: Call): void {
    this.calls[call.id] = null
    this.#stopWaiting(call)
  }

  #stopWaiting(call: Call): void {
    if (!call.holder) return
    call.holder = undefined
    call.stopTimer?.()
    if (call.address.waitsForever) this.waitingForever--
    if (--this.pending === this.waitingForever) this.channel.owner.changed?.()
  }

  readonly #receive = (decoder: Decoder, kind: Kind): void => {
    const { tape, end } = decoder
    const id = tape[decoder.at++] as number
    if (decoder.at > end || !Number.isSafeInteger(id)) throw malformed('a reply has no id')
    const call = this.calls[id]
    decoder.aborter = call?.options?.signal
    const value = kind === Kind.Skip ? undefined : decoder.value()
    const { failure } = decoder
    if (failure || !call || call.isSettled) decoder.free()
    if (call === undefined) return
    this.calls[id] = undefined
    this.#freeIds.push(id)
    if (!call) return
    this.#stopWaiting(call)
    if (kind === Kind.Skip && call.skipped) return call.skipped()
    const microseconds = decoder.at < end && tape[decoder.at]
    if (typeof microseconds === 'number') call.runMs = microseconds / 1000
    if (call.isSettled) return call.answeredLate?.()
    call.observe?.(this, call.runMs)
    if (kind === Kind.Resolve && !failure) call.settle(true, value)
    else call.reject(failure ?? value)
  }

  /**
   * Gives up on the replies to all calls that have been sent.
   * @param mustBeTold Whether to report the reason if no call receives it.
   */
  interrupt(reason: TaskwireError, mustBeTold = false): void {
    if (mustBeTold && !this.pending) this.channel.report(reason)
    for (const [id, call] of [...this.calls].entries()) {
      if (!call || call !== this.calls[id]) continue
      // Its reply may still come, so its id must not serve another.
      this.calls[id] = undefined
      this.#stopWaiting(call)
      call.interrupted(reason)
    }
  }
}
