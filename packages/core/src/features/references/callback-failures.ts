// Callbacks are often called without `await`. What they fail with then surfaces as an uncaught
// error, though it has left this side sound.

import { isObject } from '../../kernel/platform.js'
import { setTimer } from '../../kernel/timers.js'

/** By then a browser, too, has reported an unhandled rejection. */
const REPORTED_MS = 1000

const objects = new WeakSet<object>()
/** The reasons that are no errors, for a while. */
const recent = new Set<unknown>()

export const noteCallbackFailure = (reason: unknown): void => {
  if (isObject(reason)) objects.add(reason)
  if (reason instanceof Error) return
  recent.add(reason)
  setTimer(() => recent.delete(reason), REPORTED_MS, false)
}

export const isCallbackFailure = (error: unknown): boolean =>
  objects.has(error as object) ||
  recent.has(error) ||
  // Node wraps a reason that is no error, and keeps only its text.
  (recent.size > 0 && Object(error).code === 'ERR_UNHANDLED_REJECTION')
