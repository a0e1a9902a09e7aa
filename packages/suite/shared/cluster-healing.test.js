import { release } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { createPool, createWarmPool, holdTask } from '../support/pools.js'
import { canMoveTasks } from '../support/silent-pools.js'
import { ASYNC_DISPOSE, failureOf, nextEvent, range, withResolvers } from '../support/workers.js'

const codeOf = async (call) => (await failureOf(call)).code

/** A pool whose workers each ask, as they load, how to behave. */
const createFicklePool = (verdictOf, options) => {
  const starts = { count: 0 }
  const expose = { verdict: () => verdictOf(starts.count++) }
  return { cluster: createPool({ expose, ...options }, 'files/fails-on-request.js'), starts }
}

describe('a worker that dies', () => {
  it('fails its own task, is replaced, and leaves the rest to run exactly once', async () => {
    const { cluster, ran } = await createWarmPool({ threads: 1 })
    const [first] = cluster.workers
    const exit = nextEvent(cluster, 'exit')
    const held = await holdTask(cluster.proxy)
    const fatal = failureOf(cluster.proxy.act('fatal', 'crash'))
    const calls = range(100).map((n) => cluster.proxy.act(n))
    await held.finish()
    expect(await fatal).toMatchObject({ code: 'ERR_WORKER_EXIT', exitCode: (await exit)[0] })
    expect([await Promise.all(calls), ran]).toEqual([range(100), ['fatal', ...range(100)]])
    expect([(await exit)[1] === first, cluster.workers.length]).toEqual([true, 1])
  })

  it('has its task retried, with arguments that were copied', async () => {
    const cluster = createPool({ threads: 1, retry: 2 })
    const bytes = new Uint8Array(100_000).fill(3)
    let tries = 0
    expect((await cluster.proxy.crashIf(() => ++tries < 3, bytes))[99_999]).toBe(3)
    expect([tries, bytes.length]).toEqual([3, 100_000])
    expect([await codeOf(cluster.with({ retry: 1 }).crashIf(() => ++tries)), tries]).toEqual([
      'ERR_WORKER_EXIT',
      5,
    ])
  })

  it('fails the calls of its lease', async () => {
    const cluster = createPool({ threads: 1 })
    const { proxy } = await cluster.lease()
    const codes = await Promise.all([proxy.act('fatal', 'crash'), proxy.who()].map(codeOf))
    expect([...codes, await codeOf(proxy.who())]).toEqual(Array(3).fill('ERR_WORKER_EXIT'))
    expect(await cluster.proxy.echo(1)).toBe(1)
  })

  it('has set-up from an online listener finish on its replacement before any task', async () => {
    const cluster = createPool({ threads: 1 }).on('online', (worker) =>
      worker.proxy.configure('ready'),
    )
    const [before, , after] = await Promise.all([
      cluster.proxy.configured(),
      failureOf(cluster.proxy.act(0, 'crash')),
      cluster.proxy.configured(),
    ])
    expect([before, after]).toEqual(['ready', 'ready'])
  })

  it('is not restarted for ever if it keeps dying unasked', async () => {
    const { cluster, starts } = createFicklePool((count) => (count < 5 ? 'crash soon' : 'fine'), {
      threads: 1,
    })
    cluster.on('error', () => {})
    for (const _ of range(5)) await nextEvent(cluster, 'exit')
    // Were a sixth on its way, its position would answer.
    await cluster.onCapacity()
    expect([await cluster.all.echo(1), starts.count]).toEqual([[], 5])
    expect(await cluster.proxy.echo('on demand')).toBe('on demand')
  })
})

