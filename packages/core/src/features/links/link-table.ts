import { type Cancellable, unwatchAbort, watchAbort } from '../../kernel/abort.js'
import type { Channel } from '../../kernel/channel.js'
import { malformed } from '../../kernel/errors.js'
import { natives } from '../../kernel/natives.js'
import { microtask } from '../../kernel/platform.js'
import { Kind } from '../../kernel/protocol.js'
import { checkReferenceCount } from '../../kernel/reference-limit.js'
import type { Session } from '../../kernel/session.js'
import type { Decoder } from '../../kernel/values/decoder.js'
import { encode } from '../../kernel/values/encoder.js'
import { Urgency } from '../../kernel/values/message.js'
import { encodeReason } from '../../kernel/values/reason.js'

interface Link {
  /** The signal that the link stands for, on the side that received it. */
  readonly signal?: AbortSignal
  receive?(value: unknown): void
  close?(): void
}

/** The sender numbers a link, and the receiver files it under the negative, so they never clash. */
export class LinkTable {
  readonly #session: Session
  readonly #channel: Channel
  readonly #byId = new Map<number, Link>()
  readonly #signalIds = new WeakMap<AbortSignal, number>()
  // The copy of a signal lasts as long as the original could abort, whoever holds the copy.
  readonly #collector = new FinalizationRegistry<number>((id) => this.#end(id))
  /** The ports in the message of a link that is being read. */
  #arrivedPorts: MessagePort[] | undefined
  #lastId = 0

  constructor(session: Session) {
    const { channel } = session
    this.#session = session
    this.#channel = channel
    channel.closers.push(() => {
      for (const id of this.#byId.keys()) this.#remove(id)
    })
  }

  exportPort(port: MessagePort): number {
    const id = ++this.#lastId
    this.#bridge(id, port)
    return id
  }

  exportSignal(signal: AbortSignal): number {
    const known = this.#signalIds.get(signal)
    if (known && this.#byId.has(known)) return known
    const id = ++this.#lastId
    const watcher = this.#addSignal(id, new WeakRef(signal))
    this.#signalIds.set(signal, id)
    this.#collector.register(signal, id)
    // It is for the receiver to refuse a signal, but only this side can make room.
    checkReferenceCount(this.#session, 0, this.#byId)
    // It may have aborted while its call waited. The news must follow the message that brings it.
    if (signal.aborted) microtask(watcher.cancel.bind(watcher, signal.reason))
    else watchAbort(signal, watcher)
    return id
  }

  // Apart, so that its closures cannot keep the signal alive.
  #addSignal(id: number, weak: WeakRef<AbortSignal>): Cancellable {
    const channel = this.#channel
    const link: Link & Cancellable = {
      cancel: (reason) => {
        channel.send(encodeReason([0, Kind.Link, id], reason, channel.rules))
        this.#end(id)
      },
      close: () => unwatchAbort(weak.deref() as AbortSignal, link),
    }
    this.#byId.set(id, link)
    return link
  }

  importSignal(id: number): unknown {
    if (!this.#byId.has(id)) {
      this.#checkRoom(id)
      const controller = new AbortController()
      this.#byId.set(id, {
        signal: controller.signal,
        receive: (reason) => controller.abort(reason),
      })
    }
    return this.#byId.get(id)?.signal
  }

  importPort(id: number, decoder: Decoder): MessagePort {
    if (this.#byId.has(id)) throw malformed('a port came twice')
    this.#checkRoom(id)
    const { port1, port2 } = new natives.MessageChannel()
    this.#bridge(id, port1)
    this.#arrivedPorts?.push(port2)
    decoder.onFree(() => this.#end(id))
    return port2
  }

  #checkRoom(id: number): void {
    try {
      checkReferenceCount(this.#session, this.#byId.size + 1)
    } catch (error) {
      this.#channel.send({ tape: [0, Kind.Link, id] }, Urgency.Later)
      throw error
    }
  }

  receive(decoder: Decoder): void {
    const id = -decoder.integer()
    if (!decoder.hasMore) return this.#remove(id)
    this.#arrivedPorts = []
    const value = decoder.value()
    const link = this.#byId.get(id)
    if (decoder.failure || !link) decoder.free()
    if (decoder.failure) this.#channel.report(decoder.failure)
    else link?.receive?.(value)
    this.#arrivedPorts = undefined
  }

  /** Ends a link on both sides. */
  #end(id: number): void {
    if (this.#byId.has(id)) this.#channel.send({ tape: [0, Kind.Link, id] }, Urgency.Later)
    this.#remove(id)
  }

  #remove(id: number): void {
    const link = this.#byId.get(id)
    this.#byId.delete(id)
    link?.close?.()
  }

  #bridge(id: number, port: MessagePort & { unref?(): void }): void {
    const channel = this.#channel
    port.addEventListener('message', ({ data }) => {
      try {
        channel.send(encode([0, Kind.Link, id], channel.rules, 'message', [data]), Urgency.Burst)
      } catch (error) {
        // Closing tells the port's users; a gap in its messages would not.
        channel.report(error)
        this.#end(id)
      }
    })
    port.addEventListener('close', () => this.#end(id))
    port.start()
    // Whether the process stays alive is for the user's end of the channel to say.
    port.unref?.()
    this.#byId.set(id, {
      receive: (value) => port.postMessage(value, this.#arrivedPorts ?? []),
      close: () => port.close(),
    })
  }
}
