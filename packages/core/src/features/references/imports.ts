import { type Address, Call, type Destination, makeCall, type Rules } from '../../kernel/call.js'
import { released } from '../../kernel/callee.js'
import type { TaskwireError } from '../../kernel/errors.js'
import { noop } from '../../kernel/platform.js'
import { type CallKind, Kind, ReferenceKind } from '../../kernel/protocol.js'
import {
  type CallOptions,
  createProxy,
  DISPOSE,
  type Path,
  PLACE,
  type Target,
} from '../../kernel/proxy.js'
import { checkReferenceCount } from '../../kernel/reference-limit.js'
import type { Session } from '../../kernel/session.js'
import type { Decoder } from '../../kernel/values/decoder.js'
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
interface Entry {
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

const collector = /* @__PURE__ */ new FinalizationRegistry<Entry>((entry) => {
  // The same object may have arrived again since its old proxy was collected.
  if (entry.count && !entry.weak?.deref()) entry.release(entry.count, true)
})

/** The peer's objects that this side holds references to. */
export class Imports {
  /** How many are streams that the peer is to produce. */
  sources = 0
  onArrival: (() => void) | undefined
  readonly #session: Session
  readonly #entries = new Map<number, Entry>()

  constructor(session: Session) {
    this.#session = session
    session.channel.closers.push((reason) => {
      for (const id of this.#entries.keys()) this.find(id)?.onFail?.(reason)
      this.#entries.clear()
    })
  }

  find(id: number): Reference | undefined {
    return this.#entries.get(id)?.weak?.deref()
  }

  get size(): number {
    return this.#entries.size
  }

  /** Counts an arrival. The same object gives the same reference. */
  receive(id: number, kind: ReferenceKind, decoder: Decoder): Reference {
    const entry = this.#entries.get(id) ?? this.#add(id, +(kind === ReferenceKind.Source))
    entry.count++
    let reference = entry.weak?.deref()
    if (!reference) {
      reference = new Reference(this.#session, id, kind, entry)
      entry.weak = new WeakRef(reference)
      collector.register(reference, entry)
    }
    decoder.onFree(() => {
      reference.release(1)
      reference.isOrphan = reference.released
    })
    checkReferenceCount(this.#session, this.size)
    this.onArrival?.()
    return reference
  }

  #add(id: number, sources: number): Entry {
    this.sources += sources
    const { channel } = this.#session
    if (sources) channel.owner.changed?.()
    const entry: Entry = {
      count: 0,
      release: (count, wasCollected = false) => {
        entry.count -= count
        if (!entry.count && this.#entries.delete(id)) this.sources -= sources
        const tape = [0, Kind.Release, id, count, wasCollected]
        // Behind any held call that hands the reference back.
        channel.whenOpen(() => channel.send({ tape }, Urgency.Later))
        channel.owner.changed?.()
      },
    }
    this.#entries.set(id, entry)
    return entry
  }
}
