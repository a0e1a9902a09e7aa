import { createPool } from './pools.js'
import { backend, range, sharesMemory } from './workers.js'

const drainsPipes = !globalThis.Bun && !globalThis.Deno && globalThis.process?.platform !== 'win32'

/** Whether a task can still go elsewhere once a busy worker could have started it. */
export const canMoveTasks = sharesMemory || (backend === 'process' && drainsPipes)

export const createSilentPool = (options) => createPool(options, 'silent-pool.js')

/** A silent pool that has run many quick calls of `work`. */
export const createWarmSilentPool = async (options) => {
  const cluster = createSilentPool(options)
  await cluster.ready
  for (const _ of range(5)) await Promise.all(range(200).map((n) => cluster.proxy.work(n)))
  return cluster
}

/** Makes 200 calls of `work`, of which one has `ending`. Gives each one's result or error code. */
export const outcomesAround = (cluster, index, ending) =>
  Promise.all(
    range(200).map((n) => cluster.proxy.work(n, n === index && ending).catch(({ code }) => code)),
  )
