import { release } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { createPool, holdTask } from '../support/pools.js'
import { createSilentPool } from '../support/silent-pools.js'
import { failureOf, isBrowser, nextEvent, range, spawn } from '../support/workers.js'

const MB = 2 ** 20

const codeOf = async (call) => (await failureOf(call)).code

/** The ids of the workers whose hooks have run. It grows. */
const watchHooks = (emitter) => {
  const ids = []
  emitter.on('closing', (id) => ids.push(id))
  return ids
}

describe('a worker that has had its share of tasks', () => {
  it.each([
    ['a function', 'openFunction', (who) => who(), release],
    ['a remote object', 'openObject', (object) => object.who(), release],
    ['a stream', 'openStream', async (rows) => (await rows.next()).value, (rows) => rows.return()],
  ])('takes no more, but serves %s until it is released', async (_what, method, ask, free) => {
    const cluster = createSilentPool({ threads: 1, maxTasksPerWorker: 1 })
    const closed = watchHooks(cluster)
    const online = nextEvent(cluster, 'online')
    const served = await cluster.proxy[method]()
    const id = await ask(served)
    const later = [await cluster.proxy.who(), await cluster.proxy.who()]
    expect(new Set([id, ...later]).size).toBe(3)
    expect([await ask(served), closed.includes(id)]).toEqual([id, false])
    await free(served)
    while (!closed.includes(id)) await nextEvent(cluster, 'closing')
    const [old] = await online
    expect(await old.exited).toBe(0)
  })
})

describe('a worker whose cancelled task hangs', () => {
  it('runs its hooks after killGrace', async () => {
    const cluster = createSilentPool({ threads: 1, killGrace: 20 })
    const closed = watchHooks(cluster)
    const controller = new AbortController()
    const call = failureOf(cluster.with({ signal: controller.signal }).announce('hang'))
    const [id] = await nextEvent(cluster, 'began')
    controller.abort()
    await Promise.all([call, nextEvent(cluster, 'exit')])
    expect(closed).toEqual([id])
    expect(await cluster.proxy.who()).not.toBe(id)
  })
})

describe('workerId', () => {
  it('runs from 1 to threads, and is known while the file loads', async () => {
    const { all } = createPool({ threads: 3 }, 'numbered.js')
    expect((await all.number()).sort()).toEqual([1, 2, 3])
    expect((await all.numberAtLoad()).sort()).toEqual([1, 2, 3])
  })

  it('is inherited after a death and after recycling', async () => {
    const cluster = createPool({}, 'numbered.js').on('error', () => {})
    const keyed = cluster.with({ key: 'a' })
    const number = await keyed.number()
    await failureOf(keyed.work(0, 'crash'))
    expect(await keyed.number()).toBe(number)
    await cluster.recycle()
    expect([await keyed.number(), (await cluster.all.number()).sort()]).toEqual([number, [1, 2]])
  })

  it('is inherited after maxTasksPerWorker', async () => {
    const { proxy } = createPool({ threads: 1, maxTasksPerWorker: 1 }, 'numbered.js')
    expect(await Promise.all(range(3).map(() => proxy.number()))).toEqual([1, 1, 1])
  })

  it('is undefined outside a pool', async () => {
    expect(await spawn('numbered.js').proxy.number()).toBeUndefined()
  })
})

describe('maxMemoryPerWorker', () => {
  describe.skipIf(isBrowser)('where memory can be measured', () => {
    it.skipIf(globalThis.Bun).each(['heap', 'buffers'])(
      'replaces a worker over it in %s, between tasks (Bun measures only when it collects)',
      async (kind) => {
        const cluster = createSilentPool({ threads: 1, maxMemoryPerWorker: 64 * MB })
        const closing = nextEvent(cluster, 'closing')
        const ids = await Promise.all(
          [MB, MB, 96 * MB, MB, MB].map((bytes) => cluster.proxy.hoard(kind, bytes)),
        )
        expect(ids.map((id) => ids.indexOf(id))).toEqual([0, 0, 0, 3, 3])
        expect(await closing).toEqual([ids[0]])
      },
    )

    it('must be a positive number', () => {
      for (const maxMemoryPerWorker of [-1, '1gb', Number.NaN])
        expect(() => createSilentPool({ maxMemoryPerWorker })).toThrow(TypeError)
    })
  })

  it.runIf(isBrowser)('is refused in a browser, which cannot measure it', () => {
    const create = () => createSilentPool({ maxMemoryPerWorker: 64 * MB })
    expect(create).toThrow(TypeError)
    expect(create).toThrow(/maxMemoryPerWorker/)
  })
})

