import type { Channel } from '../../kernel/channel.js'
import { closed } from '../../kernel/errors.js'
import { noop } from '../../kernel/platform.js'
import { Ability, Kind } from '../../kernel/protocol.js'
import { encodeReason } from '../../kernel/values/reason.js'
import { endLoan, type ServedStream, type Sink, withGrace } from './ends.js'

/** The owner's side of a stream that the peer writes to. Answering a write gives its credit back. */
export class SinkServer implements ServedStream {
  readonly methods = {
    write: (chunk: unknown): Promise<unknown> | undefined => {
      this.#isUsedLate = this.#isReturned
      this.#watch()
      // At once, so that it is ahead of whatever the owner writes when the call has returned.
      const written = this.#write(chunk)
      written?.catch(noop)
      return this.#inOrder(() => written)
    },
    close: (): Promise<unknown> | undefined =>
      this.#inOrder(() => {
        this.#isClosing = true
        return this.#sink.close().finally(() => this.giveBack())
      }),
    abort: (reason: unknown): Promise<unknown> => this.#abort(reason),
    watch: (): void => this.#watch(),
    unwatch: (): void => this.#stopWatching(),
  }
  /** Each write is a call of its own, and between writes nothing is owed. */
  readonly isActive = false
  /** Its number on the connection. */
  id = 0
  readonly #sink: Sink
  readonly #channel: Channel
  #previous: Promise<unknown> | undefined
  /** Rejects the answer that waits for the sink, which may be stuck. */
  #interrupt: (reason: unknown) => void = noop
  #unwatch: (() => void) | undefined
  /** The stream threw for a chunk, and no later one may follow the gap. */
  #refusal: Promise<never> | undefined
  #isClosing = false
  #hasEnded = false
  #isReturned = false
  /** It was written to after its call had returned, so the peer may be in the middle of something. */
  #isUsedLate = false

  constructor(sink: Sink, channel: Channel) {
    this.#sink = sink
    this.#channel = channel
    if (!sink.locks) this.#watch()
  }

  get stream(): object {
    return this.#sink.stream
  }

  returned(): void {
    this.#isReturned = true
    endLoan(this.#sink, true)
  }

  isReturnable(isGraceful: boolean): boolean {
    return this.#isReturned && (isGraceful || !this.#isUsedLate)
  }

  giveBack(): void {
    this.#hasEnded = true
    endLoan(this.#sink)
    this.#stopWatching()
  }

  async end(reason: unknown): Promise<void> {
    if (!this.#isReturned && endLoan(this.#sink)) this.giveBack()
    else await this.#abort(reason)
  }

  #write(chunk: unknown): Promise<unknown> | undefined {
    try {
      return this.#refusal ?? this.#sink.write(chunk)
    } catch (error) {
      this.#refusal = Promise.reject(error)
      return this.#refusal
    }
  }

  #stopWatching(): void {
    this.#unwatch?.()
    this.#unwatch = undefined
  }

  async #abort(reason: unknown): Promise<void> {
    if (this.#hasEnded || this.#isClosing) return
    this.#hasEnded = true
    const why = reason ?? closed('The writer went without closing.')
    const isWriting = this.#previous
    const cleanUp = this.#sink.abort(why).finally(() => this.giveBack())
    this.#interrupt(why)
    await (isWriting ? withGrace(cleanUp, this.#channel.report) : cleanUp)
  }

  #watch(): void {
    if (this.#unwatch || this.#hasEnded) return
    this.#unwatch = this.#sink.watch((reason) => {
      const channel = this.#channel
      if (this.#hasEnded || this.#isClosing || !(channel.rules.abilities & Ability.Failures)) return
      try {
        channel.send(encodeReason([0, Kind.Fail, this.id], reason, channel.rules))
      } catch (refusal) {
        channel.send(encodeReason([0, Kind.Fail, this.id], refusal, channel.rules))
      }
    })
  }

  #inOrder(action: () => Promise<unknown> | undefined): Promise<unknown> | undefined {
    const start = (): Promise<unknown> | undefined => {
      const done = action()
      return (
        done &&
        new Promise((resolve, reject) => {
          this.#interrupt = reject
          done.then(resolve, reject)
        })
      )
    }
    const result = this.#previous ? this.#previous.then(start) : start()
    this.#previous = result
    // A failure stays, so that all later writes fail with it.
    result?.then(() => {
      if (this.#previous === result) this.#previous = undefined
    }, noop)
    return result
  }
}
