import { nextTurn, noop, setTimer } from '@taskwire/core/internal-helpers'

/**
 * Calls `onExpiry` after `milliseconds`, unless the returned function is called first. It does not
 * keep the process alive.
 */
export const setDeadline = (milliseconds: number, onExpiry: () => void): (() => void) => {
  let isCancelled = false
  // If this thread was blocked, what the deadline waits for may have come: let it be read first.
  const expire = (): void => nextTurn(() => isCancelled || onExpiry())
  const stopTimer = milliseconds < Infinity ? setTimer(expire, milliseconds, false) : noop
  return () => {
    isCancelled = true
    stopTimer()
  }
}

/** Whether `promise` settled within `milliseconds`. */
export const settlesWithin = (promise: Promise<unknown>, milliseconds: number): Promise<boolean> =>
  new Promise((resolve) => {
    const cancel = setDeadline(milliseconds, () => resolve(false))
    const finish = (): void => {
      cancel()
      resolve(true)
    }
    promise.then(finish, finish)
  })
