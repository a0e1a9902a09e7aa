import {
  clonesAtOnce,
  type EndpointEvent,
  type EndpointTraits,
  type Transport,
} from '../../kernel/endpoint.js'
import { isPacket, type Packet, type Tape } from '../../kernel/protocol.js'
import { nextTurn, now, setTimer } from '../../kernel/timers.js'
import { BaseEndpoint } from '../base-endpoint.js'
import { Packer } from '../bytes/pack.js'
import { Unpacker } from '../bytes/unpack.js'
import { FIRST_COUNT, ReaderState, Ring } from './ring.js'
import { Spinner } from './spinner.js'

/** A packet as it is posted. */
interface Posted extends Packet {
  /** Counts the posted packets, so that they and the ring's can be put back in one order. */
  count?: number
  /** The ring that the records after this packet are in. */
  records?: SharedArrayBuffer
}

/** Larger packets are posted: the cost of that is then spread thin, and buffers move. */
const MAX_RECORD_BYTES = 64 * 1024

/** A ring that fills is followed by one of twice its size. Past the largest, packets are posted. */
const FIRST_RING_BYTES = 256 * 1024
const MAX_RING_BYTES = 8 * 1024 * 1024

/** A reader that sleeps needs a message anyway. A packet this small may as well be that message. */
const MAX_WAKE_UP_ITEMS = 32

/** After so many, what awaits them runs, and so gives the peer more to do. */
const MAX_RECORDS_AT_ONCE = 64
const MAX_ITEMS_AT_ONCE = 4096

/** How long a busy reader keeps its thread from timers and I/O. */
const TURN_MS = 1

/**
 * Sends packets through shared memory while the peer is awake to look there, and posts them
 * otherwise. Posting is thus the wake-up, and an idle peer waits in its event loop at no cost.
 */
export class RingEndpoint extends BaseEndpoint implements Transport {
  readonly traits: EndpointTraits
  readonly clones: boolean
  poll: Transport['poll']
  /** Another source of packets, which is asked when the ring has none. */
  pollElsewhere: Transport['poll']
  readonly #inner: Transport
  readonly #napMs: () => number
  readonly #packer = new Packer(true)
  readonly #unpacker = new Unpacker(true)
  #scratch = new Int32Array()
  #scratchBytes = new Uint8Array()
  #outgoing: Ring | undefined
  #incoming: Ring | undefined
  /** Waiting for a peer that has to wake first pays less often, so each case learns by itself. */
  #spinners: [forAwakePeer: Spinner, forWokenPeer: Spinner] | undefined
  #hasWokenPeer = false
  /** Only what was sent can draw an answer that is worth a spin. */
  #hasSent = false
  /** Since the last nap. One that found nothing is followed by sleep. */
  #hasReceived = false
  #posted = FIRST_COUNT
  #received = FIRST_COUNT
  #isTaken = false
  #isPolling = false
  #isTurnScheduled = false
  #isNapScheduled = false
  #turnAt = 0

