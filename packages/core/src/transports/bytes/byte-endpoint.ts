import type { OwnTraits } from '../../kernel/endpoint.js'
import { TaskwireError } from '../../kernel/errors.js'
import { aCount, checkOptions } from '../../kernel/options.js'
import type { Packet, Tape } from '../../kernel/protocol.js'
import { BaseEndpoint } from '../base-endpoint.js'
import { collectWhenCrowded } from '../crowding.js'
import { Packer } from './pack.js'
import { claimedBytes } from './size.js'
import { Unpacker } from './unpack.js'

const MIB = 1024 * 1024

/** `twir`, which tells a frame of ours from other traffic. It counts towards a message's size. */
export const FRAME_MARK = [0x74, 0x77, 0x69, 0x72]

interface Limits {
  maxMessageBytes?: number
  maxBufferedBytes?: number
}

/** What Node keeps for each write that waits, beside its bytes. */
const BYTES_PER_WRITE = 256

let packer: Packer | undefined

const limitError = (message: string): TaskwireError => new TaskwireError('ERR_LIMIT', message)

/**
 * Tapes as bytes, to and from a peer that is not trusted. It keeps the limits and ends once. A
 * subclass has only its own framing and its own way to hang up.
 */
export abstract class ByteEndpoint extends BaseEndpoint {
  readonly traits: OwnTraits
  protected hasEnded = false
  readonly #maxMessageBytes: number
  readonly #maxBufferedBytes: number
  /** About how many writes wait to be sent, and how many bytes did after the last. */
  #writes = 0
  #lastBuffered = 0

  /**
   * @param owner The function that takes `limits` as its options.
   * @param hasBuffer Whether it can be known how much waits to be sent.
   */
  constructor(owner: string, limits: Limits, hasBuffer = true) {
    super()
    checkOptions(owner, limits, {
      maxMessageBytes: aCount(1024),
      ...(hasBuffer && { maxBufferedBytes: aCount(0) }),
    })
    const { maxMessageBytes = 64 * MIB, maxBufferedBytes = 256 * MIB } = limits
    // Lengths on the wire have 32 bits.
    this.#maxMessageBytes = Math.min(maxMessageBytes, 2 ** 32 - 1)
    this.#maxBufferedBytes = maxBufferedBytes
    this.traits = {
      bytesOnly: true,
      untrusted: true,
      grew: collectWhenCrowded,
      maxMessageBytes,
      congestion: () => (this.isCongested ? this.drained?.() : undefined),
      release: (reason) => {
        this.hasEnded = true
        this.hangUp(reason as TaskwireError)
      },
    }
  }

  /** How many bytes wait to be sent. Nothing, once no more can be. */
  protected abstract get buffered(): number | undefined

  /** The bytes last only until it returns. */
  protected abstract write(bytes: Uint8Array): void

  protected abstract hangUp(reason: TaskwireError): void

  protected drained?(): Promise<void> | undefined

  /** Streams pause for as long as this holds. */
  protected get isCongested(): boolean {
    return !this.hasEnded && (this.buffered ?? 0) > MIB
  }

  postMessage({ taskwire: tape }: Packet): void {
    const { buffered } = this
    if (this.hasEnded || buffered === undefined) return
    const bytes = this.pack(tape)
    const limit = this.#maxBufferedBytes
    if (buffered < this.#lastBuffered) this.#writes *= buffered / this.#lastBuffered
    if (buffered + this.#writes * BYTES_PER_WRITE > limit)
      return this.end(
        limitError(`The peer has left over ${limit} bytes unread (maxBufferedBytes).`),
      )
    this.write(bytes)
    this.#lastBuffered = this.buffered ?? 0
    this.#writes = this.#lastBuffered && this.#writes + 1
  }

  /** Throws for a tape that the peer would refuse. */
  protected pack(tape: Tape): Uint8Array {
    const limit = this.#maxMessageBytes
    packer ??= new Packer()
    const bytes = packer.pack(tape, limit - FRAME_MARK.length)
    if (bytes && claimedBytes(tape) <= limit) return bytes
    throw limitError(
      `A message would be over ${limit} bytes. Send it as a stream, or raise maxMessageBytes on both ends.`,
    )
  }

  /** Throws if a packed tape of `length` bytes is too large to take. */
  protected checkLength(length: number): void {
    const limit = this.#maxMessageBytes
    if (FRAME_MARK.length + length <= limit) return
    throw limitError(`The peer sent a message of over ${limit} bytes (maxMessageBytes).`)
  }

  /** Takes the bytes of one whole tape. */
  protected receive(bytes: Uint8Array): void {
    if (this.hasEnded) return
    let tape: Tape
    try {
      this.checkLength(bytes.length)
      // No headers are kept from one tape to the next, since the peer could pile them up without end.
      tape = new Unpacker().read(bytes, undefined, this.#maxMessageBytes)
    } catch (error) {
      return this.end(error)
    }
    this.accept(tape)
  }

  protected accept(tape: Tape): void {
    this.deliver({ taskwire: tape })
  }

  protected end(reason: unknown): void {
    if (this.hasEnded) return
    this.hasEnded = true
    this.dispatch('close', { reason })
  }
}
