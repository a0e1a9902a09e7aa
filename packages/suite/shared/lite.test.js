import * as full from 'taskwire'
import { mirror } from 'taskwire/events'
import * as lite from 'taskwire/lite'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createEndpoints } from '../support/endpoints.js'
import { collect, failureOf, isBrowser, range, withResolvers } from '../support/workers.js'

const { references, streams, cancellation } = lite

// An end is a library's exports, with a `connect` that has its features.
const liteWith = (...features) => ({
  ...lite,
  connect: (port, options) =>
    lite.connect(port, features.length ? { ...options, features } : options),
})

/** The three ways to join a lite end to another end: `[name, client, server]`. */
const pairsOf = (end) => [
  ['lite to lite', end, end],
  ['lite to full', end, full],
  ['full to lite', full, end],
]

const openPorts = () => {
  const { port1, port2 } = new MessageChannel()
  onTestFinished(() => port1.close())
  return [port1, port2]
}

const common = { add: (a, b) => a + b, echo: (value) => value, never: () => new Promise(() => {}) }

const join = (near, far, api) => {
  const ports = openPorts()
  const server = far.connect(ports[1], { expose: { ...common, ...api } })
  const client = near.connect(ports[0], { expose: common })
  return { client, server, proxy: client.proxy }
}

class Counter {
  count = 0

  add(step) {
    this.count += step
    return this.count
  }
}

async function* count(length) {
  yield* range(length)
}

const readableOf = (items) =>
  new ReadableStream({
    start(controller) {
      for (const item of items) controller.enqueue(item)
      controller.close()
    },
  })

const abortOf = (signal) =>
  new Promise((resolve) => {
    if (signal.aborted) resolve(signal.reason)
    else signal.addEventListener('abort', () => resolve(signal.reason))
  })

