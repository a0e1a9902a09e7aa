import { type Channel, Kind } from '@taskwire/core/internal'
import { natives, now } from '@taskwire/core/internal-helpers'
import { type Packet, type Spinner, type Tape, Unpacker } from '@taskwire/core/internal-transports'
import { Mailbox, ON_PORT, Topic } from '@taskwire/worker/internal'
import { threads } from './threads.js'

const BYTES = 65_536
/** A browser cannot read a port while it blocks, so there the peer grows the mailbox to fit. */
const MAX_BYTES = 2 ** 30
/** Shared memory cannot shrink, so a mailbox that has grown past this is replaced. */
const MAX_KEPT_BYTES = 4 * 1024 * 1024

type NodePort = import('node:worker_threads').MessagePort

/** Not through `channel.send`, after which the process would wait for the peer to confirm it. */
export const postToPeer = (channel: Channel, args: object[], transfer?: object[]): void => {
  const tape = [0, Kind.Note, Topic.Blocking, '', args.length, ...args]
  tape[0] = tape.length
  channel.post({ tape, transfer })
}

/** Where the reply to a blocked call arrives. It holds one at a time. */
export class ReplyMailbox {
  readonly #memory = new SharedArrayBuffer(
    BYTES,
    threads ? undefined : { maxByteLength: MAX_BYTES },
  )
  readonly #words = new Int32Array(this.#memory, 0, Mailbox.Reply)
  readonly #shared = new Uint8Array(this.#memory, Mailbox.Reply * 4)
  /** A browser decodes no text in shared memory, and a buffer in a reply must not be shared. */
  readonly #copy = new Uint8Array(BYTES)
  readonly #unpacker = new Unpacker(true)
  #port: NodePort | undefined
  #posted: Packet | undefined

  constructor(channel: Channel) {
    const { port1, port2 } = threads ? new threads.MessageChannel() : {}
    const ports = port2 ? [port2] : []
    this.#port = port1
    postToPeer(channel, [this.#memory, ...ports], ports)
    if (port1) channel.closers.push(() => this.#port?.close())
  }

  get hasReply(): boolean {
    return Atomics.load(this.#words, Mailbox.Length) !== 0
  }

  get isBloated(): boolean {
    return !threads && this.#memory.byteLength > MAX_KEPT_BYTES
  }

  /** Waits a moment for the reply, without sleeping. */
  watch(spinner: Spinner): void {
    spinner.spin(now(), this.#words, Mailbox.Length)
  }

  expect(id: number): void {
    Atomics.store(this.#words, Mailbox.Awaited, id)
  }

  /**
   * False if the peer is already writing the reply. Otherwise the reply will go the usual way,
   * where the call's id is kept for it, and so it can never be taken for another call's.
   */
  stopExpecting(id: number): boolean {
    return Atomics.compareExchange(this.#words, Mailbox.Awaited, id, 0) === id
  }

  take(): Tape {
    const length = Atomics.exchange(this.#words, Mailbox.Length, 0)
    if (length === ON_PORT) {
      const { taskwire } = this.#receive() as Packet
      this.#posted = undefined
      return taskwire
    }
    const copy = length > BYTES ? new Uint8Array(length) : this.#copy
    copy.set(this.#shared.subarray(0, length))
    return this.#unpacker.read(copy, length)
  }

  /**
   * Notices even a thread that ran out of memory, and so said nothing. Its ports close, but there
   * is no event while we block. Reading takes the news in, and a closed port then refuses to move.
   */
  isPeerGone(): boolean {
    const port = this.#port
    if (!port) return false
    this.#receive()
    try {
      this.#port = natives.structuredClone(port, { transfer: [port as unknown as Transferable] })
      return false
    } catch {
      return true
    }
  }

  #receive(): Packet | undefined {
    this.#posted ??= threads?.receiveMessageOnPort(this.#port as NodePort)?.message
    return this.#posted
  }
}
