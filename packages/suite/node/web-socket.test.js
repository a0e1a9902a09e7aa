import { once } from 'node:events'
import { connect, remote } from 'taskwire'
import { webSocketEndpoint } from 'taskwire/web-endpoint'
import { describe, expect, it } from 'vitest'
import { WebSocket } from 'ws'
import { serveSockets } from '../support/sockets.js'
import { collect, failureOf, range, withResolvers } from '../support/workers.js'

const api = {
  echo: (value) => value,
  repeat: (count) => 'x'.repeat(count),
  never: () => new Promise(() => {}),
  fail: () => {
    throw new RangeError('failed')
  },
  notify: (callback) => void callback(),
  objects: (count) => range(count).map(() => remote({})),
  account: {
    isAdmin: false,
    check() {
      return this.isAdmin
    },
  },
  async *count(limit, bytes) {
    for (let index = 0; index < limit; index++) yield bytes ? new Uint8Array(bytes) : index
  },
}

describe('webSocketEndpoint', () => {
  it('carries values, references and streams, from before the socket is open', async () => {
    const { proxy } = (await serveSockets(api)).dial()
    const callback = () => {}
    const value = {
      map: new Map([[1n, -0]]),
      bytes: Buffer.from('hi'),
      text: '\ud800',
      callback,
      url: new URL('https://example.com/'),
    }
    value.self = value
    expect(await proxy.echo(value)).toStrictEqual(value)
    expect(await collect(proxy.count(2000))).toEqual(range(2000))
  })

  it('leaves other frames alone', async () => {
    const { proxy, socket } = (await serveSockets(api)).dial()
    await once(socket, 'open')
    socket.send('text')
    socket.send(Uint8Array.of(1, 2, 3, 4, 5))
    expect(await proxy.echo(1)).toBe(1)
  })

  it('withholds stacks unless told otherwise', async () => {
    const stackWith = async (stacks) =>
      (await failureOf((await serveSockets(api, { stacks })).dial().proxy.fail())).stack
    expect(await stackWith(undefined)).not.toContain('Object.fail')
    expect(await stackWith(true)).toContain('Object.fail')
  })

  it('refuses one call for an argument or a result over the limit, but streams under it', async () => {
    const endpoint = { maxMessageBytes: 50_000 }
    const { proxy } = (await serveSockets(api, { endpoint })).dial(endpoint)
    const calls = [
      proxy.echo(1),
      proxy.echo('x'.repeat(60_000)),
      proxy.repeat(60_000),
      ...range(9).map(() => proxy.repeat(20_000)),
    ]
    const outcomes = await Promise.allSettled(calls)
    expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
      undefined,
      'ERR_LIMIT',
      'ERR_LIMIT',
      ...Array(9).fill(undefined),
    ])
    expect(await collect(proxy.count(500, 10_000))).toHaveLength(500)
  })

  it.each([
    [
      'an oversized message',
      'ERR_LIMIT',
      ({ proxy }) => proxy.echo('x'.repeat(60_000)).catch(() => {}),
    ],
    ['a bad frame', 'ERR_PROTOCOL', ({ socket }) => socket.send(Buffer.from('twir\x3f'))],
    [
      'a frame that is no message',
      'ERR_PROTOCOL',
      ({ socket }) => socket.send(Buffer.from([...Buffer.from('twir'), 130, 250])),
    ],
  ])('closes only the connection that sends %s', async (_what, code, misbehave) => {
    const { dial } = await serveSockets(api, { endpoint: { maxMessageBytes: 50_000 } })
    const [bad, good] = [dial(), dial()]
    const pending = failureOf(bad.proxy.never())
    await Promise.all([bad.ready, good.ready])
    misbehave(bad)
    expect([(await pending).code, await good.proxy.echo(1)]).toEqual([code, 1])
  })

  it('caps the calls that are running and the references that are open', async () => {
    const { dial } = await serveSockets(api)
    const [greedy, hoarding] = [dial(), dial()]
    for (const _ of range(1000)) greedy.proxy.never().catch(() => {})
    expect((await failureOf(greedy.proxy.echo(1))).code).toBe('ERR_LIMIT')
    expect((await failureOf(hoarding.proxy.objects(10_001))).code).toBe('ERR_LIMIT')
    const signals = range(10_001).map(() => new AbortController().signal)
    expect((await failureOf(hoarding.proxy.never(signals))).code).toBe('ERR_LIMIT')
  })

  it('lets a stranger neither choose this nor crash the server with a callback that rejects', async () => {
    const { proxy } = (await serveSockets(api)).dial()
    expect(await proxy.account.check.call({ isAdmin: true })).toBe(false)
    await proxy.notify(() => Promise.reject(new Error('spite')))
    await failureOf(
      proxy.echo({
        ['then'.toString()]: (_resolve, reject) =>
          reject('no').then(() => Promise.reject(new Error('spite'))),
      }),
    )
    expect(await proxy.echo(1)).toBe(1)
  })

  it('pauses streams while the socket is congested', async () => {
    const { dial, connections } = await serveSockets(api)
    const { proxy } = dial()
    const stream = await proxy.count(Infinity)
    let checks = 0
    const { promise: isWaiting, resolve } = withResolvers()
    Object.defineProperty(connections[0].socket, 'bufferedAmount', {
      configurable: true,
      get: () => {
        if (++checks === 10) resolve()
        return 2_000_000
      },
    })
    expect((await stream.next()).value).toBe(0)
    const second = stream.next()
    expect(await Promise.race([second, isWaiting.then(() => 'paused')])).toBe('paused')
    delete connections[0].socket.bufferedAmount
    expect((await second).value).toBe(1)
  })

  it('drops a peer that does not read', async () => {
    const { dial, connections } = await serveSockets(api, {
      endpoint: { maxBufferedBytes: 1_000_000 },
    })
    const { proxy, socket, ready } = dial()
    await ready
    socket.pause()
    for (const _ of range(50)) proxy.repeat(1_000_000).catch(() => {})
    expect((await connections[0].connection.closed).message).toContain('maxBufferedBytes')
  })

  it('fails calls when the socket drops, or never opens', async () => {
    const { dial, connections, url } = await serveSockets(api)
    const { proxy } = dial()
    const pending = failureOf(proxy.never())
    await proxy.echo()
    connections[0].socket.terminate()
    expect((await pending).code).toBe('ERR_CLOSED')
    const refused = new WebSocket(url)
    const call = failureOf(connect(webSocketEndpoint(refused)).proxy.echo())
    refused.terminate()
    expect((await call).code).toBe('ERR_CLOSED')
  })
})

