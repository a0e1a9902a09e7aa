import { repeatFor, timed } from '../measure.js'
import { LIBRARIES } from '../rpc/libraries.js'
import { SHAPES } from '../shapes.js'
import { check } from '../workloads.js'

/** Starts a worker, and gives the function that sends the shape there and back so many times. */
const prepare = async (library, shape) => {
  const api = await LIBRARIES[library]('thread')
  check((await api.add(1, 2)) === 3, 'add')
  const { create, isRight } = SHAPES[shape]
  // Always the original: a copy has lost its classes, and V8 lays its arrays out differently.
  const value = create()
  return async (trips) => {
    for (let trip = 0; trip < trips; trip++) check(isRight(await api.echo(value), value), shape)
  }
}

/** Milliseconds for one trip. */
export const tripTime = async (library, { shape, trips = 5 }) => {
  const travel = await prepare(library, shape)
  await repeatFor(() => travel(1))
  const { ms, cpuMs } = await timed(() => travel(trips))
  return { value: ms / trips, cores: cpuMs / ms }
}

/** MiB by which the trips raise the process's highest RSS. A warm-up would hide that. */
export const peakMemory = async (library, { shape, trips = 5 }) => {
  const travel = await prepare(library, shape)
  globalThis.gc()
  const before = process.resourceUsage().maxRSS
  await travel(trips)
  return { value: (process.resourceUsage().maxRSS - before) / 1024 }
}
