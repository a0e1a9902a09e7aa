import { Cluster, connect, inline, ProxyWorker, Worker } from 'taskwire'
import { describe, expect, it } from 'vitest'
import {
  backend,
  failureOf,
  fixture,
  isBrowser,
  nextEvent,
  spawn,
  tidy,
  variant,
} from '../support/workers.js'

describe('inline', () => {
  it('runs a function that returns the API, with what a file would import', async () => {
    const define = async ({ self, parent, workerData, currentTask }) => {
      self.emit('loaded', await parent.proxy.name())
      return { math: { scale: (n) => n * workerData }, context: () => currentTask().context }
    }
    const worker = tidy(
      new ProxyWorker(inline(define), {
        ...variant,
        workerData: 3,
        expose: { name: () => 'parent' },
      }),
    )
    expect([await nextEvent(worker, 'loaded'), await worker.proxy.math.scale(2)]).toEqual([
      ['parent'],
      6,
    ])
    expect(await worker.with({ context: 'mine' }).context()).toBe('mine')
  })

  it('serves a Cluster', async () => {
    const cluster = tidy(
      new Cluster(
        inline(() => ({ twice: (n) => n * 2 })),
        { ...variant, threads: 2 },
      ),
    )
    expect(await cluster.all.twice(2)).toEqual([4, 4])
  })

  it('fails clearly for a function that is not self-contained', async () => {
    const outer = Math.random()
    const worker = tidy(
      new ProxyWorker(
        inline(() => ({ outer })),
        variant,
      ),
    )
    expect((await failureOf(worker.ready)).cause).toBeInstanceOf(ReferenceError)
    expect(() => inline(Math.max)).toThrow(/written in JavaScript/)
  })
})

describe('workers among themselves', () => {
  it('lets a file start itself as its own worker', async () => {
    const { start } = await import(/* @vite-ignore */ fixture('self-starting.js').href)
    expect(await tidy(start(variant)).proxy.where()).toBe('worker')
  })

  it('lets a worker start workers', async () => {
    expect(await spawn('nesting.js').proxy.addInChild(backend, 1, 2)).toBe(3)
  })

  it('connects siblings through createPort, and fails their calls when the server goes', async () => {
    const [server, client] = [spawn(), spawn('nesting.js')]
    await client.proxy.connectTo(server.createPort())
    expect(await client.proxy.askSibling('counter.increment', 5)).toBe(5)
    expect(await server.proxy.counter.count).toBe(5)
    const direct = connect(server.createPort())
    const pending = [client.proxy.askSibling('never'), direct.proxy.never()].map(failureOf)
    await Promise.all([direct.proxy.add(1, 1), client.proxy.askSibling('add', 1, 1)])
    await server.terminate()
    expect((await Promise.all(pending)).map(({ code }) => code)).toEqual([
      'ERR_CLOSED',
      'ERR_CLOSED',
    ])
  })
})

it('fails the calls on the port of a worker that never starts', async () => {
  const worker = spawn('files/throws.js').on('error', () => {})
  const port = worker.createPort()
  expect((await failureOf(connect(port).proxy.add(1, 2))).code).toBe('ERR_CLOSED')
  port.close()
})

describe('the Worker class', () => {
  const start = (name, options) => {
    const worker = new Worker(fixture(name), { ...(!isBrowser && { backend }), ...options })
    tidy({ destroy: () => worker.terminate() })
    return worker
  }
  const next = (worker, type) =>
    new Promise((resolve) => worker.addEventListener(type, resolve, { once: true }))

  it('runs a plain browser script, which outlives an uncaught error', async () => {
    const worker = start('files/browser-script.js')
    worker.postMessage({ number: 21 })
    expect((await next(worker, 'message')).data).toBe(42)
    worker.postMessage({ shouldThrow: true })
    const message = await new Promise((resolve) => {
      worker.onerror = (event) => resolve(event.preventDefault() ?? event.message)
    })
    expect(message).toContain('asked to')
    const { port1, port2 } = new MessageChannel()
    worker.postMessage({ number: 1 }, [port2])
    const { data } = await new Promise((resolve) => {
      port1.onmessage = resolve
    })
    port1.close()
    expect(data).toBe(2)
  })

  it('reports a script that is missing', async () => {
    const event = await next(start('files/missing.js'), 'error')
    event.preventDefault()
    expect(event.type).toBe('error')
  })

  it('serves as the factory of a ProxyWorker', async () => {
    const worker = tidy(new ProxyWorker(() => start('factory.js', { type: 'module' })))
    expect([await worker.proxy.add(1, 2), worker.backend]).toEqual([3, backend])
    await worker.close()
    expect(await worker.exited).toBe(0)
  })
})

describe('the local backend', () => {
  it('keeps the state, events and data of each worker apart', async () => {
    const workers = ['a', 'b'].map((workerData) =>
      spawn('aware.js', { backend: 'local', workerData }),
    )
    expect(await Promise.all(workers.map(({ proxy }) => proxy.info()))).toEqual(
      ['a', 'b'].map((workerData) => ({ isMainThread: false, workerData })),
    )
    const [first, second] = [1, 2].map(() => spawn('api.js', { backend: 'local' }))
    second.on('mine', () => expect.unreachable())
    await Promise.all([
      nextEvent(first, 'mine'),
      first.proxy.counter.increment(),
      first.proxy.emit('mine'),
    ])
    expect([await second.proxy.counter.count, first.backend]).toEqual([0, 'local'])
  })

  it('runs calls that arrive together as the worker that they are for', async () => {
    const workers = [1, 2].map(() => spawn('api.js', { backend: 'local' }))
    const heard = workers.map((worker) => {
      const values = []
      worker.on('mine', (value) => values.push(value))
      return values
    })
    await Promise.all(workers.map(({ ready }) => ready))
    // Each block uses up its worker's turn, so that the next call waits in the inbox.
    const emitAll = ({ proxy }, index) =>
      Array.from({ length: 5 }, () => Promise.all([proxy.block(3), proxy.emit('mine', index)]))
    await Promise.all(workers.flatMap(emitAll))
    expect(heard).toEqual([Array(5).fill(0), Array(5).fill(1)])
  })

  it('closes and terminates', async () => {
    const ran = []
    const closing = spawn('aware.js', {
      backend: 'local',
      expose: { hookRan: (name) => ran.push(name) },
    })
    await closing.proxy.addHook('hook')
    await closing.close()
    const terminated = spawn('api.js', { backend: 'local' })
    const pending = failureOf(terminated.proxy.never())
    await terminated.terminate()
    expect([ran, (await pending).code, await terminated.exited]).toEqual([
      ['hook'],
      'ERR_CLOSED',
      0,
    ])
    expect((await failureOf(spawn('files/throws.js', { backend: 'local' }).ready)).cause.code).toBe(
      'E_CONFIG',
    )
  })
})