describe('at the edge of what a socket takes', () => {
  const endpoint = { maxMessageBytes: 100_000 }
  const UNDER_AND_OVER = {
    'long keys': (size) => ({ ['k'.repeat(size)]: 1 }),
    'a large BigInt': (size) => 1n << BigInt(size * 4),
    'a long message in an error': (size) => new Error('x'.repeat(size)),
    'room to grow': (size) => new ArrayBuffer(1, { maxByteLength: size }),
    'many items': (size) => Array(size >> 3).fill(0),
  }

  it.each(Object.keys(UNDER_AND_OVER))('a call with %s succeeds, or fails alone', async (name) => {
    const { proxy } = (await serveSockets({ take: () => 'ok' }, { endpoint })).dial(endpoint)
    const sizes = [1, 40_000, 40_000, 40_000, 99_700, 99_900, 99_950, 99_990, 100_100, 1]
    await proxy.take()
    const outcomes = await Promise.all(
      sizes.map((size) => proxy.take(UNDER_AND_OVER[name](size)).catch(({ code }) => code)),
    )
    expect(outcomes.join()).toMatch(/^(ok,){5,8}(ERR_LIMIT,)+ok$/)
  })
})

it('fails its calls if the platform fires only an error for a refused socket', async () => {
  const socket = Object.assign(new EventTarget(), { readyState: 0, send() {}, close() {} })
  const call = connect(webSocketEndpoint(socket)).proxy.work()
  socket.dispatchEvent(new Event('error'))
  await expect(call).rejects.toMatchObject({ code: 'ERR_CLOSED' })
})
