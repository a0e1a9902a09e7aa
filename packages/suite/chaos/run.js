// Mixed calls through a Cluster whose workers keep dying: npm run chaos [-- CALLS SEED BACKEND]
//
// The seed fixes the calls and the faults. How they interleave is up to the machine.

import assert from 'node:assert/strict'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { Cluster } from 'taskwire'
import { CALLS, range } from './calls.js'
import { assertOnlyRunningTasksDied, readLog } from './log.js'
import { createRandom } from './random.js'

const [total = 100_000, seed = 1] = process.argv.slice(2, 4).map(Number)
const backends = process.argv[4] ? [process.argv[4]] : ['thread', 'process']

const IN_FLIGHT = 64
/** About one call in so many comes with the death of a worker. */
const FAULT_EVERY = 500
/** About one call in so many begins a run of plain calls, and one in so many an `each`. */
const RUN_EVERY = 400
const RUN_LENGTH = 100
/** About one call in so many comes with a `recycle()`, and one start in so many fails its `setup`. */
const RECYCLE_EVERY = 2000
const BAD_SETUP_EVERY = 20
/** The methods of single calls. An `each` decides for itself how many tasks it makes. */
const METHODS = new Set(
  'plain callback moved sum count fork fail patient misbehave getStuck'.split(' '),
)
/** A timeout that no sound task reaches, however long it waits. */
const AMPLE_TIMEOUT = 20_000
/** With so many retries, no deaths of other calls' making can fail an `each`. */
const AMPLE_RETRY = 50
/** So long with no call settling is a hang, even on a slow machine. */
const HANG_MS = 60_000
const ABORTED = Symbol('aborted')

const excuseStart = (error) => assert.equal(error?.code, 'ERR_WORKER_START', error)

const readStuckStream = async (api, id) => {
  for await (const _ of api.getStuck(id)) await sleep(20).then(() => Promise.reject(ABORTED))
}

/** The sizes of a worker's reference tables on this side. They are no part of the public API. */
const tablesOf = (worker) => {
  const { session } = worker.proxy[Symbol.for('taskwire.place')].target
  const { exports, imports } = session.use({ name: 'references' })
  return exports.size + imports.size + session.use({ name: 'links' })().size
}

