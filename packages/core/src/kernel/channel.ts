import type { Rules } from './call.js'
import {
  clonesAtOnce,
  type Endpoint,
  type EndpointEvent,
  type EndpointTraits,
  type Transport,
} from './endpoint.js'
import { asFailure, closed, malformed, TaskwireError } from './errors.js'
import { Inbox } from './inbox.js'
import { escapeTape, unescapeTape } from './json.js'
import { natives } from './natives.js'
import { defer, isNode, noop } from './platform.js'
import {
  Ability,
  Kind,
  type Packet,
  PROTOCOL_VERSION,
  ReferenceKind,
  type Tape,
} from './protocol.js'
import type { Task } from './task.js'
import { Decoder } from './values/decoder.js'
import { discard, type Export, type Message, Urgency } from './values/message.js'
import { abilityFor, lacksFeature } from './values/refusal.js'

/** What a channel tells whoever made it. */
export interface Owner {
  /** The peer is listening, though it may not be ready. */
  linked?(): void
  opened?(): void
  /** A message other than a call has been sent. Only Node asks, to keep the process alive for it. */
  sent?(kind: Kind): void
  /** Something that is no packet has come by the endpoint. */
  raw?(data: unknown): void
  /** Pending calls or open references have changed. */
  changed?(): void
  /** A failure that no call receives. */
  error?(error: unknown): void
  /** The peer is gone. It must close the channel. */
  gone?(reason: TaskwireError): void
  /** The connection cannot go on. It must close the channel. */
  fault?(reason: TaskwireError): void
}

export interface ChannelOptions {
  owner?: Owner
  /** The peer's calls and notes wait until `announceReady`. */
  isLoading?: boolean
  /** A Web Lock that this side holds, so that the peer can tell when it is gone. */
  lock?: string
}

/** How one kind of reference crosses. */
interface ReferenceType {
  /** Fills in the reference on `tape`, and adds to `undo` what takes that back. */
  export?(entry: Export, tape: Tape, undo: (() => void)[], task: Task | undefined): void
  import(id: number, decoder: Decoder, path: unknown): unknown
}

/** Gathers messages into packets. */
export interface Batcher {
  /** Whether `interrupt` may have anything to do. */
  readonly isHolding: boolean
  push(message: Message, urgency: Urgency): void
  /** The message at `start` is about to be handled. */
  beforeRead(tape: Tape, start: number): void
  /** Other code comes before the next message: `action`, or whatever the event loop has. */
  interrupt(action?: () => void): void
  flush(): void
  /** From now on a message costs so little that packets of many gain nothing. */
  retire(): void
}

const NO_ITEMS: Tape = []

/** Gives an endpoint the packet that holds `message`. */
export const postPacket = (
  endpoint: Endpoint,
  message: Message,
  packet: Packet = { taskwire: message.tape },
): void => {
  try {
    endpoint.postMessage(packet, message.transfer)
  } catch (error) {
    // Only trying shows that a buffer cannot move, or that an object is a Proxy.
    if (!message.reclaim) throw error
    message.reclaim()
    endpoint.postMessage(packet, message.transfer)
  }
}

/** Ordered messages to and from one peer, from the handshake to the end. */
export class Channel {
  readonly traits: EndpointTraits
  readonly owner: Owner
  readonly inbox: Inbox
  /** By kind of message. One that has no handler, for want of its feature, is passed over. */
  readonly handlers: (((decoder: Decoder, kind: Kind) => void) | undefined)[] = []
  readonly referenceTypes: (ReferenceType | undefined)[] = []
  /** Run, in order, when the channel closes. */
  readonly closers: ((reason: TaskwireError) => void)[] = []
  readonly opened = defer()
  readonly closed = defer<TaskwireError>()
  declare batcher: Batcher | undefined
  /** Sends one packet. A transport that has a quicker way takes this over. */
  post: (message: Message) => void
  /**
   * Told of each packet that the endpoint brings, before the inbox is. It is told with `null` of one
   * that was lost, and with nothing of an action that must come behind all that has arrived.
   */
  declare beforeArrival: ((packet?: Packet | null) => void) | undefined
  /** Whether the peer takes calls and notes. */
  isOpen = false
  /** Whether a message that is sent now may hold the sender's own data, for the platform to clone. */
  canLend = false
  closeReason: TaskwireError | undefined
  readonly #id = Math.random()
  readonly #abilities: number
  readonly #lock: string | undefined
  readonly #held: (() => unknown)[] = []
  /** The decoder of the last message, unless something has a hold on it. */
  #spare: Decoder | undefined
  #peerId: unknown
  #isReady: boolean
  /** The endpoint turns each packet into JSON and back. */
  #isJson = false

