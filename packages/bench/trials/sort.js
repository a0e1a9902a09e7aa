import { Cluster } from 'taskwire'
import { sortHere } from '../jobs/sort.js'
import { timed } from '../measure.js'
import { check } from '../workloads.js'

/** The milliseconds of one sort of random numbers, after one of warm-up. */
export const mergeSort = async (entrant, { length }) => {
  const cluster =
    entrant === 'taskwire' && new Cluster(new URL('../jobs/sort.js', import.meta.url), 2)
  const sort = cluster ? cluster.proxy.sort : sortHere
  const createNumbers = () => new Float64Array(length).map(Math.random)
  await sort(createNumbers())
  const numbers = createNumbers()
  const expected = numbers.toSorted()
  const { result, ms, cpuMs } = await timed(() => sort(numbers))
  check(result.length === length && result.every((n, at) => n === expected[at]), 'sort')
  return { value: ms, cores: cpuMs / ms }
}