/** @param isServing It uses groups and `holdForStreams`, which keep a pool from sending tasks ahead. */
const run = async (backend, concurrency, isServing, calls) => {
  const random = createRandom(seed + concurrency)
  const pick = (choices) => choices[Math.floor(random() * choices.length)]
  const folder = mkdtempSync(join(tmpdir(), 'taskwire-chaos-'))
  const log = join(folder, 'starts')
  const cluster = new Cluster(new URL('worker.js', import.meta.url), {
    backend,
    concurrency,
    threads: 3,
    // One of the two runs gives every task a timeout, so also the chunks of an `each`.
    timeout: concurrency > 1 ? AMPLE_TIMEOUT : undefined,
    holdForStreams: concurrency === 1 && isServing,
    setup: ({ proxy }) => (random() < 1 / BAD_SETUP_EVERY ? proxy.missing() : proxy.setUp()),
    killGrace: 100,
    closeTimeout: 500,
    workerData: log,
    stderr: true,
    resourceLimits: { maxOldGenerationSizeMb: 48 },
  })
  const workers = []
  const ends = new Map()
  let exitEvents = 0
  cluster.on('error', () => {}).on('exit', () => exitEvents++)
  cluster.on('online', (worker) => workers.push(worker) && worker.stderr.resume())
  const watchdog = setTimeout(() => {
    const calls = cluster.calls().map(({ path, state }) => `${path} (${state})`)
    assert.fail(`these calls hang: ${calls.join(', ')}`)
  }, HANG_MS).unref()
  cluster.on('task-end', ({ id, path }) => {
    watchdog.refresh()
    if (METHODS.has(`${path}`)) ends.set(id, (ends.get(id) ?? 0) + 1)
  })

  const retries = new Map()
  const outcomes = {}
  const victims = []
  const killed = new Set()
  const killOne = () => {
    const victim = pick(cluster.workers)?.worker
    if (!victim) return
    killed.add(backend === 'thread' ? `${process.pid}:${victim.threadId}` : `${victim.pid}:0`)
    victim[backend === 'thread' ? 'terminate' : 'kill']('SIGKILL')
  }

  const call = async (id, isPlain) => {
    const options = isPlain
      ? {}
      : {
          retry: pick([0, 0, 0, 2]),
          priority: pick([0, 0, 0, 1]),
          key: pick([undefined, undefined, id]),
          group: isServing ? pick([undefined, 'noisy', 'noisy', id]) : undefined,
        }
    // Workers are killed while they start, too.
    const allowed = ['ERR_WORKER_EXIT', 'ERR_WORKER_START']
    let work = isPlain ? CALLS.plain : pick(Object.values(CALLS))
    // However short a run is, one of its workers dies.
    if (random() < 1 / FAULT_EVERY || id === FAULT_EVERY) {
      const how =
        id === FAULT_EVERY ? 'exit' : pick(['exit', 'throw', 'exhaust', 'spin', 'stream', 'kill'])
      if (how === 'kill') killOne()
      else if (how === 'stream') work = readStuckStream
      else work = (api) => api.misbehave(id, how).then(assert.fail)
      if (how === 'spin') options.timeout = 5
      if (!isPlain) options.retry = 0
    } else if (!isPlain && random() < 0.01) {
      work = (api) => api.patient(id).then(assert.fail)
      options.timeout = 2
    } else if (!isPlain && random() < 0.05) {
      const controller = new AbortController()
      options.signal = controller.signal
      setTimeout(() => controller.abort(ABORTED), random() * 20)
    }
    if (options.timeout) allowed.push('ERR_TIMEOUT')
    else if (random() < 0.3) options.timeout = AMPLE_TIMEOUT
    retries.set(`${id}`, options.retry ?? 0)
    const api = Object.keys(options).length ? cluster.with(options) : cluster.proxy
    const outcome = await work(api, id).then(
      () => 'right',
      (error) => {
        if (error === ABORTED && (options.signal || work === readStuckStream)) return 'aborted'
        if (allowed.includes(error?.code)) return error.code
        throw error
      },
    )
    outcomes[outcome] = (outcomes[outcome] ?? 0) + 1
    // A stream, or buffers that moved, went with the worker and cannot be sent again.
    const isBoundToWorker =
      work === CALLS.streamIn || (work === CALLS.moved && backend === 'thread' && !options.retry)
    if (outcome === 'ERR_WORKER_EXIT') victims.push({ id: `${id}`, isBoundToWorker })
  }

  let wholeEaches = 0
  const each = async (id) => {
    const items = range(RUN_LENGTH)
    const retry = pick([0, AMPLE_RETRY])
    for (const n of items) retries.set(`${id}.${n}`, retry)
    try {
      const results = await cluster.each(items, { retry }).item(id)
      assert.deepEqual(
        results,
        items.map((n) => id + n),
      )
      wholeEaches++
    } catch (error) {
      if (error?.code !== 'ERR_WORKER_START' && (retry || error?.code !== 'ERR_WORKER_EXIT'))
        throw error
    }
  }

  const eachSettled = async (id) => {
    const items = range(RUN_LENGTH)
    for (const n of items) retries.set(`${id}.${n}`, 0)
    const outcomes = await cluster
      .each(items, { settled: true })
      .itemOrFailure(id)
      .catch(excuseStart)
    for (const [n, { value, reason }] of outcomes?.entries() ?? []) {
      if (reason?.code !== 'ERR_WORKER_EXIT')
        assert.equal(n % 7 ? value : Number(reason.message), id + n)
    }
  }

  let next = 0
  await Promise.all(
    Array.from({ length: IN_FLIGHT }, async () => {
      while (next < calls) {
        const kind = Math.floor(random() * RUN_EVERY)
        if (kind === 0) {
          const length = Math.min(RUN_LENGTH, calls - next)
          await Promise.all(range(length).map(() => call(next++, true)))
        } else if (kind === 1) await Promise.all([each(next), call(next++)])
        else if (kind === 2) await Promise.all([eachSettled(next), call(next++)])
        else if (random() < 1 / RECYCLE_EVERY) await cluster.recycle().catch(excuseStart)
        else await call(next++)
      }
    }),
  )

  assert.deepEqual(
    [ends.size, new Set(ends.values())],
    [calls, new Set([1])],
    'every call settles once',
  )
  assert.ok(outcomes.right > calls / 2, 'most calls get their result')
  // Callbacks are freed by collection, in the worker.
  for (const deadline = Date.now() + 30_000; cluster.workers.some(tablesOf); ) {
    assert.ok(Date.now() < deadline, 'reference tables end empty')
    await cluster.all.collect().catch(() => {})
  }
  await cluster.close()
  clearTimeout(watchdog)
  const { running, queued, exits } = cluster.stats()
  assert.deepEqual([running, queued], [0, 0], 'nothing is left')
  assert.equal(
    Object.values(exits).reduce((sum, count) => sum + count),
    exitEvents,
    'every exit has a reason',
  )
  const tasks = readLog(log)
  for (const [id, { starts }] of tasks)
    assert.ok(starts <= retries.get(id) + 1, `task ${id} ran ${starts} times`)
  assertOnlyRunningTasksDied(victims, tasks, killed, concurrency)
  rmSync(folder, { recursive: true })
  for (const { worker } of workers) {
    assert.ok(
      backend === 'thread'
        ? worker.threadId === -1
        : (worker.exitCode ?? worker.signalCode) !== null,
      'no worker is left',
    )
  }
  console.log(
    `${backend}, concurrency ${concurrency}${isServing ? ', groups' : ''}, seed ${seed}: ${workers.length} workers, ${wholeEaches} whole runs of each,`,
    outcomes,
  )
}

for (const backend of backends)
  for (const concurrency of [1, 3])
    for (const isServing of [false, true]) await run(backend, concurrency, isServing, total / 4)
// Nothing calls process.exit: ending by itself is the last check.
