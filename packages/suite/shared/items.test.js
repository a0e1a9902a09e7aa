// An item of `each` or of a stream behaves as a call of its own would.

import { describe, expect, it, onTestFinished } from 'vitest'
import { Money, registerMoney } from '../fixtures/money.js'
import { createServingPool, outcomeOf } from '../support/serving.js'
import { collect, failureOf, nextEvent, range, spawn } from '../support/workers.js'

const MISHAPS = {
  throws: 'RangeError',
  rejects: 'RangeError',
  'gives what cannot be sent': 'ERR_UNCLONEABLE',
  'gives what cannot be rebuilt': 'ERR_UNCLONEABLE',
}

const kindOf = ({ code, name }) => code ?? name
const numbersOf = (objects) => Promise.all(objects.map((object) => object.number()))

/** The items of a loop, and the error that ended it. */
const readUntilFailure = async (iterable) => {
  const items = []
  const read = async () => {
    for await (const item of iterable) items.push(item)
  }
  return { items, error: await failureOf(read()) }
}

async function* generate(...items) {
  yield* items
}

describe('an item that', () => {
  it('goes wrong fails alone, and the references of the others are whole', async () => {
    const cluster = createServingPool({ threads: 2 })
    for (const [how, kind] of Object.entries(MISHAPS)) {
      const looped = await readUntilFailure(cluster.each(range(300)).mishandle(how, 201))
      expect([kindOf(looped.error), looped.error.index], how).toEqual([kind, 201])
      expect(await numbersOf(looped.items), how).toEqual(range(201))
      const outcomes = await cluster.each(range(300), { settled: true }).mishandle(how, 201)
      const [{ status, reason }] = outcomes.splice(201, 1)
      expect([status, kindOf(reason)], how).toEqual(['rejected', kind])
      expect(await numbersOf(outcomes.map(({ value }) => value))).toEqual(
        range(300).toSpliced(201, 1),
      )
    }
  })

  it('goes wrong in a stream comes after the good ones, which are whole', async () => {
    const { proxy } = spawn('serving.js')
    for (const [how, kind] of Object.entries(MISHAPS)) {
      const { items, error } = await readUntilFailure(proxy.mishandleAll(300, how, 201))
      expect([kindOf(error), await numbersOf(items)], how).toEqual([kind, range(201)])
    }
  })

  it('cannot be sent, or rebuilt by the worker, is the one that is named', async () => {
    onTestFinished(registerMoney())
    const cluster = createServingPool({ threads: 2 })
    for (const bad of [new WeakMap(), new Money(1)]) {
      const items = range(1000).with(701, bad)
      const { items: results, error } = await readUntilFailure(cluster.each(items).echo())
      expect([error.code, error.index, results]).toEqual(['ERR_UNCLONEABLE', 701, range(701)])
      const outcomes = await cluster.each(items, { settled: true }).echo()
      const seen = outcomes.map(({ value, reason }) => value ?? reason.code)
      expect(seen).toEqual(range(1000).with(701, 'ERR_UNCLONEABLE'))
    }
  })

  it('crashes its worker is the one that fails', async () => {
    const cluster = createServingPool()
    const outcomes = await cluster.each(range(300), { settled: true }).mishandle('crashes', 201)
    const failures = outcomes.flatMap(({ reason }, index) => (reason ? [index, reason.code] : []))
    expect([outcomes.length, failures]).toEqual([300, [201, 'ERR_WORKER_EXIT']])
    const { items, error } = await readUntilFailure(
      cluster.each(range(300)).mishandle('crashes', 201),
    )
    expect([items.length, error.index]).toEqual([201, 201])
  })

  it('has a stream gets all of it, and ends it by failing', async () => {
    const cluster = createServingPool({ threads: 2 })
    const items = range(400).map((n) => (n % 50 === 49 ? generate(n, n) : n))
    expect(await cluster.each(items).drain()).toEqual(
      range(400).map((n) => (n % 50 === 49 ? 2 * n : n)),
    )
    let stream
    const cancelled = new Promise((cancel) => {
      stream = new ReadableStream({ cancel })
    })
    const outcomes = await cluster.each([...range(100), [stream]], { settled: true }).call()
    expect(outcomes.at(-1).reason).toBeInstanceOf(TypeError)
    await cancelled
  })

  it('returns a stream has a signal of its own', async () => {
    const cluster = createServingPool()
    const streams = await cluster.each(range(40)).watchOwnSignal()
    const aborted = []
    cluster.on('aborted', (n) => aborted.push(n))
    await streams[20].return()
    expect([aborted, (await streams[21].next()).done]).toEqual([[20], false])
  })
})

describe('each', () => {
  it.each([true, false])(
    "gives a loop the results before its source's error (ordered: %s)",
    async (ordered) => {
      const cluster = createServingPool({ threads: 2, concurrency: 4 })
      function* rows() {
        yield* range(5)
        throw new Error('bad row')
      }
      const { items, error } = await readUntilFailure(cluster.each(rows(), { ordered }).echo())
      expect([items.sort(), error.message]).toEqual([range(5), 'bad row'])
    },
  )

  it('with settled runs each item once, and gives what Promise.allSettled would', async () => {
    const cluster = createServingPool()
    const progress = []
    const options = { settled: true, onProgress: ({ done }) => progress.push(done) }
    const outcomes = await collect(cluster.each(range(1000), options).record())
    expect([
      await cluster.proxy.noted().then((notes) => notes.sort((a, b) => a - b)),
      progress.at(-1),
    ]).toEqual([range(1000), 1000])
    expect(cluster.stats().completed + cluster.stats().failed).toBeLessThan(500)
    expect(outcomes).toEqual(
      await Promise.allSettled(range(1000).map((n) => cluster.proxy.record(n))),
    )
  })

  it('with settled still rejects when its pool is terminated', async () => {
    const cluster = createServingPool()
    const run = outcomeOf(cluster.each(range(10), { settled: true }).awaitAbort())
    await nextEvent(cluster, 'waiting')
    await cluster.terminate()
    expect(await run).toBe('ERR_CLOSED')
  })

  it('leaves the room that onCapacity() promised to another', async () => {
    const cluster = createServingPool({ threads: 2, maxQueue: 2 })
    const controller = new AbortController()
    function* endless() {
      for (;;) yield 0
    }
    const beside = outcomeOf(collect(cluster.each(endless(), { signal: controller.signal }).burn()))
    expect(await collect(cluster.map(range(100), (api, n) => api.echo(n)))).toEqual(range(100))
    controller.abort({ code: 'aborted' })
    expect([await beside, cluster.stats().refused]).toEqual(['aborted', 0])
  })
})

it.each([
  ['each', 'bytes'],
  ['each', 'object'],
  ['each', 'rows'],
  ['each', 'map'],
  ['each', 'error'],
  ['map', 'bytes'],
  ['map', 'object'],
])('%s waits for its reader when results suddenly grow: %s', async (way, shape) => {
  const cluster = createServingPool()
  let [grown, read] = [0, 0]
  cluster.on('grown', () => grown++)
  // Without a length, or the last chunks would be small anyway.
  const items = range(3200).values()
  const results =
    way === 'each'
      ? cluster.each(items).grow(3000, shape)
      : cluster.map(items, (api, n) => api.grow(n, 3000, shape))
  for await (const bytes of results) {
    if (!bytes || read++) continue
    do await cluster.onIdle()
    while ((await cluster.proxy.echo(grown)) !== grown)
    expect(grown).toBeLessThan(60)
  }
  expect([grown, read]).toEqual([200, 200])
})
