import { Worker } from 'node:worker_threads'
import { noop } from '@taskwire/core/internal-helpers'

const CHECK_MS = 500

// An orphan gets a new parent on POSIX. On Windows it does not, but the old one cannot be signalled.
const WATCHER = `
const parent = process.getBuiltinModule('worker_threads').workerData
const isOrphan = () => {
  try {
    return !process.kill(parent, 0) || process.ppid !== parent
  } catch (error) {
    return error.code === 'ESRCH'
  }
}
let wasOrphan = false
setInterval(() => {
  if (wasOrphan) process.kill(process.pid, 'SIGKILL')
  wasOrphan = isOrphan()
}, ${CHECK_MS})`

/**
 * A child normally exits when its channel closes, but one in an endless loop would never notice.
 * A thread of its own can, and gives the child one more check's time to leave by itself.
 */
export const dieWithParent = (): void => {
  // The permission model may forbid threads. The child then does without.
  if (
    (process as { permission?: { has(scope: string): boolean } }).permission?.has('worker') ===
    false
  )
    return
  new Worker(WATCHER, { eval: true, workerData: process.ppid, execArgv: [], env: {} })
    .on('error', noop)
    .unref()
}
