import { fork } from 'node:child_process'
import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { beforeAll, describe, expect, it } from 'vitest'
import { WebSocket } from 'ws'
import { RELEASES, releasedBuild } from '../../tools/released.mjs'
import { loadBuild } from '../fixtures/versions/api.js'
import { ROOT } from '../support/scripts.js'
import {
  collect,
  failureOf,
  fixture,
  nextEvent,
  range,
  tidy,
  withResolvers,
} from '../support/workers.js'

const folders = { new: ROOT }

beforeAll(async () => {
  for (const release of RELEASES) folders[release] = await releasedBuild(release)
})

const startServer = (workerData, transferList) => {
  const thread = new Worker(fixture('versions/server.js'), { workerData, transferList })
  tidy({ destroy: () => thread.terminate() })
  return thread
}

const connectTo = (library, endpoint, server) => {
  const end = library.connect(endpoint)
  tidy({ destroy: () => end.close() })
  return { end, events: library.mirror(end), server }
}

/** Each joins `library`, in this thread, to the build in `folder`, in another. */
const LINKS = {
  'a MessagePort': (library, folder) => {
    const { port1, port2 } = new MessageChannel()
    return connectTo(library, port1, startServer({ folder, port: port2 }, [port2]))
  },
  'a WebSocket': async (library, folder) => {
    const server = startServer({ folder })
    const [url] = await once(server, 'message')
    return connectTo(library, library.webSocketEndpoint(new WebSocket(url)), server)
  },
  'a ProxyWorker': (library, folder) => {
    const factory = () => new Worker(fixture('versions/worker.js'), { argv: [folder] })
    const end = tidy(new library.ProxyWorker(factory, { expose: { zoom: () => 2 } }))
    return { end, events: end }
  },
}

const createSmall = () => ({
  primitives: [undefined, null, -0, NaN, 2n ** 70n, 'lone \ud800'],
  sparse: Object.assign([], { 2: 'two' }),
  map: new Map([[{ key: 1 }, new Set([new Date(5), /a/g])]]),
  bytes: [Float64Array.of(1.5), Buffer.from('text')],
  url: new URL('https://example.com/'),
})

const createRows = () => range(10_000).map((id) => ({ id, tags: [`tag ${id}`] }))

const PAIRS = RELEASES.flatMap((release) => [
  [release, 'new'],
  ['new', release],
])

