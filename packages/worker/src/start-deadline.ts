// A task for a process carries the time by which it must start, in the bits that hold a slot where
// there is shared memory. They are too few for the whole clock, so they wrap every 18 hours.

import { now, SLOT_SHIFT } from '@taskwire/core/internal'

const PERIOD = 67_108_864

/** The task's start is to be announced, but may come at any time. */
const NEVER = 1

export const flagsOfDeadline = (time: number): number =>
  (time < Infinity ? (Math.floor(time) % PERIOD) + NEVER + 1 : NEVER) << SLOT_SHIFT

export const hasDeadline = (flags: number): boolean => flags >> SLOT_SHIFT >= NEVER

export const expires = (flags: number): boolean => flags >> SLOT_SHIFT > NEVER

export const isPastDeadline = (flags: number): boolean =>
  (now() + PERIOD + NEVER + 1 - (flags >> SLOT_SHIFT)) % PERIOD < PERIOD / 2
