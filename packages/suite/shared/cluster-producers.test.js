import { describe, expect, it } from 'vitest'
import { createGate, createServingPool, occupy, outcomeOf } from '../support/serving.js'
import { collect, failureOf, nextEvent, range } from '../support/workers.js'

const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

/** For a worker that has to outlive a cancellation: a busy machine can keep it silent for a while. */
const PATIENT = { killGrace: 500, closeTimeout: 100 }

describe('a producer that keeps its thread', () => {
  it.each(['its signal', 'return()'])('is counted, and killed after %s', async (how) => {
    const cluster = createServingPool({ killGrace: 20 })
    const errors = []
    cluster.on('error', (error) => errors.push(error))
    const controller = new AbortController()
    const spinning = nextEvent(cluster, 'spinning')
    const stream = await cluster.with({ signal: controller.signal }).getStuck()
    const { value: id } = await stream.next()
    await spinning
    expect(cluster.stats().running).toBe(1)
    const exit = nextEvent(cluster, 'exit')
    if (how === 'its signal') controller.abort()
    else await stream.return()
    expect(await cluster.proxy.who()).not.toBe(id)
    await exit
    expect([cluster.stats().running, cluster.stats().exits.killed, errors]).toEqual([0, 1, []])
  })

  it('is killed also if that begins long after it was cancelled', async () => {
    const cluster = createServingPool(PATIENT)
    const gate = createGate()
    const stream = await cluster.proxy.getStuckInCleanUp(gate.wait)
    const [{ value: id }] = await Promise.all([stream.next(), gate.reached])
    await stream.return()
    const exit = nextEvent(cluster, 'exit')
    gate.open()
    await exit
    expect(await cluster.proxy.who()).not.toBe(id)
    expect(cluster.stats().exits.killed).toBe(1)
  })

  it('is killed also if its return() has resolved while it was in next()', async () => {
    const cluster = createServingPool(PATIENT)
    const gate = createGate()
    const stream = await cluster.proxy.getStuckInNext(gate.wait)
    await Promise.all([stream.next(), gate.reached])
    await stream.return()
    await cluster.proxy.who()
    const exit = nextEvent(cluster, 'exit')
    gate.open()
    await exit
    expect(cluster.stats().exits.killed).toBe(1)
  })

  it('takes with it a task that was waiting there, after closeTimeout', async () => {
    const cluster = createServingPool({ concurrency: 2, killGrace: 20, closeTimeout: 100 })
    const finish = await occupy(cluster.proxy)
    const spinning = nextEvent(cluster, 'spinning')
    const stream = await cluster.proxy.getStuck()
    await Promise.all([stream.next(), spinning])
    await stream.return()
    expect(await outcomeOf(finish())).toBe('ERR_WORKER_EXIT')
  })

  it.each(['before', 'while', 'after'])(
    'takes with it a waiting task that started %s its stream was made',
    async (when) => {
      const cluster = createServingPool({ concurrency: 2, killGrace: 20, closeTimeout: 100 })
      const [made, stuck] = [createGate(), createGate()]
      const occupyIf = (moment) => moment === when && occupy(cluster.proxy)
      const before = await occupyIf('before')
      const opening = cluster.proxy.getStuckLater(made.wait, stuck.wait)
      await made.reached
      const meanwhile = await occupyIf('while')
      made.open()
      const stream = await opening
      await Promise.all([stream.next(), stuck.reached])
      const finish = before || meanwhile || (await occupyIf('after'))
      stuck.open()
      await nextEvent(cluster, 'spinning')
      await stream.return()
      expect(await outcomeOf(finish())).toBe('ERR_WORKER_EXIT')
    },
  )

  it('takes with it a waiting task, also if it gets stuck long after it was cancelled', async () => {
    const cluster = createServingPool(PATIENT)
    const gate = createGate()
    const stream = await cluster.proxy.getStuckInCleanUp(gate.wait)
    await Promise.all([stream.next(), gate.reached])
    await stream.return()
    const finish = await occupy(cluster.proxy)
    const spinning = nextEvent(cluster, 'spinning')
    gate.open()
    await spinning
    expect(await outcomeOf(finish())).toBe('ERR_WORKER_EXIT')
  })

  it('is not excused by a subtask that its worker was sent, and has never read', async () => {
    const cluster = createServingPool({ killGrace: 20, closeTimeout: 100 })
    await cluster.proxy.fork(['who'])
    const gate = createGate()
    const stream = await cluster.proxy.forkAndGetStuck(gate.wait, () => {})
    await Promise.all([stream.next(), gate.reached])
    const finish = await occupy(cluster.proxy)
    const spinning = nextEvent(cluster, 'spinning')
    gate.open()
    await spinning
    await stream.return()
    expect(await outcomeOf(finish())).toBe('ERR_WORKER_EXIT')
  })
})

describe('a cancelled producer that is not to blame', () => {
  it('does not have a long task killed', async () => {
    const cluster = createServingPool({ killGrace: 10, closeTimeout: 50 })
    const stream = await cluster.proxy.subscribe()
    const { value: id } = await stream.next()
    const burning = nextEvent(cluster, 'burning')
    const task = cluster.proxy.burn(400)
    await burning
    await stream.return()
    expect(await task).toBe(id)
  })

  it('does not have a long task killed that starts before it has ended', async () => {
    const cluster = createServingPool(PATIENT)
    const stream = await cluster.proxy.subscribe()
    const { value: id } = await stream.next()
    await stream.return()
    await cluster.proxy.who()
    expect(await cluster.proxy.burn(1000)).toBe(id)
  })

  it('does not have a long subtask killed', async () => {
    const cluster = createServingPool(PATIENT)
    const stream = await cluster.proxy.subscribe()
    const { value: id } = await stream.next()
    const burning = nextEvent(cluster, 'burning')
    const task = cluster.proxy.fork(['burn'], [1000])
    await burning
    await stream.return()
    expect(await task).toBe(id)
  })

  it('may clean up for longer than killGrace', async () => {
    const cluster = createServingPool({ killGrace: 500 })
    const stream = await cluster.proxy.cleanUpSlowly(() => sleep(700))
    const { value: id } = await stream.next()
    await stream.return()
    expect(await cluster.proxy.who()).toBe(id)
  })
})