describe.each(PAIRS)('a %s client and a %s server', (client, server) => {
  const open = async (link) => {
    const library = await loadBuild(folders[client])
    const linked = await LINKS[link](library, folders[server])
    return { ...linked, library, proxy: linked.end.proxy }
  }

  describe.each(Object.keys(LINKS))('over %s', (link) => {
    it('call, read and fail', async () => {
      const { proxy } = await open(link)
      let sum = 0
      for (const _ of range(300)) sum = await proxy.math.add(sum, 1)
      expect(sum).toBe(300)
      expect(await Promise.all(range(900).map((n) => proxy.echo(n)))).toEqual(range(900))
      expect(await proxy.math.pi).toBe(3.14)

      const error = await failureOf(proxy.fail())
      expect(error).toBeInstanceOf(RangeError)
      expect([error.message, error.code, `${error.cause}`]).toEqual([
        'too big',
        'E_BIG',
        'TypeError: root',
      ])
      expect((await failureOf(proxy.absent())).code).toBe('ERR_NO_SUCH_METHOD')
      expect(await failureOf(proxy.returnUnsendable())).toMatchObject({
        code: 'ERR_UNCLONEABLE',
        path: 'result.cache',
      })
    })

    it('carry small and large values, before and after the hello', async () => {
      const { proxy } = await open(link)
      for (const when of ['before', 'after']) {
        const rows = createRows()
        const [small, large, mixed] = await Promise.all([
          proxy.echo(createSmall()),
          proxy.echo(rows),
          proxy.echo({ rows, last: rows.at(-1), small: createSmall() }),
        ])
        expect([small, mixed.small], when).toStrictEqual([createSmall(), createSmall()])
        expect(JSON.stringify([large, mixed.rows]) === JSON.stringify([rows, rows]), when).toBe(
          true,
        )
        expect(mixed.last, when).toBe(mixed.rows.at(-1))
      }
    })

    it('share callbacks and remote objects', async () => {
      const { proxy, library } = await open(link)
      const callback = (n) => n * 2
      expect(await proxy.callBack({ callback }, 4)).toBe(8)
      expect(await proxy.callBack({ rows: createRows(), callback }, 5)).toBe(10)
      expect(await proxy.echo(callback)).toBe(callback)
      expect(await (await proxy.adder(2))(3)).toBe(5)
      expect(await proxy.addTo(library.remote({ add: (step) => step + 1 }), 1)).toBe(2)
      for (const counter of [await new proxy.Counter(1), await proxy.counter(1)]) {
        expect([await counter.add(1), await proxy.addTo(counter, 1)]).toEqual([2, 3])
        library.release(counter)
        expect((await failureOf(counter.add(1))).code).toBe('ERR_RELEASED')
      }
    })

    it('stream both ways, and stop a producer', async () => {
      const { proxy } = await open(link)
      async function* numbers() {
        yield* range(2000)
      }
      expect(await collect(proxy.double(numbers()))).toEqual(range(2000).map((n) => n * 2))

      const written = []
      const sink = new WritableStream({ write: (chunk) => void written.push(chunk) })
      await proxy.pipe(ReadableStream.from(range(20)), sink)
      expect(written).toEqual(range(20))

      for await (const n of proxy.endless()) if (n === 3) break
      expect(await proxy.lastStream()).toBe('stopped')
    })

    it('cancel, time out and pass context', async () => {
      const { end, proxy } = await open(link)
      expect(await end.with({ context: { user: 7 } }).context()).toEqual({ user: 7 })

      const [forCall, asValue, started] = [
        new AbortController(),
        new AbortController(),
        withResolvers(),
      ]
      const call = failureOf(end.with({ signal: forCall.signal }).waitForAbort(started.resolve))
      const heard = proxy.abortOf(asValue.signal)
      await started.promise
      forCall.abort('the call')
      asValue.abort('the value')
      expect([await call, await proxy.lastAbort(), await heard]).toEqual([
        'the call',
        'the call',
        'the value',
      ])

      expect((await failureOf(end.with({ timeout: 10 }).never())).code).toBe('ERR_TIMEOUT')
      expect(await proxy.math.add(1, 2)).toBe(3)
    })

    it('mirror events', async () => {
      const { events } = await open(link)
      const pong = nextEvent(events, 'pong')
      events.emit('ping', new Date(5), createRows())
      const [date, rows] = await pong
      expect([date, rows.length, rows.at(-1)]).toEqual([new Date(5), 10_000, createRows().at(-1)])
    })
  })

  describe.each(['a MessagePort', 'a WebSocket'])('over %s', (link) => {
    it.each([
      ['client', ({ end }) => end.close()],
      ['server', ({ proxy }) => proxy.hangUp().catch(() => {})],
    ])('both end when the %s closes', async (_, close) => {
      const linked = await open(link)
      const pending = failureOf(linked.proxy.never())
      await linked.proxy.echo()
      const onServer = once(linked.server, 'message')
      close(linked)
      const codes = [(await pending).code, (await linked.end.closed).code, ...(await onServer)]
      expect(codes).toEqual(['ERR_CLOSED', 'ERR_CLOSED', 'ERR_CLOSED'])
    })
  })

  it("let a worker call its parent, and run the worker's hooks on close()", async () => {
    const { end, proxy } = await open('a ProxyWorker')
    const cleanedUp = nextEvent(end, 'cleaned up')
    const exit = nextEvent(end, 'exit')
    expect(await proxy.askParent()).toBe(2)
    const last = proxy.math.add(1, 2)
    await end.close()
    expect([await last, await cleanedUp, await exit]).toEqual([3, [], [0]])
  })
})

describe.each(PAIRS)('a %s Cluster and a %s worker', (pool, worker) => {
  const file = fixture('versions/worker.js')
  const SOURCES = {
    "a factory's thread": (argv) => [() => new Worker(file, { argv })],
    "a factory's thread without shared memory": (argv) => [
      () => new Worker(file, { argv }),
      { sharedMemory: false },
    ],
    "a factory's process": (argv) => [() => fork(file, argv, { serialization: 'advanced' })],
    'a file on a thread': (argv) => [file, { argv }],
    'a file on a process': (argv) => [file, { argv, backend: 'process' }],
  }

  it.each(Object.keys(SOURCES))('run each task once, on %s', async (name) => {
    const { Cluster } = await loadBuild(folders[pool])
    const [source, options] = SOURCES[name]([folders[worker]])
    const cluster = tidy(new Cluster(source, { ...options, threads: 2, expose: { zoom: () => 2 } }))
    const { proxy } = cluster
    for (const api of [proxy, cluster.with({ timeout: 20_000 }), cluster.with({ key: 1 })]) {
      expect(await Promise.all(range(1500).map((n) => api.tally(n)))).toEqual(range(1500))
    }
    // Those that were sent ahead of a long task are taken back.
    const mixed = range(200).map((n) => proxy.tally(n, n % 100 === 3 ? 150 : 0))
    expect(await Promise.all(mixed)).toEqual(range(200))
    const [first, second] = await cluster.all.tallied()
    expect(first + second).toBe(4700)

    expect(await proxy.callBack({ callback: (n) => n * 2 }, 4)).toBe(8)
    expect(await proxy.askParent()).toBe(2)
    expect((await failureOf(cluster.with({ timeout: 10 }).waitForAbort(() => {}))).code).toBe(
      'ERR_TIMEOUT',
    )
    await cluster.close()
  })
})

it.each(['2e7579e', 'new'])(
  'a worker that imports the %s build blocks on the other',
  async (name) => {
    const { ProxyWorker } = await loadBuild(folders[name === 'new' ? '2e7579e' : 'new'])
    const options = { argv: [folders[name]], expose: { zoom: () => 2 } }
    const worker = tidy(new ProxyWorker(fixture('versions/worker.js'), options))
    expect(await worker.proxy.blockOnParent()).toBe(2)
  },
)
