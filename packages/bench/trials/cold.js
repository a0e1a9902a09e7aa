// Milliseconds from before a library's import to a job's last result.

import { pathToFileURL } from 'node:url'
import { pickFiles } from '../jobs/files.js'
import { jobNamed } from '../jobs/job.js'
import { timed } from '../measure.js'
import { BY_HAND, splitByHand } from '../pools/by-hand.js'
import { ARITHMETIC, POOLS } from '../pools/libraries.js'
import { importReleased, RELEASED, releasedEntry } from '../released.js'
import { check } from '../workloads.js'

const THREADS = 2

const asTasks = async (library, tasks, job) => {
  const run = await POOLS[library](THREADS, job)
  return Promise.all(tasks.map((task) => run(task)))
}

const asItems = async (library, items, { filename, name }) => {
  const { Cluster } = await (library === RELEASED ? importReleased() : import('taskwire'))
  const cluster = new Cluster(filename, THREADS)
  if (library !== RELEASED) return await cluster.each(items)[name]()
  // The nearest that the released build has.
  const results = []
  for await (const result of cluster.map(items, (api, item) => api[name](item)))
    results.push(result)
  return results
}

const asJson = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part))

const coldTime = async (library, tasks, job, submit = asTasks) => {
  // Finding the released build is no part of its start.
  if (library === RELEASED) await releasedEntry()
  const { result, ms, cpuMs } = await timed(() =>
    library === BY_HAND ? splitByHand(tasks, THREADS, job) : submit(library, tasks, job),
  )
  const expected = (await import(pathToFileURL(job.filename)))[job.name]
  check(
    result.length === tasks.length &&
      tasks.every((task, index) => asJson(result[index]) === asJson(expected(task))),
    job.name,
  )
  return { value: ms, cores: cpuMs / ms }
}

export const arithmetic = (library, { count, rounds, isEach }) => {
  const tasks = Array.from({ length: count }, (_, seed) => ({ seed, rounds }))
  return coldTime(library, tasks, ARITHMETIC, isEach ? asItems : asTasks)
}

export const files = (library, { job, backend, ...choice }) =>
  coldTime(library, pickFiles(choice), jobNamed(job, backend))
