import { stat } from 'node:fs/promises'
import fc from 'fast-check'
import { connect, copy } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { cloneable, describeFully, runs } from '../support/arbitraries.js'
import { createJsonEndpoints } from '../support/endpoints.js'
import { createWarmPool, holdTask } from '../support/pools.js'
import { serveSockets } from '../support/sockets.js'
import { block, range, spawn } from '../support/workers.js'

const PATHS = {
  'the ring': { backend: 'thread' },
  postMessage: { backend: 'thread', sharedMemory: false },
  'unbatched postMessage': { backend: 'thread', sharedMemory: false, batch: false },
  'a process': { backend: 'process' },
}

describe('values come back as structuredClone gives them', () => {
  const check = (proxy) =>
    fc.assert(
      // Several at a time, so that they are batched, and so that the peer is awake for the ring.
      fc.asyncProperty(fc.array(cloneable, { minLength: 1, maxLength: 6 }), async (values) => {
        const expected = values.map((value) => describeFully(structuredClone(value)))
        const echoed = await Promise.all(values.map((value) => proxy.echo(copy([value]))))
        expect(echoed.map(([value]) => describeFully(value))).toStrictEqual(expected)
      }),
      runs(300),
    )

  it.each(Object.keys(PATHS))('over %s', (path) => check(spawn('api.js', PATHS[path]).proxy))
  it('over a port that carries only JSON', () => {
    const [near, far] = createJsonEndpoints()
    connect(far, { expose: { echo: (value) => value } })
    return check(connect(near).proxy)
  })
  it('over a WebSocket', async () =>
    check((await serveSockets({ echo: (value) => value })).dial().proxy))
})

describe('order holds', () => {
  // Sizes on both sides of each threshold: a wake-up, a record, a batch. A buffer or a Blob must be posted.
  const padding = fc.oneof(
    fc.constantFrom(0, 40, 5000).map(range),
    fc.constantFrom(100, 30_000, 70_000).map((size) => 'x'.repeat(size)),
    fc.constant('buffer'),
  )
  const step = fc.record({
    kind: fc.constantFrom('call', 'event', 'message', 'tick', 'turn', 'busy worker'),
    padding,
  })

  it.each(Object.keys(PATHS))('over %s, whatever the sizes and pauses', async (path) => {
    const worker = spawn('ordering.js', PATHS[path])
    const heard = []
    worker.on('heard', (index) => heard.push(['heard', index]))
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 60, size: 'max' }),
      async (steps) => {
        const [expected, calls] = [[], []]
        for (const [index, { kind, padding: given }] of steps.entries()) {
          const extra = given === 'buffer' ? new Uint8Array(100_000) : given
          if (kind === 'call')
            calls.push(worker.proxy.note(index, extra).then(() => heard.push(['answered', index])))
          if (kind === 'event') worker.emit('note', index, extra)
          if (kind === 'message') worker.postMessage([index, extra])
          if (kind === 'busy worker') calls.push(worker.proxy.block(1))
          if (kind === 'tick') await undefined
          if (kind === 'turn') await new Promise(setImmediate)
          if (['call', 'event', 'message'].includes(kind)) expected.push(['heard', index])
          if (kind === 'call') expected.push(['answered', index])
        }
        await Promise.all([...calls, worker.proxy.block(0)])
        expect(heard.splice(0)).toEqual(expected)
      },
    )
    await fc.assert(property, runs(60))
  })
})

