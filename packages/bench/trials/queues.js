import { fork } from 'node:child_process'
import { once } from 'node:events'
import { Queue, QueueEvents } from 'bullmq'
import { RemoteCluster } from 'taskwire/bullmq'
import { startRedis } from '../../tools/redis-server.mjs'
import { roundsPerMicrosecond } from '../calibrate.js'
import { repeatFor, throughput, timed } from '../measure.js'
import { check, work } from '../workloads.js'

const CALLERS = {
  taskwire: (url) => {
    const { proxy } = new RemoteCluster({ queue: 'bench', connection: url })
    return (task) => proxy.work(task)
  },
  BullMQ: async (url) => {
    const queue = new Queue('bench', { connection: { url } })
    // From the start: by default it misses the jobs that finish before its first read.
    const events = new QueueEvents('bench', { connection: { url }, lastEventId: '0' })
    // Each wait adds a listener to the queue.
    queue.setMaxListeners(0)
    await events.waitUntilReady()
    return async (task) =>
      (await queue.add('work', task, { removeOnComplete: 1000 })).waitUntilFinished(events)
  },
}

const startHost = async (library, atOnce) => {
  const { url } = await startRedis()
  await once(
    fork(new URL('../queues/host.js', import.meta.url), [library, url, atOnce], { execArgv: [] }),
    'message',
  )
  return url
}

/** Small jobs a second, from a caller through Redis to one host and back. */
export const jobs = async (library, { atOnce }) => {
  const url = await startHost(library, atOnce)
  const run = await CALLERS[library.split(',')[0]](url)
  const call = async (seed) =>
    check((await run({ seed, rounds: 100 })) === work({ seed, rounds: 100 }), 'work')
  await throughput(call, 256)
  const { value } = await throughput(call, 256)
  return { value }
}

const WAYS = {
  taskwire: (cluster, tasks) => cluster.each(tasks).work(),
  'taskwire, a job an item': (cluster, tasks) =>
    Promise.all(tasks.map((task) => cluster.proxy.work(task))),
}

/** Items a second, through Redis to a host with two threads and its default settings. */
export const items = async (way, { microseconds, count }) => {
  const rounds = Math.round(roundsPerMicrosecond() * microseconds)
  const cluster = new RemoteCluster({ queue: 'bench', connection: await startHost('taskwire', 2) })
  const tasks = Array.from({ length: count }, (_, seed) => ({ seed, rounds }))
  await repeatFor(() => WAYS[way](cluster, tasks.slice(0, 500)))
  const { result, ms } = await timed(() => WAYS[way](cluster, tasks))
  check(result.length === count && result.at(-1) === work(tasks.at(-1)), 'work')
  return { value: (count / ms) * 1000 }
}
