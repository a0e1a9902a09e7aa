import { describe, expect, it } from 'vitest'
import { createGate, createServingPool, occupy, outcomeOf } from '../support/serving.js'
import { collect, failureOf, nextEvent, sharesMemory, spawn } from '../support/workers.js'

describe('parent.pool', () => {
  it('is there only in a Cluster', async () => {
    const owners = [createServingPool(), spawn('serving.js')]
    expect(await Promise.all(owners.map(({ proxy }) => proxy.hasPool()))).toEqual([true, false])
  })

  it.each([1, 2])('ends a wide and a deep recursion on %i workers', async (threads) => {
    const cluster = createServingPool({ threads, maxQueue: 0 })
    expect([await cluster.proxy.fibonacci(9), await cluster.proxy.descend(100)]).toEqual([34, 100])
    expect(cluster.stats()).toMatchObject({ completed: 210, running: 0, queued: 0, refused: 0 })
  })

  it('carries errors, callbacks, streams, contexts and timeouts', async () => {
    const { proxy } = createServingPool()
    expect(await failureOf(proxy.fork('load', [new RangeError('bad')]))).toBeInstanceOf(RangeError)
    expect(await proxy.fork('call', [(n) => n * 2, 21])).toBe(42)
    expect(await collect(proxy.fork('count', [2]))).toEqual([1, 1])
    expect(await proxy.fork('context', [], { context: 'ann' })).toBe('ann')
    expect(await outcomeOf(proxy.fork('awaitAbort', [], { timeout: 20 }))).toBe('ERR_TIMEOUT')
  })

  it('runs subtasks before the tasks that wait, the newest first', async () => {
    const { proxy } = createServingPool()
    const gate = createGate()
    const maker = proxy.forkAfter(gate.wait, 'note', [[1], [2], [3]])
    await gate.reached
    const waiting = proxy.note('task')
    gate.open()
    await Promise.all([maker, waiting])
    expect(await proxy.noted()).toEqual([3, 2, 1, 'task'])
  })

  it.runIf(sharesMemory)(
    'gives a free worker a subtask while its maker computes (needs shared memory)',
    async () => {
      const cluster = createServingPool({ threads: 2 })
      await cluster.ready
      expect(await cluster.proxy.forkAndBlock(new Int32Array(new SharedArrayBuffer(4)))).toBe(1)
    },
  )

  it('is neither refused nor stranded by pause(), clear(), a lease or close()', async () => {
    const cluster = createServingPool({ rateLimit: { tasks: 4, interval: 60_000 } })
    for (const hinder of [
      () => cluster.pause(),
      () => cluster.on('task-start', () => Promise.resolve().then(() => cluster.clear())),
      () => cluster.close(),
    ]) {
      const gate = createGate()
      cluster.resume()
      const lease = await cluster.lease()
      const maker = lease.proxy.forkAfter(gate.wait, 'fibonacci', [[4], [5]])
      await gate.reached
      hinder()
      gate.open()
      expect(await maker).toEqual([3, 5])
      cluster.removeAllListeners()
      lease.release()
    }
  })

  it('leaves the room of maxQueue to other calls', async () => {
    const cluster = createServingPool({ maxQueue: 1 })
    const gate = createGate()
    const maker = cluster.proxy.forkAll('call', Array(5).fill([gate.wait]))
    await gate.reached
    const calls = [1, 2].map((n) => outcomeOf(cluster.proxy.echo(n)))
    gate.open()
    await maker
    expect(await Promise.all(calls)).toEqual([1, 'ERR_QUEUE_FULL'])
  })

  it('cancels subtasks with the task that made them, and spares the worker', async () => {
    const cluster = createServingPool()
    const controller = new AbortController()
    const waiting = nextEvent(cluster, 'waiting')
    const maker = outcomeOf(
      cluster.with({ signal: controller.signal }).fork('fork', ['awaitAbort']),
    )
    const [id] = await waiting
    const aborted = nextEvent(cluster, 'aborted')
    controller.abort({ code: 'aborted' })
    expect([await maker, await aborted, await cluster.proxy.who()]).toEqual(['aborted', [id], id])
  })

  it.runIf(sharesMemory)(
    'cancels them also while the worker that made them is blocked (needs shared memory)',
    async () => {
      const cluster = createServingPool({ threads: 2, killGrace: Infinity })
      await cluster.ready
      const controller = new AbortController()
      const flag = new Int32Array(new SharedArrayBuffer(4))
      const waiting = nextEvent(cluster, 'waiting')
      const maker = outcomeOf(cluster.with({ signal: controller.signal }).forkAndSpin(flag))
      const [id] = await waiting
      const aborted = nextEvent(cluster, 'aborted')
      controller.abort({ code: 'aborted' })
      expect([await maker, await aborted]).toEqual(['aborted', [id]])
      Atomics.store(flag, 0, 1)
      await cluster.close()
      expect(cluster.stats().exits).toMatchObject({ closed: 2, crashed: 0 })
    },
  )

  it('cancels the subtasks of a worker that dies', async () => {
    const cluster = createServingPool({ threads: 2 }).on('error', () => {})
    await cluster.ready
    const waiting = nextEvent(cluster, 'waiting')
    const maker = outcomeOf(cluster.with({ key: 0 }).fork('awaitAbort'))
    const [id] = await waiting
    const aborted = nextEvent(cluster, 'aborted')
    await failureOf(cluster.workers[0].proxy.crash())
    expect([await maker, await aborted]).toEqual(['ERR_WORKER_EXIT', [id]])
  })

  it('lets a worker that is being recycled finish its recursion', async () => {
    const cluster = createServingPool()
    const finish = await occupy(cluster.proxy)
    const gate = createGate()
    const maker = cluster.proxy.forkAfter(gate.wait, 'fibonacci', [[5]])
    await finish()
    await gate.reached
    const recycled = cluster.recycle()
    gate.open()
    expect(await maker).toEqual([5])
    await recycled
  })
})
