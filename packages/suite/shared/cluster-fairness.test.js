import { describe, expect, it } from 'vitest'
import {
  canMoveTasks,
  createSilentPool,
  createWarmSilentPool,
  outcomesAround,
} from '../support/silent-pools.js'
import { failureOf, isBrowser, nextEvent, range, spawn } from '../support/workers.js'

const POOLS = { cold: createSilentPool, warm: createWarmSilentPool }

const ignore = (promise) => void promise.catch(() => {})

describe.each(['cold', 'warm'])('a %s pool of silent workers', (state) => {
  /** All workers but one get a task that never ends. Any task left behind one hangs the test. */
  const expectShortTasksToFinish = async (threads, concurrency) => {
    const { proxy } = await POOLS[state]({ threads, concurrency })
    const calls = range(120).map((n) => {
      if ([50, 53].slice(0, threads - 1).includes(n)) ignore(proxy.work(n, 'spin'))
      return proxy.work(n)
    })
    expect(await Promise.all(calls)).toEqual(range(120))
  }

  it.each([2, 3])('leaves no task behind a long one, with %i workers', (threads) =>
    expectShortTasksToFinish(threads, 1),
  )

  describe.runIf(canMoveTasks)('where tasks can move between workers', () => {
    it.each([
      [4, 2],
      [64, 3],
    ])('leaves no task behind a long one at concurrency %i', (concurrency, threads) =>
      expectShortTasksToFinish(threads, concurrency),
    )

    it.each([
      ['text', () => 'x'.repeat(200_000)],
      ['buffer', () => new Uint8Array(200_000)],
    ])('sends no large %s to a free slot of a worker that is blocked', async (_what, make) => {
      const cluster = await POOLS[state]({ concurrency: 4 })
      await cluster.ready
      ignore(cluster.proxy.announce('spin'))
      await nextEvent(cluster, 'began')
      const results = await Promise.all(range(12).map(() => cluster.proxy.work(make())))
      expect(results.map(({ length }) => length)).toEqual(Array(12).fill(200_000))
    })

    // In a browser the crash comes from a timer, by when other tasks have started.
    it.skipIf(isBrowser)(
      'fails only the task that exits, at a concurrency of 4 (a browser has no exit)',
      async () => {
        const cluster = (await POOLS[state]({ concurrency: 4 })).on('error', () => {})
        expect(await outcomesAround(cluster, 100, 'crash')).toEqual(
          range(200).with(100, 'ERR_WORKER_EXIT'),
        )
      },
    )
  })

  it('fails only the task that kills its worker, and none that had finished', async () => {
    const cluster = (await POOLS[state]()).on('error', () => {})
    expect(await outcomesAround(cluster, 100, 'crash')).toEqual(
      range(200).with(100, 'ERR_WORKER_EXIT'),
    )
  })

  it.each([
    ["a remote object's method", async (api) => ignore((await api.openObject()).spin())],
    ['a stream', async (api) => ignore((await api.openSpinningStream()).next())],
  ])('leaves no task behind %s that blocks its worker', async (_what, occupy) => {
    const cluster = await POOLS[state]()
    await cluster.ready
    await occupy(cluster.proxy)
    expect(await cluster.proxy.work('alone')).toBe('alone')
    expect(await Promise.all(range(50).map((n) => cluster.proxy.work(n)))).toEqual(range(50))
  })
})

describe('placing tasks', () => {
  it('spreads streams that are opened one after another', async () => {
    const cluster = createSilentPool()
    await cluster.ready
    const streams = []
    for (const _ of range(4)) streams.push(await cluster.proxy.openStream())
    const ids = await Promise.all(streams.map(async (stream) => (await stream.next()).value))
    expect(new Set(ids).size).toBe(2)
  })

  it('keeps the order of tasks that wait long behind a slow one, with and without keys', async () => {
    const cluster = await createWarmSilentPool({ threads: 1 })
    const keyed = cluster.with({ key: 'tenant' })
    for (const _ of range(5)) await Promise.all(range(200).map((n) => keyed.work(n)))
    // After quick replies, the pool sends the next tasks ahead.
    const before = [...range(200).map((n) => keyed.work(n)), keyed.burn(200)]
    expect(await Promise.all([keyed.turn(), cluster.proxy.turn()])).toEqual([0, 1])
    await Promise.all(before)
  })

  it('runs the tasks of one key in the order of thousands of priorities', async () => {
    const cluster = createSilentPool()
    await cluster.ready
    cluster.pause()
    // 1,237 and 3,000 share no factor, so this is a shuffle.
    const ranks = range(3000).map((n) => (n * 1237) % 3000)
    const turns = ranks.map((rank) => cluster.with({ key: 'tenant', priority: -rank }).turn())
    cluster.resume()
    expect(await Promise.all(turns)).toEqual(ranks)
  })

  it.each([
    ['an event', (cluster, version) => cluster.emit('version', version)],
    ['a call on all', (cluster, version) => cluster.all.setVersion(version)],
  ])('lets no later task overtake %s, amid thousands of short tasks', async (_what, publish) => {
    const cluster = createSilentPool()
    const [lags, published] = [[], []]
    for (let version = 1; version <= 40; version++) {
      published.push(publish(cluster, version))
      for (const _ of range(100))
        lags.push(cluster.proxy.getVersion().then((seen) => version - seen))
      // Some versions come in one tick, and others while the workers are in the backlog.
      if (version % 4 === 0) await lags.at(-150)
    }
    expect((await Promise.all(lags)).filter((lag) => lag > 0)).toEqual([])
    await Promise.all(published)
  })
})

describe('an async online listener', () => {
  it('finishes before the first task, on a replacement too', async () => {
    const cluster = createSilentPool({ threads: 1 }).on('error', () => {})
    cluster.on('online', async ({ proxy }) => {
      for (const name of ['connect', 'migrate', 'configure']) await proxy.step(name)
    })
    const [first, , second] = await Promise.all([
      cluster.proxy.seen(),
      failureOf(cluster.proxy.work(0, 'crash')),
      cluster.proxy.seen(),
    ])
    expect([first, second]).toEqual(Array(2).fill(['connect', 'migrate', 'configure']))
  })

  it('is awaited beside others, also while it waits for something else than its worker', async () => {
    const cluster = createSilentPool({ threads: 1 })
    cluster.once('online', async ({ proxy }) => proxy.step(await spawn().proxy.echo('slow')))
    cluster.on('online', ({ proxy }) => proxy.step('quick'))
    expect(await cluster.proxy.seen()).toEqual(['quick', 'slow'])
  })

  it('holds back only its own worker', async () => {
    const cluster = createSilentPool().once('online', () => new Promise(() => {}))
    let online = 0
    await new Promise((resolve) => cluster.on('online', () => ++online === 2 && resolve()))
    const ids = await Promise.all(range(200).map(() => cluster.proxy.who()))
    expect(new Set(ids).size).toBe(1)
  })

  it('has its rejection reported as an error event', async () => {
    const reason = new RangeError('no database')
    const cluster = createSilentPool({ threads: 1 }).once('online', () => Promise.reject(reason))
    const [[error], result] = await Promise.all([
      nextEvent(cluster, 'error'),
      cluster.proxy.work(1),
    ])
    expect(error).toBe(reason)
    expect(result).toBe(1)
  })
})
