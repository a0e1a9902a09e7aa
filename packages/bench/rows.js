// What is measured, against whom, and what is aimed at. The first entrant of a row is ours.
// `against` are those whose best the target is a ratio to; without it the target is absolute.
// A target is for the first entrant, unless `of` names another.

import { COLD_ROWS } from './cold-rows.js'
import { JOB_ROWS } from './job-rows.js'
import { CEILING } from './pools/libraries.js'
import { PREVIOUS } from './previous.js'
import { RELEASED } from './released.js'

const PEERS = ['Comlink', 'birpc', 'bthreads']
const QUEUE_PEERS = ['BullMQ, on its main thread', 'BullMQ, on worker threads']
const BARE = 'bare postMessage'
const PLAIN = 'taskwire, no shared memory'
const POOL_PEERS = [
  'piscina',
  'piscina, 16 a worker',
  'tinypool',
  'tinypool, 16 a worker',
  'poolifier',
  'workerpool',
  'bthreads',
]

/** One task a worker, their default, is their best setting only when lengths are uneven. */
const BEST_SETTINGS = POOL_PEERS.filter((name) => !['piscina', 'tinypool'].includes(name))

const KEEPS_PACE = { against: [RELEASED], least: 0.9 }

const calls = (id, title, settings, targets) => ({
  id,
  section: 'Calls',
  title,
  trial: 'calls.js#calls',
  settings,
  unit: 'calls/s',
  entrants: [
    'taskwire',
    ...(targets.some(({ against }) => against.includes(RELEASED)) ? [RELEASED] : []),
    ...(settings.backend === 'thread' ? [PLAIN] : []),
    ...PEERS,
    BARE,
  ],
  targets,
})

const besideReleased = (id, title, settings, more) => ({
  ...calls(id, title, settings, [KEEPS_PACE]),
  entrants: ['taskwire', RELEASED],
  ...more,
})

const payload = (kind, title, most) => ({
  id: kind,
  section: 'Large values and start-up',
  title: `${title}, there and back`,
  trial: 'calls.js#payload',
  settings: { kind },
  unit: 'ms',
  entrants: ['taskwire', BARE],
  targets: [{ against: [BARE], most }],
})

const LARGE_VALUES = Object.entries({
  tree: "acorn's syntax tree of its own source",
  numbers: 'A million numbers',
  pairs: '100,000 coordinate pairs',
  strings: '300,000 strings',
  rows: '50,000 rows with Dates',
  map: 'A Map of 150,000 entries',
})

const large = (id, title, settings, most) => ({
  ...payload(id, title, most),
  trial: 'large.js#tripTime',
  settings,
  entrants: ['taskwire', RELEASED, BARE],
})

const pool = (id, title, settings, target) => ({
  id,
  section: 'Pools',
  title,
  trial: 'pools.js#speedUp',
  settings: { threads: 2, ...settings },
  unit: '× the main thread',
  entrants: [
    'taskwire',
    ...(settings.threads
      ? ['piscina, 16 a worker']
      : settings.longEvery
        ? POOL_PEERS
        : BEST_SETTINGS),
    CEILING,
  ],
  targets: target ? [target] : [],
  isCharted: !settings.threads && !settings.isCold,
  repeats: 3,
})

const noWorseThanReleased = ({ entrants: [ours, ...others], targets, ...row }, bound) => ({
  ...row,
  entrants: [ours, RELEASED, ...others],
  targets: [...targets, { against: [RELEASED], ...bound }],
})

const alone = (id, title, trial, unit, most, more) => ({
  id,
  section: 'Memory and size',
  title,
  trial,
  unit,
  entrants: ['taskwire'],
  targets: [{ most }],
  repeats: 1,
  ...more,
})

const heap = (id, title, load, total) =>
  alone(id, `Heap after ${title}`, 'memory.js#heapGrowth', '× the heap a tenth of the way', 1.1, {
    settings: { load, total },
  })

const slow = (id, title, settings, others = []) =>
  alone(
    id,
    `2 GiB to a slow consumer, ${title}`,
    'memory.js#slowConsumer',
    'MiB more on the worse side',
    64,
    { settings, entrants: ['taskwire', ...others] },
  )

const size = (id, names, entry, most, others = []) =>
  alone(
    id,
    `Browser bundle of ${names} from ${entry}`,
    'bundles.js#bundleSize',
    'KB gzipped',
    most,
    {
      settings: { contents: `export { ${names} } from '${entry}'` },
      entrants: ['taskwire', ...others],
    },
  )

