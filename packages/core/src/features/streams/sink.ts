import { type Call, type Destination, makeCall, type Rules } from '../../kernel/call.js'
import { closed } from '../../kernel/channel.js'
import { noop } from '../../kernel/platform.js'
import { Kind } from '../../kernel/protocol.js'
import type { Path } from '../../kernel/proxy.js'
import type { Reference } from '../references/imports.js'
import { CREDIT_BYTES, CREDIT_ITEMS, type ServedStream, type Sink } from './ends.js'

/** The owner's side. Answering a write is what gives its credit back. */
export const serveSink = (sink: Sink): ServedStream => {
  let previous: Promise<unknown> | undefined
  let hasEnded = false
  const inOrder = (action: () => Promise<unknown> | undefined): Promise<unknown> | undefined => {
    const result = previous ? previous.then(action) : action()
    previous = result
    // A failure stays, so that all later writes fail with it.
    result?.then(() => {
      if (previous === result) previous = undefined
    }, noop)
    return result
  }
  const end = async (reason: unknown): Promise<void> => {
    if (hasEnded) return
    hasEnded = true
    await sink.abort(reason ?? closed('The writer went without closing.'))
  }
  return {
    methods: {
      write: (chunk: unknown) => inOrder(() => sink.write(chunk)),
      close: () =>
        inOrder(() => {
          hasEnded = true
          return sink.close()
        }),
      abort: end,
    },
    // Each write is a call of its own, and between writes nothing is owed.
    isActive: false,
    end,
  }
}

const WRITE = ['write']

/** The writer's side. It runs ahead of the peer by at most the credit. */
export class SinkWriter implements Sink, Destination {
  readonly rules: Rules
  /** Told when a write that had already returned fails. */
  onError: (error: unknown) => void = noop
  readonly #reference: Reference
  #items = 0
  #bytes = 0
  #resume = noop
  #hasEnded = false

  constructor(reference: Reference) {
    this.#reference = reference
    this.rules = reference.rules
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
    return this.#reference.admit(path, undefined)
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

  abort(reason: unknown): Promise<unknown> {
    return this.#hasEnded ? Promise.resolve() : this.#end('abort', [reason]).catch(noop)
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
