// npm run bench [-- ROW ...] measures the rows whose ids start so; all of them without any.
// With --write, their results replace those in results.json, and the tables and the chart of
// docs/performance.md are written from that file. With --saved, nothing is measured: the results in
// that file are shown beside their targets.

import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { releasedBuild } from '../tools/released.mjs'
import { RELEASED } from './released.js'
import { describeRow, writeReport } from './report.js'
import { savedResults, saveResult } from './results.js'
import { ROWS } from './rows.js'

const options = {
  write: { type: 'boolean' },
  saved: { type: 'boolean' },
  repeats: { type: 'string' },
  only: { type: 'string', multiple: true },
}
const { values, positionals } = parseArgs({ options, allowPositionals: true })
const rows = ROWS.filter(
  ({ id }) => !positionals.length || positionals.some((start) => id.startsWith(start)),
)
if (!rows.length) throw new Error(`No such row. There are: ${ROWS.map(({ id }) => id).join(', ')}`)
if (values.write && values.only)
  throw new Error('--write needs every entrant of a row: drop --only.')

const measured = values.saved ? [] : rows
if (values.saved) {
  const saved = savedResults().filter(({ id }) => rows.some((row) => row.id === id))
  console.log(saved.map(describeRow).join('\n'))
}

// Built now, or it would count against the first trial's time limit.
if (measured.some(({ entrants }) => entrants.includes(RELEASED))) releasedBuild()

const TRIAL_TIMEOUT_MS = 180_000
const TRIAL = fileURLToPath(new URL('trial.js', import.meta.url))

const measure = (trial, entrant, settings) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      ['--expose-gc', TRIAL, trial, entrant, JSON.stringify(settings)],
      {
        stdio: ['ignore', 'pipe', 'inherit'],
        timeout: TRIAL_TIMEOUT_MS,
      },
    ),
  )

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

const summarize = (name, samples) => {
  const all = samples.map(({ value }) => value)
  const cores = median(samples.map((sample) => sample.cores))
  return { name, value: median(all), low: Math.min(...all), high: Math.max(...all), cores }
}

for (const row of measured) {
  const entrants = row.entrants.filter((name) => values.only?.includes(name) ?? true)
  // Once for the row, so that all entrants do the same work.
  const settings = { ...row.settings, ...row.calibrate?.() }
  const samples = entrants.map(() => [])
  // Interleaved, and in a different order each time, so that drift favours no one.
  for (let repeat = 0; repeat < Number(values.repeats ?? row.repeats ?? 5); repeat++) {
    for (const place of entrants.keys()) {
      const index = (place + repeat) % entrants.length
      samples[index].push(measure(row.trial, entrants[index], settings))
    }
  }
  const result = { ...row, scores: entrants.map((name, index) => summarize(name, samples[index])) }
  console.log(describeRow(result))
  // Row by row, so that a run which fails late keeps what it has measured.
  if (values.write) saveResult(result)
}

if (values.write) writeReport(savedResults())