describe('a file that cannot load', () => {
  it('fails ready and every call, and never loops', async () => {
    const { cluster, starts } = createFicklePool(() => 'throw')
    const exits = []
    cluster.on('exit', (code) => exits.push(code))
    const failures = await Promise.all(
      [cluster.ready, cluster.lease(), ...range(5).map(() => cluster.proxy.echo())].map(failureOf),
    )
    expect(failures.map(({ code, cause }) => [code, cause.message])).toEqual(
      Array(7).fill(['ERR_WORKER_START', 'bad start']),
    )
    while (exits.length < starts.count) await nextEvent(cluster, 'exit')
    expect([starts.count, cluster.workers]).toEqual([2, []])
    expect(await codeOf(cluster.proxy.echo())).toBe('ERR_WORKER_START')
  })

  it('does not ruin the pool if only one start is bad', async () => {
    const { cluster } = createFicklePool((count) => (count ? 'fine' : 'throw'))
    const reported = nextEvent(cluster, 'error')
    expect(await Promise.all([cluster.ready, cluster.proxy.echo(1)])).toEqual([undefined, 1])
    expect((await reported)[0].code).toBe('ERR_WORKER_START')
  })

  it('tries again for a keyed call if the file has loaded before, but not for ever', async () => {
    const verdicts = ['crash soon', 'throw', 'crash soon']
    const { cluster, starts } = createFicklePool((count) => verdicts[count] ?? 'throw', {
      threads: 1,
    })
    await nextEvent(cluster, 'error')
    const errors = []
    cluster.on('error', ({ code }) => errors.push(code))
    const call = () =>
      cluster
        .with({ key: 1 })
        .echo('ran')
        .catch(({ code }) => code)
    let outcome = await call()
    // Unless the worker crashed before it started this call, which then met the failed starts itself.
    if (outcome !== 'ERR_WORKER_START') {
      while (!errors.includes('ERR_WORKER_EXIT')) await nextEvent(cluster, 'error')
      outcome = await call()
    }
    expect([outcome, starts.count]).toEqual(['ERR_WORKER_START', 6])
  })

  it('can be terminated after missing its start-up deadline', async () => {
    const { cluster } = createFicklePool(() => 'hang', { startTimeout: 300 })
    const { workers } = cluster
    expect(await codeOf(cluster.proxy.echo())).toBe('ERR_WORKER_START')
    await cluster.terminate()
    expect(await Promise.all(workers.map(({ exited }) => exited))).toEqual([1, 1])
  })
})

describe('a task with large buffers', () => {
  it('has them whole, and still shared by their views, each time that it is sent', async () => {
    const bytes = new Uint8Array(200_000).map((_, index) => index % 251)
    const expected = bytes.slice()
    let tries = 0
    const cluster = createPool({ threads: 1, retry: 2 }).on('error', () => {})
    const views = [bytes, bytes.subarray(100_000), new Uint8Array(bytes)]
    const [whole, half, other] = await cluster.proxy.crashIf(() => ++tries < 3, views)
    expect([tries, half.buffer === whole.buffer, half.byteOffset]).toEqual([3, true, 100_000])
    for (const result of [whole, other, bytes]) expect(`${result}` === `${expected}`).toBe(true)
  })
})

