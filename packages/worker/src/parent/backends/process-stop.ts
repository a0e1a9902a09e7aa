import type { ChildProcess } from 'node:child_process'
import { noop, setTimer } from '@taskwire/core/internal-helpers'
import type { Host } from './host.js'

const SIGKILL_AFTER_MS = 1000
/** A shielded child that has not heard by then that it is to stop is stuck in a task. */
const SIGHUP_AFTER_MS = 50
/** An idle child stops by itself once it has written its coverage. */
const COVERAGE_MS = 5000

const awaitingHandler = new Set<() => void>()

const noteListener = (name: string | symbol): void => {
  if (name === 'SIGTERM') for (const shield of awaitingHandler) shield()
}

/** Calls `shield` once this process handles SIGTERM. Gives the function that stops waiting for that. */
const whenHandlingSigterm = (shield: () => void): (() => void) => {
  if (process.listenerCount('SIGTERM')) {
    shield()
    return noop
  }
  if (!awaitingHandler.size) process.on('newListener', noteListener)
  awaitingHandler.add(shield)
  return () => {
    awaitingHandler.delete(shield)
    if (!awaitingHandler.size) process.off('newListener', noteListener)
  }
}

/**
 * A process manager sends SIGTERM to the children too. Where the parent handles it, they are
 * shielded from it, and the parent then needs other means to stop them.
 */
export const createStopper = (
  child: ChildProcess,
  gone: Promise<unknown>,
  hasCoverage: boolean,
): Pick<Host, 'watchSigterm' | 'kill'> => {
  const signal = child.kill.bind(child)
  let isShielded = false
  const stop = (isIdle: boolean): void => {
    signal('SIGTERM')
    if (isShielded && !isIdle) setTimer(() => signal('SIGHUP'), SIGHUP_AFTER_MS, false)
    setTimer(() => signal('SIGKILL'), SIGKILL_AFTER_MS, false)
  }
  return {
    watchSigterm: (shield) => {
      // Windows has no such signal to send.
      if (process.platform === 'win32') return
      const stopWaiting = whenHandlingSigterm(() => {
        if (isShielded) return
        isShielded = true
        child.kill = (name = 'SIGTERM') => signal(name === 'SIGTERM' ? 'SIGHUP' : name)
        shield()
      })
      void gone.then(stopWaiting)
    },
    kill: (isIdle = false) => {
      if (isIdle && hasCoverage) setTimer(() => stop(false), COVERAGE_MS, false)
      else stop(isIdle)
    },
  }
}
