import { fileURLToPath } from 'node:url'
import { throughput } from '../measure.js'
import { check, record } from '../workloads.js'

const LIBRARIES = {
  taskwire: async () => {
    const [{ ProxyWorker }, { sync }] = [await import('taskwire'), await import('taskwire/sync')]
    const { add, echo } = sync(new ProxyWorker(new URL('../workloads.js', import.meta.url)).proxy)
    return { add, echo }
  },
  synckit: async () => {
    const { createSyncFn } = await import('synckit')
    const call = createSyncFn(fileURLToPath(new URL('../rpc/synckit-worker.js', import.meta.url)))
    return { add: (a, b) => call('add', a, b), echo: (value) => call('echo', value) }
  },
}

const CALLS = {
  add: (api, n) => check(api.add(n, 1) === n + 1, 'add'),
  record: (api, n) => {
    const { id, orders } = api.echo(record(n))
    check(id === n && orders[7].sku === `SKU-${n}-7`, 'record')
  },
}

/** Calls a second, each of which blocks until it has its answer. */
export const blockingCalls = async (library, { call }) => {
  const api = await LIBRARIES[library]()
  return throughput((n) => CALLS[call](api, n), 1)
}
