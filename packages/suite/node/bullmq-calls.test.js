import { join } from 'node:path'
import { Queue } from 'bullmq'
import { remote } from 'taskwire'
import { RemoteCluster } from 'taskwire/bullmq'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { Money, Overdrawn, registerMoney } from '../fixtures/money.js'
import { createCaller, redis, runCli, serveHere, startHost } from '../support/redis.js'
import { ROOT, run } from '../support/scripts.js'
import { collect, failureOf, nextEvent, range } from '../support/workers.js'

const openQueue = () => {
  const queue = new Queue(redis.queue, { connection: { url: redis.url } })
  onTestFinished(() => queue.close())
  return queue
}

describe('RemoteCluster', () => {
  it('carries calls, reads, values, errors and context as a Cluster does', async () => {
    serveHere()
    const cluster = createCaller()
    const { proxy } = cluster
    const value = {
      map: new Map([[1n, -0]]),
      bytes: Buffer.from('hi'),
      text: '\ud800',
      large: new Float64Array(50_000).fill(0.5),
    }
    value.self = value
    expect(await proxy.echo(value)).toStrictEqual(value)
    expect([
      await proxy.deeply.nested.value,
      await cluster.invokeTask({ path: 'context', context: new Set([1]) }),
    ]).toEqual([7, new Set([1])])
    const error = await failureOf(proxy.throwRich())
    expect([
      error instanceof RangeError,
      error.code,
      error.cause.message,
      /throwRich/.test(error.stack),
    ]).toEqual([true, 'E_BIG', 'root cause', true])
    expect([await failureOf(proxy.fail(null)), (await failureOf(proxy.missing())).code]).toEqual([
      null,
      'ERR_NO_SUCH_METHOD',
    ])
  })

  it('carries registered types through a host that does not know them', async () => {
    onTestFinished(registerMoney())
    await startHost()
    const { proxy } = createCaller()
    expect((await proxy.double([new Money(2)]))[0].cents).toBe(4)
    const error = await failureOf(proxy.overdraw())
    expect([error instanceof Overdrawn, error.short.cents]).toEqual([true, 5])
  })

  it('refuses what cannot wait in Redis, by its path', async () => {
    serveHere()
    const { proxy } = createCaller()
    const calls = [
      proxy.echo({ on: () => {} }),
      proxy.echo(1, [remote({})]),
      proxy.echo(new ReadableStream()),
      proxy.giveFunction(),
      new proxy.echo(),
    ]
    const refusals = await Promise.all(calls.map(failureOf))
    expect(refusals.map(({ code, path }) => [code, path])).toEqual(
      ['args[0].on', 'args[1][0]', 'args[0]', 'result.callback', 'result'].map((path) => [
        'ERR_UNCLONEABLE',
        path,
      ]),
    )
  })

  it('refuses a job or a result over the size limit', async () => {
    serveHere()
    const { proxy } = createCaller()
    const refusals = await Promise.all(
      [proxy.echo('x'.repeat(1_100_000)), proxy.repeat(1_100_000)].map(failureOf),
    )
    expect(refusals.map(({ code, message }) => [code, message.split(' is over')[0]])).toEqual([
      ['ERR_LIMIT', 'The job'],
      ['ERR_LIMIT', 'The result'],
    ])
  })

  it('runs higher priorities first, then first come, once a host appears', async () => {
    const cluster = createCaller()
    const calls = [0, -1, 5, undefined, 1_000_000, 5].map((priority, index) =>
      cluster.with({ priority }).record(index),
    )
    await vi.waitUntil(async () => (await cluster.stats()).queued === 6, { timeout: 20_000 })
    expect(await cluster.stats()).toEqual({
      queued: 6,
      running: 0,
      pending: 6,
      completed: 0,
      failed: 0,
    })
    serveHere()
    await Promise.all(calls)
    expect(await cluster.proxy.recorded()).toEqual([4, 2, 5, 0, 3, 1])
    expect(() => cluster.with({ priority: 0.5 })).toThrow(/"priority"/)
  })

  it('mirrors events both ways, and delivers those of a task before its result', async () => {
    await serveHere().ready
    const cluster = createCaller()
    await cluster.ready
    const [pings, items] = [[], []]
    cluster.on('ping', (value) => pings.push(value)).on('item', (index) => items.push(index))
    cluster.emit('ping', 1n)
    expect(await nextEvent(cluster, 'pong')).toEqual([1n])
    await cluster.proxy.emitMany(200)
    expect([pings, items]).toEqual([[1n], range(200)])
  })

  it('aborts a call that no host serves, so that none ever does', async () => {
    const cluster = createCaller()
    const controller = new AbortController()
    const call = failureOf(cluster.with({ signal: controller.signal }).record('ran'))
    await vi.waitUntil(async () => (await cluster.stats()).queued === 1, { timeout: 20_000 })
    controller.abort('no')
    expect([await call, (await cluster.stats()).queued]).toEqual(['no', 0])
    serveHere()
    expect(await cluster.proxy.recorded()).toEqual([])
  })

  it('passes an abort and a timeout on to the running task', async () => {
    serveHere()
    const cluster = createCaller()
    const controller = new AbortController()
    const aborted = failureOf(cluster.with({ signal: controller.signal }).waitForAbort())
    await nextEvent(cluster, 'started')
    controller.abort()
    await Promise.all([aborted, nextEvent(cluster, 'cleaned-up')])
    expect((await failureOf(cluster.with({ timeout: 50 }).hold())).code).toBe('ERR_TIMEOUT')
    await vi.waitUntil(async () => !(await openQueue().getCompletedCount()), { timeout: 20_000 })
  })

  it('misses no fast result, and leaves no finished job in Redis', async () => {
    await serveHere({ threads: 2 }).ready
    const cluster = createCaller()
    expect(await collect(cluster.map(range(2000), (api, n) => api.add(n, 0)))).toEqual(range(2000))
    await Promise.all([
      failureOf(cluster.proxy.fail(1)),
      cluster.proxy.repeat(100_000),
      cluster.close(),
    ])
    const keys = await redis.client.keys(`bull:${redis.queue}:*`)
    expect([
      keys.length > 0,
      keys.filter((key) => /[\da-f]{8}-|completed|failed/.test(key)),
    ]).toEqual([true, []])
    expect((await failureOf(cluster.proxy.add(1, 2))).code).toBe('ERR_CLOSED')
  })

  it('fails a malformed job alone', async () => {
    const queue = openQueue()
    const good = { taskwire: 1, path: ['add'], isRead: false, retry: 0 }
    const jobs = await queue.addBulk(
      [
        null,
        { hello: 1 },
        { ...good, taskwire: 99 },
        { ...good, path: 5 },
        { ...good, payload: 'Pz8/' },
      ].map((data) => ({ name: 'bad', data })),
    )
    serveHere()
    expect(await createCaller().proxy.add(1, 2)).toBe(3)
    const ended = await Promise.all(jobs.map(({ id }) => queue.getJob(id)))
    expect(ended.map((job) => job.failedReason ?? job.returnvalue.isFailure)).toEqual([
      ...Array(2).fill(expect.stringContaining('not written by taskwire')),
      expect.stringContaining('format 99'),
      expect.stringContaining('malformed'),
      true,
    ])
  })

  it('runs a job that was stored in format 1', async () => {
    // echo(new Map([['n', 2n]])) with the context 'c'. This must never change.
    const data = {
      taskwire: 1,
      path: ['echo'],
      isRead: false,
      retry: 0,
      payload: 'gQkBAAAAhIFBbgZBMkFj',
    }
    const queue = openQueue()
    const { id } = await queue.add('echo', data)
    serveHere()
    await createCaller().proxy.add(1, 2)
    expect((await queue.getJob(id)).returnvalue).toEqual({
      taskwire: 1,
      isFailure: false,
      payload: 'gQkBAAAAhIFBbgZBMg==',
    })
  })

  it('says what is wrong with its options, without the password', () => {
    expect(() => new RemoteCluster({ connection: redis.url })).toThrow(/"queue"/)
    for (const options of [
      { queue: 'q', connection: 'reddis://:secret@localhost' },
      'redis://:secret@localhost',
    ]) {
      expect(() => new RemoteCluster(options)).toThrow(/^(?!.*secret)(?=.*options)/)
    }
  })
})

it('runs the example', async () => {
  const folder = join(ROOT, 'examples/04-many-machines')
  const options = { cwd: folder, env: { REDIS_URL: redis.url } }
  runCli(['serve', 'worker.js', '--queue', 'primes'], options)
  expect(await run(process.execPath, ['main.js', '1000000'], options)).toMatch(
    /: 4 tasks\n78498 primes below 1000000/,
  )
})
