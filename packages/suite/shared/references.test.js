import { registerType, release, remote } from 'taskwire'
import { describe, expect, it, onTestFinished } from 'vitest'
import { Money, Overdrawn, registerMoney } from '../fixtures/money.js'
import { connectPair } from '../support/endpoints.js'
import { backend, DISPOSE, failureOf, nextEvent, range, spawn } from '../support/workers.js'

const start = () => spawn('references.js')
const codeOf = async (call) => (await failureOf(call)).code

describe('functions', () => {
  it('cross at any depth, in both directions', async () => {
    const { proxy } = start()
    expect(await proxy.callNested({ handlers: [(n) => n * 2] }, 21)).toBe(42)
    expect(await (await proxy.adder(1))(2)).toBe(3)
  })

  it("pass a callback's error on", async () => {
    const fail = () => Promise.reject(new RangeError('from the parent'))
    expect(await failureOf(start().proxy.callNested({ handlers: [fail] }))).toBeInstanceOf(
      RangeError,
    )
  })

  it('give the same proxy each time, and come back as the original', async () => {
    const { proxy } = start()
    const callback = () => {}
    await Promise.all([proxy.keep(callback), proxy.keep(callback)])
    expect(await proxy.keptAreSame()).toBe(true)
    expect((await proxy.echo({ callback })).callback).toBe(callback)
  })

  it('report progress from a synchronous task while it runs', async () => {
    const worker = start()
    const last = await new Promise((resolve) => {
      worker.proxy.reportThenSpin((step) => step === 2 && resolve(step)).catch(() => {})
    })
    expect(last).toBe(2)
  })

  it('are freed by release', async () => {
    const { proxy } = start()
    await proxy.keep(() => 1)
    await proxy.releaseKept()
    expect(await codeOf(proxy.callKept())).toBe('ERR_RELEASED')
  })

  it('are freed when their call fails, unless another call brought them too', async () => {
    const [first, second] = [start().proxy, start().proxy]
    const callback = () => 'alive'
    await failureOf(first.keepThenFail(callback))
    expect(await codeOf(first.callKept())).toBe('ERR_RELEASED')
    await second.keep(callback)
    await failureOf(second.keepThenFail(callback))
    expect(await second.callKept()).toBe('alive')
  })

  // A local worker's unhandled rejections are the program's own.
  it.skipIf(backend === 'local').each([
    ['throws', () => Promise.reject(new RangeError('my bug')), 'my bug'],
    ['returns what cannot cross', () => new WeakSet(), 'WeakSet'],
  ])(
    'do not end a worker that never awaited one that %s (not a local one)',
    async (_, callback, message) => {
      const worker = start()
      const reported = nextEvent(worker, 'error')
      await worker.proxy.callUnawaited(callback)
      expect((await reported)[0].message).toContain(message)
      expect(await worker.proxy.callUnawaited(() => {})).toBe(undefined)
    },
  )
})

describe('remote objects', () => {
  it('are made with new, and keep their state', async () => {
    const { proxy } = start()
    const counter = await new proxy.Counter(4)
    expect(typeof counter).toBe('object')
    expect([await counter.increment(), await counter.count]).toEqual([5, 5])
    expect(await (await counter.child()).increment()).toBe(51)
    expect(await proxy.Counter.unit()).toBe('clicks')
    expect((await failureOf(new proxy.echo())).message).toContain('is not a class')
  })

  it('keep their identity, both ways', async () => {
    const { proxy } = start()
    const [first, second] = await Promise.all([proxy.sharedCounter(), proxy.sharedCounter()])
    expect(first.counters[0]).toBe(second.counters[0])
    expect(await proxy.isShared(first.counters[0])).toBe(true)
    expect(await proxy.isSharedCount(first.counters[0].count)).toBe(true)
    const greeter = remote({ greet: (name) => `hello ${name}` })
    expect([await proxy.useRemote(greeter), (await proxy.echo(greeter)) === greeter]).toEqual([
      'hello worker',
      true,
    ])
  })

  it('can be passed on to another worker', async () => {
    const { proxy } = start()
    const { client } = connectPair({ greet: (name) => `hi ${name}` })
    expect(await proxy.useRemote(client.proxy)).toBe('hi worker')
    expect(await proxy.callNested({ handlers: [await start().proxy.adder(1)] }, 2)).toBe(3)
  })

  it('are freed by release and by using', async () => {
    const { proxy } = start()
    for (const free of [release, (counter) => counter[DISPOSE]()]) {
      const counter = await new proxy.Counter()
      const before = counter.increment()
      free(counter)
      free(counter)
      expect(await before).toBe(1)
      expect([await codeOf(counter.increment()), await codeOf(proxy.echo(counter))]).toEqual([
        'ERR_RELEASED',
        'ERR_RELEASED',
      ])
    }
    expect(() => release(proxy)).toThrow(TypeError)
  })

  it('survive a release that crosses a new send', async () => {
    const { proxy } = start()
    const [old] = (await proxy.sharedCounter()).counters
    const again = proxy.sharedCounter()
    release(old)
    expect(await (await again).counters[0].increment()).toBe(1)
  })

  it('fail when the connection ends', async () => {
    const worker = start()
    const counter = await new worker.proxy.Counter()
    await worker.close()
    expect(await codeOf(counter.increment())).toBe('ERR_CLOSED')
  })

  it('need no listener or channel of their own', async () => {
    const { client, endpoints } = connectPair({ call: (callback) => callback() })
    const listeners = endpoints.map(({ listenerCount }) => listenerCount)
    expect(await Promise.all(range(100).map((n) => client.proxy.call(() => n)))).toEqual(range(100))
    expect(endpoints.map(({ listenerCount }) => listenerCount)).toEqual(listeners)
  })
})