const codec = (id, title, records) => ({
  id,
  section: 'Bytes between processes',
  title,
  trial: 'codecs.js#codec',
  settings: { records },
  unit: 'packets/s',
  entrants: ['taskwire', 'v8.serialize', 'cbor-x', 'msgpackr'],
  targets: [],
  repeats: 3,
})

const blocking = (id, title, call, least) => ({
  ...calls(id, title, { call }, [{ against: ['synckit'], least }]),
  trial: 'sync.js#blockingCalls',
  entrants: ['taskwire', 'synckit'],
})

const thread = { backend: 'thread', call: 'add' }
const child = { backend: 'process', call: 'add' }

const ALL = [
  ...COLD_ROWS,
  ...JOB_ROWS,
  {
    ...calls('thread-1', 'Thread, one call at a time', { ...thread, inFlight: 1 }, [
      { against: PEERS, least: 4 },
      { against: [BARE], least: 0.8 },
      { against: [RELEASED], least: 2.5 },
    ]),
    isCharted: true,
  },
  {
    ...calls('thread-256', 'Thread, 256 calls in flight', { ...thread, inFlight: 256 }, [
      { against: PEERS, least: 5 },
      KEEPS_PACE,
      { against: [PREVIOUS], least: 1.5 },
    ]),
    isCharted: true,
  },
  {
    ...calls(
      'thread-1kb',
      'Thread, 256 in flight, 1 KB objects',
      { ...thread, call: 'record', inFlight: 256 },
      [{ against: PEERS, least: 1.5 }, KEEPS_PACE],
    ),
    isCharted: true,
  },
  blocking('sync-small', 'Thread, blocking calls', 'add', 5),
  blocking('sync-objects', 'Thread, blocking calls, 1 KB objects', 'record', 1),
  calls('process-1', 'Process, one call at a time', { ...child, inFlight: 1 }, [
    { against: [BARE], least: 0.8 },
  ]),
  {
    ...calls('process-256', 'Process, 256 calls in flight', { ...child, inFlight: 256 }, [
      { against: PEERS, least: 4 },
      KEEPS_PACE,
    ]),
    isCharted: true,
  },
  {
    ...calls(
      'features',
      'Thread, 256 in flight, beside open references and a stream',
      { ...thread, inFlight: 256 },
      [{ against: ['taskwire'], least: 0.9 }],
    ),
    entrants: ['taskwire, all features in use', 'taskwire'],
  },
  {
    ...calls('chromium-256', 'Chromium, not isolated, 256 in flight', { inFlight: 256 }, [
      { against: ['Comlink'], least: 8 },
      KEEPS_PACE,
    ]),
    trial: 'browser.js#browserCalls',
    entrants: ['taskwire', RELEASED, 'Comlink'],
  },
  {
    ...calls(
      'chromium-isolated',
      'Chromium, isolated, 256 in flight',
      { inFlight: 256, isolated: true },
      [],
    ),
    trial: 'browser.js#browserCalls',
    entrants: ['taskwire', 'Comlink'],
    repeats: 3,
  },
  besideReleased('thread-256-async', 'Thread, 256 in flight, an async function', {
    ...thread,
    call: 'addAsync',
    inFlight: 256,
  }),
  besideReleased('thread-1kb-async', 'Thread, 256 in flight, 1 KB objects, an async function', {
    ...thread,
    call: 'recordAsync',
    inFlight: 256,
  }),
  besideReleased('process-256-async', 'Process, 256 in flight, an async function', {
    ...child,
    call: 'addAsync',
    inFlight: 256,
  }),
  besideReleased(
    'chromium-256-async',
    'Chromium, not isolated, 256 in flight, an async function',
    { call: 'addAsync', inFlight: 256 },
    { trial: 'browser.js#browserCalls' },
  ),
  besideReleased(
    'burst',
    'Thread, 100,000 calls made in one tick',
    { size: 100_000 },
    { trial: 'calls.js#burst' },
  ),
  besideReleased(
    'light-load',
    'Thread, a call about every 2 ms',
    { pauseMs: 2 },
    {
      trial: 'calls.js#lightLoad',
      unit: 'µs of CPU a call',
      targets: [{ against: [RELEASED], most: 1 }],
    },
  ),
  {
    ...calls('stream', 'A generator of small items', {}, [{ against: ['Comlink'], least: 10 }]),
    trial: 'calls.js#stream',
    unit: 'items/s',
    entrants: ['taskwire', 'Comlink'],
  },
  {
    ...calls('drop-in', "Comlink's API on a thread, 256 in flight", { ...thread, inFlight: 256 }, [
      { against: ['Comlink'], least: 5 },
    ]),
    entrants: ['taskwire/comlink', 'Comlink'],
  },
  ...[2, 16].map((atOnce) => ({
    ...calls(
      `bullmq-${atOnce}`,
      `Empty jobs through Redis to a host that takes ${atOnce} at once`,
      { atOnce },
      QUEUE_PEERS.map((peer) => ({ against: [peer], least: 0.8 })),
    ),
    trial: 'queues.js#jobs',
    entrants: ['taskwire', ...QUEUE_PEERS],
    repeats: 3,
  })),
  {
    ...calls(
      'bullmq-each',
      '20,000 items of 100 µs through Redis, with each',
      { microseconds: 100, count: 20_000 },
      [{ against: ['taskwire, a job an item'], least: 20 }],
    ),
    trial: 'queues.js#items',
    entrants: ['taskwire', 'taskwire, a job an item'],
    repeats: 3,
  },
  payload('buffer', 'A 64 MiB ArrayBuffer', 2),
  payload('objects', 'An array of 100,000 objects', 1.2),
  payload('string', 'A 10 MB string', 1.2),
  ...LARGE_VALUES.map(([shape, title]) =>
    large(`large-${shape}`, title, { shape }, shape === 'tree' ? 1.25 : 1.2),
  ),
  ...LARGE_VALUES.map(([shape, title]) => ({
    ...large(`peak-${shape}`, title, { shape }, 1.5),
    trial: 'large.js#peakMemory',
    unit: 'MiB more at the peak',
    repeats: 3,
  })),
  {
    // One trip, since the released build takes many seconds over it.
    ...large('many-buffers', '200,000 small Buffers', { shape: 'buffers', trips: 1 }),
    targets: [],
    repeats: 3,
  },
  {
    ...payload('start-up', '', 0),
    title: 'Import, spawn and first reply',
    trial: 'calls.js#startUp',
    entrants: ['taskwire', 'Comlink'],
    targets: [{ against: ['Comlink'], most: 1.3 }],
    repeats: 15,
  },
  ...[
    pool('pool-1ms', '1 ms tasks, 2 workers', { microseconds: 1000 }, { least: 1.85 }),
    pool('pool-100us', '100 µs tasks, 2 workers', { microseconds: 100 }, { least: 1.7 }),
    pool('pool-10us', '10 µs tasks, 2 workers', { microseconds: 10 }, { least: 1.2 }),
    pool(
      'pool-mixed',
      '100 µs tasks, 1 in 50 taking 10 ms',
      { microseconds: 100, longEvery: 50 },
      { against: POOL_PEERS, least: 0.9 },
    ),
  ].map((row) => noWorseThanReleased(row, { least: 0.95 })),
  pool('pool-cold', '100 µs tasks, 2 workers, with no warm-up', {
    microseconds: 100,
    isCold: true,
  }),
  pool('crowd-1ms', '1 ms tasks, 4 workers', { microseconds: 1000, threads: 4 }, { least: 1.85 }),
  pool('crowd-100us', '100 µs tasks, 4 workers', { microseconds: 100, threads: 4 }, { least: 1.7 }),
  pool('crowd-10us', '10 µs tasks, 4 workers', { microseconds: 10, threads: 4 }, { least: 1.2 }),
  {
    id: 'backlog-rate',
    section: 'Pools',
    title: 'Draining a backlog of so many tasks',
    trial: 'memory.js#backlogRate',
    unit: 'tasks/s',
    entrants: ['1,000,000', '100,000'],
    targets: [{ against: ['100,000'], least: 0.9 }],
    repeats: 3,
  },
  noWorseThanReleased(
    alone(
      'backlog-bytes',
      'A task in a backlog of a million',
      'memory.js#backlogBytes',
      'bytes',
      600,
    ),
    { most: 1 },
  ),
  slow('slow-thread', 'from a thread, garbage included', { backend: 'thread' }, [
    'the same loop with no worker',
  ]),
  slow('slow-process', 'from a process, garbage included', { backend: 'process' }),
  slow('slow-live', 'from a process, after collection', { backend: 'process', isCollected: true }),
  heap('heap-callbacks', 'a million calls with fresh callbacks', 'fresh callbacks', 1_000_000),
  heap('heap-calls', 'ten million calls', 'plain calls', 10_000_000),
  heap('heap-map', 'two million items of an endless map', 'endless map', 2_000_000),
  ...['payload', 'backlog', 'listeners'].flatMap((load) =>
    ['time', 'memory'].map((resource) =>
      // Linear is 10. Twice that allows for caches and the collector; quadratic would be 100.
      alone(
        `growth-${load}-${resource}`,
        `Ten times the ${load}`,
        'scaling.js#growth',
        `× the ${resource}`,
        20,
        { settings: { load }, entrants: [resource] },
      ),
    ),
  ),
  ...Object.entries({ buffers: 'small Buffers', errors: 'errors with an unsendable field' }).map(
    ([load, items]) =>
      alone(
        `growth-${load}-time`,
        `Ten times the ${items}`,
        'scaling.js#growth',
        '× the time',
        20,
        {
          settings: { load },
          entrants: ['time'],
        },
      ),
  ),
  alone('idle', 'An idle worker and its parent', 'memory.js#idleCpu', '% of a core', 1),
  {
    ...size('size-both-ends', '', '', 0, ['taskwire/lite', 'Comlink']),
    title: 'Browser bundles of a page and its worker together, from esbuild',
    trial: 'bundles.js#bothEnds',
    targets: [],
  },
  {
    ...size('size-vite-app', '', '', 0, ['taskwire, a Cluster', 'Comlink']),
    title: 'All that a Vite app fetches until its first result',
    trial: 'first-result.js#fetched',
    targets: [],
  },
  {
    id: 'first-result',
    section: 'Memory and size',
    title: "A Vite app's first result, on a throttled connection",
    trial: 'first-result.js#throttledStart',
    unit: 'ms',
    entrants: ['taskwire', 'Comlink'],
    targets: [{ against: ['Comlink'], most: 1.45 }],
    repeats: 5,
  },
  size('size-lite', 'connect', 'taskwire/lite', 12.5),
  size('size-lite-references', 'connect, references', 'taskwire/lite', 9),
  size('size-core', 'connect', 'taskwire/core', 21, [RELEASED]),
  size('size-root-connect', 'connect', 'taskwire', 21, [RELEASED]),
  size('size-worker', 'ProxyWorker', 'taskwire/worker', 24, [RELEASED]),
  size('size-root-worker', 'ProxyWorker', 'taskwire', 24, [RELEASED]),
  {
    id: 'process-bytes',
    section: 'Bytes between processes',
    title: 'A 16 MiB Uint8Array to a process and back',
    trial: 'calls.js#processBytes',
    settings: { size: 16 * 1024 * 1024, trips: 5 },
    unit: 'MB/s',
    entrants: ['taskwire', RELEASED],
    targets: [{ against: [RELEASED], least: 2.5 }],
  },
  codec('codec-call', 'One small call', 0),
  codec('codec-records', 'Sixteen 1 KB objects', 16),
]

