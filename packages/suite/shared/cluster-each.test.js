import { describe, expect, it } from 'vitest'
import { createPool } from '../support/pools.js'
import { collect, failureOf, range, sharesMemory, withResolvers } from '../support/workers.js'

const create = (options) => createPool(options, 'each.js')

const doubled = (length) => range(length).map((n) => n * 2)
const sorted = (numbers) => numbers.toSorted((a, b) => a - b)

/** Counts for ever. `taken` says how far, and `closed` resolves when it is told to stop. */
const createEndless = (kind = 'sync') => {
  const { promise, resolve } = withResolvers()
  const source = { taken: 0, closed: promise }
  function* count() {
    try {
      for (;;) yield source.taken++
    } finally {
      resolve()
    }
  }
  async function* countLater() {
    yield* count()
  }
  return Object.assign(source, { items: kind === 'sync' ? count() : countLater() })
}

/** What a loop yields, and the error that must end it. */
const loopToFailure = async (iterable) => {
  const results = []
  const loop = async () => {
    for await (const result of iterable) results.push(result)
  }
  return { error: await failureOf(loop()), results }
}

describe('each', () => {
  it('gives an array or a loop, in order, of plain and async functions', async () => {
    const cluster = create()
    for (const method of ['double', 'doubleLater']) {
      expect(await cluster.each(range(10_000))[method]()).toEqual(doubled(10_000))
      expect(await collect(cluster.each(range(10_000))[method]())).toEqual(doubled(10_000))
    }
  })

  it('takes any iterable, also an empty one', async () => {
    const cluster = create()
    async function* later(length) {
      yield* range(length)
    }
    const sources = [
      range,
      later,
      (length) => new Set(range(length)),
      (length) => range(length).values(),
      (length) => Uint16Array.from(range(length)),
    ]
    for (const source of sources) {
      for (const length of [0, 1, 300]) {
        expect(await cluster.each(source(length)).double()).toEqual(doubled(length))
        expect(await collect(cluster.each(source(length)).double())).toEqual(doubled(length))
      }
    }
  })

  it('calls a nested path on its owner, with the item and then the rest', async () => {
    const cluster = create()
    expect(await cluster.each([1, 2]).scaler.nested.scale()).toEqual([3, 6])
    expect(await cluster.each([[1], undefined]).list('a', 2n)).toEqual([
      [[1], 'a', 2n],
      [undefined, 'a', 2n],
    ])
  })

  it('runs to the end before anyone awaits it', async () => {
    const finished = withResolvers()
    const onProgress = ({ done }) => done === 20_000 && finished.resolve()
    const results = create().each(range(20_000), { onProgress }).double()
    await finished.promise
    expect(await results).toEqual(doubled(20_000))
  })

  it('yields results as they come when it is not ordered', async () => {
    const gate = withResolvers()
    const results = []
    const cluster = create()
    for await (const n of cluster
      .each(range(100), { ordered: false })
      .waitAt(0, () => gate.promise)) {
      results.push(n)
      gate.resolve()
    }
    expect([results[0] === 0, sorted(results)]).toEqual([false, range(100)])
  })

  it('snapshots an item when it is taken, and a result when it is returned', async () => {
    const cluster = create()
    function* inOneObject() {
      const item = {}
      for (item.n of range(3000)) yield item
    }
    const expected = range(3000).map((n) => ({ n }))
    expect(await cluster.each(inOneObject()).echo()).toEqual(expected)
    expect(await cluster.each(range(3000)).wrapInOneObject()).toEqual(expected)
  })

  it('reports progress, with a total if the items have a length or a size', async () => {
    const cluster = create()
    for (const [items, total] of [
      [range(2000), 2000],
      [new Set(range(2000)), 2000],
      [range(2000).values(), undefined],
    ]) {
      const reports = []
      await cluster.each(items, { onProgress: (report) => reports.push({ ...report }) }).double()
      const counts = reports.map(({ done }) => done)
      expect(new Set(reports.map((report) => report.total))).toEqual(new Set([total]))
      expect([counts, counts[0] < 2000, counts.at(-1)]).toEqual([sorted(counts), true, 2000])
    }
  })

  it('throws a TypeError for wrong arguments', () => {
    const cluster = create({ minThreads: 0 })
    expect(cluster.each).toBeTypeOf('function')
    for (const items of [undefined, null, 5, {}])
      expect(() => cluster.each(items).double()).toThrow(TypeError)
    for (const options of [
      { ordered: 'yes' },
      { onProgress: 1 },
      { priority: 'high' },
      { retry: -1 },
      { signal: {} },
      { orderly: true },
    ])
      expect(() => cluster.each([1], options).double()).toThrow(TypeError)
  })
})