  constructor(
    readonly endpoint: Transport,
    readonly rules: Rules,
    { owner = {}, isLoading, lock }: ChannelOptions,
  ) {
    this.traits = endpoint.traits ?? {}
    this.owner = owner
    this.post = postPacket.bind(undefined, endpoint)
    this.#isReady = !isLoading
    this.#lock = lock
    this.#abilities = rules.abilities
    this.inbox = new Inbox(this, clonesAtOnce(endpoint))
    this.handlers[Kind.Hello] = (decoder) => this.#readHello(decoder)
    this.handlers[Kind.Ready] = () => this.open()
    this.handlers[Kind.Close] = () => this.#gone(closed('The peer closed the connection.'))
  }

  /** Begins to listen, and greets the peer. */
  start(): void {
    for (const [type, listener] of this.#listeners) this.endpoint.addEventListener(type, listener)
    this.endpoint.start?.()
    this.#greet(false)
  }

  announceReady(): void {
    if (!this.#isReady) this.send({ tape: [0, Kind.Ready] })
    this.#isReady = true
  }

  /** Sends what was held. Also for a side that knows, without a handshake, that its peer listens. */
  open(): void {
    if (this.isOpen || this.closeReason) return
    this.isOpen = true
    this.#runHeld()
    this.opened.resolve()
    this.owner.opened?.()
  }

  /** Runs `action` once the peer is ready, or the channel has closed. */
  whenOpen(action: () => unknown): void {
    if (this.isOpen || this.closeReason) action()
    else this.#held.push(action)
  }

  /** @param task The task whose reply this is: streams in it run as part of that task. */
  send(message: Message, urgency = Urgency.Now, task?: Task): void {
    if (this.closeReason) return discard(message, this.closeReason)
    const { tape, exports } = message
    const undo: (() => void)[] | undefined = exports && []
    tape[0] = tape.length
    try {
      if (undo) {
        for (const entry of exports as Export[]) {
          this.referenceTypes[entry.kind]?.export?.(entry, tape, undo, task)
          entry.discard = undefined
        }
      }
      const { abilities } = this.rules
      if (this.#isJson) message = { tape: escapeTape(tape, !!(abilities & Ability.Escapes)) }
      if (this.batcher) this.batcher.push(message, urgency)
      else this.post(message)
    } catch (error) {
      for (const step of undo ?? []) step()
      throw asFailure(error, 'ERR_UNCLONEABLE', 'The endpoint refused a value')
    }
    if (isNode && (tape[1] as Kind) > Kind.Construct) this.owner.sent?.(tape[1] as Kind)
  }

  /** Turns a reference on the wire into what it stands for. */
  import(kind: ReferenceKind, id: number, path: unknown, decoder: Decoder): unknown {
    if (!(kind >= 0 && kind <= ReferenceKind.Port) || id < +(kind !== ReferenceKind.Returned)) {
      throw malformed('a bad reference')
    }
    const type = this.referenceTypes[kind]
    if (type) return type.import(id, decoder, path)
    const isLink = kind >= ReferenceKind.Signal
    if (kind !== ReferenceKind.Returned) {
      this.send({ tape: isLink ? [0, Kind.Link, -id] : [0, Kind.Release, id, 1, false] })
    }
    return decoder.fail(lacksFeature(abilityFor(kind)))
  }

  readonly report = (error: unknown): void =>
    this.owner.error ? this.owner.error(error) : console.error(error)

  fault(reason: TaskwireError): void {
    if (this.owner.fault) this.owner.fault(reason)
    else this.close(reason)
  }

  close(reason: TaskwireError, tellsPeer = true): void {
    if (this.closeReason) return
    const { traits } = this
    this.closeReason = reason
    // A hostile peer learns of a fault from the endpoint's own way of closing, which has a code.
    const isFault = traits.untrusted && traits.bytesOnly && reason.code !== 'ERR_CLOSED'
    try {
      const message = { tape: [2, Kind.Close] }
      if (tellsPeer && !isFault) {
        if (this.batcher) this.batcher.push(message, Urgency.Now)
        else this.post(message)
      }
    } catch {
      // An endpoint that refuses this has no peer left to tell.
    }
    this.isOpen = this.canLend = false
    this.inbox.close()
    for (const [type, listener] of this.#listeners) {
      this.endpoint.removeEventListener(type, listener)
    }
    for (const closer of this.closers) closer(reason)
    this.#runHeld()
    this.opened.reject(reason)
    this.closed.resolve(reason)
    traits.release?.(reason)
  }

  readonly #listeners = Object.entries<(event: EndpointEvent) => void>({
    message: ({ data }) => {
      const packet = data as Packet
      if (!Array.isArray(packet?.taskwire)) return this.owner.raw?.(data)
      if (packet.farewell instanceof natives.MessagePort)
        packet.farewell.onmessage = () => this.#goneAfterInbox()
      this.beforeArrival?.(packet)
      this.inbox.push(packet.taskwire)
    },
    messageerror: () => {
      this.beforeArrival?.(null)
      this.inbox.push(() => {
        this.send({ tape: [0, Kind.Lost] })
        this.read([2, Kind.Lost], 0, 2)
      })
    },
    close: ({ reason }) => this.#goneAfterInbox(reason),
  })

  /** Runs `action` behind the messages that have arrived, which may hold replies. */
  afterArrived(action: () => void): void {
    this.beforeArrival?.()
    this.inbox.push(action)
  }

  #goneAfterInbox(reason?: unknown): void {
    this.afterArrived(() =>
      this.#gone(reason instanceof TaskwireError ? reason : closed('The peer is gone.')),
    )
  }

