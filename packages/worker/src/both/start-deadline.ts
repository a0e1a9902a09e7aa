// Without shared memory, a task carries the time by which it must start, in the bits of its flags
// that would hold a slot. They are too few for the whole clock, so they wrap every 18 hours.

export const enum Deadline {
  /** The task's start is not announced. */
  None,
  /** Its start is announced, but may come at any time. */
  Never,
  /** From here on, the value is a time. */
  First,
}

const PERIOD = 67_108_864

export const deadlineAt = (time: number): number =>
  time < Infinity ? (Math.floor(time) % PERIOD) + Deadline.First : Deadline.Never

export const isPastDeadline = (deadline: number, time: number): boolean =>
  (time + PERIOD + Deadline.First - deadline) % PERIOD < PERIOD / 2
