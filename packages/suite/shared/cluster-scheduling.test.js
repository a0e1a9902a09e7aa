import { Cluster } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { createPool, createWarmPool, holdTask } from '../support/pools.js'
import { canMoveTasks } from '../support/silent-pools.js'
import {
  block,
  collect,
  DISPOSE,
  factoryOf,
  failureOf,
  fixture,
  movesBuffers,
  nextEvent,
  range,
  sharesMemory,
  tidy,
  variant,
} from '../support/workers.js'

describe('Cluster', () => {
  it('takes its source and size in each of three forms, and from a factory', async () => {
    const url = fixture('pool.js')
    const clusters = [
      new Cluster(url, 1),
      new Cluster(url, { threads: 1 }),
      new Cluster({ workerPath: url, threads: 1, ...variant }),
    ].map(tidy)
    for (const { proxy, workers } of clusters)
      expect([await proxy.deeply.nested.add(1, 2), workers.length]).toEqual([3, 1])
    expect(await tidy(new Cluster(factoryOf('factory.js'), 2)).all.add(1, 2)).toEqual([3, 3])
  })

  it('throws at once for a wrong option', () => {
    expect(() => createPool({ threads: 0 })).toThrow(/"threads"/)
    expect(() => createPool({ minThreads: 3 })).toThrow(/"minThreads"/)
    expect(() => createPool({ rateLimit: { tasks: 1 } })).toThrow(/"rateLimit"/)
    expect(() => createPool({ maxThreads: 1 })).toThrow(/no option "maxThreads"/)
    expect(() => createPool({ workerData: Symbol() })).toThrow(/workerData/)
    expect(() => createPool().with({ key: {} })).toThrow(/"key"/)
  })

  it('carries callbacks, remote objects, streams and workerData', async () => {
    const { proxy } = createPool({ workerData: 5n })
    expect([await proxy.call(() => 1), await proxy.data()]).toEqual([1, 5n])
    expect(await (await proxy.open()).who()).toBeTypeOf('number')
    expect((await (await proxy.rows()).next()).value).toBeTypeOf('number')
  })

  it('answers a large backlog, each call with its own result', async () => {
    const cluster = createPool()
    const numbers = range(sharesMemory ? 20_000 : 2000)
    expect(await Promise.all(numbers.map((n) => cluster.proxy.echo(n)))).toEqual(numbers)
    expect(cluster.stats()).toMatchObject({
      workers: 2,
      running: 0,
      queued: 0,
      completed: numbers.length,
      failed: 0,
    })
  })

  it('sends arguments as they were at the call, though it waits', async () => {
    const cluster = createPool({ threads: 1 })
    const [value, bytes] = [{ n: 1 }, new Uint8Array(100_000).fill(1)]
    const call = cluster.proxy.echo({ value, bytes })
    value.n = 2
    expect(bytes.length).toBe(movesBuffers ? 0 : 100_000)
    expect([(await call).value.n, (await call).bytes[99_999]]).toEqual([1, 1])
  })

  it.each([1, 3])(
    'runs at most concurrency (%i) tasks at once in a worker',
    async (concurrency) => {
      const { cluster } = await createWarmPool({ threads: 1, concurrency })
      const seen = new Set()
      await Promise.all(
        range(200).map(() =>
          cluster.proxy.act(undefined, 'hold', (_id, running) => seen.add(running)),
        ),
      )
      expect(Math.max(...seen)).toBe(concurrency)
    },
  )

  it('sends straight to the least loaded worker when canEnqueueTasks is false', async () => {
    const cluster = createPool({ canEnqueueTasks: false })
    await cluster.ready
    const held = []
    for (const _ of range(12)) {
      // A worker that the system keeps from a core is passed over until it answers again.
      await cluster.all.who()
      held.push(await holdTask(cluster.proxy))
    }
    const ofFirst = held.filter(({ id }) => id === held[0].id)
    expect(Math.abs(ofFirst.length - 6)).toBeLessThanOrEqual(2)
  })

  it('starts higher priorities first, then first come, with or without a signal', async () => {
    const { cluster, ran } = await createWarmPool({ threads: 1 })
    const held = await holdTask(cluster.proxy)
    const { signal } = new AbortController()
    const options = [
      {},
      { signal },
      { priority: -1 },
      { priority: 2 },
      { key: 'k' },
      { priority: 1, key: 'k' },
      { priority: 2, signal },
      { timeout: 9999 },
      {},
    ]
    const calls = options.map((each, index) => cluster.with(each).act(index))
    await Promise.all([held.finish(), ...calls])
    expect(ran).toEqual([3, 6, 5, 0, 1, 4, 7, 8, 2])
  })

  it('starves no one when many clients keep one worker busy', async () => {
    const { cluster, ran } = await createWarmPool({ threads: 1 })
    let next = 0
    const client = async (index) => {
      const proxy =
        index % 2 ? cluster.proxy : cluster.with({ signal: new AbortController().signal })
      while (next < 1000) await proxy.act(next++)
    }
    await Promise.all(range(20).map(client))
    expect(ran).toEqual(range(1000))
  })

  it.each(['spin', 'hang'])(
    'leaves no task behind a long one (%s) while a worker is free',
    async (action) => {
      const { cluster, ran } = await createWarmPool()
      cluster.proxy.act('long', action).catch(() => {})
      expect(await Promise.all(range(500).map((n) => cluster.proxy.act(n)))).toEqual(range(500))
      expect(ran.filter((label) => label !== 'long').sort((a, b) => a - b)).toEqual(range(500))
    },
  )

  it('keeps equal keys on one worker, and lets other calls pass a busy key', async () => {
    const cluster = createPool()
    const keys = range(20).map((n) => `user-${n}`)
    const route = () => Promise.all(keys.map((key) => cluster.with({ key }).who()))
    const first = await route()
    expect([await route(), new Set(first).size]).toEqual([first, 2])
    const held = await holdTask(cluster.with({ key: keys[0] }))
    const behind = cluster.with({ key: keys[0], priority: 5 }).who()
    expect(await cluster.proxy.who()).not.toBe(held.id)
    await held.finish()
    expect(await behind).toBe(held.id)
  })

  it('leases a worker for exclusive use', async () => {
    const cluster = createPool()
    const [first, second] = await Promise.all([cluster.lease(), cluster.lease()])
    const ids = await Promise.all([first.proxy.who(), second.proxy.who(), first.proxy.who()])
    expect([ids[0] === ids[1], ids[0] === ids[2]]).toEqual([false, true])
    const waiting = cluster.proxy.who()
    second[DISPOSE]()
    expect(await waiting).toBe(ids[1])
    expect((await failureOf(second.proxy.who())).code).toBe('ERR_RELEASED')
  })

  it('calls every worker through all, ahead of the queue', async () => {
    const cluster = createPool({ threads: 3, workerStartupDelay: 30 })
    const bytes = new Uint8Array(50_000)
    const configured = cluster.all.configure({ bytes: bytes.subarray(1) })
    const seen = await Promise.all(range(9).map(() => cluster.proxy.configured()))
    expect(seen.map((setting) => setting.bytes.length)).toEqual(Array(9).fill(49_999))
    expect([await configured, await cluster.all.echo(bytes)]).toEqual([
      Array(3).fill(undefined),
      Array(3).fill(bytes),
    ])
    expect(new Set(await cluster.all.who()).size).toBe(3)
    expect((await failureOf(cluster.all.echo(new ReadableStream()))).code).toBe('ERR_UNCLONEABLE')
  })

  it('emits to every worker, even those yet to start, and hears each', async () => {
    const cluster = createPool({ startupDelay: 20 })
    const pongs = []
    cluster.on('pong', (...args) => pongs.push(args)).emit('ping', 'hi')
    expect(cluster.workers).toEqual([])
    const ids = await cluster.all.who()
    expect(pongs.sort()).toEqual(ids.map((id) => ['hi', id]).sort())
    expect(() => cluster.emit('online')).toThrow(TypeError)
  })

  it('does not count a slow constructor against its start-up delays', async () => {
    const workerData = {
      get slow() {
        return block(30)
      },
    }
    const slowFactory = () => {
      block(30)
      return factoryOf('factory.js')()
    }
    const pools = [
      createPool({ startupDelay: 10, workerData }),
      tidy(new Cluster(slowFactory, { threads: 2, workerStartupDelay: 10 })),
    ]
    const sizes = () => pools.map(({ workers }) => workers.length)
    expect(sizes()).toEqual([0, 1])
    await Promise.all(pools.map(({ ready }) => ready))
    expect(sizes()).toEqual([2, 2])
  })

  it('announces running, each task, and idle', async () => {
    const cluster = createPool()
    const life = []
    for (const name of ['running', 'task-start', 'task-end', 'idle'])
      cluster.on(name, () => life.push(name))
    const calls = [cluster.proxy.echo(), cluster.proxy.echo()]
    expect([cluster.running, cluster.idle]).toEqual([true, false])
    await Promise.all([cluster.onIdle(), ...calls])
    expect(life).toEqual(['running', 'task-start', 'task-start', 'task-end', 'task-end', 'idle'])
  })

  it('counts and times its tasks', async () => {
    const cluster = createPool({ threads: 1 })
    const held = await holdTask(cluster.proxy)
    const waiting = failureOf(cluster.proxy.missing())
    expect(cluster.stats()).toMatchObject({ workers: 1, running: 1, queued: 1, completed: 0 })
    expect(cluster.workers[0].running).toBe(true)
    await Promise.all([held.finish(), waiting, cluster.proxy.configure()])
    const { completed, failed, utilization, runTime, waitTime } = cluster.stats()
    expect([completed, failed, utilization > 0 && utilization <= 1]).toEqual([2, 1, true])
    expect([runTime.p99 > 15, runTime.p50 <= runTime.p99, waitTime.max > 0]).toEqual([
      true,
      true,
      true,
    ])
  })

  it.runIf(canMoveTasks)(
    'keeps the order of equal keys while it takes tasks back from a running worker (where tasks can move)',
    async () => {
      const { cluster, ran } = await createWarmPool({ threads: 1 })
      const keyed = cluster.with({ key: 'k' })
      for (let round = 0; round < 50; round++) {
        const calls = range(300).map((n) => keyed.act(n))
        await calls[0]
        await Promise.all([cluster.with({ priority: 1 }).act(), ...calls])
        expect(ran.splice(0)).toEqual(range(300))
      }
    },
  )

  it('gives a worker that starts later the workerData of the first', async () => {
    const workerData = { bytes: new Uint8Array([1]) }
    const { proxy } = createPool({ threads: 1, maxTasksPerWorker: 1, workerData })
    workerData.bytes[0] = 2
    expect([(await proxy.data()).bytes[0], (await proxy.data()).bytes[0]]).toEqual([1, 1])
    expect(() => createPool({ workerData: [Symbol()] })).toThrow('workerData[0]')
  })
})

