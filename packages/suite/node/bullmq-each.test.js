import { describe, expect, it, onTestFinished } from 'vitest'
import { Money, registerMoney } from '../fixtures/money.js'
import { createCaller, redis, startHost, startPair, until } from '../support/redis.js'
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