describe.each(pairsOf(liteWith()))('lite with no features, %s', (_, near, far) => {
  it('calls nested methods both ways, and reads', async () => {
    const { proxy, server } = join(near, far, {
      deeply: { counter: new Counter() },
      askBack: async (n) => 1 + (await server.proxy.add(n, 10)),
    })
    expect(await proxy.deeply.counter.add(2)).toBe(2)
    expect(await proxy.deeply.counter.count).toBe(2)
    expect(await proxy.askBack(100)).toBe(111)
    expect(await Promise.all(range(300).map((n) => proxy.echo(n)))).toEqual(range(300))
  })

  it('reaches only what was exposed', async () => {
    const { client } = join(near, far)
    for (const path of ['absent', 'add.constructor', '__proto__.toString']) {
      const error = await failureOf(client.invokeTask({ path }))
      expect(error).toBeInstanceOf(near.TaskwireError)
      expect(error.code).toBe('ERR_NO_SUCH_METHOD')
    }
  })

  it('keeps errors whole, thrown or nested as data', async () => {
    const create = () =>
      Object.assign(new RangeError('too big', { cause: new TypeError('root') }), {
        name: 'ValidationError',
        limits: { max: 3 },
        unsendable: new WeakMap(),
      })
    const { proxy } = join(near, far, { fail: (reason = create()) => Promise.reject(reason) })
    const nested = await proxy.echo({ byRow: new Map([[1, [create()]]]) })
    for (const error of [await failureOf(proxy.fail()), nested.byRow.get(1)[0]]) {
      expect(error).toBeInstanceOf(RangeError)
      expect({ ...error }).toEqual({ name: 'ValidationError', limits: { max: 3 } })
      expect([error.message, `${error.cause}`]).toEqual(['too big', 'TypeError: root'])
    }
    for (const reason of [0, null, { status: 404 }])
      expect(await failureOf(proxy.fail(reason))).toStrictEqual(reason)
  })

  it("drops an error's field that needs a feature, and keeps the error", async () => {
    const error = Object.assign(new Error('no'), { code: 'E_NO', retry() {} })
    expect({ ...(await join(near, far).proxy.echo(error)) }).toEqual({ code: 'E_NO' })
  })

  it('carries what structuredClone does', async () => {
    const { proxy } = join(near, far)
    const values = [
      ...[undefined, null, -0, NaN, 2n ** 70n, 'lone \ud800', new Date(5), /a+/giu, Object(1)],
      Object.assign([], { 2: 'two', extra: true }),
      new Map([[{ key: 1 }, new Set([1n, undefined])]]),
      ...[Float64Array.of(1.5), new ArrayBuffer(3), new DataView(new ArrayBuffer(2))],
    ]
    for (const value of values)
      expect(await proxy.echo(value)).toStrictEqual(structuredClone(value))
    expect(await (await proxy.echo(new Blob(['text']))).text()).toBe('text')

    const root = { rows: range(20_000).map((id) => ({ id })) }
    root.again = [root, root.rows.at(-1)]
    const got = await proxy.echo(root)
    expect([got.again[0] === got, got.again[1] === got.rows[19_999]]).toEqual([true, true])
  })

  it('refuses one call for a value that can never cross', async () => {
    const { proxy } = join(near, far)
    expect(await failureOf(proxy.echo({ cache: new WeakMap() }))).toMatchObject({
      code: 'ERR_UNCLONEABLE',
      path: 'args[0].cache',
    })
    expect(await proxy.add(1, 2)).toBe(3)
  })

  it('moves what is marked, both ways, and copies the rest', async () => {
    const [plain, copied, moved, listed, unlisted, returned] = range(6).map(() => Uint8Array.of(7))
    const { proxy } = join(near, far, { give: () => far.transfer(returned) })
    const got = await proxy.echo([
      plain,
      near.transfer([near.copy(copied), moved]),
      near.transfer([listed, unlisted], [listed.buffer]),
    ])
    expect([...got.flat(), await proxy.give()].map((bytes) => bytes[0])).toEqual(Array(6).fill(7))
    expect([plain, copied, moved, listed, unlisted, returned].map(({ length }) => length)).toEqual([
      1, 1, 0, 0, 1, 0,
    ])
  })

  it('carries registered types', async () => {
    class Distance {
      constructor(metres) {
        this.metres = metres
      }
    }
    const type = {
      name: 'Distance',
      test: (value) => value instanceof Distance,
      encode: ({ metres }) => metres,
      decode: (metres) => new Distance(metres),
    }
    for (const end of [near, far]) onTestFinished(end.registerType(type))
    const [got] = await join(near, far).proxy.echo([new Distance(5)])
    expect([got instanceof Distance, got.metres]).toEqual([true, 5])
  })

  it('holds calls until the peer is there, with their values as they were', async () => {
    const [left, right] = createEndpoints()
    const client = near.connect(left)
    const list = []
    const calls = range(3).map((n) => {
      list.push(n)
      return client.proxy.echo(list)
    })
    // Its greeting arrives while no one listens, and is lost.
    await right.delivered()
    const server = far.connect(right, { expose: common })
    expect(await Promise.all(calls)).toEqual([[0], [0, 1], [0, 1, 2]])
    await Promise.all([client.ready, server.ready])
  })

  it('rejects the calls of both ends on close', async () => {
    const { client, server, proxy } = join(near, far)
    const pending = [proxy.never(), server.proxy.never()].map(failureOf)
    await proxy.add(1, 2)
    client.close()
    const reasons = [...pending, client.closed, server.closed, failureOf(proxy.add(1, 2))]
    expect((await Promise.all(reasons)).map(({ code }) => code)).toEqual(
      Array(5).fill('ERR_CLOSED'),
    )
  })
})

describe.each(pairsOf(liteWith(references)))('lite with references, %s', (_, near, far) => {
  it('carries functions both ways', async () => {
    const { proxy } = join(near, far, {
      callBack: ({ callback }) => callback(4),
      adder: (step) => (n) => n + step,
    })
    const callback = (n) => n * 2
    expect(await proxy.callBack({ callback })).toBe(8)
    expect(await (await proxy.adder(2))(3)).toBe(5)
    expect(await proxy.echo(callback)).toBe(callback)
  })

  it('carries remote objects, constructs and releases', async () => {
    const { proxy } = join(near, far, {
      Counter,
      create: () => far.remote(new Counter()),
      addTo: (counter) => counter.add(1),
    })
    const own = near.remote(new Counter())
    await proxy.addTo(own)
    expect(own.count).toBe(1)
    for (const counter of [await new proxy.Counter(), await proxy.create()]) {
      expect([await counter.add(2), await proxy.addTo(counter)]).toEqual([2, 3])
      near.release(counter)
      expect((await failureOf(counter.add(1))).code).toBe('ERR_RELEASED')
    }
  })
})