describe('a loop over each', () => {
  it.each(['sync', 'async'])(
    'stops taking from an endless %s source while unread, and closes it on break',
    async (kind) => {
      const cluster = create()
      const source = createEndless(kind)
      let expected = 0
      for await (const result of cluster.each(source.items).double()) {
        expect(result).toBe(2 * expected++)
        if (expected < 500) continue
        // A task of lower priority starts only when no item waits.
        for (let before; before !== source.taken && source.taken < 200_000; ) {
          before = source.taken
          for (const _ of range(5)) await cluster.with({ priority: -1 }).who()
        }
        break
      }
      await source.closed
      expect([expected, source.taken < 200_000]).toEqual([500, true])
    },
  )

  it('yields every finished result while the source stalls', async () => {
    async function* stalling() {
      yield* range(1001)
      await new Promise(() => {})
    }
    const results = []
    for await (const result of create().each(stalling()).double())
      if (results.push(result) === 1001) break
    expect(results).toEqual(doubled(1001))
  })
})

describe('the rest arguments of each', () => {
  const createState = () => ({ count: 0, bytes: new Uint8Array(50_000).fill(7) })

  it('reach each worker once, and its items share them', async () => {
    const results = await create().each(range(5000)).tally(createState())
    const counts = new Map(results.map(({ id }) => [id, []]))
    for (const { id, count } of results) counts.get(id).push(count - 1)
    for (const seen of counts.values()) expect(sorted(seen)).toEqual(range(seen.length))
    expect([results.length, results.every(({ byte }) => byte === 7)]).toEqual([5000, true])
  })

  it('reach a worker that starts later, and its replacement, as they were at the call', async () => {
    const cluster = create({ threads: 1, minThreads: 0 })
    const recycled = withResolvers()
    async function* items() {
      yield* range(2)
      await recycled.promise
      yield* range(2)
    }
    const state = createState()
    const results = []
    const loop = cluster.each(items()).tally(state)
    state.count = 100
    for await (const result of loop)
      if (results.push(result) === 2) recycled.resolve(cluster.recycle())
    expect(results.map(({ id, count, byte }) => [id === results[0].id, count, byte])).toEqual([
      [true, 1, 7],
      [true, 2, 7],
      [false, 1, 7],
      [false, 2, 7],
    ])
  })

  it('are kept apart for two runs at once, and may be callbacks', async () => {
    const cluster = create()
    const runs = [(n) => n * 2, (n) => n].map((callback) => cluster.each(range(300)).ask(callback))
    expect(await Promise.all(runs)).toEqual([doubled(300), range(300)])
  })
})

describe('a failure in each', () => {
  it.each(['throwAt', 'rejectAt'])(
    'carries its index, and comes after the results before it (%s)',
    async (method) => {
      const cluster = create()
      const expected = { name: 'RangeError', message: 'bad item', code: 'E_ITEM', index: 1234 }
      expect(await failureOf(cluster.each(range(5000))[method](1234))).toMatchObject(expected)
      const { error, results } = await loopToFailure(cluster.each(range(5000))[method](1234))
      expect(error).toMatchObject(expected)
      expect(results).toEqual(range(1234))
    },
  )

  it('is the cause of an Error if it is no object', async () => {
    const error = await failureOf(create().each(range(10)).throwAt(0, 'plain text'))
    expect([error instanceof Error, error.cause, error.index]).toEqual([true, 'plain text', 0])
  })

  it('stops the rest, and closes the source', async () => {
    const cluster = create()
    const source = createEndless()
    expect((await failureOf(cluster.each(source.items).throwAt(500))).index).toBe(500)
    await Promise.all([source.closed, cluster.onIdle()])
    const counts = await cluster.all.runCount()
    expect(await cluster.each(range(100)).double()).toEqual(doubled(100))
    expect(await cluster.all.runCount()).toEqual(counts)
  })

  it('names the item or the result that cannot be sent', async () => {
    const cluster = create()
    const errors = [
      await failureOf(cluster.each(range(2000).with(1234, new WeakMap())).echo()),
      await failureOf(cluster.each(range(2000)).unsendableAt(1234)),
    ]
    expect(errors.map(({ code, index }) => [code, index])).toEqual(
      Array(2).fill(['ERR_UNCLONEABLE', 1234]),
    )
  })

  it("may be the source's", async () => {
    const cluster = create()
    const reason = new RangeError('source')
    function* failing() {
      yield* range(100)
      throw reason
    }
    async function* failingLater() {
      yield* failing()
    }
    for (const source of [failing, failingLater]) {
      expect(await failureOf(cluster.each(source()).double())).toBe(reason)
      expect((await loopToFailure(cluster.each(source()).double())).error).toBe(reason)
    }
  })

  it('may be the death of a worker, unless there is a retry', async () => {
    const cluster = create().on('error', () => {})
    const error = await failureOf(cluster.each(range(1000)).crashAt(500, () => true))
    expect(error.code).toBe('ERR_WORKER_EXIT')
    let tries = 0
    const results = await cluster.each(range(1000), { retry: 1 }).crashAt(500, () => ++tries < 2)
    expect([results, tries]).toEqual([range(1000), 2])
  })

  it('may be the reason of its signal, aborted before or during the run', async () => {
    const cluster = create()
    const controller = new AbortController()
    const { signal } = controller
    const source = createEndless()
    const onProgress = ({ done }) => done > 500 && controller.abort('stop')
    expect(await failureOf(cluster.each(source.items, { signal, onProgress }).double())).toBe(
      'stop',
    )
    await source.closed
    expect(await failureOf(cluster.each([1], { signal }).throwAt())).toBe('stop')
    expect(await cluster.all.runCount()).toEqual([0, 0])
  })
})

