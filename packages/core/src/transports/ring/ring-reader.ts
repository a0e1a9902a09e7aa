import type { Channel } from '../../kernel/channel.js'
import type { Tape } from '../../kernel/protocol.js'
import { setTimer } from '../../kernel/timers.js'
import { Op } from '../bytes/format.js'
import { Unpacker } from '../bytes/unpack.js'
import {
  BULK_WORDS,
  Control,
  FIRST_COUNT,
  HEAD_WORDS,
  MAX_RECORD_BYTES,
  openRing,
  type Posted,
  ReaderState,
  type Ring,
} from './ring.js'
import { RingWriter } from './ring-writer.js'
import { Spinner } from './spinner.js'

/** After so many, what awaits them runs, and so gives the peer more to do. */
const MAX_RECORDS_AT_ONCE = 64

/** Gives a channel's inbox the records of the peer's ring, in one order with the posted packets. */
export class RingReader {
  /** The other direction, once `enable` has been called. */
  writer: RingWriter | undefined
  readonly #channel: Channel
  readonly #napMs: (() => number) | undefined
  readonly #unpacker = new Unpacker(true)
  #scratch!: Int32Array
  #scratchBytes!: Uint8Array
  #ring: Ring | undefined
  /** Waiting for a peer that has to wake first pays less often, so each case learns by itself. */
  #spinners: [forAwakePeer: Spinner, forWokenPeer: Spinner] | undefined
  #received = FIRST_COUNT
  /** Since the last nap. One that found nothing is followed by sleep. */
  #hasReceived = false
  #isNapScheduled = false

  /** @param napMs If so much is on its way that waking for each would be a waste, how often to look. */
  constructor(channel: Channel, napMs?: () => number) {
    this.#channel = channel
    this.#napMs = napMs
    if (channel.traits.sharesMemory) channel.beforeArrival = this.#beforeArrival
  }

  /** Offers the peer a ring, and takes the one that the peer offers. */
  enable(maySpin: boolean): void {
    if (maySpin) this.#spinners = [new Spinner(), new Spinner()]
    this.#scratch = new Int32Array(MAX_RECORD_BYTES / 4)
    this.#scratchBytes = new Uint8Array(this.#scratch.buffer)
    this.writer = new RingWriter(this.#channel)
    this.#channel.inbox.poll = this.#poll
  }

  /** Queues the records that come before what has just arrived. */
  readonly #beforeArrival = (packet?: Posted | null): void => {
    const { writer } = this
    if (writer && this.#ring) {
      for (let tape = this.#read(); tape; tape = this.#read())
        this.#channel.inbox.arrived.push(tape)
    }
    if (packet?.records) this.#ring = openRing(packet.records)
    this.#received = packet === null ? (this.#received + 1) | 0 : (packet?.count ?? this.#received)
    if (!writer || !this.#ring) return
    Atomics.store(this.#ring.control, Control.Reader, ReaderState.Awake)
    this.#hasReceived = true
    writer.hasSent = false
  }

  /** The next records, as far as every packet that was posted before them has arrived. */
  #read(): Tape | undefined {
    const ring = this.#ring as Ring
    const writer = this.writer as RingWriter
    const { words } = ring
    const scratch = this.#scratch
    const mask = words.length - 1
    let filled = 0
    for (let records = 0; records < MAX_RECORDS_AT_ONCE; records++) {
      const head = ring.position
      // Loading the length makes the rest of the record visible.
      const length = Atomics.load(words, head & mask)
      const count = (length + 3) >> 2
      if (!length || ((words[(head + 1) & mask] - this.#received) | 0) > 0) break
      if (filled + count > scratch.length) break
      const start = (head + HEAD_WORDS) & mask
      if (count >= BULK_WORDS && start + count <= mask) {
        scratch.set(words.subarray(start, start + count), filled)
      } else {
        for (let index = 0; index < count; index++) {
          scratch[filled + index] = words[(start + index) & mask]
        }
      }
      for (let at = filled * 4 + length; at & 3; at++) this.#scratchBytes[at] = Op.Padding
      filled += count
      ring.position = (head + HEAD_WORDS + count) | 0
    }
    if (!filled) return undefined
    Atomics.store(ring.control, Control.Read, ring.position)
    this.#hasReceived = true
    writer.hasSent = false
    return this.#unpacker.read(this.#scratchBytes, filled * 4)
  }

  readonly #poll = (time: number): Tape | undefined => {
    const ring = this.#ring
    const writer = this.writer as RingWriter
    if (!ring) return undefined
    const { control, words, position } = ring
    const head = position & (words.length - 1)
    // Most looks find nothing, and one word says so.
    let tape = Atomics.load(words, head) ? this.#read() : undefined
    if (tape) return tape
    // A peer that naps would otherwise leave this side without work until it wakes.
    if (Atomics.load(writer.ring.control, Control.Reader) === ReaderState.Napping) {
      writer.wake(ReaderState.Napping)
    }
    const spinner = writer.hasSent ? this.#spinners?.[+writer.hasWokenPeer] : undefined
    const hasSpun = spinner?.spin(time, words, head, control, this.#received)
    if (hasSpun && Atomics.load(words, head)) tape = this.#read()
    if (tape) return tape
    const napMs = !hasSpun && this.#hasReceived && this.#napMs?.()
    Atomics.store(control, Control.Reader, napMs ? ReaderState.Napping : ReaderState.Asleep)
    if (Atomics.load(words, head)) tape = this.#read()
    if (tape) {
      Atomics.store(control, Control.Reader, ReaderState.Awake)
    } else if (napMs && !this.#isNapScheduled) {
      this.#isNapScheduled = true
      setTimer(this.#afterNap, napMs, false)
    }
    return tape
  }

  readonly #afterNap = (): void => {
    const { control } = this.#ring as Ring
    this.#isNapScheduled = this.#hasReceived = false
    const was = Atomics.compareExchange(
      control,
      Control.Reader,
      ReaderState.Napping,
      ReaderState.Awake,
    )
    // An empty packet sets the inbox polling again.
    if (was === ReaderState.Napping) this.#channel.inbox.push([])
  }
}
