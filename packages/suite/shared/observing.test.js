import { Cluster, connect } from 'taskwire'
import { describe, expect, it, onTestFinished } from 'vitest'
import {
  collect,
  failureOf,
  fixture,
  nextEvent,
  range,
  spawn,
  tidy,
  variant,
} from '../support/workers.js'

const createPool = (name, options) =>
  tidy(new Cluster(fixture(name), { ...variant, threads: 1, ...options }))

const OWNERS = [
  ['a ProxyWorker', spawn],
  ['a Cluster', createPool],
]

describe.each(OWNERS)('intercept, on %s', (_name, create) => {
  it('wraps each call once, the first outermost, and may change it and its result', async () => {
    const log = []
    const named = (name) => async (call, next) => {
      log.push([name, call.path, ...call.args])
      call.args[0] += name
      return `${await next()}<${name}`
    }
    const { proxy } = create('api.js', { intercept: [named('a'), named('b')] })
    expect(await proxy.echo('x')).toBe('xab<b<a')
    expect(log).toEqual([
      ['a', 'echo', 'x'],
      ['b', 'echo', 'xa'],
    ])
  })

  it('may answer, refuse or repeat a call', async () => {
    const intercept = ({ path }, next) => {
      if (path === 'cached') return 'at once'
      if (path === 'forbidden') throw new RangeError('no')
      return path === 'record' ? next().then(next) : next()
    }
    const { proxy } = create('api.js', { intercept })
    await proxy.record('twice')
    expect([
      await proxy.cached(),
      (await failureOf(proxy.forbidden())).message,
      await proxy.recorded(),
    ]).toEqual(['at once', 'no', ['twice', 'twice']])
  })

  it('may replace the context, and send headers that the task does not see', async () => {
    const intercept = (call, next) => {
      call.headers.key = 'value'
      call.context &&= [call.context]
      return next()
    }
    const owner = create('references.js', { intercept })
    expect([await owner.with({ context: 1 }).context(), await owner.proxy.context()]).toEqual([
      [1],
      undefined,
    ])
  })

  it('leaves a call able to be looped over and aborted', async () => {
    const intercept = (_call, next) => next()
    expect(await collect(create('streams.js', { intercept }).proxy.count(3))).toEqual(range(3))
    const signal = AbortSignal.abort('enough')
    expect(await failureOf(create('api.js', { intercept }).with({ signal }).echo())).toBe('enough')
  })

  it('does not keep a call that it holds from being aborted', async () => {
    const owner = create('api.js', { intercept: () => new Promise(() => {}) })
    const controller = new AbortController()
    const call = failureOf(owner.with({ signal: controller.signal }).echo())
    controller.abort('enough')
    expect(await call).toBe('enough')
  })

  it('must be functions', () => {
    expect(() => create('api.js', { intercept: [1] })).toThrow(/"intercept".*\(call, next\)/)
  })
})

describe.each(OWNERS)('onCall, in the worker of %s', (_name, create) => {
  it('sees headers, and may refuse a call or change it, until it is undone', async () => {
    const intercept = (call, next) => {
      call.headers.key = call.args[0]
      return next()
    }
    const owner = create('intercepted.js', { intercept })
    const { proxy } = owner
    expect([await proxy.secret('right'), (await failureOf(proxy.secret('wrong'))).message]).toEqual(
      ['opened', 'Not for you.'],
    )
    expect([await proxy.double(1), await owner.with({ context: 'outer' }).context()]).toEqual([
      4,
      ['outer', 'inner'],
    ])
    await proxy.stopIntercepting()
    expect([await proxy.double(1), await proxy.takeSeen()]).toEqual([
      2,
      ['secret', 'secret', 'double', 'context', 'stopIntercepting'],
    ])
  })
})

it("onCall wraps each item of each, and the calls to a worker's port", async () => {
  const cluster = createPool('intercepted.js')
  expect(await cluster.each(range(100)).double()).toEqual(range(100).map((n) => 2 * n + 2))
  const connection = connect(cluster.workers[0].createPort())
  onTestFinished(connection.close)
  expect((await failureOf(connection.proxy.secret())).message).toBe('Not for you.')
})

it("intercept wraps a call to all of a Cluster's workers once", async () => {
  const paths = []
  const intercept = (call, next) => {
    call.context = paths.push(call.path)
    return next()
  }
  const cluster = createPool('references.js', { threads: 2, intercept })
  await cluster.ready
  expect([new Set(await cluster.all.context()), paths]).toEqual([new Set([1]), ['context']])
})

