// Whole programs, where the pool is one cost among several.

import { coldTargets, TINYPOOL } from './cold-rows.js'
import { WITH_TIMEOUT } from './pools/libraries.js'

/** Lengths are uneven, so either setting may be a peer's best. */
const PEERS = ['piscina', 'piscina, 16 a worker', 'tinypool', TINYPOOL]

const job = (id, title, unit, trial, settings) => ({
  id: `job-${id}`,
  section: 'Real jobs',
  title,
  trial,
  settings,
  unit,
  entrants: ['taskwire', ...PEERS],
  targets: [],
  repeats: 3,
})

const SERVER = 'An HTTP server that renders Markdown'

export const JOB_ROWS = [
  {
    ...job(
      'parse',
      'Parse 3,000 JavaScript files and return the trees, cold',
      'ms',
      'cold.js#files',
      {
        job: 'parse',
        count: 3000,
        maxKiB: 8,
        ending: '.js',
      },
    ),
    entrants: ['taskwire', WITH_TIMEOUT, ...PEERS],
    targets: coldTargets(TINYPOOL, 1.05),
  },
  {
    ...job('http-rate', SERVER, 'requests/s', 'server.js#markdown', { figure: 'rate' }),
    targets: [{ against: ['piscina, 16 a worker'], least: 1 }],
  },
  job('http-p99', SERVER, 'ms at the 99th percentile', 'server.js#markdown', { figure: 'p99' }),
  {
    ...job('sort', 'A merge sort of four million numbers, by subtasks', 'ms', 'sort.js#mergeSort', {
      length: 4_000_000,
    }),
    entrants: ['taskwire', 'one thread'],
    targets: [{ of: 'one thread', against: ['taskwire'], least: 1.5 }],
    repeats: 5,
  },
]
