// Timers and a clock that keep real time whatever a test fakes, before or after this loads.

import { builtinModule } from './builtin-module.js'
import { natives } from './natives.js'
import { isNode, noop, type Schedule, scheduleByMessage, unfaked } from './platform.js'

interface Scheduler {
  yield(): Promise<void>
  wait(milliseconds: number, options: { ref: boolean; signal: AbortSignal }): Promise<void>
}

const setTimeout = /* @__PURE__ */ unfaked<typeof globalThis.setTimeout>('setTimeout', natives)
const clearTimeout = /* @__PURE__ */ unfaked<typeof globalThis.clearTimeout>(
  'clearTimeout',
  natives,
)

/**
 * Node's own scheduler, if the timer of that name is a stand-in, as under `node:test`. It is
 * slower, but the methods of its class reach the real timers by a way that nothing replaces.
 */
const schedulerFor = (name: string): Scheduler | undefined => {
  if (unfaked<CallableFunction | undefined>(name, natives)?.name === name) return undefined
  const scheduler = builtinModule<{ scheduler?: Scheduler }>('timers/promises')?.scheduler
  if (!scheduler) return undefined
  const real: Scheduler = Object.getPrototypeOf(scheduler)
  return { yield: real.yield.bind(scheduler), wait: real.wait.bind(scheduler) }
}

const findNextTurn = (): Schedule => {
  if (!isNode) return scheduleByMessage(1)
  const scheduler = schedulerFor('setImmediate')
  return scheduler
    ? (callback) => void scheduler.yield().then(callback)
    : unfaked('setImmediate', natives)
}

/** Runs `callback` once the event loop has turned, so after timers and I/O that are due. */
export const nextTurn = /* @__PURE__ */ findNextTurn()

const findClock = (): (() => number) => {
  const process = builtinModule<object>('process')
  if (process) {
    // Not `performance.now`, which on Node calls whatever `process.hrtime` is by then.
    const hrtime = unfaked<NodeJS.HRTime>('hrtime', process)
    return () => {
      const time = hrtime()
      return time[0] * 1e3 + time[1] / 1e6
    }
  }
  const performance = unfaked<Performance>('performance')
  return performance.now.bind(performance)
}

/** Milliseconds, with fractions, since some moment in the past. On Node, all processes share it. */
export const now = /* @__PURE__ */ findClock()

const scheduler = isNode ? /* @__PURE__ */ schedulerFor('setTimeout') : undefined

/**
 * Runs `callback` after `milliseconds`, unless the returned function is called first.
 * @param holds Whether the timer keeps the process alive.
 */
export const setTimer = (
  callback: () => void,
  milliseconds: number,
  holds = true,
): (() => void) => {
  if (scheduler) {
    const controller = new AbortController()
    const { signal } = controller
    scheduler
      .wait(milliseconds, { ref: holds, signal })
      .then(() => signal.aborted || callback(), noop)
    return () => controller.abort()
  }
  const timer = setTimeout(callback, milliseconds)
  if (!holds) timer.unref?.()
  return () => clearTimeout(timer)
}

/** The same, again and again. */
export const setRepeatingTimer = (callback: () => void, milliseconds: number): (() => void) => {
  const repeat = (): void => {
    cancel = setTimer(repeat, milliseconds)
    callback()
  }
  let cancel = setTimer(repeat, milliseconds)
  return () => cancel()
}

export const sleep = (milliseconds: number, holds?: boolean): Promise<void> =>
  new Promise((resolve) => setTimer(resolve, milliseconds, holds))

/** Lets a listener's exception surface as uncaught without breaking off the library's own work. */
export const guard = (listener: () => unknown): void => {
  try {
    listener()
  } catch (error) {
    nextTurn(() => {
      throw error
    })
  }
}