describe('registered types', () => {
  it('cross at any depth, errors too', async () => {
    onTestFinished(registerMoney())
    const { proxy } = start()
    const [doubled] = await proxy.double([new Money(21)])
    expect([doubled instanceof Money, doubled.cents]).toEqual([true, 42])
    const error = await failureOf(proxy.overdraw())
    expect(error).toBeInstanceOf(Overdrawn)
    expect([error.cause, error.short.cents]).toEqual(['rent', 5])
    expect(error.stack).toContain('overdraw')
  })

  it('fail the call, but not an error, where only one end knows them', async () => {
    const { proxy } = start()
    const refusal = await failureOf(proxy.double([{ cents: 1 }]))
    expect([refusal.code, refusal.message]).toEqual([
      'ERR_UNCLONEABLE',
      expect.stringContaining('"Money"'),
    ])
    expect((await failureOf(proxy.overdraw())).message).toBe('no funds')
  })

  it('refuse to contain themselves', async () => {
    class Loop {}
    onTestFinished(
      registerType({
        name: 'Loop',
        test: (v) => v instanceof Loop,
        encode: (v) => [v],
        decode: () => 0,
      }),
    )
    expect((await failureOf(start().proxy.echo(new Loop()))).message).toContain(
      'cannot contain itself',
    )
    expect(() => registerType({ name: 'Half' })).toThrow(/"test"/)
  })
})

describe('platform values', () => {
  it('carries a URL', async () => {
    expect(await start().proxy.describeUrl(new URL('https://example.com/?q=1'))).toEqual([
      true,
      '1',
    ])
  })

  it('carries an AbortSignal, in order with calls', async () => {
    const worker = start()
    const { proxy } = worker
    const [held, live] = [new AbortController(), new AbortController()]
    const whileHeld = proxy.untilAborted({ signal: held.signal })
    held.abort('while held')
    expect(await whileHeld).toBe('while held')
    const waiting = proxy.untilAborted({ signal: live.signal })
    expect(await proxy.isAborted(live.signal)).toEqual([false, undefined])
    live.abort('later')
    expect([await waiting, await proxy.isAborted(live.signal)]).toEqual(['later', [true, 'later']])
    const fromWorker = await proxy.abortsSoon()
    worker.emit('abort', 'theirs')
    await proxy.echo()
    expect(fromWorker.reason).toBe('theirs')
  })

  it('carries a MessagePort, and ports sent through it', async () => {
    const [outer, inner] = [new MessageChannel(), new MessageChannel()]
    const answerOn = (port) =>
      new Promise((resolve) => {
        port.onmessage = ({ data }) => resolve(data)
      })
    outer.port1.postMessage({ value: 1n })
    await start().proxy.servePort({ port: outer.port2 })
    expect(await answerOn(outer.port1)).toEqual({ echoed: 1n })
    outer.port1.postMessage({ value: 2, port: inner.port2 }, [inner.port2])
    expect(await answerOn(inner.port1)).toEqual({ echoed: 2 })
    for (const { port1 } of [outer, inner]) port1.close()
  })
})
