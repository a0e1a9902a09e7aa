// A thread that blocks gets no messages. This is what its peer does for it, through shared memory.
// The half that waits is taskwire/sync.

import type { TaskwireError } from '@taskwire/core'
import {
  type Batcher,
  batching,
  CallField,
  type Channel,
  Kind,
  type Message,
  makeCall,
  notes,
  postPacket,
  type Session,
} from '@taskwire/core/internal'
import { isNode, sharedState } from '@taskwire/core/internal-helpers'
import { Packer, type RingReader, type Tape } from '@taskwire/core/internal-transports'
import { Topic } from './topics.js'

/** The 32-bit words of the memory that a worker and its parent share from the start. */
export const enum Status {
  /** Counts the changes that a blocked end waits for. */
  Changes,
  /** Which end is blocked on the other, or 0. */
  Blocked,
  IsReady,
  HasExited,
  ExitCode,
  /** One more than the number of calls that wait for the blocked end, when it has asked. */
  Waiting,
  /** The length of the packed error that ended the worker. */
  CrashLength,
  Crash,
}

export const STATUS_BYTES = 16_384

/** The words of the memory in which a blocked end gets its replies. */
export const enum Mailbox {
  /** The id of the call. Whichever end swaps it for 0 decides if the reply comes this way. */
  Awaited,
  /** The length of the packed reply. Or `ON_PORT`, for one that bytes cannot carry. */
  Length,
  Reply = 16,
}

export const ON_PORT = -1

/** What a parent knows of its worker, for when it cannot wait for the events. */
export interface Supervision {
  readonly backend: string
  readonly startTimeout: number
  /** Why the worker could not even be made. */
  readonly failure: TaskwireError | undefined
  readonly hasSetup: boolean
  failToStart(): void
  explain(ending: TaskwireError, crash: { error: unknown } | undefined): TaskwireError
}

/** By channel, where every copy of the library in this thread finds them. */
export const blockings = /* @__PURE__ */ sharedState('blocking', new WeakMap<Channel, Blocking>())

/** Whether a timer or I/O may yet end a task. If not, it can only be waiting for a stream of the blocked end. */
const hasOwnWork = (): boolean =>
  !isNode || !!process.getActiveResourcesInfo?.().some((kind) => kind !== 'MessagePort')

export class Blocking {
  /** Absent where no memory is shared. */
  status: Int32Array | undefined
  /** Whether a blocked call has thrown the reason for the worker's end. */
  hasToldEnd = false
  /** Whether a blocked call has seen that end, which the worker may not have been able to tell. */
  wasFoundGone = false
  /** That of the copy of the library which made the session, as its values need. */
  readonly makeCall: typeof makeCall = (...args) => {
    const batcher = this.#batcher
    // `sync` catches its call in the batcher, so the ring must not take that away in mid-call.
    batcher.retire()
    this.session.channel.batcher ??= batcher
    return makeCall(...args)
  }
  readonly #ring: RingReader
  readonly #batcher: Batcher

  /** @param supervision Present in the parent. */
  constructor(
    readonly session: Session,
    ring: RingReader,
    readonly supervision?: Supervision,
  ) {
    this.#ring = ring
    this.#batcher = session.use(batching)
    const { channel, caller } = session
    blockings.set(channel, this)
    session.use(notes).set(Topic.Blocking, (args) => {
      const [memory, port] = args as [SharedArrayBuffer?, MessagePort?]
      if (!memory)
        return this.set(
          Status.Waiting,
          caller.pending - (hasOwnWork() ? caller.waitingForever : 0) + 1,
        )
      channel.batcher = this.#divertReplies(this.#batcher, memory, port)
    })
  }

  get hasExited(): boolean {
    return this.wasFoundGone || !!(this.status && Atomics.load(this.status, Status.HasExited))
  }

  /** Tells a peer that may be blocked. */
  set(word: number, value: number, words = this.status): void {
    const { status } = this
    if (!status || !words) return
    Atomics.store(words, word, value)
    Atomics.add(status, Status.Changes, 1)
    Atomics.notify(status, Status.Changes)
  }

  setCrash(tape: Tape): void {
    const bytes = this.status && new Packer().pack(tape, STATUS_BYTES - Status.Crash * 4)
    if (!bytes) return
    new Uint8Array((this.status as Int32Array).buffer).set(bytes, Status.Crash * 4)
    this.set(Status.CrashLength, bytes.length)
  }

  setExit(code: number): void {
    this.set(Status.ExitCode, code)
    this.set(Status.HasExited, 1)
  }

  /** Sends the reply that the peer is blocked on to its mailbox, and all else the usual way. */
  #divertReplies(batcher: Batcher, memory: SharedArrayBuffer, port?: MessagePort): Batcher {
    const { channel } = this.session
    const mailbox = new Int32Array(memory, 0, Mailbox.Reply)
    const packer = new Packer(true)
    let room = new Uint8Array(memory, Mailbox.Reply * 4)
    // What is lent can only be posted, and a browser cannot read a port while it blocks.
    if (!port) channel.canLend = false

    const write = (message: Message): number => {
      // Such an error is on the tape beside its name and message, which are enough.
      const tape = port
        ? message.tape
        : message.tape.map((item) => (item instanceof Error ? undefined : item))
      const bytes = packer.pack(tape, port ? room.length : Infinity)
      if (!bytes) {
        if (!port) throw new Error('only data reaches a blocked browser worker. Await this call.')
        postPacket(port, message)
        return ON_PORT
      }
      if (bytes.length > room.length) {
        memory.grow(room.byteOffset + bytes.length)
        room = new Uint8Array(memory, room.byteOffset)
      }
      room.set(bytes)
      return bytes.length
    }

    return {
      isHolding: true,
      beforeRead: (tape, start) => batcher.beforeRead(tape, start),
      interrupt: (action) => batcher.interrupt(action),
      flush: () => batcher.flush(),
      retire: () => batcher.retire(),
      push: (message, urgency) => {
        const kind = message.tape[CallField.Kind]
        const id = message.tape[CallField.Id] as number
        const isReply = kind === Kind.Resolve || kind === Kind.Reject
        if (!isReply || Atomics.compareExchange(mailbox, Mailbox.Awaited, id, 0) !== id) {
          return batcher.push(message, urgency)
        }
        try {
          const length = write(message)
          // Here, since this end may want to block before the other has woken.
          Atomics.store(this.status as Int32Array, Status.Blocked, 0)
          this.set(Mailbox.Length, length, mailbox)
          if (this.#ring.writer) this.#ring.writer.hasSent = true
        } catch (error) {
          // The reply will be that error instead.
          packer.forget()
          Atomics.store(mailbox, Mailbox.Awaited, id)
          throw error
        }
      },
    }
  }
}
