import { registry } from '../../kernel/values/marks.js'

class StandIn {}

/**
 * For a host between a caller and a worker, which has not registered their types yet must pass them
 * on. Gives a stand-in for an instance of an unknown type, which is written exactly as that was.
 */
export const relay = (name: string, data: unknown): object => {
  const standIn = new StandIn()
  registry.relayed ??= new WeakMap()
  registry.relayed.set(standIn, { name, encode: () => data })
  return standIn
}
