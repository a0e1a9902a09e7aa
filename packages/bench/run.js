// npm run bench [-- ROW ...] measures the rows whose ids start so; all of them without any.
// With --write, their results replace those in results.json, and the tables and the chart of
// docs/performance.md are written from that file. With --saved, nothing is measured: the results in
// that file are shown beside their targets. With --against NAME, only the targets that are ratios to
// that entrant are measured, with no more entrants than they need.

import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { releasedBuild } from '../tools/released.mjs'
import { benchOfPrevious, PREVIOUS } from './previous.js'
import { RELEASED } from './released.js'
import { describeRow, writeReport } from './report.js'
import { savedResults, saveResult } from './results.js'
import { ROWS } from './rows.js'

const options = {
  write: { type: 'boolean' },
  saved: { type: 'boolean' },
  repeats: { type: 'string' },
  against: { type: 'string', multiple: true },
  only: { type: 'string', multiple: true },
}
const { values, positionals } = parseArgs({ options, allowPositionals: true })
const named = ROWS.filter(
  ({ id }) => !positionals.length || positionals.some((start) => id.startsWith(start)),
)
if (!named.length) throw new Error(`No such row. There are: ${ROWS.map(({ id }) => id).join(', ')}`)
if (values.write && (values.only || values.against))
  throw new Error('--write needs every entrant of a row: drop --only and --against.')

const narrowed = (row) => {
  const targets = row.targets.filter(({ against }) =>
    against?.some((name) => values.against.includes(name)),
  )
  const needed = targets.flatMap(({ of = row.entrants[0], against }) => [of, ...against])
  return targets.length
    ? { ...row, targets, entrants: row.entrants.filter((name) => needed.includes(name)) }
    : []
}

const rows = values.against ? named.flatMap(narrowed) : named
if (!rows.length)
  throw new Error(`No such row has a target against ${values.against.join(' or ')}.`)

const measured = values.saved ? [] : rows
if (values.saved) {
  const saved = savedResults().filter(({ id }) => rows.some((row) => row.id === id))
  console.log(saved.map(describeRow).join('\n'))
}

const entrantsOf = (row) => row.entrants.filter((name) => values.only?.includes(name) ?? true)
const isMeasured = (name) => measured.some((row) => entrantsOf(row).includes(name))

// Built now, or they would count against the first trial's time limit.
if (isMeasured(RELEASED)) releasedBuild()
const previousBench = isMeasured(PREVIOUS) ? benchOfPrevious() : undefined

const TRIAL_TIMEOUT_MS = 180_000
const BENCH = fileURLToPath(new URL('.', import.meta.url))

const measure = ({ trial, entrants: [ours] }, name, settings) => {
  const [bench, entrant] = name === PREVIOUS ? [previousBench, ours] : [BENCH, name]
  return JSON.parse(
    execFileSync(
      process.execPath,
      ['--expose-gc', join(bench, 'trial.js'), trial, entrant, JSON.stringify(settings)],
      {
        stdio: ['ignore', 'pipe', 'inherit'],
        timeout: TRIAL_TIMEOUT_MS,
      },
    ),
  )
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]

const summarize = (name, samples) => {
  const all = samples.map(({ value }) => value)
  const cores = median(samples.map((sample) => sample.cores))
  return { name, value: median(all), low: Math.min(...all), high: Math.max(...all), cores }
}

for (const row of measured) {
  const entrants = entrantsOf(row)
  // Once for the row, so that all entrants do the same work.
  const settings = { ...row.settings, ...row.calibrate?.() }
  const samples = entrants.map(() => [])
  // Interleaved, and in a different order each time, so that drift favours no one.
  for (let repeat = 0; repeat < Number(values.repeats ?? row.repeats ?? 5); repeat++) {
    for (const place of entrants.keys()) {
      const index = (place + repeat) % entrants.length
      samples[index].push(measure(row, entrants[index], settings))
    }
  }
  const result = { ...row, scores: entrants.map((name, index) => summarize(name, samples[index])) }
  console.log(describeRow(result))
  // Row by row, so that a run which fails late keeps what it has measured.
  if (values.write) saveResult(result)
}

if (values.write) writeReport(savedResults())
