import { AsyncLocalStorage } from 'node:async_hooks'
import { SpanKind, SpanStatusCode } from '@opentelemetry/api'
import { Cluster } from 'taskwire'
import { serve } from 'taskwire/bullmq'
import { traceOutgoing } from 'taskwire/otel'
import { describe, expect, it } from 'vitest'
import { takeSpans, tracer } from '../fixtures/traced.js'
import { createCaller, holdOn, redis, serveHere, until } from '../support/redis.js'
import { runScript } from '../support/scripts.js'
import { collect, failureOf, fixture, range, spawn, tidy } from '../support/workers.js'

const intercept = traceOutgoing

describe.each([
  ['a thread', () => spawn('traced.js', { intercept })],
  [
    'a pool of processes',
    () => tidy(new Cluster(fixture('traced.js'), { intercept, backend: 'process', threads: 1 })),
  ],
  [
    'Redis',
    () => {
      const host = serve(fixture('traced.js'), {
        queue: redis.queue,
        connection: redis.url,
        threads: 1,
      })
      tidy({ destroy: () => host.close() })
      return createCaller({ intercept })
    },
  ],
])('through %s', (_name, create) => {
  it("a worker's span is the child of the caller's, and the context is untouched", async () => {
    const owner = create()
    await owner.proxy.startTracing()
    takeSpans()
    const context = await tracer.startActiveSpan('request', (span) =>
      owner
        .with({ context: 'mine' })
        .work()
        .finally(() => span.end()),
    )
    await failureOf(owner.proxy.fail())
    const [client, request, failedClient] = takeSpans()
    const [inner, server, failedServer] = await owner.proxy.takeSpans()
    expect([context, client.name, client.kind, server.kind]).toEqual([
      'mine',
      'work',
      SpanKind.CLIENT,
      SpanKind.SERVER,
    ])
    expect([client.parent, server.parent, inner.parent, inner.trace]).toEqual([
      request.id,
      client.id,
      server.id,
      request.trace,
    ])
    expect(failedClient.attributes).toEqual({
      'rpc.system.name': 'taskwire',
      'rpc.system': 'taskwire',
      'rpc.method': 'fail',
      'error.type': 'RangeError',
    })
    expect([failedServer.attributes, client.attributes['error.type']]).toEqual([
      failedClient.attributes,
      undefined,
    ])
    const status = { code: SpanStatusCode.ERROR, message: 'It failed.' }
    expect([failedClient.status, failedServer.status, failedServer.parent]).toEqual([
      status,
      status,
      failedClient.id,
    ])
  })

  it("task-end comes in each caller's own async context, with its times", async () => {
    const owner = create()
    const storage = new AsyncLocalStorage()
    const ends = []
    owner.on('task-end', ({ runTime, waitTime }) =>
      ends.push([storage.getStore(), runTime > 0 && waitTime >= 0]),
    )
    await Promise.all(range(3).map((id) => storage.run(id, () => owner.proxy.work())))
    expect(ends.sort()).toEqual(range(3).map((id) => [id, true]))
  })
})

it("a generator's spans are children of its call's", async () => {
  const { proxy } = spawn('traced.js', { intercept })
  await proxy.startTracing()
  await collect(proxy.produce())
  const [server, produced] = await proxy.takeSpans()
  expect([produced.name, produced.parent]).toEqual(['produced', server.id])
})

it("the stacks of an error's cause, and of an item of each, are the user's too", async () => {
  const cluster = tidy(new Cluster(fixture('api.js'), 1))
  const errors = await Promise.all(
    [cluster.proxy.throwRich(), cluster.each([1]).throwRich()].map(failureOf),
  )
  for (const { stack } of [errors[0].cause, errors[1]]) {
    expect([/api\.js/.test(stack), /taskwire-runtime/.test(stack)]).toEqual([true, false])
  }
})

it('a RemoteCluster lists its calls, and has figures for each method', async () => {
  serveHere()
  const cluster = createCaller()
  const { result } = await holdOn(cluster)
  const next = cluster.proxy.add(1, 2)
  await until(() => cluster.calls()[0].state === 'running')
  expect(cluster.calls()).toMatchObject([{ path: 'hold' }, { path: 'add', state: 'queued' }])
  cluster.emit('release')
  await Promise.all([result, next])
  const { hold, add } = (await cluster.stats()).methods
  expect([hold.completed, add.completed, hold.runTime.max > 0, add.waitTime.max > 0]).toEqual([
    1,
    1,
    true,
    true,
  ])
})

it.each(['thread', 'process'])(
  "a stack from a %s has the user's frames, and none of the library's",
  async (backend) => {
    const { stdout } = await runScript(
      `const worker = new ProxyWorker('references.js')
    const thrower = new ProxyWorker('api.js')
    async function user(call) { try { await call() } catch ({ stack }) { return stack } }
    console.log(JSON.stringify([
      await user(() => thrower.proxy.throwRich()),
      await user(() => worker.proxy.missing()),
      await user(() => worker.with({ timeout: 5 }).waitForAbort()),
      await user(() => worker.proxy.context([[[[[[Symbol()]]]]]])),
    ]))`,
      { backend },
    )
    const stacks = JSON.parse(stdout)
    expect(stacks[0]).toMatch(/throwRich .*api\.js/)
    for (const stack of stacks) {
      expect(stack).toMatch(/at (async )?user /)
      expect(stack).not.toMatch(/taskwire-runtime|dist.node|node:internal.timers/)
    }
  },
)
