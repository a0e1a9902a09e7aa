// Pools that live for a second or two, as they do in a script or a build.

import { roundsPerMicrosecond } from './calibrate.js'
import { BY_HAND } from './pools/by-hand.js'
import { RELEASED } from './released.js'

const TINYPOOL = 'tinypool, 16 a worker'
const BEST_POOLS = [TINYPOOL, 'piscina, 16 a worker', 'poolifier']

const cold = (id, title, peers, target) => ({
  id: `cold-${id}`,
  section: 'Cold jobs',
  title,
  unit: 'ms',
  entrants: ['taskwire', RELEASED, ...peers, BY_HAND],
  targets: [target],
  repeats: 5,
})

const arithmetic = (id, title, { microseconds, ...settings }, peers, target) => ({
  ...cold(id, title, peers, target),
  trial: 'cold.js#arithmetic',
  settings,
  calibrate: () => ({ rounds: Math.round(roundsPerMicrosecond() * microseconds) }),
})

const files = (id, title, backend, most) => ({
  ...cold(id, title, [TINYPOOL], { against: [TINYPOOL], most }),
  trial: 'cold.js#files',
  settings: { job: 'digest', backend, count: 6000, maxKiB: 128 },
})

export const COLD_ROWS = [
  {
    ...arithmetic('one', 'One task', { count: 1, microseconds: 10 }, [TINYPOOL], {
      against: [TINYPOOL],
      most: 1.1,
    }),
    repeats: 15,
  },
  files('files-thread', 'Hash and deflate 6,000 files', 'thread', 0.95),
  files('files-process', 'Hash and deflate 6,000 files, on processes', 'process', 1),
  arithmetic('1ms', '1,000 tasks of 1 ms', { count: 1000, microseconds: 1000 }, BEST_POOLS, {
    against: BEST_POOLS,
    most: 1,
  }),
  arithmetic('100us', '10,000 tasks of 100 µs', { count: 10_000, microseconds: 100 }, [TINYPOOL], {
    against: [BY_HAND],
    most: 1.25,
  }),
  // Without tinypool, which takes six seconds over so many.
  arithmetic('10us', '100,000 tasks of 10 µs', { count: 100_000, microseconds: 10 }, [], {
    against: [BY_HAND],
    most: 1.5,
  }),
  arithmetic(
    'each',
    '100,000 items of 10 µs through `each`',
    { count: 100_000, microseconds: 10, isEach: true },
    [],
    { against: [BY_HAND], most: 1.15 },
  ),
]