describe('holdForStreams', () => {
  it('is off by default', async () => {
    const { proxy } = createServingPool({ maxQueue: 0 })
    const stream = await proxy.subscribe()
    expect(await proxy.who()).toBe((await stream.next()).value)
  })

  it.each([1, 2])('lets %i producers run at once, as concurrency says', async (concurrency) => {
    const { proxy } = createServingPool({ holdForStreams: true, concurrency })
    const seen = await Promise.all(range(6).map(() => collect(proxy.count(3000))))
    expect(Math.max(...seen.flat())).toBe(concurrency)
  })

  it('counts a stream against maxQueue until it ends, in any way', async () => {
    const cluster = createServingPool({ holdForStreams: true, maxQueue: 0 })
    for (const end of [
      (stream) => collect(stream),
      (stream) => stream.return(),
      (stream) => stream.next().then(() => stream.return()),
      (_stream, controller) => controller.abort(),
    ]) {
      const controller = new AbortController()
      await cluster.onCapacity()
      const stream = await cluster.with({ signal: controller.signal }).count(10_000)
      expect(await outcomeOf(cluster.proxy.who())).toBe('ERR_QUEUE_FULL')
      expect(cluster.stats()).toMatchObject({ running: 1, queued: 0 })
      await end(stream, controller)
    }
    await cluster.onCapacity()
    expect(cluster.stats().running).toBe(0)
  })

  it('frees the slot when the worker dies, and for close()', async () => {
    const cluster = createServingPool({ holdForStreams: true }).on('error', () => {})
    const streams = [await cluster.proxy.subscribe()]
    const next = cluster.proxy.subscribe()
    await failureOf(cluster.workers[0].proxy.crash())
    streams.push(await next)
    const waiting = cluster.proxy.echo(1)
    await cluster.close()
    expect(await waiting).toBe(1)
    const codes = await Promise.all(streams.map((stream) => outcomeOf(stream.next())))
    expect(codes).toEqual(['ERR_WORKER_EXIT', 'ERR_CLOSED'])
  })
})

describe('stats()', () => {
  /** Resolves once `busyTime` has risen by so much, and fails if it ever falls. */
  const busyFor = async (cluster, milliseconds) => {
    let last = cluster.stats().busyTime
    for (const goal = last + milliseconds; last < goal; await sleep(5)) {
      const { busyTime } = cluster.stats()
      expect(busyTime).toBeGreaterThanOrEqual(last)
      last = busyTime
    }
  }

  it('has a task that hogs its worker in busyTime, also once that is killed', async () => {
    const cluster = createServingPool({ killGrace: 20 })
    const controller = new AbortController()
    const hog = outcomeOf(cluster.with({ signal: controller.signal }).spin())
    await busyFor(cluster, 200)
    expect(cluster.stats().utilization).toBeGreaterThan(0.1)
    controller.abort()
    await Promise.all([hog, nextEvent(cluster, 'exit')])
    const { busyTime } = cluster.stats()
    await cluster.proxy.burn(30)
    expect(cluster.stats().busyTime).toBeGreaterThan(busyTime + 25)
  })

  it('has a producer in busyTime while it works, and not while its reader keeps it waiting', async () => {
    const cluster = createServingPool()
    const gate = createGate()
    const stream = await cluster.proxy.subscribe()
    await stream.next()
    await busyFor(cluster, 50)
    await stream.return()
    const unread = await cluster.proxy.cleanUpSlowly(gate.wait)
    const { busyTime } = cluster.stats()
    await sleep(20)
    expect(cluster.stats()).toMatchObject({ busyTime, running: 0 })
    await unread.return()
  })

  it('counts refusals, and exits by their reason', async () => {
    const cluster = createServingPool({
      minThreads: 0,
      idleTimeout: 60_000,
      maxQueue: 0,
      maxTasksPerWorker: 2,
    })
    cluster.on('error', () => {})
    const exitAfter = (action) => Promise.all([nextEvent(cluster, 'exit'), action()])
    await exitAfter(() => Promise.all([cluster.proxy.crash(), cluster.proxy.who()].map(failureOf)))
    await exitAfter(() => cluster.proxy.who().then(() => cluster.proxy.who()))
    await exitAfter(() => cluster.proxy.who().then(() => cluster.recycle()))
    await cluster.close()
    await failureOf(cluster.proxy.who())
    expect(cluster.stats()).toMatchObject({ completed: 3, failed: 1, refused: 2 })
    const reasons = Object.entries(cluster.stats().exits).filter(([, count]) => count)
    expect(Object.fromEntries(reasons)).toEqual({ crashed: 1, maxTasks: 1, recycled: 1, closed: 1 })
    const elastic = createServingPool({ minThreads: 0, idleTimeout: 1 })
    await Promise.all([elastic.proxy.who(), nextEvent(elastic, 'exit')])
    expect(elastic.stats().exits.idle).toBe(1)
  })
})
