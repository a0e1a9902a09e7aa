import { builtinModule } from '@taskwire/core/internal-helpers'
import { isPacket, Packer, Unpacker } from '@taskwire/core/internal-transports'

// Node's IPC carries JSON unless the process was started otherwise, so a message goes as strings,
// which both kinds of channel take: a prefix, one letter for the kind, and base64.

const PREFIX = 'taskwire:'

const enum FrameKind {
  Packet = 'p',
  /** Any other message, in V8's format. */
  Other = 'o',
  /** More of the same message follows. */
  Part = '+',
}

/** Node gathers a frame in one string. Short ones are quick, and die young. */
const MAX_FRAME_BYTES = 48 * 1024

/** The reader keeps this much memory between messages, so that a stream makes less garbage. */
const MAX_KEPT_BYTES = 4 * 1024 * 1024

// Only Comlink's messages need it, and loading it takes milliseconds.
const v8 = (): typeof import('node:v8') => builtinModule('v8') as typeof import('node:v8')

let packer: Packer | undefined

export const isFrame = (message: unknown): message is string =>
  typeof message === 'string' && message.startsWith(PREFIX)

/** Passes each frame of `message` to `send`. Throws, before any, if bytes cannot carry it. */
export const writeFrames = (message: unknown, send: (frame: string) => void): void => {
  packer ??= new Packer()
  const isOurs = isPacket(message) && Object.keys(message).length === 1
  const packed = isOurs ? packer.pack(message.taskwire) : v8().serialize(message)
  if (!packed) throw new TypeError('only data can cross between processes')
  const bytes = Buffer.from(packed.buffer, packed.byteOffset, packed.length)
  for (let start = 0; start < bytes.length; start += MAX_FRAME_BYTES) {
    const end = start + MAX_FRAME_BYTES
    const kind = end < bytes.length ? FrameKind.Part : isOurs ? FrameKind.Packet : FrameKind.Other
    send(PREFIX + kind + bytes.toString('base64', start, end))
  }
}

export class FrameReader {
  #bytes = Buffer.alloc(0)
  #length = 0

  /** The message that `frame` completes, if it does. */
  read(frame: string): { data: unknown } | undefined {
    const kind = frame[PREFIX.length]
    this.#append(frame.slice(PREFIX.length + 1))
    if (kind === FrameKind.Part) return undefined
    const [bytes, length] = [this.#bytes, this.#length]
    this.#length = 0
    if (bytes.length > MAX_KEPT_BYTES) this.#bytes = Buffer.alloc(0)
    if (kind === FrameKind.Packet) return { data: { taskwire: new Unpacker().read(bytes, length) } }
    // V8's reader hands out views of its input, so that must be the message's own.
    return { data: v8().deserialize(new Uint8Array(bytes.subarray(0, length))) }
  }

  #append(base64: string): void {
    const needed = this.#length + base64.length
    if (needed > this.#bytes.length) {
      const bytes = Buffer.allocUnsafeSlow(needed * 2)
      this.#bytes.copy(bytes, 0, 0, this.#length)
      this.#bytes = bytes
    }
    this.#length += this.#bytes.write(base64, this.#length, 'base64')
  }
}
