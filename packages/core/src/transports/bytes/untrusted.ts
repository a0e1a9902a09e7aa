// Tapes as bytes to and from a peer that is not trusted, and the limits that such endpoints share.

import { TaskwireError } from '../../kernel/errors.js'
import { aCount, type OptionRule } from '../../kernel/options.js'
import type { Tape } from '../../kernel/protocol.js'
import { Packer } from './pack.js'
import { claimedBytes } from './size.js'
import { Unpacker } from './unpack.js'

const MIB = 1024 * 1024

export const MAX_MESSAGE_BYTES = 64 * MIB
export const MAX_BUFFERED_BYTES = 256 * MIB
/** Streams pause while more than this waits to be sent. */
export const HIGH_WATER_BYTES = MIB

/** `twir`, which tells a frame of ours from other traffic. It counts towards a message's size. */
export const FRAME_MARK = [0x74, 0x77, 0x69, 0x72]

export const aMessageSize: OptionRule = /* @__PURE__ */ aCount(1024)

let packer: Packer | undefined

const limitError = (message: string): TaskwireError => new TaskwireError('ERR_LIMIT', message)

export const unreadError = (maxBufferedBytes: number): TaskwireError =>
  limitError(`The peer has left over ${maxBufferedBytes} bytes unread (maxBufferedBytes).`)

/** The bytes last only until the next call. Throws for a tape that the peer would refuse. */
export const packWithin = (tape: Tape, maxMessageBytes: number): Uint8Array<ArrayBuffer> => {
  packer ??= new Packer()
  const packed = packer.pack(tape, maxMessageBytes - FRAME_MARK.length)
  if (packed && claimedBytes(tape) <= maxMessageBytes) return packed
  throw limitError(
    `A message would be over ${maxMessageBytes} bytes. Send it as a stream, or raise maxMessageBytes on both ends.`,
  )
}

/** Throws if a packed tape of `length` bytes is too large to take. */
export const checkPackedLength = (length: number, maxMessageBytes: number): void => {
  if (FRAME_MARK.length + length <= maxMessageBytes) return
  throw limitError(`The peer sent a message of over ${maxMessageBytes} bytes (maxMessageBytes).`)
}

/** No headers are kept from one tape to the next, since the peer could pile them up without end. */
export const unpackWithin = (bytes: Uint8Array, maxMessageBytes: number): Tape => {
  checkPackedLength(bytes.length, maxMessageBytes)
  return new Unpacker().read(bytes, undefined, maxMessageBytes)
}
