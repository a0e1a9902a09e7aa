import { Cluster } from 'taskwire'
import { sortHere } from '../jobs/sort.js'
import { timed } from '../measure.js'
import { check } from '../workloads.js'

const FILE = new URL('../jobs/sort.js', import.meta.url)

/** The milliseconds of one sort of random numbers, after one of warm-up. */
export const mergeSort = async (entrant, { length }) => {
  const sort = entrant === 'taskwire' ? new Cluster(FILE, 2).proxy.sort : sortHere
  const sortOnce = async () => {
    const numbers = new Float64Array(length).map(Math.random)
    const [from, to] = [0, 0].map(() => new Float64Array(new SharedArrayBuffer(8 * length)))
    for (const array of [from, to]) array.set(numbers)
    const { ms, cpuMs } = await timed(() => sort(from, to, 0, length))
    check(
      numbers.sort().every((number, at) => number === to[at]),
      'sort',
    )
    return { value: ms, cores: cpuMs / ms }
  }
  await sortOnce()
  return sortOnce()
}