describe.each(pairsOf(liteWith(streams)))('lite with streams, %s', (_, near, far) => {
  it('carries generators both ways, and loops over a call', async () => {
    const { proxy } = join(near, far, { count, collect })
    expect(await collect(proxy.count(1000))).toEqual(range(1000))
    expect(await collect(await proxy.count(3))).toEqual(range(3))
    expect(await proxy.collect(count(1000))).toEqual(range(1000))
  })

  it("runs the producer's finally on break", async () => {
    const stopped = withResolvers()
    const { proxy } = join(near, far, {
      async *endless() {
        try {
          for (;;) yield 'item'
        } finally {
          stopped.resolve('stopped')
        }
      },
    })
    for await (const _item of proxy.endless()) break
    expect(await stopped.promise).toBe('stopped')
  })

  it('carries web streams', async () => {
    const { proxy } = join(near, far, { readableOf, pipe: (from, to) => from.pipeTo(to) })
    const written = []
    const sink = () => new WritableStream({ write: (chunk) => void written.push(chunk) })
    await proxy.pipe(readableOf([1, 2]), sink())
    await (await proxy.readableOf([3, 4])).pipeTo(sink())
    expect(written).toEqual([1, 2, 3, 4])
  })

  it.skipIf(isBrowser)('carries Node streams (browsers have none)', async () => {
    const { PassThrough, Readable } = process.getBuiltinModule('stream')
    const { proxy } = join(near, far, { through: () => new PassThrough({ objectMode: true }) })
    const readable = await proxy.echo(Readable.from([1, 2, 3]))
    expect(readable).toBeInstanceOf(Readable)
    expect(await collect(readable.pipe(await proxy.through()))).toEqual([1, 2, 3])
  })

  it('has references too', async () => {
    const { proxy } = join(near, far, { callBack: (callback) => callback(4) })
    expect(await proxy.callBack((n) => n * 2)).toBe(8)
  })
})

describe.each(pairsOf(liteWith(cancellation)))('lite with cancellation, %s', (_, near, far) => {
  /** `wait()` never ends. `started` gives the signal of its task. */
  const joinWaiting = () => {
    const started = withResolvers()
    const wait = () => {
      started.resolve(far.currentTask().signal)
      return common.never()
    }
    return { ...join(near, far, { wait }), started: started.promise }
  }

  it('aborts a call and its task', async () => {
    const { client, started } = joinWaiting()
    const controller = new AbortController()
    const call = failureOf(client.with({ signal: controller.signal }).wait())
    const signal = await started
    controller.abort('enough')
    expect([await call, await abortOf(signal)]).toEqual(['enough', 'enough'])
  })

  it('times out, and goes on', async () => {
    const { client, proxy } = join(near, far)
    expect((await failureOf(client.with({ timeout: 10 }).never())).code).toBe('ERR_TIMEOUT')
    expect(await proxy.add(1, 2)).toBe(3)
  })

  it('passes context', async () => {
    const { client } = join(near, far, { context: () => far.currentTask().context })
    expect(await client.with({ context: { user: 7 } }).context()).toEqual({ user: 7 })
  })

  it('carries an AbortSignal as an argument and as a result', async () => {
    const [ours, theirs] = [new AbortController(), new AbortController()]
    const { proxy } = join(near, far, { abortOf, signal: () => theirs.signal })
    const heard = [proxy.abortOf(ours.signal), abortOf(await proxy.signal())]
    ours.abort('ours')
    theirs.abort('theirs')
    expect(await Promise.all(heard)).toEqual(['ours', 'theirs'])
  })
})

