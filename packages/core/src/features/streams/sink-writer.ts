import { type Call, type Destination, makeCall, type Rules } from '../../kernel/call.js'
import { noop } from '../../kernel/platform.js'
import { Kind } from '../../kernel/protocol.js'
import type { Path } from '../../kernel/target.js'
import type { Reference } from '../references/reference.js'
import { CREDIT_BYTES, CREDIT_ITEMS } from './ends.js'

const WRITE = ['write']

/** The writer's side. It runs ahead of the peer by at most the credit. */
export class SinkWriter implements Destination {
  readonly rules: Rules
  /** Told when a write that had already returned fails, or the stream does by itself. */
  onError: (error: unknown, isUnasked?: boolean) => void = noop
  /** Asked to write all that it holds now, whatever the credit: the call that lent it is ending. */
  declare onFlush?: () => void
  /** On Node, where the failure goes of one that came among the arguments of a call, if none listens. */
  declare report?: (error: unknown) => void
  readonly #reference: Reference
  #items = 0
  #bytes = 0
  #resume = noop
  #hasEnded = false

  constructor(reference: Reference) {
    this.#reference = reference
    this.rules = reference.rules
    reference.onFail = (reason) => this.#hasEnded || this.onError(reason, !this.#items)
  }

  /** Asks to be told if the stream fails. A write does that too. */
  watch(): void {
    if (!this.#hasEnded) this.#reference.invoke(Kind.InvokeTask, ['watch'], []).catch(noop)
  }

  /** Lets the owner lock the stream again. */
  unwatch(): void {
    if (!this.#hasEnded) this.#reference.invoke(Kind.InvokeTask, ['unwatch'], []).catch(noop)
  }

  write(chunk: unknown): Promise<unknown> | undefined {
    const items = this.#items
    const promise = makeCall(this, Kind.InvokeTask, WRITE, [chunk])
    // It was refused, and no later chunk may follow the gap.
    if (this.#items === items) return promise
    if (this.#hasCredit) return this.#reference.session.channel.traits.congestion?.()
    return new Promise<void>((resolve) => {
      this.#resume = resolve
    })
  }

  admit(path: Path): Call {
    const call = this.#reference.admit(path, undefined)
    // The chunk may be on its way to other streams too.
    call.mode = 'copy'
    return call
  }

  submit(call: Call): void {
    const { bytes = 0 } = call.message
    this.#reference.submit(call)
    this.#items++
    this.#bytes += bytes
    call.promise
      .catch((error) => this.onError(error))
      .then(() => {
        this.#items--
        this.#bytes -= bytes
        if (this.#hasCredit) this.#resume()
      })
  }

  close(): Promise<unknown> {
    return this.#end('close', [])
  }

  async abort(reason: unknown): Promise<void> {
    this.#resume()
    if (!this.#hasEnded) await this.#end('abort', [reason]).catch(noop)
  }

  get #hasCredit(): boolean {
    return this.#items < CREDIT_ITEMS && this.#bytes < CREDIT_BYTES
  }

  #end(method: string, args: unknown[]): Promise<unknown> {
    this.#hasEnded = true
    const reference = this.#reference
    return reference.invoke(Kind.InvokeTask, [method], args).finally(() => reference.release())
  }
}
