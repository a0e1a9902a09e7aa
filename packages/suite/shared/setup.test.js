import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createGate, createServingPool, occupy, outcomeOf } from '../support/serving.js'
import { failureOf, nextEvent, range, spawn } from '../support/workers.js'

const watchLog = () => {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {})
  onTestFinished(() => spy.mockRestore())
  return spy.mock.calls
}

describe("a ProxyWorker's setup", () => {
  it('comes before every other call and event, which keep their order', async () => {
    const gate = createGate()
    const seen = []
    const worker = spawn('serving.js', {
      setup: async (own) => {
        await own.proxy.note('first')
        await gate.wait()
        own.emit('note', 'second')
        await own.with({ timeout: 20_000 }).note('third')
        seen.push('set up')
      },
    })
    worker.on('online', () => seen.push('online'))
    worker.proxy.note('early')
    await gate.reached
    worker.emit('note', 'meanwhile')
    const noted = worker.proxy.noted()
    expect(worker.online).toBe(false)
    gate.open()
    await worker.ready
    expect(seen).toEqual(['set up', 'online'])
    expect(await noted).toEqual(['first', 'second', 'third', 'early', 'meanwhile'])
  })

  it('fails the start with its rejection as the cause', async () => {
    const worker = spawn('serving.js', { setup: ({ proxy }) => proxy.load(new RangeError('bad')) })
    for (const error of await Promise.all([worker.ready, worker.proxy.who()].map(failureOf))) {
      expect([error.code, error.cause.message]).toEqual(['ERR_WORKER_START', 'bad'])
    }
    expect(await worker.exited).toBe(1)
  })

  it('is finished by close(), for the calls that wait, and cut short by terminate()', async () => {
    const logged = watchLog()
    for (const [end, outcome] of Object.entries({ close: 1, terminate: 'ERR_CLOSED' })) {
      const gate = createGate()
      const setup = async ({ proxy }) => proxy.load(await gate.wait())
      const worker = spawn('serving.js', { setup })
      const call = outcomeOf(worker.proxy.loaded())
      await gate.reached
      const ended = worker[end]()
      gate.open(1)
      await ended
      expect(await call).toBe(outcome)
    }
    expect(logged).toEqual([])
  })
})

describe("a Cluster's setup", () => {
  it('is awaited by ready, and runs for replacements', async () => {
    let models = 0
    const setup = async ({ proxy }) => proxy.load(await proxy.echo(++models))
    const cluster = createServingPool({ setup }).on('error', () => {})
    await cluster.ready
    expect(await cluster.workers[0].proxy.loaded()).toBe(1)
    await failureOf(cluster.proxy.crash())
    expect(await cluster.proxy.loaded()).toBe(2)
  })

  it('keeps a worker for which it failed from all tasks', async () => {
    let starts = 0
    const setup = ({ proxy }) => proxy.load(starts++ ? new Error('bad') : 'model')
    const cluster = createServingPool({ threads: 2, setup }).on('error', () => {})
    await cluster.ready
    const answers = await Promise.all(range(50).map(() => cluster.proxy.loaded()))
    expect(answers).toEqual(Array(50).fill('model'))
  })

  it('rejects ready and the calls if it fails for all', async () => {
    const cause = new Error('bad')
    const cluster = createServingPool({ setup: () => Promise.reject(cause) })
    for (const error of await Promise.all([cluster.ready, cluster.proxy.who()].map(failureOf))) {
      expect([error.code, error.cause === cause]).toEqual(['ERR_WORKER_START', true])
    }
  })

  it('and its online listeners log nothing when the pool is closed under them', async () => {
    const logged = watchLog()
    const gate = createGate()
    const cluster = createServingPool()
    let listening
    cluster.on('online', ({ proxy }) => {
      listening = gate.wait().then(() => proxy.who())
      return listening
    })
    await gate.reached
    await cluster.close()
    gate.open()
    expect([await outcomeOf(listening), logged]).toEqual(['ERR_CLOSED', []])
  })
})

describe('recycle(), when a replacement cannot start', () => {
  it.each([1, 2])('stops, rejects, and keeps all %i old workers', async (threads) => {
    let [model, starts] = ['old', 0]
    const setup = ({ proxy }) => ++starts && proxy.load(model)
    const cluster = createServingPool({ threads, setup })
    const before = await cluster.all.who()
    const logged = watchLog()
    model = new Error('half written')
    const recycling = failureOf(cluster.recycle())
    const meanwhile = Promise.all(range(20).map((key) => cluster.with({ key }).loaded()))
    const { code, cause } = await recycling
    expect([code, cause.message, starts]).toEqual(['ERR_WORKER_START', 'half written', threads + 1])
    expect([await meanwhile, await cluster.all.who()]).toEqual([Array(20).fill('old'), before])
    model = 'new'
    await cluster.recycle()
    expect([await cluster.all.loaded(), logged]).toEqual([Array(threads).fill('new'), []])
  })

  it('keeps the only worker of a pool that could shrink, and lets it finish its task', async () => {
    let model = 'old'
    const cluster = createServingPool({ minThreads: 0, setup: ({ proxy }) => proxy.load(model) })
    const finish = await occupy(cluster.proxy)
    model = new Error('half written')
    const recycling = outcomeOf(cluster.recycle())
    const exit = nextEvent(cluster, 'exit')
    await finish()
    expect([await recycling, await cluster.proxy.loaded()]).toEqual(['ERR_WORKER_START', 'old'])
    await exit
    expect(cluster.stats().exits).toMatchObject({ failedToStart: 1, recycled: 0 })
  })
})
