import { createPool } from './pools.js'
import { range } from './workers.js'

export const createMishapPool = (options) => createPool(options, 'mishaps.js')

/** Runs enough quick calls of `work` that a pool sends the next ones ahead. */
export const warmUp = async (cluster) => {
  await cluster.ready
  for (const _ of range(4)) await Promise.all(range(200).map((n) => cluster.proxy.work(n)))
  return cluster
}

/** The call's result, or the code of its error. */
export const outcomeOf = (call) => call.catch(({ code }) => code)
