// What a task and a start may cost. These are counts, not times, so a busy machine can check them.

import { basename } from 'node:path'
import { expect, it } from 'vitest'
import { run } from '../support/scripts.js'

/** Each row: the parent's budget, the worker's, what is counted, and how the calls are made. */
const BUDGETS = [
  [30, 20, 'functions a task, in a backlog', { calls: 'together' }],
  [30, 20, 'functions a task, with a timeout', { calls: 'together', options: { timeout: 60_000 } }],
  [
    40,
    28,
    'functions a task, on a process',
    { calls: 'together', options: { backend: 'process' } },
  ],
  // These two allow for every order in which the two threads can meet.
  [48, 28, 'functions a task, one at a time', { calls: 'in turn' }],
  [38, 26, 'functions a task, on a ProxyWorker', { calls: 'in turn', hasPool: false }],
  [185, 69, 'KB compiled by the first result', { calls: 'first' }],
  [185, 80, 'KB compiled, if its file imports taskwire', { calls: 'first', file: 'importing.js' }],
]

/** Counts words, so an accessor, which V8 names `get size`, weighs two. */
const weighFunctions = (names) => ({
  weight: names.flatMap((name) => name.split(' ')).length,
  parts: names,
})

const weighScripts = (scripts) => ({
  weight: Math.round(scripts.reduce((sum, { length }) => sum + length, 0) / 1000),
  parts: scripts.map(({ url, length }) => `${basename(url).slice(0, 60) || '(text)'} ${length}`),
})

it.each(BUDGETS)('the parent keeps to %i and the worker to %i %s', async (...row) => {
  const [parent, worker, , trial] = row
  const output = await run(process.execPath, ['budgets/main.js', JSON.stringify(trial)], {
    env: { TASKWIRE_BACKEND: undefined },
  })
  const weigh = trial.calls === 'first' ? weighScripts : weighFunctions
  for (const [side, budget] of Object.entries({ parent, worker })) {
    const { weight, parts } = weigh(JSON.parse(output)[side])
    expect(weight, `nothing was counted in the ${side}`).toBeGreaterThan(0)
    expect.soft(weight, `the ${side}: ${parts.join(', ')}\n`).toBeLessThanOrEqual(budget)
  }
})
