// Pools that live for a second or two, as they do in a script or a build.

import { roundsPerMicrosecond } from './calibrate.js'
import { BY_HAND } from './pools/by-hand.js'
import { WITH_TIMEOUT } from './pools/libraries.js'

export const TINYPOOL = 'tinypool, 16 a worker'

/** A pool in production has a timeout, so the same target holds with one. */
export const coldTargets = (rival, most) => [
  { against: [rival], most },
  { of: WITH_TIMEOUT, against: [rival], most },
]

/** `most` bounds the ratio to the first of the peers. */
const cold = (id, title, peers, most) => ({
  id: `cold-${id}`,
  section: 'Cold jobs',
  title,
  unit: 'ms',
  entrants: ['taskwire', WITH_TIMEOUT, ...peers],
  targets: coldTargets(peers[0], most),
  repeats: 5,
})

const arithmetic = (id, title, { microseconds, ...settings }, peers, most) => ({
  ...cold(id, title, peers, most),
  trial: 'cold.js#arithmetic',
  settings,
  calibrate: () => ({ rounds: Math.round(roundsPerMicrosecond() * microseconds) }),
})

const files = (id, title, backend, most) => ({
  ...cold(id, title, [TINYPOOL, BY_HAND], most),
  trial: 'cold.js#files',
  settings: { job: 'digest', backend, count: 6000, maxKiB: 128 },
})

const texts = (id, title, backend) => ({
  ...cold(id, title, [TINYPOOL], 1),
  trial: 'cold.js#texts',
  settings: { backend, count: 6000, maxKiB: 20, ending: ['.js', '.md', '.ts'] },
})

export const COLD_ROWS = [
  {
    ...arithmetic('one', 'One task', { count: 1, microseconds: 10 }, [TINYPOOL, BY_HAND], 1.2),
    repeats: 15,
  },
  files('files-thread', 'Hash and deflate 6,000 files', 'thread', 0.95),
  files('files-process', 'Hash and deflate 6,000 files, on processes', 'process', 1),
  texts('texts-thread', 'Count the words of 6,000 texts', 'thread'),
  texts('texts-process', 'Count the words of 6,000 texts, on processes', 'process'),
  {
    ...cold('buffers', 'Hash 1,500 buffers of 256 KiB', [TINYPOOL], 1.05),
    trial: 'cold.js#buffers',
    settings: { count: 1500, kiB: 256 },
  },
  arithmetic(
    '1ms',
    '1,000 tasks of 1 ms',
    { count: 1000, microseconds: 1000 },
    [TINYPOOL, 'piscina, 16 a worker', 'poolifier', BY_HAND],
    1,
  ),
  {
    ...arithmetic(
      'mixed',
      '4,000 tasks of 100 µs, 1 in 50 taking 10 ms',
      { count: 4000, microseconds: 100, longEvery: 50 },
      [TINYPOOL],
      1,
    ),
    trial: 'cold.js#mixedLengths',
  },
  arithmetic(
    '100us',
    '10,000 tasks of 100 µs',
    { count: 10_000, microseconds: 100 },
    [TINYPOOL, BY_HAND],
    0.9,
  ),
  // Without tinypool, which takes six seconds over so many.
  arithmetic(
    '10us',
    '100,000 tasks of 10 µs',
    { count: 100_000, microseconds: 10 },
    [BY_HAND],
    1.5,
  ),
  arithmetic(
    'each',
    '100,000 items of 10 µs through `each`',
    { count: 100_000, microseconds: 10, isEach: true },
    [BY_HAND],
    1.15,
  ),
]
