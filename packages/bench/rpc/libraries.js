import { fileURLToPath } from 'node:url'
import { importReleased, RELEASED } from '../released.js'
import { asEndpoint, startChannel } from './channel.js'

const file = (name) => new URL(name, import.meta.url)

const taskwire =
  (options, path = '../workloads.js') =>
  async (backend) => {
    const { ProxyWorker } = await import('taskwire')
    return new ProxyWorker(file(path), { backend, ...options }).proxy
  }

/** Each starts a worker, and gives an object with its `add` and `echo`. Each loads only itself. */
export const LIBRARIES = {
  taskwire: taskwire(),
  [RELEASED]: async (backend) => {
    const { ProxyWorker } = await importReleased()
    return new ProxyWorker(file('../workloads.js'), { backend }).proxy
  },
  'taskwire, no shared memory': taskwire({ sharedMemory: false }),
  'taskwire, all features in use': async (backend) => {
    const api = await taskwire({}, 'taskwire-features-worker.js')(backend)
    await api.keep(Array.from({ length: 1000 }, () => () => {}))
    globalThis.openStream = await api.count(Infinity)
    await globalThis.openStream.next()
    return api
  },
  Comlink: async (backend) =>
    (await import('comlink')).wrap(asEndpoint(startChannel(file('comlink-worker.js'), backend))),
  'taskwire/comlink': async (backend) =>
    (await import('taskwire/comlink')).wrap(
      asEndpoint(startChannel(file('drop-in-worker.js'), backend)),
    ),
  birpc: async (backend) =>
    (await import('birpc')).createBirpc(
      {},
      { ...startChannel(file('birpc-worker.js'), backend), timeout: -1 },
    ),
  bthreads: async (backend) => {
    process.env.BTHREADS_BACKEND = backend === 'thread' ? 'worker_threads' : 'child_process'
    const { Thread } = (await import('bthreads')).default
    const thread = new Thread(fileURLToPath(file('bthreads-worker.cjs')))
    return {
      add: (...args) => thread.call('add', args),
      echo: (...args) => thread.call('echo', args),
    }
  },
  'bare postMessage': (backend) => {
    const { post, on } = startChannel(file('bare-worker.js'), backend)
    const pending = new Map()
    let lastId = 0
    on(({ id, result }) => {
      pending.get(id)(result)
      pending.delete(id)
    })
    const call = (method, args, list) =>
      new Promise((resolve) => {
        pending.set(++lastId, resolve)
        post({ id: lastId, method, args }, list)
      })
    return {
      add: (...args) => call('add', args),
      echo: (value) => call('echo', [value], value instanceof ArrayBuffer ? [value] : undefined),
    }
  },
}
