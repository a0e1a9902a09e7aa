import { connect } from 'taskwire'
import { mirror } from 'taskwire/events'
import { autoTransfer } from 'taskwire/transfer'
import { describe, expect, it } from 'vitest'
import { connectPair, createEndpoints } from '../support/endpoints.js'
import { backend, failureOf, nextEvent, range } from '../support/workers.js'

const api = { add: (a, b) => a + b, echo: (value) => value, never: () => new Promise(() => {}) }

describe('connect', () => {
  it('lets either end call the other, whichever connects first', async () => {
    const [left, right] = createEndpoints()
    const first = connect(left, { expose: { name: () => 'first' } })
    const early = first.proxy.name()
    // Its greeting arrives while no one listens, and is lost.
    await right.delivered()
    const second = connect(right, { expose: { name: () => 'second' } })
    expect([await early, await second.proxy.name()]).toEqual(['second', 'first'])
    await Promise.all([first.ready, second.ready])
  })

  it('lets a task finish its microtasks first, on an endpoint that delivers in them', async () => {
    const [left, right] = [new EventTarget(), new EventTarget()]
    const deliverTo = (end) => (message) => {
      const event = Object.assign(new Event('message'), { data: structuredClone(message) })
      queueMicrotask(() => end.dispatchEvent(event))
    }
    left.postMessage = deliverTo(right)
    right.postMessage = deliverTo(left)
    let kept
    const set = async (value) => {
      for (const _ of range(5)) await 0
      kept = value
    }
    connect(left, { expose: { set, get: () => kept } })
    const { proxy } = connect(right)
    for (const n of range(20)) {
      proxy.set(n)
      expect(await proxy.get()).toBe(n)
    }
  })

  it('adds to what is exposed', async () => {
    const { client, server } = connectPair({ a: () => 1, b: () => 1 })
    server.expose({ b: () => 2 })
    expect([await client.proxy.a(), await client.proxy.b()]).toEqual([1, 2])
  })

  it('leaves foreign messages alone, and adds no listener for a call', async () => {
    const { client, endpoints } = connectPair(api)
    const listeners = endpoints[0].listenerCount
    for (const foreign of [null, 'text', { id: 1 }, { taskwire: 1 }])
      endpoints[1].postMessage(foreign)
    const calls = range(50).map((n) => client.proxy.echo(n))
    expect(endpoints[0].listenerCount).toBe(listeners)
    expect(await Promise.all(calls)).toEqual(range(50))
    client.close()
    expect(endpoints[0].listenerCount).toBe(0)
  })

  it('sends the first call of a burst at once and the rest together, unless batch is false', async () => {
    for (const [batch, atOnce, inAll] of [
      [true, 1, 2],
      [false, 10, 10],
    ]) {
      const { client, endpoints } = connectPair(api, { batch })
      await client.proxy.add(0, 0)
      const before = endpoints[0].sent.length
      const calls = range(10).map((n) => client.proxy.add(n, 1))
      expect(endpoints[0].sent.length - before).toBe(atOnce)
      await Promise.all(calls)
      expect(endpoints[0].sent.length - before).toBe(inAll)
    }
  })

  it('copies buffers unless it is given a policy', async () => {
    for (const [transfer, length] of [
      [undefined, 2],
      [autoTransfer, 0],
    ]) {
      const bytes = new Uint8Array(2)
      await connectPair(api, { transfer }).client.proxy.echo(bytes)
      expect(bytes.length).toBe(length)
    }
  })

  it('rejects the calls of both ends on close', async () => {
    const { client, server } = connectPair(api, { expose: api })
    await client.ready
    const pending = [client.proxy.never(), server.proxy.never()].map(failureOf)
    client.close()
    const reasons = await Promise.all([
      ...pending,
      client.closed,
      server.closed,
      failureOf(server.proxy.add()),
    ])
    expect(reasons.map(({ code }) => code)).toEqual(Array(5).fill('ERR_CLOSED'))
  })

  it('fails the calls under way on both ends after a messageerror, and goes on', async () => {
    const { client, server, endpoints } = connectPair(api, { expose: api })
    const pending = [client.proxy.never(), server.proxy.never()].map(failureOf)
    await Promise.all([client.proxy.add(1, 1), server.proxy.add(1, 1)])
    endpoints[0].dispatch('messageerror')
    expect((await Promise.all(pending)).map(({ code }) => code)).toEqual([
      'ERR_PROTOCOL',
      'ERR_PROTOCOL',
    ])
    expect(await client.proxy.add(1, 2)).toBe(3)
  })

  it('refuses a peer of another protocol version', async () => {
    const [left, right] = createEndpoints()
    const call = failureOf(connect(left).proxy.add(1, 2))
    right.postMessage({ taskwire: [7, 0, 2, 0.5, false, true, undefined] })
    expect(await call).toMatchObject({
      code: 'ERR_PROTOCOL',
      message: expect.stringContaining('protocol 2'),
    })
  })

  it('fails pending calls when the peer is replaced', async () => {
    const { client, endpoints } = connectPair(api)
    const pending = failureOf(client.proxy.never())
    await client.proxy.add(1, 1)
    connect(endpoints[1])
    expect((await pending).message).toContain('new peer')
  })

  it('mirrors one emitter on both ends', async () => {
    const { client, server } = connectPair(api)
    expect(mirror(client)).toBe(mirror(client))
    const heard = Promise.all([client, server].map((end) => nextEvent(mirror(end), 'tick')))
    mirror(client).emit('tick', 1)
    expect(await heard).toEqual([[1], [1]])
  })

  it('says what an endpoint is', () => {
    const advice = backend === 'web' ? /postMessage.*removeEventListener\.$/ : /nodeEndpoint/
    expect(() => connect({})).toThrow(advice)
    expect(() => connect(createEndpoints()[0], { exposed: {} })).toThrow(/no option "exposed"/)
  })
})
