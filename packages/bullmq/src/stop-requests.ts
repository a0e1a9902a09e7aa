import { now } from '@taskwire/core/internal-helpers'

/** npm passes a signal on, so one that is sent to the whole group arrives twice. */
const ECHO_MS = 1000
const PARENT_CHECK_MS = 200

/** Whether npm's shell waits for this command, rather than having left it in the background. */
const isAwaitedByNpm = (): boolean => {
  const script = process.env.npm_lifecycle_script ?? ''
  return script.includes('taskwire') && !/(^|[^&>])&(?![&>])/.test(script)
}

/** Calls `drain` when the command is first asked to stop. If it is asked again, it exits at once. */
export const onStopRequest = (drain: () => void): void => {
  let askedAt: number | undefined
  const ask = (): void => {
    if (askedAt !== undefined) return
    askedAt = now()
    drain()
  }
  for (const signal of ['SIGTERM', 'SIGINT']) {
    process.on(signal, () => (now() - (askedAt ?? now()) > ECHO_MS ? process.exit(1) : ask()))
  }
  if (!isAwaitedByNpm()) return
  // npm signals only its shell, which may die without passing the signal on.
  const parent = process.ppid
  setInterval(() => process.ppid === parent || ask(), PARENT_CHECK_MS).unref()
}
