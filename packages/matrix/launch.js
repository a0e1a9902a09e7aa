import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync } from 'node:fs'

const DEADLINE_MS = 1_200_000

/**
 * Runs a command until it ends, `until` resolves or time runs out, and then ends all that it
 * started. Gives how it ended. Its output goes to a file: Node under Wine cannot write to a pipe.
 */
export const launch = async ([program, ...args], { outputFile, env, until }) => {
  const output = openSync(outputFile, 'a')
  const child = spawn(program, args, {
    stdio: ['ignore', output, output],
    env: { ...process.env, ...env },
    detached: true,
  })
  closeSync(output)
  const killGroup = () => {
    try {
      process.kill(-child.pid, 'SIGKILL')
    } catch {
      // None of them is left.
    }
  }
  process.prependListener('exit', killGroup)
  const exited = once(child, 'exit').then(([code, signal]) => `ended with ${signal ?? code}`)
  const late = once(AbortSignal.timeout(DEADLINE_MS), 'abort').then(() => 'ran out of time')
  try {
    return await Promise.race([exited, late, ...(until ? [until] : [])])
  } finally {
    process.off('exit', killGroup)
    killGroup()
    await exited
  }
}
