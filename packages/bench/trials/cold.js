// Milliseconds from before a library's import to a job's last result.

import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { pickFiles } from '../jobs/files.js'
import { jobNamed } from '../jobs/job.js'
import { timed } from '../measure.js'
import { BY_HAND, splitByHand } from '../pools/by-hand.js'
import { ARITHMETIC, POOLS, TIMEOUT_MS, WITH_TIMEOUT } from '../pools/libraries.js'
import { check } from '../workloads.js'

const THREADS = 2

const asTasks = async (library, tasks, job) => {
  const run = await POOLS[library](THREADS, job)
  return Promise.all(tasks.map((task) => run(task)))
}

const asItems = async (library, items, { filename, name }) => {
  const { Cluster } = await import('taskwire')
  const options = library === WITH_TIMEOUT ? { threads: THREADS, timeout: TIMEOUT_MS } : THREADS
  return await new Cluster(filename, options).each(items)[name]()
}

const asJson = (value) =>
  JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `${part}n` : part))

/** `original` gives a task as it was before it was sent. */
const coldTime = async (
  library,
  tasks,
  job,
  { submit = asTasks, original = (index) => tasks[index] } = {},
) => {
  const { result, ms, cpuMs } = await timed(() =>
    library === BY_HAND ? splitByHand(tasks, THREADS, job) : submit(library, tasks, job),
  )
  const expected = (await import(pathToFileURL(job.filename)))[job.name]
  check(
    result.length === tasks.length &&
      tasks.every((_, index) => asJson(result[index]) === asJson(expected(original(index)))),
    job.name,
  )
  return { value: ms, cores: cpuMs / ms }
}

export const arithmetic = (library, { count, rounds, isEach }) => {
  const tasks = Array.from({ length: count }, (_, seed) => ({ seed, rounds }))
  return coldTime(library, tasks, ARITHMETIC, { submit: isEach ? asItems : asTasks })
}

export const mixedLengths = (library, { count, rounds, longEvery }) => {
  const tasks = Array.from({ length: count }, (_, seed) => ({
    seed,
    rounds: seed % longEvery ? rounds : rounds * 100,
  }))
  return coldTime(library, tasks, ARITHMETIC)
}

export const files = (library, { job, backend, ...choice }) =>
  coldTime(library, pickFiles(choice), jobNamed(job, backend))

export const texts = (library, { backend, ...choice }) => {
  const tasks = pickFiles(choice).map((path, id) => ({ id, text: readFileSync(path, 'utf8') }))
  return coldTime(library, tasks, jobNamed('words', backend))
}

export const buffers = (library, { count, kiB }) => {
  const original = (index) => new Uint8Array(new Uint32Array(kiB * 256).fill(index + 1).buffer)
  const tasks = Array.from({ length: count }, (_, index) => original(index))
  return coldTime(library, tasks, { ...jobNamed('hash'), movesBytes: true }, { original })
}
