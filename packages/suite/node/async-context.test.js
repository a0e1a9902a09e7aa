import { AsyncLocalStorage } from 'node:async_hooks'
import { Writable } from 'node:stream'
import { Cluster, connect, inline, ProxyWorker, remote } from 'taskwire'
import { describe, expect, it, onTestFinished } from 'vitest'
import { collect, factoryOf, failureOf, nextEvent, range, tidy } from '../support/workers.js'

const requests = new AsyncLocalStorage()
const current = () => requests.getStore()
const USERS = range(12).map((n) => `user ${n}`)

const source = inline(({ parent, self }) => {
  const rest = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
  const kept = []
  return {
    ask: async (callback, milliseconds = 0) => {
      await rest(milliseconds)
      return callback()
    },
    async *askInStream(callback) {
      await rest(1)
      yield await callback()
    },
    use: async (object, numbers, sink) => {
      await new Promise((resolve) => sink.write('x', resolve))
      return [await object.user(), (await numbers.next()).value]
    },
    askForItem: (_item, callback) => callback(),
    askInSubtask(callback, depth) {
      return depth ? parent.pool.proxy.askInSubtask(callback, depth - 1) : callback()
    },
    defer: async ({ callback, isSlow }) => {
      if (isSlow) await rest(25)
      return () => callback()
    },
    keep: (callback) => kept.push(callback),
    askKept: () => Promise.all(kept.map((callback) => callback())),
    isKept: (callback) => kept.includes(callback),
    announce: () => {
      self.emit('news')
      return parent.proxy.look()
    },
    hang: () => new Promise(() => {}),
    crash: () => process.exit(3),
  }
})

describe.each(['thread', 'process', 'local'])('on the backend %s', (backend) => {
  const createPool = (options) => tidy(new Cluster(source, { backend, threads: 1, ...options }))
  const createWorker = () => tidy(new ProxyWorker(source, { backend }))
  const asEach = (action) => Promise.all(USERS.map((user, n) => requests.run(user, action, n)))

  it('a callback runs in the context of its call, whoever started the worker', async () => {
    const { proxy } = createPool({ minThreads: 0, maxTasksPerWorker: 5 })
    expect(await asEach(() => proxy.ask(() => current()))).toEqual(USERS)
  })

  it.each([1, 4])(
    'so does one function that all calls bring, %i at a time',
    async (concurrency) => {
      const { proxy } = createPool({ concurrency })
      expect(await asEach((n) => proxy.ask(current, 12 - n))).toEqual(USERS)
      expect((await asEach(() => collect(proxy.askInStream(current)))).flat()).toEqual(USERS)
    },
  )

  it('so does a function among the arguments of each(), or in its items', async () => {
    const cluster = createPool({ threads: 2 })
    const thrice = USERS.map((user) => [user, user, user])
    expect(await asEach(() => cluster.each(range(3)).askForItem(current))).toEqual(thrice)
    expect(await asEach(() => cluster.each(Array(3).fill(current)).ask())).toEqual(thrice)
  })

  it('so does one in an item that each() has shared out again', async () => {
    const items = range(300).map((n) => ({ callback: () => current(), isSlow: n % 100 === 50 }))
    const cluster = createPool()
    const deferred = await requests.run('ann', () => cluster.each(items.values()).defer())
    expect([...new Set(await Promise.all(deferred.map((ask) => ask())))]).toEqual(['ann'])
  })

  it.each([1, 2])('so does one that is handed on to subtasks, on %i workers', async (threads) => {
    const { proxy } = createPool({ threads })
    expect(await asEach(() => proxy.askInSubtask(() => current(), 4))).toEqual(USERS)
    const shared = await asEach(() => proxy.askInSubtask(current, 4))
    expect(shared.filter((user, n) => user && user !== USERS[n])).toEqual([])
  })

  it("so do a remote object's methods and streams", async () => {
    const { proxy } = createWorker()
    async function* numbers() {
      yield current()
    }
    const seen = await asEach(async () => {
      let writer
      const write = (_chunk, _encoding, done) => {
        writer = current()
        done()
      }
      return [
        ...(await proxy.use(remote({ user: current }), numbers(), new Writable({ write }))),
        writer,
      ]
    })
    expect(seen).toEqual(USERS.map((user) => [user, user, user]))
  })

  it("a kept callback has its own call's context, or if it is shared no one's", async () => {
    const { proxy } = createWorker()
    await requests.run('ann', () => proxy.keep(() => current()))
    await requests.run('bob', () => proxy.keep(current))
    expect(await requests.run('cat', () => proxy.isKept(current))).toBe(true)
    expect(await requests.run('dan', () => proxy.askKept())).toEqual(['ann', undefined])
  })

  it('all else runs in the context in which the pool was made', async () => {
    const seen = new Set()
    const look = (what) => () => void seen.add(`${what}: ${current()}`)
    const options = { minThreads: 0, maxTasksPerWorker: 4, killGrace: 1, setup: look('setup') }
    const cluster = requests.run('app', createPool, {
      ...options,
      expose: { look: look('expose') },
    })
    for (const name of ['online', 'exit', 'news']) cluster.on(name, look(name))
    await asEach(() => cluster.with({ timeout: 20_000 }).announce())
    await requests.run('eve', () => failureOf(cluster.with({ timeout: 1 }).hang()))
    await requests.run('fay', () => Promise.all([nextEvent(cluster, 'exit'), cluster.recycle()]))
    await requests.run('gus', async () => {
      await cluster.proxy.announce()
      await cluster.close()
    })
    const expected = ['exit', 'expose', 'news', 'online', 'setup'].map((what) => `${what}: app`)
    expect([...seen].sort()).toEqual(expected)
  })
})

it('a callback has the context of its call on a bare connection too', async () => {
  const { port1, port2 } = new MessageChannel()
  onTestFinished(() => port1.close())
  connect(port1, { expose: { ask: (callback) => callback() } })
  const { proxy } = connect(port2)
  expect(
    await Promise.all(USERS.map((user) => requests.run(user, () => proxy.ask(current)))),
  ).toEqual(USERS)
})

it("a factory's first worker is no part of the request that starts it", async () => {
  const cluster = tidy(new Cluster(factoryOf('factory.js'), { threads: 1, minThreads: 0 }))
  const seen = new Promise((resolve) => cluster.on('online', () => resolve(current())))
  await requests.run('ann', () => cluster.proxy.add(1, 2))
  expect(await seen).toBeUndefined()
})

it('a restarted worker runs setup and its events in the context of its ProxyWorker', async () => {
  const seen = []
  const see = () => void seen.push(current())
  const dying = inline(() => ({ exit: () => process.exit(1), echo: () => {} }))
  const worker = requests.run('start-up', () =>
    tidy(new ProxyWorker(dying, { restart: true, setup: see })),
  )
  worker.on('online', see).on('error', () => {})
  await failureOf(worker.proxy.exit())
  await requests.run('ann', () => worker.proxy.echo())
  expect(seen).toEqual(Array(4).fill('start-up'))
})
