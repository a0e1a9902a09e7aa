import { describe, expect, it } from 'vitest'
import { createMishapPool, outcomeOf, warmUp } from '../support/mishaps.js'
import { canMoveTasks } from '../support/silent-pools.js'
import { block, failureOf, nextEvent, range, spawn, variant } from '../support/workers.js'

/** On Node this ends in the phase after which timers run before messages are read. */
const nextTurn = () => new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve))

describe('a timeout', () => {
  it.each([
    ['a ProxyWorker', () => spawn('mishaps.js')],
    ['a Cluster', () => createMishapPool({ threads: 1 })],
  ])('loses to a reply that came while the parent of %s was blocked', async (_what, create) => {
    const owner = create()
    const id = await owner.proxy.who()
    for (const count of [1, 5]) {
      await nextTurn()
      const calls = range(count).map((n) => outcomeOf(owner.with({ timeout: 400 }).work(n)))
      block(600)
      expect(await Promise.all(calls)).toEqual(range(count))
    }
    expect(await owner.proxy.who()).toBe(id)
  })

  it('does not count the time behind one long task in a pool', async () => {
    const cluster = await warmUp(createMishapPool({ threads: 1 }))
    const hurried = cluster.with({ timeout: 400 })
    await Promise.all(range(200).map((n) => hurried.work(n)))
    const calls = range(20).map((n) => (n ? hurried.work(n) : cluster.proxy.work(n, 800)))
    expect(await Promise.all(calls.map(outcomeOf))).toEqual(range(20))
  })

  it('does not count the time behind many tasks that each keep to it', async () => {
    const cluster = await warmUp(createMishapPool({ threads: 1, timeout: 400 }))
    const calls = range(30).map((n) => outcomeOf(cluster.proxy.work(n, 30)))
    expect(await Promise.all(calls)).toEqual(range(30))
  })

  it('fails only the task that outlasts it, amid a backlog', async () => {
    const options = { threads: 1, timeout: 400, killGrace: 10 }
    const cluster = await warmUp(createMishapPool(options).on('error', () => {}))
    const calls = range(40).map((n) => outcomeOf(cluster.proxy.work(n, n === 20 && 'spin')))
    expect(await Promise.all(calls)).toEqual(range(40).with(20, 'ERR_TIMEOUT'))
  })
})

describe.each([
  ['close()', (cluster) => cluster.close()],
  ['close() with a longer timeout', (cluster) => cluster.close({ timeout: 60_000 })],
  ["the worker's own close()", (cluster) => cluster.workers[0].close()],
  ['recycle()', (cluster) => Promise.all([nextEvent(cluster, 'exit'), cluster.recycle()])],
])('killGrace holds during %s', (_ending, end) => {
  const closeTimeout = 6000

  it.each(['was aborted before', 'is aborted meanwhile', 'times out meanwhile'])(
    'for an endless loop that %s',
    async (when) => {
      const cluster = createMishapPool({ threads: 1, killGrace: 50, closeTimeout })
      cluster.on('error', () => {})
      const controller = new AbortController()
      const abort = () => controller.abort({ code: 'aborted' })
      const isTimed = when === 'times out meanwhile'
      const began = nextEvent(cluster, 'began')
      const options = isTimed ? { timeout: 300 } : { signal: controller.signal }
      const call = outcomeOf(cluster.with(options).work(0, 'spin'))
      await began
      const start = Date.now()
      if (when === 'was aborted before') abort()
      const ended = end(cluster)
      await nextTurn()
      abort()
      await ended
      expect(await call).toBe(isTimed ? 'ERR_TIMEOUT' : 'aborted')
      expect(Date.now() - start).toBeLessThan(closeTimeout / 2)
    },
  )
})

describe.runIf(canMoveTasks && variant.sharedMemory !== false)(
  'where tasks can move between workers',
  () => {
    it.each([
      ['1 KB of text', () => 'x'.repeat(1000)],
      ['70 KB of text', () => 'x'.repeat(70_000)],
      ['70 KB of bytes', () => new Uint8Array(70_000)],
    ])('%s does not wait in a worker that a timer of its own blocks', async (_what, make) => {
      // Which of two idle workers a pool prefers is its own affair, so each is blocked in turn.
      for (const index of [0, 1]) {
        const cluster = createMishapPool()
        await cluster.ready
        const began = nextEvent(cluster, 'began')
        const freeId = await cluster.workers[1 - index].proxy.who()
        await cluster.workers[index].proxy.blockLater(4000)
        await began
        for (const _ of range(3)) {
          const expected = { id: freeId, length: make().length }
          expect(await cluster.proxy.measure(make())).toEqual(expected)
        }
        await cluster.terminate()
      }
    })
  },
)

it('a setup that outlasts startTimeout fails the start', async () => {
  const worker = spawn('serving.js', { startTimeout: 3000, setup: () => worker.proxy.who() })
  const { code, cause } = await failureOf(worker.ready)
  expect([code, cause.code]).toEqual(['ERR_WORKER_START', 'ERR_TIMEOUT'])
  expect(cause.message).toContain('the worker that it is given')
})