describe('cancelling', () => {
  const abortOnceRunning = async (cluster, start) => {
    const controller = new AbortController()
    const call = failureOf(start(cluster.with({ signal: controller.signal })))
    await nextEvent(cluster, 'ran')
    controller.abort('stop')
    expect(await call).toBe('stop')
  }

  it('never runs a waiting task that is aborted, even one sent ahead', async () => {
    const { cluster, ran } = await createWarmPool({ threads: 1, killGrace: 0 })
    const held = await holdTask(cluster.proxy)
    const controller = new AbortController()
    const aborted = range(2000).map((n) =>
      failureOf(cluster.with({ signal: controller.signal }).act(n)),
    )
    const last = cluster.proxy.act('last')
    controller.abort()
    await Promise.all(aborted)
    expect([await held.finish(), await last, ran]).toEqual([held.id, 'last', ['last']])
  })

  const keepsWorkerOf = (task) => async () => {
    const cluster = createPool({ threads: 1, killGrace: 20_000 })
    const id = await cluster.proxy.who()
    await abortOnceRunning(cluster, task)
    expect(await cluster.proxy.who()).toBe(id)
  }

  it(
    'keeps the worker of a task that stops when asked',
    keepsWorkerOf((api) => api.cooperate()),
  )

  it.runIf(canMoveTasks)(
    'keeps the worker of a loop that stops when asked (needs shared memory or a pipe)',
    keepsWorkerOf((api) => api.act(1, 'spin until aborted')),
  )

  it.each(['spin', 'hang'])(
    'kills the worker of a task that will not (%s), and no other task',
    async (action) => {
      const { cluster, ran } = await createWarmPool({ threads: 1, killGrace: 50 })
      const id = await cluster.proxy.who()
      const others = []
      await abortOnceRunning(cluster, (api) => {
        others.push(cluster.proxy.act(), cluster.proxy.act())
        const call = api.act('stubborn', action)
        others.push(...range(20).map((n) => cluster.proxy.act(n)))
        return call
      })
      await Promise.all(others)
      expect([ran, (await cluster.proxy.who()) === id]).toEqual([['stubborn', ...range(20)], false])
    },
  )

  it('lets a task that shares the worker finish before the kill', async () => {
    const cluster = createPool({ threads: 1, concurrency: 2, killGrace: 0 })
    const bystander = await holdTask(cluster.proxy)
    await abortOnceRunning(cluster, (api) => api.act(1, 'hang'))
    // A timer of the worker's own, during which the grace runs out.
    await cluster.workers[0].proxy.configure()
    const exit = nextEvent(cluster, 'exit')
    expect([await bystander.finish(), (await exit)[0]]).toEqual([bystander.id, 0])
  })

  it('settles a bystander that the cancelled task has frozen', async () => {
    const cluster = createPool({ threads: 1, concurrency: 2, killGrace: 0, closeTimeout: 100 })
    const bystander = await holdTask(cluster.proxy)
    await abortOnceRunning(cluster, (api) => api.act(1, 'spin'))
    expect(await codeOf(bystander.result)).toBe('ERR_WORKER_EXIT')
  })

  it('starts a timeout when the task starts, not while it waits', async () => {
    const { cluster } = await createWarmPool({ threads: 1, killGrace: 0 })
    const held = await holdTask(cluster.proxy)
    const [patient, doomed] = [
      cluster.with({ timeout: 400 }).act('ran'),
      cluster.with({ timeout: 20 }).act('x', 'spin'),
    ]
    doomed.catch(() => {})
    // A timeout of the same length, started later, marks the time.
    await failureOf(cluster.workers[0].with({ timeout: 400 }).act(undefined, 'hang'))
    await held.finish()
    expect([await patient, await codeOf(doomed), await cluster.proxy.echo(1)]).toEqual([
      'ran',
      'ERR_TIMEOUT',
      1,
    ])
  })
})