/** The trials that time a warm worker or pool, and which way is no worse. */
const WARM_TRIALS = {
  'browser.js#browserCalls': { least: 1 },
  'calls.js#burst': { least: 1 },
  'calls.js#calls': { least: 1 },
  'calls.js#lightLoad': { most: 1 },
  'calls.js#payload': { most: 1 },
  'calls.js#processBytes': { least: 1 },
  'calls.js#stream': { least: 1 },
  'large.js#tripTime': { most: 1 },
  'memory.js#backlogRate': { least: 1 },
  'pools.js#speedUp': { least: 1 },
  'queues.js#items': { least: 1 },
  'queues.js#jobs': { least: 1 },
  'sync.js#blockingCalls': { least: 1 },
}

/** A warm row may be no worse than in the latest release, unless it asks for more. */
const besidePrevious = (row) => {
  const noWorse = WARM_TRIALS[row.trial]
  if (!noWorse || row.settings?.isCold) return row
  const [ours, ...others] = row.entrants
  const asksMore = row.targets.some(({ against }) => against?.includes(PREVIOUS))
  return {
    ...row,
    entrants: [ours, PREVIOUS, ...others],
    targets: asksMore ? row.targets : [...row.targets, { against: [PREVIOUS], ...noWorse }],
  }
}

export const ROWS = ALL.map(besidePrevious)
