import { setTimeout as sleep } from 'node:timers/promises'
import { Cluster, ProxyWorker } from 'taskwire'
import { timed } from '../measure.js'
import { importReleased, RELEASED } from '../released.js'
import * as here from '../rpc/taskwire-features-worker.js'
import { check } from '../workloads.js'

const FILE = new URL('../rpc/taskwire-features-worker.js', import.meta.url)
const MIB = 1024 * 1024

/** The peak growth, in MiB, of the worse side while 2 GiB pass to a slow consumer. */
export const slowConsumer = async (name, { backend, isCollected }) => {
  const proxy = name === 'taskwire' ? new ProxyWorker(FILE, { backend }).proxy : here
  const footprints = async () => [await proxy.footprint(isCollected), here.footprint(isCollected)]
  const before = await footprints()
  let [bytes, chunks, peak] = [0, 0, 0]
  for await (const chunk of proxy.chunks(2048 * MIB, 64 * 1024)) {
    bytes += chunk.length * chunk[0]
    if (++chunks % 8 === 0) await sleep(1)
    if (chunks % (isCollected ? 1024 : 32)) continue
    peak = Math.max(peak, ...(await footprints()).map((now, side) => now - before[side]))
  }
  check(bytes === 2048 * MIB, 'bytes')
  return { value: peak / MIB }
}

const inWaves = async (total, call) => {
  for (let done = 0; done < total; done += 1000) {
    await Promise.all(Array.from({ length: 1000 }, (_, index) => call(done + index)))
  }
}

const LOADS = {
  'fresh callbacks': (total) => {
    const { proxy } = new ProxyWorker(FILE)
    const call = async (n) =>
      check((await proxy.call((value) => value + n, 1)) === n + 1, 'callback')
    return [(share) => inWaves(total * share, call), async () => [await proxy.heldBytes()]]
  },
  'plain calls': (total) => {
    const { proxy } = new ProxyWorker(FILE)
    const call = async (n) => check((await proxy.add(n, 1)) === n + 1, 'add')
    return [(share) => inWaves(total * share, call), async () => [await proxy.heldBytes()]]
  },
  'endless map': (total) => {
    const cluster = new Cluster(FILE, 2)
    const results = cluster.map(here.count(Infinity), (api, n) => api.add(n, 1))
    let expected = 1
    const read = async (share) => {
      for (let left = total * share; left--; )
        check((await results.next()).value === expected++, 'map')
      await cluster.onIdle()
    }
    return [read, () => cluster.all.heldBytes()]
  },
}

/** The heaps of all sides at the end of a load, as a multiple of what they were a tenth of the way. */
export const heapGrowth = async (_name, { load, total }) => {
  const [run, heldByWorkers] = LOADS[load](total)
  const heldOnce = async () =>
    [...(await heldByWorkers()), await here.heldBytes()].reduce((a, b) => a + b)
  // What one side collects frees more on the other, so it takes a few rounds to come to rest.
  const held = async () =>
    Math.min(await heldOnce(), await heldOnce(), await heldOnce(), await heldOnce())
  await run(0.1)
  const early = await held()
  await run(0.9)
  return { value: (await held()) / early }
}

const fillBacklog = async (size, cluster = new Cluster(FILE, 2)) => {
  await inWaves(100_000, (n) => cluster.proxy.add(n, 1))
  cluster.pause()
  const calls = new Array(size).fill(undefined)
  const before = await here.heldBytes()
  for (let n = 0; n < size; n++) calls[n] = cluster.proxy.add(n, 1)
  return { cluster, calls, bytes: (await here.heldBytes()) - before }
}

/** Not on FILE, which would import the present build into the released one's workers. */
const releasedCluster = async () =>
  new (await importReleased()).Cluster(new URL('../workloads.js', import.meta.url), 2)

export const backlogBytes = async (library) => {
  const cluster = library === RELEASED ? await releasedCluster() : undefined
  return { value: (await fillBacklog(1_000_000, cluster)).bytes / 1_000_000 }
}

export const backlogRate = async (size) => {
  const { cluster, calls } = await fillBacklog(Number(size.replaceAll(',', '')))
  const { ms, cpuMs } = await timed(() => {
    cluster.resume()
    return cluster.onIdle()
  })
  for (let n = 0; n < calls.length; n++) check((await calls[n]) === n + 1, 'add')
  return { value: (calls.length / ms) * 1000, cores: cpuMs / ms }
}

/** The share of one core, in percent, that a parent and its worker use once calls have stopped. */
export const idleCpu = async () => {
  const { proxy } = new ProxyWorker(FILE)
  for (let n = 0; n < 20_000; n++) await proxy.add(n, 1)
  await sleep(200)
  const { ms, cpuMs } = await timed(() => sleep(1000))
  return { value: (cpuMs / ms) * 100 }
}
