import { fileURLToPath } from 'node:url'
import { importReleased, RELEASED } from '../released.js'

const file = (name) => fileURLToPath(new URL(name, import.meta.url))
const WORKLOADS = file('../workloads.js')

export const CEILING = 'no pool, work split beforehand'
export const WITH_TIMEOUT = 'taskwire, with a timeout'

/** Far longer than any job: what is measured is the cost of having one. */
export const TIMEOUT_MS = 60_000

/** A job is the function that a pool's workers run, and the file that exports it. */
export const ARITHMETIC = { filename: WORKLOADS, name: 'work' }

const taskwireLike =
  (load, timeout) =>
  async (threads, { filename, name, backend } = ARITHMETIC) => {
    const { Cluster } = await load()
    const options = { threads, ...(backend && { backend }), ...(timeout && { timeout }) }
    const { proxy } = new Cluster(filename, backend || timeout ? options : threads)
    return (task) => proxy[name](task)
  }

const piscinaLike =
  (load, concurrentTasksPerWorker) =>
  async (threads, { filename, name, backend, movesBytes } = ARITHMETIC) => {
    const Pool = await load()
    const pool = new Pool({
      filename,
      name,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker,
      recordTiming: false,
      // Only tinypool has processes.
      ...(backend === 'process' && { runtime: 'child_process' }),
    })
    // Taskwire moves them unasked.
    if (movesBytes) return (bytes) => pool.run(bytes, { transferList: [bytes.buffer] })
    return (task) => pool.run(task)
  }
const piscina = async () => (await import('piscina')).Piscina
const tinypool = async () => (await import('tinypool')).Tinypool

/**
 * Each starts a pool, and gives a function that runs one task on it.
 * taskwire, piscina and tinypool take any job; the others always do the arithmetic.
 */
export const POOLS = {
  taskwire: taskwireLike(() => import('taskwire')),
  [WITH_TIMEOUT]: taskwireLike(() => import('taskwire'), TIMEOUT_MS),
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
