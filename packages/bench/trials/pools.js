import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { roundsPerMicrosecond } from '../calibrate.js'
import { repeatFor, timed } from '../measure.js'
import { CEILING, POOLS } from '../pools/libraries.js'
import { check, work } from '../workloads.js'

/** Enough to keep any pool busy, and few enough that none pays for a long queue. */
const IN_FLIGHT = 512

const ROUND_MICROSECONDS = 300_000
const ROUNDS = 3

/** What the machine allows: each thread has its share of the tasks beforehand. */
const splitBetweenThreads = (tasks, threads) => {
  const share = Math.ceil(tasks.length / threads)
  const workers = Array.from({ length: threads }, (_, index) => {
    const workerData = tasks.slice(index * share, (index + 1) * share)
    return new Worker(new URL('../pools/ceiling-worker.js', import.meta.url), { workerData })
  })
  return async () => {
    for (const worker of workers) worker.postMessage('go')
    return (await Promise.all(workers.map((worker) => once(worker, 'message')))).flatMap(
      ([results]) => [...results],
    )
  }
}

const runAll = async (run, tasks) => {
  const results = new Array(tasks.length)
  let next = 0
  const feed = async () => {
    while (next < tasks.length) {
      const index = next++
      results[index] = await run(tasks[index])
    }
  }
  await Promise.all(Array.from({ length: IN_FLIGHT }, feed))
  return results
}

/** V8 optimises after so many calls, not so many seconds, so short tasks come first. */
const warmUp = async (run, runTasks) => {
  const short = Array.from({ length: 5000 }, (_, seed) => ({ seed, rounds: 1000 }))
  if (run) await repeatFor(() => runAll(run, short), 2000)
  await repeatFor(runTasks)
}

/** How many times faster than the main thread a pool gets through the same tasks. */
export const speedUp = async (library, settings) => {
  const { microseconds, threads, longEvery = Infinity, isCold } = settings
  const rounds = Math.round(roundsPerMicrosecond() * microseconds)
  const averageMicroseconds = microseconds * (1 + 99 / longEvery)
  const tasks = Array.from(
    { length: Math.round(ROUND_MICROSECONDS / averageMicroseconds) },
    (_, seed) => ({
      seed,
      rounds: (seed + 1) % longEvery ? rounds : rounds * 100,
    }),
  )
  const run = library === CEILING ? undefined : await POOLS[library](threads)
  const runTasks = run ? () => runAll(run, tasks) : splitBetweenThreads(tasks, threads)
  // A cold pool has only loaded its workers.
  await (isCold ? (run ? runAll(run, tasks.slice(0, 100)) : runTasks()) : warmUp(run, runTasks))
  // Short rounds of each in turn, since the speed of a shared machine drifts within a second.
  const totals = { alone: 0, pooled: 0, cpu: 0 }
  for (let round = 0; round < ROUNDS; round++) {
    const alone = await timed(() => tasks.map(work))
    const pooled = await timed(runTasks)
    check(
      alone.result.every((value, index) => value === pooled.result[index]),
      'work',
    )
    totals.alone += alone.ms
    totals.pooled += pooled.ms
    totals.cpu += pooled.cpuMs
  }
  return { value: totals.alone / totals.pooled, cores: totals.cpu / totals.pooled }
}
