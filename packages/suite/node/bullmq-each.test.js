import { describe, expect, it, onTestFinished } from 'vitest'
import { Money, registerMoney } from '../fixtures/money.js'
import {
  createCaller,
  redis,
  serveHere,
  startHost,
  startOwnRedis,
  startPair,
  until,
} from '../support/redis.js'
import { collect, failureOf, nextEvent, range } from '../support/workers.js'

function* endless() {
  for (let n = 0; ; n++) yield n
}

describe('each, through Redis', () => {
  it('gives every result in order, from far fewer jobs than items', async () => {
    const { cluster } = await startPair({}, { threads: 2 })
    const progress = []
    const onProgress = (state) => progress.push(state)
    expect(await cluster.each(range(20_000), { onProgress }).add(1)).toEqual(range(20_001).slice(1))
    expect(progress.at(-1)).toEqual({ done: 20_000, total: 20_000 })
    expect((await cluster.stats()).completed).toBeLessThan(2000)
  })

  it('spreads a chunk whose items turn out to be slow, and runs each once', async () => {
    const { cluster } = await startPair({}, { concurrency: 8 })
    function* items() {
      yield* range(3000)
    }
    const results = await collect(cluster.each(items(), { ordered: false }).slowFrom(2700))
    expect(results.sort((a, b) => a - b)).toEqual(range(3000))
  })

  it('rejects with the index of the first failure, after the results before it', async () => {
    const { cluster } = await startPair()
    const seen = []
    const loop = async () => {
      for await (const item of cluster.each(range(2000)).failAt(1234, new RangeError('bad')))
        seen.push(item)
    }
    const error = await failureOf(loop())
    expect([error instanceof RangeError, error.index, seen]).toEqual([true, 1234, range(1234)])
    expect((await cluster.stats()).failed).toBeGreaterThan(0)
    expect(await failureOf(cluster.each(range(2000)).failAt(777, 'text'))).toMatchObject({
      message: 'Item 777 failed: text',
      cause: 'text',
    })
  })

  it('applies maxBytes to each item and result, not to a chunk', async () => {
    const { cluster } = await startPair({ maxBytes: 2000 })
    const texts = range(300).map(() => 'x'.repeat(1000))
    expect(await cluster.each(texts).echo()).toEqual(texts)
    expect(await cluster.each(texts.map(() => 1000)).repeat()).toEqual(texts)
    const failures = await Promise.all([
      failureOf(cluster.each([...range(200), 'x'.repeat(3000), 1]).echo()),
      failureOf(cluster.each([...range(200), 3000, 1]).repeat()),
      failureOf(cluster.each([...range(200), () => {}]).echo()),
    ])
    expect(failures.map(({ code, index }) => [code, index])).toEqual([
      ['ERR_LIMIT', 200],
      ['ERR_LIMIT', 200],
      ['ERR_UNCLONEABLE', 200],
    ])
  })

  it('carries registered types through a host that does not know them', async () => {
    onTestFinished(registerMoney())
    await startHost()
    const results = await createCaller()
      .each(range(50).map((n) => [new Money(n)]))
      .double()
    expect(results.map(([money]) => money instanceof Money && money.cents)).toEqual(
      range(50).map((n) => 2 * n),
    )
  })

  it('stops an endless source on break, abort and terminate, and leaves no job', async () => {
    const { cluster } = await startPair()
    for await (const item of cluster.each(endless()).echo()) if (item === 5000) break
    const controller = new AbortController()
    const aborted = failureOf(cluster.each(endless(), { signal: controller.signal }).hold())
    await nextEvent(cluster, 'holding')
    controller.abort('enough')
    expect(await aborted).toBe('enough')
    await until(async () => !(await redis.client.keys(`bull:${redis.queue}:*-*-*`)).length)
    const terminated = failureOf(cluster.each(endless()).echo())
    await cluster.terminate()
    expect((await terminated).code).toBe('ERR_CLOSED')
  })

  it('is waited for by close()', async () => {
    const { cluster } = await startPair()
    const results = cluster.each(range(3000)).echo()
    await cluster.close()
    expect(await results).toEqual(range(3000))
    expect((await failureOf(cluster.each([1]).echo())).code).toBe('ERR_CLOSED')
  })

  it("applies the cluster's timeout, and retry", async () => {
    const { cluster } = await startPair()
    const hasty = createCaller({ timeout: 50 })
    expect(await failureOf(hasty.each([1]).hold())).toMatchObject({ code: 'ERR_TIMEOUT', index: 0 })
    let tries = 0
    cluster.on('crashing', () => tries++)
    const { code } = await failureOf(cluster.each([0], { retry: 1 }).crashAt(0))
    expect([code, tries]).toEqual(['ERR_WORKER_EXIT', 2])
  })
})

describe('each with settled, through Redis', () => {
  it('runs every item once, in few jobs, and gives each outcome', async () => {
    const { cluster } = await startPair()
    const outcomes = await cluster.each(range(3000), { settled: true }).recordOrThrow()
    expect(outcomes).toEqual(
      range(3000).map((n) =>
        n % 3 ? { status: 'fulfilled', value: n } : { status: 'rejected', reason: n },
      ),
    )
    expect((await cluster.proxy.noted()).sort((a, b) => a - b)).toEqual(range(3000))
    expect((await cluster.stats()).failed).toBeLessThan(300)
  })

  it('fails only the item that is too large, or that crashes its worker', async () => {
    const { cluster } = await startPair({ maxBytes: 10_000 })
    const failuresOf = (outcomes) =>
      outcomes.flatMap(({ reason }, index) => (reason ? [index, reason.code] : []))
    const large = await cluster.each(range(300).with(201, 20_000), { settled: true }).repeat()
    expect([large.length, failuresOf(large)]).toEqual([300, [201, 'ERR_LIMIT']])
    const crashed = await cluster.each(range(300), { settled: true }).crashAt(201)
    expect([crashed.length, failuresOf(crashed)]).toEqual([300, [201, 'ERR_WORKER_EXIT']])
  })
})

it.each(['each', 'map'])('%s keeps Redis small when results suddenly grow', async (way) => {
  const { url, client } = await startOwnRedis()
  const { cluster } = await startPair({ connection: url })
  const [from, length] = way === 'each' ? [20_000, 20_200] : [500, 1100]
  const results =
    way === 'each'
      ? cluster.each(range(length).values()).grow(from, 'rows')
      : cluster.map(range(length), (api, n) => api.grow(n, from))
  let [grown, read, ahead] = [0, 0, 0]
  cluster.on('grown', () => grown++)
  for await (const bytes of results) {
    if (!bytes) continue
    if (!read++) await until(() => cluster.idle)
    ahead = Math.max(ahead, grown - read)
    if (read === 200) break
  }
  const peak = (await client.info('memory')).match(/used_memory_peak:(\d+)/)[1] / 1e6
  expect([read, ahead < 130]).toEqual([200, true])
  expect(peak).toBeLessThan(way === 'each' ? 64 : 200)
})

it('a host sets up its workers, and runs their subtasks', async () => {
  const { cluster } = await startPair({}, { setup: ({ proxy }) => proxy.load('model') })
  expect([await cluster.proxy.loaded(), await cluster.proxy.fibonacci(6)]).toEqual(['model', 8])
})

it('a host that is closed while it starts reports nothing', async () => {
  const host = serveHere()
  const errors = []
  host.cluster.on('error', (error) => errors.push(error))
  await host.close()
  await new Promise(setImmediate)
  expect(errors).toEqual([])
})
