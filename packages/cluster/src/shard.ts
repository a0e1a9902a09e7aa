import type { TaskwireError } from '@taskwire/core'
import type { Message } from '@taskwire/core/internal'
import type { PoolWorker } from './pool-worker.js'
import { TaskQueue } from './queue.js'

/** What a worker hands on to its replacement: its `workerId`, its keys, and the tasks for those. */
export class Shard {
  worker: PoolWorker | undefined
  /** During `recycle()`, the old worker. It returns if its replacement cannot start. */
  standby: PoolWorker | undefined
  /** Set while a worker is due to start here. */
  cancelStart: (() => void) | undefined
  cancelIdleTimeout: (() => void) | undefined
  /** How many tasks its worker had finished when that timeout began. */
  idleSince: number | undefined
  /** Calls on `all` and through leases. They go before any other task. */
  readonly direct = new TaskQueue()
  keyed = new TaskQueue()
  /** Events emitted while its worker was due. */
  readonly heldEvents: Message[] = []
  /** How many workers in a row could not start here. */
  failedStarts = 0
  /** How many workers in a row ended here without finishing a task. */
  failures = 0
  /** Why the last worker here could not start, if it could not. */
  startFailure: TaskwireError | undefined
  /** The last failure to start here, even if it was to be tried again. */
  lastFailure: TaskwireError | undefined
  /** The earliest time for the next start. */
  restUntil = 0

  constructor(readonly index: number) {}

  get isTaken(): boolean {
    return !!this.worker || !!this.cancelStart
  }

  get hasOwnWork(): boolean {
    return this.keyed.size + this.direct.size > 0
  }
}

/** FNV-1a. Small whole numbers are spread in turn instead, as users expect of shard numbers. */
export const shardOfKey = (key: string | number, shards: number): number => {
  if (Number.isSafeInteger(key)) return Math.abs(key as number) % shards
  const text = `${key}`
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++) {
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  }
  // Its low bits alone are weak: they depend only on the low bits of the text.
  return ((hash ^ (hash >>> 16)) >>> 0) % shards
}
