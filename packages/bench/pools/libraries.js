import { fileURLToPath } from 'node:url'
import { importReleased, RELEASED } from '../released.js'

const file = (name) => fileURLToPath(new URL(name, import.meta.url))
const WORKLOADS = file('../workloads.js')

export const CEILING = 'no pool, work split beforehand'

const taskwireLike = (load) => async (threads) => {
  const { Cluster } = await load()
  const { proxy } = new Cluster(WORKLOADS, threads)
  return (task) => proxy.work(task)
}

const piscinaLike = (load, concurrentTasksPerWorker) => async (threads) => {
  const Pool = await load()
  const pool = new Pool({
    filename: WORKLOADS,
    name: 'work',
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker,
    recordTiming: false,
  })
  return (task) => pool.run(task)
}
const piscina = async () => (await import('piscina')).Piscina
const tinypool = async () => (await import('tinypool')).Tinypool

/** Each starts a pool, and gives a function that runs one task on it. */
export const POOLS = {
  taskwire: taskwireLike(() => import('taskwire')),
  [RELEASED]: taskwireLike(importReleased),
  piscina: piscinaLike(piscina, 1),
  // Their documented way to spare short tasks the round trip.
  'piscina, 16 a worker': piscinaLike(piscina, 16),
  tinypool: piscinaLike(tinypool, 1),
  'tinypool, 16 a worker': piscinaLike(tinypool, 16),
  poolifier: async (threads) => {
    const { FixedThreadPool } = await import('poolifier')
    const pool = new FixedThreadPool(threads, file('poolifier-worker.js'), { enableEvents: false })
    return (task) => pool.execute(task)
  },
  workerpool: async (threads) => {
    const { pool } = await import('workerpool')
    const workers = pool(file('workerpool-worker.js'), { minWorkers: threads, maxWorkers: threads })
    return (task) => workers.exec('work', [task])
  },
  bthreads: async (threads) => {
    const { Pool } = (await import('bthreads')).default
    const pool = new Pool(file('../rpc/bthreads-worker.cjs'), { size: threads })
    return (task) => pool.call('work', [task])
  },
}
