import { Cluster, ProxyWorker } from 'taskwire'
import { timed } from '../measure.js'
import { heldBytes } from '../rpc/taskwire-features-worker.js'
import { smallBuffer } from '../shapes.js'
import { check, record } from '../workloads.js'

const FILE = new URL('../workloads.js', import.meta.url)
const range = (length) => Array.from({ length }, (_, index) => index)

const echoOf = (length, item) => () => {
  const { proxy } = new ProxyWorker(FILE)
  return (scale) => {
    const call = proxy.echo(range(length * scale).map(item))
    return async () => check((await call).length === length * scale, 'items')
  }
}

const errorWithUnsendableField = (n) =>
  Object.assign(new Error(`Row ${n} is invalid`), { row: n, cache: new WeakMap() })

/** Each sets up a load of some size, and returns the function that works it off. */
const LOADS = {
  payload: () => {
    const { proxy } = new ProxyWorker(FILE)
    return (scale) => {
      const call = proxy.echo(range(2000 * scale).map(record))
      return async () => check((await call).length === 2000 * scale, 'payload')
    }
  },
  buffers: echoOf(20_000, smallBuffer),
  errors: echoOf(3000, errorWithUnsendableField),
  backlog: () => {
    const cluster = new Cluster(FILE, 2)
    return (scale) => {
      cluster.pause()
      const calls = range(30_000 * scale).map((n) => cluster.proxy.add(n, 1))
      return async () => {
        cluster.resume()
        check((await Promise.all(calls)).at(-1) === calls.length, 'backlog')
      }
    }
  },
  listeners: () => {
    const worker = new ProxyWorker(FILE)
    return (scale) => {
      let heard = 0
      for (const _ of range(20_000 * scale)) worker.on('tick', () => heard++)
      return async () => {
        for (const _ of range(50)) worker.emit('tick')
        await worker.proxy.add(1, 2)
        worker.removeAllListeners()
        check(heard === 1_000_000 * scale, 'listeners')
      }
    }
  },
}

/** What ten times the load costs, in time or in memory, as a multiple of what the load costs. */
export const growth = async (resource, { load }) => {
  const prepare = LOADS[load]()
  const cost = async (scale) => {
    const before = await heldBytes()
    const { result: finish, ms } = await timed(() => prepare(scale))
    if (resource === 'time') return ms + (await timed(finish)).ms
    // A payload is measured once it has come back; the others while they wait.
    if (load === 'payload') await finish()
    const bytes = (await heldBytes()) - before
    await finish()
    return bytes
  }
  for (const _ of range(3)) await cost(1)
  const small = await cost(1)
  return { value: (await cost(10)) / small }
}