describe('size', () => {
  it('grows on demand and shrinks when idle', async () => {
    const cluster = createPool({ threads: 3, minThreads: 1, idleTimeout: 20 })
    await cluster.ready
    expect(cluster.workers).toHaveLength(1)
    const held = await Promise.all(range(3).map(() => holdTask(cluster.proxy)))
    expect(cluster.workers).toHaveLength(3)
    await Promise.all(held.map(({ finish }) => finish()))
    while (cluster.workers.length > 1) await nextEvent(cluster, 'exit')
    expect(await cluster.all.echo(1)).toContain(1)
  })

  it('starts from no workers at all', async () => {
    const cluster = createPool({ minThreads: 0 })
    await cluster.ready
    expect([
      cluster.workers.length,
      await cluster.with({ key: 1 }).echo(1),
      cluster.workers.length,
    ]).toEqual([0, 1, 1])
  })

  it('recycles a worker after maxTasksPerWorker, running its hooks', async () => {
    const cluster = createPool({ threads: 1, maxTasksPerWorker: 3 })
    const closed = nextEvent(cluster, 'closing')
    const ids = await Promise.all(range(7).map(() => cluster.proxy.who()))
    expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 0, 3, 3, 3, 6])
    expect(await closed).toEqual([ids[0]])
  })

  it.each([
    ['a remote object', 'open', (object) => object.who(), release],
    ['a stream', 'rows', async (rows) => (await rows.next()).value, (rows) => rows.return()],
  ])(
    'keeps a spent worker, without new tasks, while it serves %s',
    async (_what, method, ask, free) => {
      const cluster = createPool({
        threads: 1,
        minThreads: 0,
        idleTimeout: 0,
        maxTasksPerWorker: 1,
      })
      const served = await cluster.proxy[method]()
      const [successor] = await Promise.all([cluster.proxy.who(), nextEvent(cluster, 'exit')])
      expect(await ask(served)).not.toBe(successor)
      await Promise.all([nextEvent(cluster, 'exit'), free(served)])
    },
  )

  it('keeps a spent worker until it has finished with a stream that it was given', async () => {
    const cluster = createPool({ threads: 1, maxTasksPerWorker: 1 })
    const [gate, ended] = [withResolvers(), withResolvers()]
    const stream = new WritableStream({
      close: () => ended.resolve('closed'),
      abort: ended.resolve,
    })
    await cluster.proxy.closeLater(stream, () => gate.promise)
    await Promise.all([cluster.proxy.who(), nextEvent(cluster, 'exit')])
    const exit = nextEvent(cluster, 'exit')
    gate.resolve()
    expect([await ended.promise, (await exit)[0]]).toEqual(['closed', 0])
  })
})

describe('shutting down', () => {
  it('terminate rejects running and waiting tasks, and nothing respawns', async () => {
    const { cluster, ran } = await createWarmPool()
    const held = [await holdTask(cluster.proxy), await holdTask(cluster.proxy)]
    const codes = [
      ...held.map(({ result }) => result),
      ...range(11).map((n) => cluster.proxy.act(n)),
      cluster.lease(),
    ].map(codeOf)
    await cluster.terminate()
    expect(await Promise.all([...codes, codeOf(cluster.proxy.who())])).toEqual(
      Array(15).fill('ERR_CLOSED'),
    )
    await Promise.all([
      cluster.terminate(),
      cluster.close(),
      cluster.onIdle(),
      cluster.onCapacity(),
    ])
    expect([ran, cluster.workers]).toEqual([[], []])
  })

  it('close finishes what waits, even if paused, leased or not yet started', async () => {
    const [paused, leased, late] = [
      createPool(),
      createPool({ threads: 1 }),
      createPool({ startupDelay: 30 }),
    ]
    paused.pause()
    await leased.lease()
    for (const cluster of [paused, leased, late]) {
      const call = cluster.proxy.echo(1)
      await cluster[ASYNC_DISPOSE]()
      expect([await call, await codeOf(cluster.proxy.echo()), cluster.workers]).toEqual([
        1,
        'ERR_CLOSED',
        [],
      ])
    }
  })

  it('clear drops only the queue, and close then awaits the running task and the hooks', async () => {
    const { cluster, ran } = await createWarmPool({ threads: 1 })
    const held = await holdTask(cluster.proxy)
    const queued = range(4).map((n) => codeOf(cluster.proxy.act(n)))
    expect(cluster.clear()).toBe(4)
    const ending = Promise.all([nextEvent(cluster, 'closing'), cluster.close()])
    expect([await held.finish(), (await ending)[0]]).toEqual([held.id, [held.id]])
    expect([await Promise.all(queued), ran]).toEqual([Array(4).fill('ERR_CLOSED'), []])
  })

  it.each(['close', 'terminate', 'destroy'])(
    '%s finishes before any worker has started',
    async (method) => {
      const cluster = createPool({ startupDelay: 60_000 })
      await cluster[method]()
      expect(await codeOf(cluster.ready)).toBe('ERR_CLOSED')
    },
  )
})