describe('the ring', () => {
  const countPosts = (worker) => {
    const posts = { count: 0 }
    worker.worker.on('message', () => posts.count++)
    return posts
  }

  it('carries most messages, and none when sharedMemory is false', async () => {
    for (const sharedMemory of [true, false]) {
      const worker = spawn('api.js', { sharedMemory })
      await worker.ready
      const posts = countPosts(worker)
      const call = worker.proxy.emitMany(2000)
      block(300)
      await call
      expect(posts.count < 1000).toBe(sharedMemory)
    }
  })

  it('loses nothing when it fills, wraps, and its writer is killed in mid-flow', async () => {
    const worker = spawn('ordering.js').on('error', () => {})
    const heard = []
    worker.on('heard', (index) => {
      // Falling behind fills the ring.
      if (heard.push(index) % 3000 === 0) block(30)
      if (heard.length === 10_000) worker.worker.terminate()
    })
    const progress = new Int32Array(new SharedArrayBuffer(4))
    await expect(worker.proxy.flood(progress)).rejects.toMatchObject({ code: 'ERR_WORKER_EXIT' })
    expect(heard).toEqual(range(heard.length))
    expect(heard.length).toBeGreaterThanOrEqual(progress[0])
  })

  it('starves neither timers nor I/O on either side', async () => {
    const { proxy } = spawn()
    let isDone = false
    const waits = Promise.all([
      proxy.tickTwice(),
      stat('.'),
      new Promise((resolve) => setTimeout(resolve, 20)),
    ]).then(([ticked]) => {
      isDone = true
      return ticked
    })
    while (!isDone) await proxy.add(1, 2)
    expect(await waits).toBe('ticked')
  })
})

describe.each(['thread', 'process'])('the scheduler, on %s workers', (backend) => {
  const operation = fc.oneof(
    {
      weight: 8,
      arbitrary: fc.record({
        priority: fc.integer({ min: -1, max: 2 }),
        key: fc.constantFrom(undefined, 'a', 'b'),
        timeout: fc.constantFrom(undefined, undefined, 60_000),
      }),
    },
    fc.record({ abort: fc.nat() }),
    fc.constantFrom('pause', 'resume', 'clear', 'tick'),
  )

  /** Applies the operations while every worker is held, and keeps a model of what should be left. */
  const apply = async (cluster, operations) => {
    const held = await Promise.all(cluster.workers.map(() => holdTask(cluster.proxy)))
    const calls = []
    for (const each of operations) {
      if (each === 'tick') await undefined
      else if (typeof each === 'string') cluster[each]()
      if (each === 'clear') for (const call of calls) call.expected ??= 'ERR_CLOSED'
      if (each.abort !== undefined && calls.length) {
        const call = calls[each.abort % calls.length]
        call.controller.abort({ code: 'aborted' })
        call.expected ??= 'aborted'
      }
      if (each.priority === undefined) continue
      const [label, controller] = [calls.length, new AbortController()]
      const outcome = cluster
        .with({ ...each, signal: controller.signal })
        .act(label)
        .catch(({ code }) => code)
      calls.push({ ...each, label, controller, outcome })
    }
    const surviving = calls.filter(({ expected }) => !expected)
    expect(cluster.stats().queued).toBe(surviving.length)
    cluster.resume()
    await Promise.all(held.map(({ finish }) => finish()))
    expect(await Promise.all(calls.map(({ outcome }) => outcome))).toEqual(
      calls.map(({ expected, label }) => expected ?? label),
    )
    return surviving
  }
  const operations = fc.array(operation, { maxLength: 40, size: 'max' })

  it('starts exactly what is left, by priority and then first come', async () => {
    const { cluster, ran } = await createWarmPool({ backend, threads: 1 })
    const property = fc.asyncProperty(operations, async (steps) => {
      const surviving = await apply(cluster, steps)
      expect(ran.splice(0)).toEqual(
        surviving.sort((a, b) => b.priority - a.priority).map(({ label }) => label),
      )
    })
    await fc.assert(property, runs(100))
  })

  it('runs each once, and equal keys on one worker', async () => {
    const { cluster } = await createWarmPool({ backend, threads: 3 })
    const [starts, homes] = [[], {}]
    cluster.on('ran', (label, id) => starts.push([label, id]))
    const property = fc.asyncProperty(operations, async (steps) => {
      const surviving = await apply(cluster, steps)
      const where = new Map(starts)
      expect(
        starts
          .splice(0)
          .map(([label]) => label)
          .sort((a, b) => a - b),
      ).toEqual(surviving.map(({ label }) => label))
      for (const { key, label } of surviving.filter((call) => call.key)) {
        homes[key] ??= where.get(label)
        expect(where.get(label)).toBe(homes[key])
      }
    })
    await fc.assert(property, runs(100))
  })
})
