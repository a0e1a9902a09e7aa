// Callbacks are often called without `await`. What they fail with then surfaces as an uncaught
// error, though it has left this side sound.

import { isNode, isObject, noop } from '../../kernel/platform.js'
import { setTimer } from '../../kernel/timers.js'

/** By then a browser, too, has reported an unhandled rejection. */
const REPORTED_MS = 1000

/** It does nothing outside a worker, where no one asks. */
let note: (reason: unknown) => void = noop

export const noteCallbackFailure = (reason: unknown): void => note(reason)

let isCallbackFailure: ((error: unknown) => boolean) | undefined

/** Begins to note such failures, and gives the test for them. */
export const watchCallbackFailures = (): ((error: unknown) => boolean) => {
  if (isCallbackFailure) return isCallbackFailure
  const objects = new WeakSet<object>()
  /** The reasons that are no errors, for a while. */
  const recent = new Set<unknown>()
  note = (reason) => {
    if (isObject(reason)) objects.add(reason)
    if (reason instanceof Error) return
    recent.add(reason)
    setTimer(() => recent.delete(reason), REPORTED_MS, false)
  }
  isCallbackFailure = (error) =>
    objects.has(error as object) ||
    recent.has(error) ||
    // Node wraps a reason that is no error, and keeps only its text.
    (isNode && recent.size > 0 && Object(error).code === 'ERR_UNHANDLED_REJECTION')
  return isCallbackFailure
}