describe('uneven work in each', () => {
  const [at, far, length] = [20_000, 25_000, 25_200]

  it('goes on far past an item that waits', async () => {
    const gate = withResolvers()
    let left = length - far
    const plan = { at, far, wait: () => gate.promise, report: () => --left || gate.resolve() }
    expect(await create().each(range(length)).waitForFar(plan)).toEqual(range(length))
  })

  it.runIf(sharesMemory)('goes on far past an item that blocks on shared memory', async () => {
    const left = new Int32Array(new SharedArrayBuffer(4)).fill(length - far)
    expect(await create().each(range(length)).blockForFar({ at, far, left })).toEqual(range(length))
  })

  it('is spread when slow items come in a run among quick ones', async () => {
    const cluster = create()
    await cluster.ready
    const durations = Array(20_000).fill(0).fill(20, 10_000, 10_040)
    const ids = await cluster.each(durations).burn()
    expect(new Set(ids.slice(10_000, 10_040)).size).toBe(2)
  })
})

describe('each in its pool', () => {
  it('runs the items that a worker gave back while the source waits for their results', async () => {
    const burns = [...Array(3000).fill(0), ...Array(5).fill(30), ...Array(20).fill(0)]
    const { promise, resolve } = withResolvers()
    async function* crawl() {
      yield* burns
      await promise
    }
    const onProgress = ({ done }) => done === burns.length && resolve()
    expect(await create().each(crawl(), { onProgress }).burn()).toHaveLength(burns.length)
  })

  it("applies the pool's timeout to each item by itself", async () => {
    const wait = () => new Promise(() => {})
    const call = create({ timeout: 2000 }).each(range(300)).waitAt(250, wait)
    expect(await failureOf(call)).toMatchObject({ code: 'ERR_TIMEOUT', index: 250 })
  })

  it('gives a loop the results before an item that outlasts the timeout, in order', async () => {
    const wait = () => new Promise(() => {})
    const results = []
    const loop = async () => {
      const call = create({ timeout: 2000 }).each(range(3000)).waitAt(2000, wait)
      for await (const result of call) results.push(result)
    }
    expect(await failureOf(loop())).toMatchObject({ code: 'ERR_TIMEOUT', index: 2000 })
    expect(results).toEqual(range(2000))
  })

  it('leaves room in the queue for other calls, with a timeout too', async () => {
    const cluster = create({ timeout: 20_000, maxQueue: 20 })
    const all = cluster.each(range(3000)).double()
    for (const n of range(100)) expect(await cluster.proxy.double(n)).toBe(n * 2)
    expect(await all).toEqual(doubled(3000))
  })

  it('shares out the items behind a slow one lowest first', async () => {
    const far = 10_000
    const overtaken = withResolvers()
    const started = []
    // Each outlasts its chunk's time, and the first returns only after a later chunk has.
    const report = (n) => {
      if (started.push(n) === 4) overtaken.resolve()
      return n === far ? overtaken.promise : new Promise((resolve) => setTimeout(resolve, 25))
    }
    for await (const n of create().each(range(100_000)).reportFrom({ far, report })) {
      if (n > far) break
    }
    expect(started.indexOf(far + 1)).toBeLessThan(50)
  })

  it('refuses to be awaited once a loop has read its results', async () => {
    const call = create().each(range(10)).double()
    await collect(call)
    expect((await failureOf(call)).message).toContain('not both')
  })

  it.each([
    ['maxQueue', { maxQueue: 1 }, 5000],
    ['rateLimit', { maxQueue: 1, rateLimit: { tasks: 2, interval: 10 } }, 40],
  ])('finishes under a %s', async (_name, options, length) => {
    expect(await create(options).each(range(length)).double()).toEqual(doubled(length))
  })

  it.each([1, 3])('runs as many items at once as a concurrency of %i', async (concurrency) => {
    const cluster = create({ threads: 1, concurrency })
    const counts = await cluster.each(range(300)).overlap(() => {})
    expect([counts.length, Math.max(...counts)]).toEqual([300, concurrency])
  })

  it('takes its turn by priority', async () => {
    const cluster = create({ threads: 1 })
    cluster.pause()
    const turns = [
      cluster.each([0], { priority: -1 }).turn(),
      cluster.proxy.turn(),
      cluster.each([0], { priority: 1 }).turn(),
    ]
    await cluster.all.who()
    cluster.resume()
    expect(await Promise.all(turns)).toEqual([[2], 1, [0]])
  })

  it('is finished by close', async () => {
    const cluster = create()
    const [results] = await Promise.all([cluster.each(range(20_000)).double(), cluster.close()])
    expect([results, cluster.workers]).toEqual([doubled(20_000), []])
  })
})