describe('a value that needs a missing feature', () => {
  const expectRefusal = async (call, feature) => {
    const error = await failureOf(call)
    expect(error.code).toBe('ERR_UNCLONEABLE')
    expect(error.message).toContain(feature)
  }

  /** The most that an end can have without each feature. Streams bring references. */
  const ALL_BUT = {
    references: liteWith(cancellation),
    streams: liteWith(references, cancellation),
    cancellation: liteWith(references, streams),
  }

  describe.each([
    ['a function', 'references', () => () => {}],
    ['a remote object', 'references', (end) => end.remote({})],
    ['a generator', 'streams', () => count(1)],
    ['a ReadableStream', 'streams', () => readableOf([])],
    ['a WritableStream', 'streams', () => new WritableStream()],
    ['an AbortSignal', 'cancellation', () => new AbortController().signal],
  ])('%s', (_, feature, create) => {
    it.each([
      ['neither end has any feature', liteWith(), liteWith()],
      ['the client lacks it', ALL_BUT[feature], full],
      ['the server lacks it', full, ALL_BUT[feature]],
      [
        'the server lacks it, and a lite client has it',
        liteWith(references, streams, cancellation),
        ALL_BUT[feature],
      ],
    ])('fails only its own call when %s', async (_, near, far) => {
      let runs = 0
      const { proxy } = join(near, far, { take: () => runs++, give: () => [create(far)] })
      // The first round is sent before the client can know what its peer has.
      for (const _round of range(2)) {
        const outcomes = await Promise.all([
          proxy.echo('before'),
          expectRefusal(proxy.take({ member: create(near) }), feature),
          expectRefusal(proxy.give(), feature),
          proxy.echo('after'),
        ])
        expect([outcomes[0], outcomes[3], runs]).toEqual(['before', 'after', 0])
      }
    })
  })

  it.each(pairsOf(liteWith()))('fails `new`, %s', async (_, near, far) => {
    const { proxy } = join(near, far, { Counter })
    await expectRefusal(new proxy.Counter(), 'references')
    expect(await proxy.add(1, 2)).toBe(3)
  })

  it.each(pairsOf(liteWith()))('moves nothing once the peer is known, %s', async (_, near, far) => {
    const { client, proxy } = join(near, far)
    await client.ready
    const bytes = near.transfer(new Uint8Array(4))
    await expectRefusal(proxy.echo([bytes, () => {}]), 'references')
    expect(bytes.length).toBe(4)
  })
})

describe('lite', () => {
  it('goes on after a full peer has emitted an event and timed a call out', async () => {
    const { client, proxy } = join(full, liteWith())
    mirror(client).emit('unheard', 1)
    await client.ready
    expect((await failureOf(client.with({ timeout: 10 }).never())).code).toBe('ERR_TIMEOUT')
    expect(await proxy.add(1, 2)).toBe(3)
  })

  it.each([
    ['timeout', 10],
    ['signal', new AbortController().signal],
    ['context', 'user'],
  ])('throws at once for with({ %s }) without cancellation', (option, value) => {
    const { client } = join(liteWith(references, streams), full)
    const use = () => client.with({ [option]: value })
    expect(use).toThrow(TypeError)
    expect(use).toThrow('cancellation')
  })

  it('throws for a `features` option that is not a list of features', () => {
    const [port] = openPorts()
    for (const features of [streams, 'streams', ['streams'], [undefined], [{}], [lite.copy]]) {
      const use = () => lite.connect(port, { features })
      expect(use).toThrow(TypeError)
      expect(use).toThrow('features')
    }
  })

  it('takes an empty list of features, and one that repeats a feature', async () => {
    const end = (features) => ({
      connect: (port, options) => lite.connect(port, { ...options, features }),
    })
    expect(await join(end([]), end([])).proxy.add(1, 2)).toBe(3)
    const repeated = end([streams, references, streams])
    expect(await collect(join(repeated, repeated, { count }).proxy.count(3))).toEqual(range(3))
  })
})