  /** @param napMs If so much is on its way that waking for each would be a waste, how often to look. */
  constructor(inner: Transport, napMs = (): number => 0) {
    super()
    this.#inner = inner
    this.#napMs = napMs
    this.traits = { ...inner.traits }
    this.clones = clonesAtOnce(inner)
    for (const [type, listener] of this.#listeners) inner.addEventListener(type, listener)
  }

  get isInstant(): boolean {
    this.#isTaken ||= !!this.#outgoing && this.#outgoing.reader !== ReaderState.Absent
    return this.#isTaken
  }

  /** For when `pollElsewhere` may have something again. */
  keepPolling(): void {
    if (!this.#isPolling && !this.#isTurnScheduled) this.#resume()
  }

  /** Something has gone to the peer by another way, so its next packet is worth a spin. */
  expectAnswer(): void {
    this.#hasSent = true
  }

  /** Offers the peer a ring. Until it has taken it, and if it never does, packets are posted. */
  enable(maySpin: boolean): void {
    if (maySpin) this.#spinners = [new Spinner(), new Spinner()]
    this.#offer(Ring.create(FIRST_RING_BYTES, ReaderState.Absent))
  }

  detach(): void {
    for (const [type, listener] of this.#listeners) this.#inner.removeEventListener(type, listener)
    this.#incoming = this.#outgoing = undefined
  }

  postMessage({ taskwire: tape }: Packet, transfer?: object[]): void {
    const ring = this.#outgoing
    if (!ring) return this.#inner.postMessage({ taskwire: tape }, transfer)
    // Looking first costs a little, and pays only where the peer has lately been asleep.
    const isWakeUp =
      this.#hasWokenPeer && tape.length <= MAX_WAKE_UP_ITEMS && ring.reader === ReaderState.Asleep
    this.#hasSent = true
    if (this.isInstant && !isWakeUp && this.#write(ring, tape)) {
      this.#hasWokenPeer = this.#wakePeer(ReaderState.Asleep)
      return
    }
    // Before posting: afterwards, the reader might have handled it and gone back to sleep.
    this.#hasWokenPeer = ring.claimWakeUp(ReaderState.Asleep)
    try {
      this.#post({ taskwire: tape }, transfer)
    } catch (error) {
      this.#post({ taskwire: [] })
      throw error
    }
  }

  #wakePeer(state: ReaderState): boolean {
    const isNeeded = !!this.#outgoing?.claimWakeUp(state)
    if (isNeeded) this.#post({ taskwire: [] })
    return isNeeded
  }

  #write(ring: Ring, tape: Tape): boolean {
    const packer = this.#packer
    const length = packer.write(tape, MAX_RECORD_BYTES)
    if (!length) return false
    if (ring.write(packer.words, length, this.#posted)) return true
    if (ring.bytes < MAX_RING_BYTES) {
      const larger = Ring.create(ring.bytes * 2, ReaderState.Awake)
      this.#offer(larger)
      return larger.write(packer.words, length, this.#posted)
    }
    packer.forget()
    return false
  }

  #offer(ring: Ring): void {
    this.#post({ taskwire: [], records: ring.buffer })
    ring.posted = this.#posted
    this.#outgoing = ring
  }

  #post(packet: Posted, transfer?: object[]): void {
    packet.count = (this.#posted + 1) | 0
    this.#inner.postMessage(packet, transfer)
    this.#posted = packet.count
    if (this.#outgoing) this.#outgoing.posted = packet.count
  }

  readonly #listeners = Object.entries<(event: EndpointEvent) => void>({
    message: (event) => {
      if (isPacket(event.data)) {
        const { count = this.#received, records } = event.data as Posted
        this.#drain()
        if (records) this.#take(new Ring(records))
        this.#countPosted(count)
      }
      this.dispatch('message', event)
    },
    messageerror: (event) => {
      this.#drain()
      this.#countPosted((this.#received + 1) | 0)
      this.dispatch('messageerror', event)
    },
    close: (event) => {
      this.#drain()
      this.dispatch('close', event)
    },
  })

  #take(ring: Ring): void {
    this.#incoming = ring
    if (this.poll) return
    this.poll = this.#poll
    this.#scratch = new Int32Array(MAX_RECORD_BYTES / 4)
    this.#scratchBytes = new Uint8Array(this.#scratch.buffer)
  }

  #countPosted(count: number): void {
    this.#received = count
    this.#hasReceived = true
    this.#hasSent = false
    if (this.#incoming) this.#incoming.reader = ReaderState.Awake
    this.#isPolling = !this.#isTurnScheduled
    // Node gives up to a thousand messages in a row, so only a real sleep counts as a turn.
    const time = now()
    if (time > this.#turnAt + TURN_MS / 4) this.#turnAt = time + TURN_MS
  }

  /** Hands over the records that come before the posted packet which has just arrived. */
  #drain(): void {
    // Or the reader would poll for the later ones in the middle of this.
    this.#isPolling = false
    for (let tape = this.#read(); tape; tape = this.#read()) {
      this.dispatch('message', { data: { taskwire: tape } })
    }
  }

  /** The next records, as far as every packet that was posted before them has arrived. */
  #read(): Tape | undefined {
    const ring = this.#incoming
    if (!ring) return undefined
    let items = 0
    for (let records = 0; records < MAX_RECORDS_AT_ONCE && items < MAX_ITEMS_AT_ONCE; records++) {
      const length = ring.read(this.#scratch, this.#received)
      if (!length) break
      items = this.#unpacker.append(this.#scratchBytes, length)
    }
    if (!items) return undefined
    ring.free()
    this.#hasReceived = true
    this.#hasSent = false
    return this.#unpacker.take()
  }

  /** A posted packet counts: it is then found at once, where a sleeping thread would need waking. */
  readonly hasNews = (): boolean => {
    const ring = this.#incoming as Ring
    return ring.hasRecord || ((ring.posted - this.#received) | 0) > 0
  }

  readonly #poll = (): Tape | undefined => {
    const ring = this.#incoming
    if (!ring || !this.#isPolling) return undefined
    const start = now()
    if (start > this.#turnAt) {
      this.#isPolling = false
      this.#isTurnScheduled = true
      nextTurn(this.#afterTurn)
      return undefined
    }
    return this.#read() ?? this.pollElsewhere?.() ?? this.#wait(ring, start)
  }

  #wait(ring: Ring, start: number): Tape | undefined {
    // A peer that naps would otherwise leave this side without work until it wakes.
    if (this.#wakePeer(ReaderState.Napping)) this.#hasWokenPeer = true
    const hasSpun = this.#hasSent && this.#spinners?.[+this.#hasWokenPeer].spin(this.hasNews, start)
    let tape = this.#read()
    if (tape) return tape
    const napMs = !hasSpun && this.#hasReceived && this.#napMs()
    ring.reader = napMs ? ReaderState.Napping : ReaderState.Asleep
    tape = this.#read()
    if (tape) {
      ring.reader = ReaderState.Awake
      return tape
    }
    this.#isPolling = false
    if (napMs && !this.#isNapScheduled) {
      this.#isNapScheduled = true
      setTimer(this.#afterNap, napMs, false)
    }
  }

  readonly #afterNap = (): void => {
    this.#isNapScheduled = this.#hasReceived = false
    if (this.#incoming?.reader === ReaderState.Napping) this.#resume()
  }

  readonly #afterTurn = (): void => {
    this.#isTurnScheduled = false
    this.#resume()
  }

  #resume(): void {
    if (this.#incoming) this.#incoming.reader = ReaderState.Awake
    this.#turnAt = now() + TURN_MS
    this.#isPolling = true
    // An empty packet sets the reader polling again.
    this.dispatch('message', { data: { taskwire: [] } })
  }
}
