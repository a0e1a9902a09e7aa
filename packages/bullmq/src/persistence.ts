import { noop } from '@taskwire/core/internal-helpers'
import type { IRedisClient } from 'bullmq'

let hasWarned = false

/** Many hosted servers refuse CONFIG, and only ioredis has this method. */
const settingOf = async (client: IRedisClient, name: string): Promise<string | undefined> => {
  const { config } = client as { config?: (action: 'GET', name: string) => Promise<string[]> }
  return (await config?.call(client, 'GET', name).catch(noop))?.[1]
}

/** How the server could come back with an older state than it had, if that can be seen. */
const findGap = async (client: IRedisClient): Promise<string | undefined> => {
  const info = await client.info()
  if (/^aof_enabled:1/m.test(info)) {
    const policy = (await settingOf(client, 'appendfsync')) ?? 'always'
    return policy === 'always' ? undefined : `has "appendfsync ${policy}"`
  }
  const hasSnapshot = /^(rdb_saves|rdb_last_load_keys_loaded):[1-9]/m.test(info)
  // A server that stores nothing loses jobs, which their callers hear of, but repeats none.
  const storesNothing = !hasSnapshot && (await settingOf(client, 'save')) === ''
  return /^aof_enabled:0/m.test(info) && !storesNothing ? 'has no append-only file' : undefined
}

/** Warns, once in a process, if a restart of Redis could start a task twice. */
export const warnOfPersistence = async (client: IRedisClient): Promise<void> => {
  const gap = await findGap(client).catch(noop)
  if (!gap || hasWarned) return
  hasWarned = true
  process.emitWarning(
    `Redis ${gap}, so after a crash it may run a finished task again. Set "appendonly yes" and "appendfsync always", or make tasks safe to repeat.`,
    { code: 'TASKWIRE_PERSISTENCE' },
  )
}
