// One direction of a channel in shared memory: one thread writes records, the other reads them.
// Packets go this way while the reader is awake to look, and are posted otherwise. Posting is thus
// the wake-up, and an idle reader waits in its event loop at no cost.

import type { Packet } from '../../kernel/protocol.js'

/** In 32-bit words. What each thread writes has its own cache line, so they do not fight over one. */
export const enum Control {
  /** The count of packets that the writer has posted. A hint for a spinning reader. */
  Posted = 0,
  /** The reader's position, up to which the writer may use the space again. */
  Read = 16,
  /**
   * Atomics are sequentially consistent. The reader sets Asleep and then looks for records; the
   * writer adds a record and then looks for Asleep. So one of them always sees the other.
   */
  Reader = 32,
  Words = 48,
}

export const enum ReaderState {
  /** It has not taken the ring. */
  Absent,
  /** It will not look at the ring until a message is posted to it. */
  Asleep,
  /** It will look again within a few milliseconds. */
  Napping,
  Awake,
}

/** A record is its length in bytes, the count of packets posted before it, and its bytes. */
export const HEAD_WORDS = 2

/** Larger packets are posted: the cost of that is then spread thin, and buffers move. */
export const MAX_RECORD_BYTES = 64 * 1024

/** From this many words on, the platform copies a record faster than a loop. */
export const BULK_WORDS = 64

/**
 * Counters overflow, so only their differences mean anything. They start just short of it, so that
 * every use of a ring tests the wrap.
 */
export const FIRST_COUNT = 2_147_483_584

/** A packet as it is posted beside a ring. */
export interface Posted extends Packet {
  /** Counts the posted packets, so that they and the records can be put back in one order. */
  count?: number
  /** The ring that the records after this packet are in. */
  records?: SharedArrayBuffer
}

export interface Ring {
  readonly control: Int32Array
  /** The records. Their number is a power of two. */
  readonly words: Int32Array
  /** This side's own counter. */
  position: number
}

export const openRing = (buffer: SharedArrayBuffer): Ring => {
  const control = new Int32Array(buffer)
  return { control, words: control.subarray(Control.Words), position: FIRST_COUNT }
}