describe('back-pressure', () => {
  it('refuses calls past maxQueue, and moves nothing for them', async () => {
    const cluster = createPool({ threads: 1, maxQueue: 2 })
    const taken = range(3).map((n) => cluster.proxy.echo(n))
    const bytes = new Uint8Array(1)
    expect([(await failureOf(cluster.proxy.echo(bytes))).code, bytes.length]).toEqual([
      'ERR_QUEUE_FULL',
      1,
    ])
    expect(await Promise.all(taken)).toEqual([0, 1, 2])
  })

  it('lets many producers wait for capacity without overflow or a missed wake-up', async () => {
    const cluster = createPool({ maxQueue: 1 })
    const calls = []
    const produce = async () => {
      for (const n of range(30)) {
        await cluster.onCapacity()
        // Some wake-ups go unused.
        if (n % 3) calls.push(cluster.proxy.echo(n))
      }
    }
    await Promise.all(range(10).map(produce))
    expect(await Promise.all(calls)).toHaveLength(200)
  })

  it('pauses, even what was sent ahead, and resumes', async () => {
    const { cluster, ran } = await createWarmPool({ threads: 1 })
    const held = await holdTask(cluster.proxy)
    const calls = range(10).map((n) => cluster.proxy.act(n))
    cluster.pause()
    await held.finish()
    await cluster.all.who()
    expect([ran, cluster.stats().queued]).toEqual([[], 10])
    cluster.resume()
    await Promise.all(calls)
    expect(ran).toEqual(range(10))
  })

  it('starts no more than the rate limit allows', async () => {
    const cluster = createPool({ rateLimit: { tasks: 3, interval: 100 } })
    await cluster.ready
    const start = Date.now()
    const elapsed = await Promise.all(
      range(9).map(() => cluster.proxy.call(() => Date.now() - start)),
    )
    // Only lower bounds: a slow machine makes tasks later, never sooner.
    expect(
      elapsed.sort((a, b) => a - b).map((ms, index) => ms >= Math.floor(index / 3) * 100 - 2),
    ).toEqual(Array(9).fill(true))
  })
})

