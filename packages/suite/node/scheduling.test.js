import { fork } from 'node:child_process'
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { Cluster } from 'taskwire'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createPool, holdTask } from '../support/pools.js'
import { run, runScript } from '../support/scripts.js'
import { failureOf, fixture, range, tidy } from '../support/workers.js'

describe.each(['thread', 'process'])('on %s workers', (backend) => {
  describe.each([
    ['that keeps its workers', {}],
    ['whose workers leave when idle', { minThreads: 0, idleTimeout: 20 }],
  ])('a script with a rate-limited pool %s', (_what, sizing) => {
    const options = JSON.stringify({
      threads: 2,
      rateLimit: { tasks: 2, interval: 600 },
      ...sizing,
    })

    it.each([
      ['queued calls', 'for (const n of numbers) submit(n)'],
      ['queued calls and close()', 'numbers.forEach(submit); await cluster.close()'],
      ['one producer', 'for (const n of numbers) { await cluster.onCapacity(); submit(n) }'],
      ['many producers', 'for (const n of numbers) cluster.onCapacity().then(() => submit(n))'],
      ['each', 'done.push(...await cluster.each(numbers).add(0))'],
    ])('exits only when its work is done: %s', async (_how, body) => {
      const script = `const cluster = new Cluster('node.js', ${options})
        const [numbers, done] = [[1, 2, 3, 4, 5], []]
        const submit = (n) => cluster.proxy.add(n, 0).then((sum) => done.push(sum))
        process.on('exit', () => console.log(done.sort().join()))
        cluster.ready.then(async () => { ${body} })`
      const ending = await runScript(script, { backend })
      expect(ending).toEqual({ code: 0, stdout: '1,2,3,4,5\n', stderr: '' })
    })
  })

  it.each([
    ['buffers', {}, () => Buffer.alloc(1e6, 1)],
    ['buffers, with a key', { key: 'tenant' }, () => Buffer.alloc(1e6, 1)],
    ['buffers, with a priority', { priority: -1 }, () => Buffer.alloc(1e6, 1)],
    ['texts', {}, () => Buffer.alloc(1e6, 'x').toString()],
  ])('calls that are aborted while they wait free their %s', async (_what, options, make) => {
    const megabytesHeld = () => {
      globalThis.gc()
      const { heapUsed, external } = process.memoryUsage()
      return (heapUsed + external) / 1e6
    }
    const cluster = createPool({ backend, threads: 1, maxQueue: 4 })
    const held = await holdTask(cluster.proxy)
    const wanted = cluster.with(options).echo('wanted')
    wanted.catch(() => {})
    const before = megabytesHeld()
    for (const _ of range(100)) {
      const controller = new AbortController()
      const call = cluster.with({ ...options, signal: controller.signal }).echo(make())
      controller.abort('unwanted')
      expect(await failureOf(call)).toBe('unwanted')
    }
    await expect.poll(() => megabytesHeld() - before, { timeout: 2000 }).toBeLessThan(20)
    await held.finish()
    expect(await wanted).toBe('wanted')
  })

  it.each(['ProxyWorker', 'Cluster'])(
    'a %s with sharedMemory: false needs no SharedArrayBuffer',
    async (kind) => {
      const output = await run(process.execPath, ['without-shared-memory.js', kind, backend])
      expect(JSON.parse(output)).toEqual({
        plain: 1_999_000,
        withTimeout: 1_999_000,
        withSignal: 1_999_000,
        timedOut: 'ERR_TIMEOUT',
        aborted: 'unwanted',
        afterwards: 'alive',
      })
    },
  )
})

describe.each([
  ['forks a process', fork, 4],
  ['starts a thread', (url) => new Worker(url), 0],
])('before and after a factory that %s has been called', (_what, launch, bytesLeft) => {
  const create = () =>
    tidy(new Cluster(() => launch(fixture('forked-values.js')), { threads: 1, minThreads: 0 }))

  it.each([
    ['a typed array', () => Uint8Array.of(1, 2, 3, 4)],
    ['an ArrayBuffer', () => Uint8Array.of(1, 2, 3, 4).buffer],
  ])('%s has the same fate', async (_kind, make) => {
    const { proxy } = create()
    for (const call of ['first', 'later']) {
      const bytes = make()
      expect([await proxy.sum(bytes), bytes.byteLength], call).toEqual([10, bytesLeft])
    }
  })

  it('a port works', async () => {
    const { proxy } = create()
    for (const call of ['first', 'later']) {
      const { port1, port2 } = new MessageChannel()
      onTestFinished(() => port1.close())
      const [heard] = await Promise.all([once(port1, 'message'), proxy.greet(port2)])
      expect(heard, call).toEqual(['hello'])
    }
  })
})

describe.each([1, 2])('a warm pool of %i threads', (threads) => {
  it.each([
    ['without a timeout', {}],
    ['with a timeout', { timeout: 60_000 }],
  ])('runs a whole batch %s while its parent is blocked', async (_what, options) => {
    const counter = new Int32Array(new SharedArrayBuffer(4))
    const cluster = createPool({ threads, workerData: counter, ...options }, 'counting.js')
    const submit = (length) => Promise.all(range(length).map((n) => cluster.proxy.count(n)))
    await cluster.ready
    for (const _ of range(5)) await submit(200)
    Atomics.store(counter, 0, 0)

    const batch = submit(40)
    const deadline = Date.now() + 3000
    let done = 0
    while (done < 40 && Date.now() < deadline) {
      Atomics.wait(counter, 0, done, deadline - Date.now())
      done = Atomics.load(counter, 0)
    }
    expect([done, await batch]).toEqual([40, range(40)])
  })
})
