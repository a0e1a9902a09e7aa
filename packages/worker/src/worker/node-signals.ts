import { builtinModule } from '@taskwire/core/internal-helpers'

const ignore = (): void => {}

/** The parent handles SIGTERM, and may be waiting for this process's tasks when it comes. */
export const shield = (): void => void process.on('SIGTERM', ignore)

/** The parent is terminating this process. Where SIGTERM would have come too soon or in vain, it comes now. */
export const stop = (): void => {
  const hasCoverage = !!process.env.NODE_V8_COVERAGE
  if (hasCoverage) builtinModule<typeof import('node:v8')>('v8')?.takeCoverage?.()
  const wasShielded = process.listeners('SIGTERM').includes(ignore)
  // A handler of the worker's own gets its time.
  if (wasShielded) process.on('SIGHUP', ignore).off('SIGTERM', ignore)
  if (hasCoverage || (wasShielded && !process.listenerCount('SIGTERM'))) process.kill(process.pid)
}