describe('recycle', () => {
  it('replaces every worker under load, with its hooks, and fails no task', async () => {
    const cluster = createSilentPool()
    const closed = watchHooks(cluster)
    const before = await cluster.all.who()
    let isRecycled = false
    const client = async () => {
      do {
        expect(await Promise.all(range(50).map((n) => cluster.proxy.work(n)))).toEqual(range(50))
      } while (!isRecycled)
    }
    const recycle = async () => {
      await cluster.recycle()
      isRecycled = true
      return cluster.all.who()
    }
    const clients = range(4).map(client)
    const [after] = await Promise.all([recycle(), ...clients])
    expect([after.length, new Set([...before, ...after]).size]).toEqual([2, 4])
    while (closed.length < 2) await nextEvent(cluster, 'closing')
    expect([closed.sort(), cluster.stats().failed]).toEqual([before.sort(), 0])
  })

  it('lets a running task finish, and gives the waiting ones to the replacement', async () => {
    const cluster = createPool({ threads: 1 })
    const held = await holdTask(cluster.proxy)
    const recycled = cluster.recycle()
    const waiting = cluster.proxy.who()
    expect(await held.finish()).toBe(held.id)
    await recycled
    expect(await waiting).not.toBe(held.id)
  })

  it('resolves for each of two calls at once, and for a pool without workers', async () => {
    const cluster = createSilentPool({ threads: 1, minThreads: 0 })
    await cluster.recycle()
    const id = await cluster.proxy.who()
    await Promise.all([cluster.recycle(), cluster.recycle()])
    expect(await cluster.proxy.who()).not.toBe(id)
  })
})

describe.each([
  ['Cluster', (options) => createSilentPool({ threads: 1, ...options })],
  ['ProxyWorker', (options) => spawn('silent-pool.js', options)],
])('close with a timeout, on a %s,', (_name, create) => {
  it('rejects the calls that are still pending, and runs the hooks', async () => {
    const subject = create()
    const closed = watchHooks(subject)
    const codes = [subject.proxy.announce('hang'), subject.proxy.work(0, 'hang')].map(codeOf)
    const [id] = await nextEvent(subject, 'began')
    await subject.close({ timeout: 20 })
    expect([await Promise.all(codes), closed]).toEqual([['ERR_CLOSED', 'ERR_CLOSED'], [id]])
  })

  it('resolves though a task spins for ever', async () => {
    const subject = create({ closeTimeout: 200 }).on('error', () => {})
    const codes = [subject.proxy.announce('spin'), subject.proxy.work(0)].map(codeOf)
    await nextEvent(subject, 'began')
    await subject.close({ timeout: 20 })
    expect(await Promise.all(codes)).toEqual(['ERR_CLOSED', 'ERR_CLOSED'])
  })

  it('lets calls finish, and waits no longer than they take', async () => {
    const subject = create()
    const calls = Promise.all(range(100).map((n) => subject.proxy.work(n)))
    await subject.close({ timeout: 3_600_000 })
    expect(await calls).toEqual(range(100))
  })

  it('refuses a wrong option', async () => {
    const close = async (options) => create().close(options)
    for (const options of [{ timeout: -1 }, { timeout: 'soon' }, { timeOut: 1 }])
      expect(await failureOf(close(options))).toBeInstanceOf(TypeError)
  })
})

describe.each([
  ['a default export', 'js'],
  ['module.exports', 'cjs'],
])('a promise as %s', (_what, extension) => {
  it('is awaited, and its value is the API', async () => {
    const name = `files/promised.${extension}`
    for (const { proxy } of [spawn(name), createPool({ threads: 1 }, name)])
      expect([await proxy.increment(), await proxy.count]).toEqual([1, 1])
  })

  it('fails the start if it rejects', async () => {
    const worker = spawn(`files/promised-rejects.${extension}`).on('error', () => {})
    const errors = await Promise.all([worker.ready, worker.proxy.increment()].map(failureOf))
    expect(errors.map(({ code, cause }) => [code, cause?.message])).toEqual(
      Array(2).fill(['ERR_WORKER_START', 'no model']),
    )
  })
})
