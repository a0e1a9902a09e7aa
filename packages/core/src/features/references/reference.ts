import { type Address, Call, type Destination, makeCall, type Rules } from '../../kernel/call.js'
import { released } from '../../kernel/callee.js'
import type { TaskwireError } from '../../kernel/errors.js'
import { noop } from '../../kernel/platform.js'
import { type CallKind, Kind, ReferenceKind } from '../../kernel/protocol.js'
import { createProxy } from '../../kernel/proxy.js'
import type { Session } from '../../kernel/session.js'
import { type CallOptions, DISPOSE, type Path, PLACE, type Target } from '../../kernel/target.js'
import { Urgency } from '../../kernel/values/message.js'
import { noteCallbackFailure } from './callback-failures.js'

const NO_PATH: Path = []

class CallbackCall extends Call {
  override interrupted(reason: TaskwireError): void {
    // The peer's going must not crash this side.
    this.promise.catch(noop)
    super.interrupted(reason)
  }

  override settled(succeeded: boolean, outcome: unknown): void {
    if (!succeeded) noteCallbackFailure(outcome)
  }
}

/** What is kept of a reference, and outlives it. */
export interface Entry {
  /** How often it has arrived since this side last released it. */
  count: number
  /** Weak, so that dropping the proxy frees the original. */
  weak?: WeakRef<Reference>
  release(count: number, wasCollected?: boolean): void
}

/** This side's hold on one of the peer's objects. Its proxies and its pending calls keep it alive. */
export class Reference implements Target, Destination, Address {
  readonly rules: Rules
  readonly urgency: Urgency
  readonly waitsForever: boolean
  released = false
  /** It was freed by the failure of the call that brought it, whose other branches may still run. */
  isOrphan = false
  /** Told when the stream that it stands for fails by itself. */
  declare onFail?: (reason: unknown) => void
  readonly #isCallback: boolean
  readonly #entry: Entry
  #proxy: unknown

  constructor(
    readonly session: Session,
    readonly id: number,
    kind: ReferenceKind,
    entry: Entry,
  ) {
    this.rules = session.channel.rules
    this.#isCallback = kind === ReferenceKind.Function
    // A callback may report progress from a long synchronous task, so it cannot wait for a tick.
    this.urgency = this.#isCallback ? Urgency.Now : Urgency.Burst
    this.waitsForever = kind === ReferenceKind.Source
    this.#entry = entry
  }

  get proxy(): unknown {
    this.#proxy ??= this.#isCallback ? this.#createFunction() : createProxy(this)
    return this.#proxy
  }

  invoke(
    kind: CallKind,
    path: Path,
    args: readonly unknown[],
    options?: CallOptions,
  ): Promise<unknown> {
    const { closeReason, traits } = this.session.channel
    const promise = makeCall(this, kind, path, args, options)
    // Callbacks are often fired and forgotten. Neither a peer's going nor its spite may crash us.
    if (traits.untrusted || this.isOrphan || (this.#isCallback && closeReason)) promise.catch(noop)
    return promise
  }

  admit(path: Path, options: CallOptions | undefined): Call {
    if (this.released) throw released()
    return this.session.caller.admit(path, options, this, this.#isCallback ? CallbackCall : Call)
  }

  submit(call: Call): void {
    this.session.caller.submit(call)
  }

  refused(reason: unknown): void {
    if (this.#isCallback) noteCallbackFailure(reason)
  }

  /** Undoes `count` arrivals, or all. */
  release(count = this.#entry.count): void {
    if (this.released) return
    this.released = count >= this.#entry.count
    this.#entry.release(count)
  }

  #createFunction(): unknown {
    const remoteFunction = (...args: unknown[]): Promise<unknown> =>
      this.invoke(Kind.InvokeTask, NO_PATH, args)
    return Object.assign(remoteFunction, {
      [PLACE]: { target: this, path: NO_PATH },
      [DISPOSE]: () => this.release(),
    })
  }
}