describe('map', () => {
  it('yields in order, or as results come', async () => {
    const cluster = createPool({ maxQueue: 1 })
    expect(
      await collect(cluster.map(range(300), (api, n, index) => api.deeply.nested.add(n, index))),
    ).toEqual(range(300).map((n) => n * 2))
    const secondDone = nextEvent(cluster, 'ran')
    const work = (api, n) => (n ? api.act(n) : secondDone.then(() => api.configure()))
    expect(await collect(cluster.map([0, 1], work, { ordered: false }))).toEqual([1, undefined])
  })

  it('takes from an endless source only as it is read, and closes it on break', async () => {
    const cluster = createPool()
    let [taken, isClosed] = [0, false]
    function* endless() {
      try {
        for (;;) yield taken++
      } finally {
        isClosed = true
      }
    }
    for await (const n of cluster.map(endless(), (api, item) => api.echo(item))) {
      if (n < 500) continue
      await cluster.onIdle()
      break
    }
    expect([taken < 10_000, isClosed]).toEqual([true, true])
  })

  it('yields finished results while an async source stalls', async () => {
    async function* stalling() {
      yield 'only'
      await new Promise(() => {})
    }
    const results = createPool().map(stalling(), (api, item) => api.echo(item))
    expect([(await results.next()).value, (await results.return()).done]).toEqual(['only', true])
  })

  it("throws a task's or the source's error after the results before it", async () => {
    const cluster = createPool()
    function* failing() {
      yield 1
      throw new RangeError('source')
    }
    for (const [items, name] of [
      [[1, 2, 3], 'TaskwireError'],
      [failing(), 'RangeError'],
    ]) {
      const results = cluster.map(items, (api, n) => (n === 2 ? api.missing() : api.echo(n)))
      expect([(await results.next()).value, (await failureOf(results.next())).name]).toEqual([
        1,
        name,
      ])
    }
    expect(() => cluster.map(5, () => {})).toThrow(/iterable/)
  })

  it('does not overflow maxQueue under a rate limit', async () => {
    const cluster = createPool({ threads: 1, maxQueue: 1, rateLimit: { tasks: 2, interval: 50 } })
    await cluster.ready
    expect(await collect(cluster.map(range(7), (api, n) => api.echo(n)))).toEqual(range(7))
  })
})
