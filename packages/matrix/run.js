// Runs the shared suite on the runtimes that `npm test` does not.
//
//   npm run test:matrix [-- [--verbose] [--jobs N] RUN [TEST]]
//
// RUN and TEST are regular expressions, for names such as "bun process" and "streams > web streams".

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { findNode } from '../tools/nodes.mjs'
import { firefox, webkit } from './browsers.js'
import { findRuntime, onLinux, underWine } from './servers.js'
import { stage } from './stage.js'
import { summarize } from './summary.js'

const BACKENDS = ['process', 'thread']
const PAGES = ['plain', 'isolated']

/** These files start no worker, or test what is the same on every backend. Processes start slowly. */
const NOT_ON_PROCESSES = ['cluster-each', 'cluster-scheduling', 'connect', 'instances', 'lite']

/**
 * Each one's variants, and a function that installs it and gives the function that runs one.
 * The slow ones come first, so that none is left to run alone at the end.
 */
const RUNTIMES = {
  wine: [BACKENDS, underWine],
  webkit: [PAGES, webkit],
  firefox: [PAGES, firefox],
  deno: [
    BACKENDS,
    onLinux(findRuntime, '@deno/linux-x64-glibc/deno', 'run', '--allow-all', '--no-lock'),
  ],
  'node-22': [BACKENDS, onLinux(findNode, 'node-22')],
  'node-24': [BACKENDS, onLinux(findNode, 'node-24')],
  bun: [BACKENDS, onLinux(findRuntime, '@oven/bun-linux-x64/bin/bun')],
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    verbose: { type: 'boolean' },
    // A test mostly waits for its workers, so two runs at a time fit even two cores.
    jobs: { type: 'string', default: `${Math.max(2, availableParallelism() >> 1)}` },
  },
})
const [only = '', chosen] = positionals

if (process.platform !== 'linux' || process.arch !== 'x64') {
  throw new Error('The matrix fetches runtimes for Linux on x64. Run it there, or in a container.')
}
if (!/^[1-9]\d*$/.test(values.jobs)) throw new Error('--jobs takes a whole number, 1 or more.')

const waiting = Object.entries(RUNTIMES)
  .flatMap(([runtime, [variants, install]]) =>
    variants.map((variant) => ({ name: `${runtime} ${variant}`, variant, install })),
  )
  .filter(({ name }) => name.match(only))
  .map(({ install, ...run }) => ({ ...run, start: install() }))
if (!waiting.length) {
  throw new Error(`No such runtime. There are: ${Object.keys(RUNTIMES).join(', ')}`)
}

const scratch = mkdtempSync(join(tmpdir(), 'taskwire-matrix-'))
const staged = await stage()
const remove = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
process.on('exit', () => [scratch, staged].forEach(remove))
// The runs have process groups of their own, so they are ended by the listeners for 'exit'.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1))

const failures = []

const perform = async ({ name, variant, start }) => {
  const began = Date.now()
  const isPartial = variant === 'process' && chosen === undefined
  const filter = isPartial ? `^(?!(${NOT_ON_PROCESSES.join('|')}) >)` : (chosen ?? '')
  const folder = mkdtempSync(join(scratch, 'run-'))
  const [outputFile, reportFile] = [join(folder, 'output.txt'), join(folder, 'report.jsonl')]
  writeFileSync(reportFile, '')
  const ending = await start(variant, { staged, filter, folder, outputFile, reportFile })
  const lines = readFileSync(reportFile, 'utf8').split('\n').slice(0, -1)
  const events = lines.map((line) => JSON.parse(line))
  const { text, hasPassed } = summarize(events, ending, values.verbose)
  const output = hasPassed && !values.verbose ? '' : readFileSync(outputFile, 'utf8')
  const note = isPartial ? `, without ${NOT_ON_PROCESSES.join(', ')}` : ''
  console.log(`\n${name} (${Math.round((Date.now() - began) / 1000)} s${note})\n${output}${text}`)
  if (!hasPassed) failures.push(name)
  remove(folder)
}

await Promise.all(
  Array.from({ length: Number(values.jobs) }, async () => {
    while (waiting.length) await perform(waiting.shift())
  }),
)
if (failures.length) console.error(`\nFailed on: ${failures.join(', ')}`)
process.exitCode = failures.length ? 1 : 0