it('connect takes both, and they leave callbacks alone', async () => {
  const { port1, port2 } = new MessageChannel()
  const log = []
  const note = (side) => (call, next) => log.push([side, call.path]) && next()
  connect(port1, {
    expose: { run: (callback) => callback() },
    onCall: note('in'),
    intercept: note('never'),
  })
  const { proxy, close } = connect(port2, { intercept: note('out'), onCall: note('never') })
  onTestFinished(close)
  expect([await proxy.run(() => 7), log]).toEqual([
    7,
    [
      ['out', 'run'],
      ['in', 'run'],
    ],
  ])
})

describe('calls()', () => {
  const summarize = (owner) => owner.calls().map(({ path, state, worker }) => [path, state, worker])

  it("lists a ProxyWorker's calls while it loads and while they run", async () => {
    const worker = spawn('references.js')
    const controller = new AbortController()
    const call = failureOf(worker.with({ signal: controller.signal }).waitForAbort())
    expect(summarize(worker)).toEqual([['waitForAbort', 'queued', worker]])
    await nextEvent(worker, 'started')
    expect(summarize(worker)).toEqual([['waitForAbort', 'running', worker]])
    expect(worker.calls()[0].age).toBeGreaterThan(0)
    controller.abort()
    await call
    expect(worker.calls()).toEqual([])
  })

  it("tells a Cluster's running call from those that wait, however they do", async () => {
    const cluster = createPool('references.js')
    const controller = new AbortController()
    const { signal } = controller
    const calls = [failureOf(cluster.with({ signal }).waitForAbort())]
    await nextEvent(cluster, 'started')
    calls.push(
      cluster.proxy.context(),
      cluster.with({ key: 1 }).context(),
      cluster.with({ timeout: 20_000 }).context(),
    )
    const [first, ...others] = summarize(cluster)
    expect(first).toEqual(['waitForAbort', 'running', cluster.workers[0]])
    expect(others.map(([path, state]) => [path, state])).toEqual(
      Array(3).fill(['context', 'queued']),
    )
    controller.abort()
    await Promise.all(calls)
    expect(cluster.calls()).toEqual([])
  })
})

describe.each(OWNERS)('task-end, on %s', (_name, create) => {
  it('gives the worker, and tells the wait for a worker from the run', async () => {
    const owner = create('references.js')
    const ending = nextEvent(owner, 'task-end')
    const start = performance.now()
    await owner.proxy.context()
    const total = performance.now() - start
    const [{ worker, waitTime, runTime }] = await ending
    expect(worker).toBe(owner.workers?.[0] ?? owner)
    expect([waitTime > 0, runTime >= 0, waitTime + runTime <= total + 1]).toEqual([
      true,
      true,
      true,
    ])
  })

  it('gives the worker of a call that timed out', async () => {
    const owner = create('references.js')
    const ending = nextEvent(owner, 'task-end')
    await failureOf(owner.with({ timeout: 20 }).waitForAbort())
    const [{ worker, runTime }] = await ending
    expect([worker === (owner.workers?.[0] ?? owner), runTime]).toEqual([true, undefined])
  })
})

it('stats() has figures for each method, and a bounded number of them', async () => {
  const cluster = createPool('api.js')
  await Promise.all([
    cluster.proxy.echo(),
    cluster.proxy.echo(),
    failureOf(cluster.proxy.fail(1)),
    cluster.proxy.deeply.nested.method([1]),
  ])
  const { methods, completed, waitTime } = cluster.stats()
  expect(methods).toMatchObject({
    echo: { completed: 2, failed: 0 },
    fail: { completed: 0, failed: 1 },
    'deeply.nested.method': { completed: 1 },
  })
  expect([completed, waitTime.max]).toEqual([
    3,
    Math.max(...Object.values(methods).map((each) => each.waitTime.max)),
  ])
  await Promise.all(range(300).map((id) => failureOf(cluster.proxy.users[id]())))
  expect([Object.keys(cluster.stats().methods).length, cluster.stats().failed]).toEqual([257, 301])
})

it('a chunk of each counts as failed if one of its items has', async () => {
  const cluster = createPool('api.js')
  const ending = nextEvent(cluster, 'task-end')
  await failureOf(cluster.each(['why']).fail())
  expect([(await ending)[0], cluster.stats().methods.fail]).toMatchObject([
    { status: 'rejected', error: 'why' },
    { completed: 0, failed: 1 },
  ])
})