  #gone(reason: TaskwireError): void {
    if (this.owner.gone) this.owner.gone(reason)
    else this.close(reason, false)
  }

  #runHeld(): void {
    for (const action of this.#held.splice(0)) action()
  }

  /** Handles one message now. All but one that a blocked thread waits for come through the inbox. */
  read(tape: Tape, start: number, end: number): void {
    const kind = tape[start + 1] as Kind
    if (this.#isJson) unescapeTape(tape, start, end)
    if (!(Number.isInteger(kind) && kind >= 0 && kind <= Kind.Started))
      throw malformed('an unknown kind')
    if (!this.isOpen && this.traits.untrusted && kind !== Kind.Hello && kind !== Kind.Lost) {
      throw malformed('no greeting')
    }
    this.batcher?.beforeRead(tape, start)
    const decoder = this.#spare ?? new Decoder(tape, 0, 0, this.rules, this)
    this.#spare = undefined
    decoder.tape = tape
    decoder.at = start + 2
    decoder.end = end
    this.handlers[kind]?.(decoder, kind)
    if (decoder.undo || decoder.failure) return
    decoder.tape = NO_ITEMS
    decoder.objects = decoder.aborter = undefined
    this.#spare = decoder
  }

  /** Each side greets when it starts, and answers the other's greeting, so either may be first. */
  #greet(isAnswer: boolean): void {
    const tape = [0, Kind.Hello, PROTOCOL_VERSION, this.#id, isAnswer, this.#isReady, this.#lock]
    this.send({ tape: [...tape, this.#abilities] })
  }

  #readHello(decoder: Decoder): void {
    const version = decoder.integer()
    if (version !== PROTOCOL_VERSION) {
      throw new TaskwireError(
        'ERR_PROTOCOL',
        `The peer speaks protocol ${version} and this side ${PROTOCOL_VERSION}. Use one version on both.`,
      )
    }
    const [peerId, isAnswer, isReady, lock] = [0, 0, 0, 0].map(() => decoder.item())
    const isFirst = this.#peerId === undefined
    if (isFirst) this.#peerId = peerId ?? null
    if ((peerId ?? null) !== this.#peerId) {
      throw closed('A new peer appeared on this endpoint, as after a reload. Connect again.')
    }
    this.rules.abilities &= decoder.hasMore ? decoder.integer() : Ability.Unannounced
    if (!isAnswer) this.#greet(true)
    // JSON turns the hello's `undefined` into `null`, which is how a JSON-only port shows itself.
    if (lock === null && !this.traits.bytesOnly) this.#isJson = this.rules.bytesOnly = true
    this.canLend =
      !!(this.rules.abilities & Ability.Clone) && !this.#isJson && clonesAtOnce(this.endpoint)
    if (isFirst) this.owner.linked?.()
    if (isFirst && typeof lock === 'string' && !this.traits.untrusted) {
      this.#watchLock(lock).catch(noop)
    }
    if (isReady) this.open()
  }

  /** A browser has no event for the end of a port, but frees the locks of a worker that ends. */
  async #watchLock(name: string): Promise<void> {
    const { locks } = navigator
    // Another origin has locks of its own, and there this one is free from the start.
    const isFree = await locks.request(name, { ifAvailable: true }, Boolean)
    if (!isFree) await locks.request(name, () => this.#goneAfterInbox())
  }
}
