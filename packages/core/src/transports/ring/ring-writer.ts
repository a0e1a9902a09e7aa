import { type Channel, postPacket } from '../../kernel/channel.js'
import type { Message } from '../../kernel/values/message.js'
import { Packer } from '../bytes/pack.js'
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

/** A ring that fills is followed by one of twice its size. Past the largest, packets are posted. */
const FIRST_RING_BYTES = 256 * 1024
const MAX_RING_BYTES = 8 * 1024 * 1024

/** A reader that sleeps needs a message anyway. A packet this small may as well be that message. */
const MAX_WAKE_UP_ITEMS = 32

const EMPTY: Message = { tape: [] }

/** Sends a channel's packets through a ring. Until the peer has taken that, they are posted. */
export class RingWriter {
  ring!: Ring
  hasWokenPeer = false
  /** Since the last packet came. Only what was sent can draw an answer that is worth a spin. */
  hasSent = false
  readonly #channel: Channel
  readonly #packer = new Packer(true)
  #isTaken = false
  #posted = FIRST_COUNT
  /** A copy of the reader's position, which spares this side that cache line until it needs room. */
  #read = FIRST_COUNT

  constructor(channel: Channel) {
    this.#channel = channel
    this.#offer(FIRST_RING_BYTES, ReaderState.Absent)
    channel.post = this.#send
  }

  /** Notices that the peer has taken the ring. A thread that makes blocking calls hears no news of it. */
  #checkTaken(): void {
    this.#isTaken = Atomics.load(this.ring.control, Control.Reader) !== ReaderState.Absent
    if (this.#isTaken) this.#channel.batcher?.retire()
  }

  /** Wakes the peer, if it is still in that state. */
  wake(state: ReaderState): void {
    const was = Atomics.compareExchange(this.ring.control, Control.Reader, state, ReaderState.Awake)
    this.hasWokenPeer = was === state
    if (this.hasWokenPeer) this.#post(EMPTY)
  }

  readonly #send = (message: Message): void => {
    if (!this.#isTaken) this.#checkTaken()
    const { tape } = message
    const { control } = this.ring
    this.hasSent = true
    // Looking first costs a little, and pays only where the peer has lately been asleep.
    const isWakeUp =
      this.hasWokenPeer &&
      tape.length <= MAX_WAKE_UP_ITEMS &&
      Atomics.load(control, Control.Reader) === ReaderState.Asleep
    const length = this.#isTaken && !isWakeUp && this.#packer.write(tape, MAX_RECORD_BYTES)
    if (length && this.#write(length)) {
      this.hasWokenPeer = false
      if (Atomics.load(this.ring.control, Control.Reader) !== ReaderState.Asleep) return
      return this.wake(ReaderState.Asleep)
    }
    // Before posting: afterwards, the reader might have handled it and gone back to sleep.
    this.hasWokenPeer =
      Atomics.compareExchange(control, Control.Reader, ReaderState.Asleep, ReaderState.Awake) ===
      ReaderState.Asleep
    try {
      this.#post(message)
    } catch (error) {
      this.#post(EMPTY)
      throw error
    }
  }

  /** Adds a record of the packer's first `length` bytes. False if there is no room. */
  #write(length: number): boolean {
    const { ring } = this
    const { words, position: head } = ring
    const mask = words.length - 1
    const count = (length + 3) >> 2
    const end = (head + HEAD_WORDS + count) | 0
    if (((end - this.#read) | 0) > mask) {
      this.#read = Atomics.load(ring.control, Control.Read)
      if (((end - this.#read) | 0) > mask) return this.#grow() && this.#write(length)
    }
    const source = this.#packer.words
    const start = (head + HEAD_WORDS) & mask
    if (count >= BULK_WORDS && start + count <= mask) words.set(source.subarray(0, count), start)
    else for (let index = 0; index < count; index++) words[(start + index) & mask] = source[index]
    words[(head + 1) & mask] = this.#posted
    words[end & mask] = 0
    ring.position = end
    // The length is the signal, so the reader waits on the cache line that holds the record. It
    // comes last, so a writer that dies midway leaves no half record to read.
    Atomics.store(words, head & mask, length)
    return true
  }

  #grow(): boolean {
    const { byteLength } = this.ring.words
    if (byteLength < MAX_RING_BYTES) this.#offer(byteLength * 2, ReaderState.Awake)
    else this.#packer.forget()
    return byteLength < MAX_RING_BYTES
  }

  #offer(bytes: number, reader: ReaderState): void {
    const records = new SharedArrayBuffer(Control.Words * 4 + bytes)
    const ring = openRing(records)
    ring.control[Control.Read] = this.#read = FIRST_COUNT
    ring.control[Control.Reader] = reader
    this.ring ??= ring
    // The reader spins on the old ring, so that is where it must hear of this packet.
    this.#post(EMPTY, records)
    Atomics.store(ring.control, Control.Posted, this.#posted)
    this.ring = ring
  }

  #post(message: Message, records?: SharedArrayBuffer): void {
    const count = (this.#posted + 1) | 0
    const packet: Posted = { taskwire: message.tape, count }
    if (records) packet.records = records
    postPacket(this.#channel.endpoint, message, packet)
    this.#posted = count
    Atomics.store(this.ring.control, Control.Posted, count)
  }
}
