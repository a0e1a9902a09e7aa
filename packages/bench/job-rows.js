// Whole programs, where the pool is one cost among several.

const job = (id, title, unit, trial, settings) => ({
  id: `job-${id}`,
  section: 'Real jobs',
  title,
  trial,
  settings,
  unit,
  // Lengths are uneven, so either setting may be a peer's best.
  entrants: ['taskwire', 'piscina', 'piscina, 16 a worker', 'tinypool', 'tinypool, 16 a worker'],
  targets: [],
  repeats: 3,
})

const SERVER = 'An HTTP server that renders Markdown'

export const JOB_ROWS = [
  job('parse', 'Parse 3,000 JavaScript files and return the trees, cold', 'ms', 'cold.js#files', {
    job: 'parse',
    count: 3000,
    maxKiB: 8,
    ending: '.js',
  }),
  job('http-rate', SERVER, 'requests/s', 'server.js#markdown', { figure: 'rate' }),
  job('http-p99', SERVER, 'ms at the 99th percentile', 'server.js#markdown', { figure: 'p99' }),
]
