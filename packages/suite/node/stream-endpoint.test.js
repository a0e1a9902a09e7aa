import { spawn } from 'node:child_process'
import { once } from 'node:events'
import net from 'node:net'
import { join } from 'node:path'
import { Duplex, PassThrough } from 'node:stream'
import { connect, remote } from 'taskwire'
import { streamEndpoint } from 'taskwire/node-endpoint'
import { describe, expect, it } from 'vitest'
import { createApi, TOUR, tour } from '../fixtures/endpoint-values.js'
import { createFolder, FIXTURES } from '../support/scripts.js'
import { serveSockets } from '../support/sockets.js'
import { collect, failureOf, range, tidy, withResolvers } from '../support/workers.js'

const api = createApi({ remote })

/** Serves `api` on loopback, or at `path`. `accepted` holds the server's ends. */
const serve = async ({ path, limits, expose = api } = {}) => {
  const accepted = []
  const server = net.createServer((socket) => {
    accepted.push({ socket: tidy(socket), ...connect(streamEndpoint(socket, limits), { expose }) })
  })
  await once(server.listen(path ? { path } : { host: '127.0.0.1', port: 0 }), 'listening')
  tidy({ destroy: () => void server.close() })
  const address = path ? { path } : { host: '127.0.0.1', port: server.address().port }
  const dial = (options) => {
    const socket = tidy(net.connect(address))
    return { socket, ...connect(streamEndpoint(socket, options)) }
  }
  return { accepted, dial }
}

const startChild = () => {
  const child = spawn(process.execPath, [join(FIXTURES, 'stdio.js')])
  tidy({ destroy: () => child.kill('SIGKILL') })
  return { child, ...connect(streamEndpoint({ readable: child.stdout, writable: child.stdin })) }
}

/** Two streams in memory, each of which answers within the other's write. */
const dialInMemory = () => {
  const ends = [1, 0].map(
    (other) =>
      new Duplex({
        read() {},
        write(chunk, _encoding, done) {
          ends[other].push(chunk)
          done()
        },
      }),
  )
  connect(streamEndpoint(ends[0]), { expose: api })
  return connect(streamEndpoint(ends[1]))
}

it.each([
  ['a WebSocket, which the others must match', async () => (await serveSockets(api)).dial()],
  ['TCP', async () => (await serve()).dial()],
  ['a Unix socket', async () => (await serve({ path: join(createFolder(), 'socket') })).dial()],
  ['stdio', startChild],
  ['a stream in memory', dialInMemory],
])('carries values, references and streams over %s', async (_name, dial) => {
  const { proxy } = await dial()
  expect(await tour(proxy)).toEqual(TOUR)
  const large = Buffer.alloc(5_000_001, 'abcdefg')
  expect(large.equals(await proxy.echo(large))).toBe(true)
  expect(await Promise.all(range(500).map((index) => proxy.echo(index)))).toEqual(range(500))
})

describe('a peer that is not trusted', () => {
  const limits = { maxMessageBytes: 50_000 }

  it('gets no stacks, and only so many calls', async () => {
    const { proxy } = (await serve()).dial()
    expect((await failureOf(proxy.fail())).stack).not.toContain('endpoint-values.js')
    for (const _ of range(1000)) proxy.never().catch(() => {})
    expect((await failureOf(proxy.echo(1))).code).toBe('ERR_LIMIT')
  })

  it('fails one call for an argument or a result over the limit, but streams under it', async () => {
    const { proxy } = (await serve({ limits })).dial(limits)
    const calls = [proxy.echo('x'.repeat(60_000)), proxy.repeat(60_000), proxy.echo(1)]
    const outcomes = await Promise.all(calls.map((call) => call.catch(({ code }) => code)))
    expect(outcomes).toEqual(['ERR_LIMIT', 'ERR_LIMIT', 1])
    expect(await collect(proxy.count(100, 10_000))).toHaveLength(100)
  })

  it.each([
    ['a message over the limit', 'ERR_LIMIT', 'twir\xff\xff\xff\xff'],
    ['more items than the limit allows', 'ERR_LIMIT', `twir\0\x80\x01\0${'\0'.repeat(0x18000)}`],
    ['a bad frame', 'ERR_PROTOCOL', 'twir\x01\0\0\0\x3f'],
    ['a frame that is no message', 'ERR_PROTOCOL', 'twir\x02\0\0\0\x82\xfa'],
    ['another protocol', 'ERR_PROTOCOL', 'GET / HTTP/1.1\r\n\r\n'],
  ])('is dropped alone, and told why, for %s', async (_what, code, bytes) => {
    const { dial } = await serve({ limits: { maxMessageBytes: 100_000 } })
    const [bad, good] = [dial(), dial()]
    const pending = failureOf(bad.proxy.never())
    await bad.proxy.echo()
    bad.socket.write(bytes, 'latin1')
    expect([(await pending).code, await good.proxy.echo(1)]).toEqual([code, 1])
  })

  it('is dropped, and its socket freed, if it does not read', async () => {
    const { dial, accepted } = await serve({ limits: { maxBufferedBytes: 1_000_000 } })
    const { proxy, socket, ready } = dial()
    await ready
    socket.pause()
    const freed = once(accepted[0].socket, 'close')
    for (const _ of range(50)) proxy.repeat(1_000_000).catch(() => {})
    expect((await accepted[0].closed).message).toContain('maxBufferedBytes')
    await freed
  })
})

it('pauses streams until the stream has drained', async () => {
  const [up, down] = [new PassThrough(), new PassThrough()]
  const { promise: isFull, resolve } = withResolvers()
  let made = 0
  async function* chunks() {
    while (made < 40) {
      made++
      yield made
    }
  }
  const backlog = () => {
    down.cork()
    setImmediate(resolve)
    return 'x'.repeat(2_000_000)
  }
  connect(streamEndpoint({ readable: up, writable: down }), { expose: { chunks, backlog } })
  const { proxy } = connect(streamEndpoint({ readable: down, writable: up }))
  const stream = await proxy.chunks()
  const reply = proxy.backlog()
  await isFull
  const all = collect(stream)
  // Nothing here waits for a timer or for I/O, so turns of the event loop are all that it needs.
  for (const _ of range(50)) await new Promise(setImmediate)
  expect(made).toBeLessThan(2)
  down.uncork()
  expect([(await all).length, (await reply).length]).toEqual([40, 2_000_000])
})

describe('the end of a stream', () => {
  it('fails pending calls when the socket is reset', async () => {
    const { dial, accepted } = await serve()
    const { proxy } = dial()
    const pending = failureOf(proxy.never())
    await proxy.echo()
    accepted[0].socket.resetAndDestroy()
    const { code, message } = await pending
    expect([code, message]).toEqual(['ERR_CLOSED', expect.stringContaining('ECONNRESET')])
  })

  it('fails calls, with the cause, if the socket never opens or has closed already', async () => {
    const socket = net.connect(join(createFolder(), 'missing'))
    for (const _ of range(2)) {
      const { code, message } = await failureOf(connect(streamEndpoint(socket)).proxy.echo())
      expect([code, message]).toEqual(['ERR_CLOSED', expect.stringContaining('ENOENT')])
    }
  })

  it('delivers a large reply that was sent just before close(), and frees both sockets', async () => {
    const last = () => {
      setImmediate(accepted[0].close)
      return new Uint8Array(20_000_000)
    }
    const { dial, accepted } = await serve({ expose: { last } })
    const { proxy, socket, ready } = dial()
    await ready
    const freed = [socket, accepted[0].socket].map((each) => once(each, 'close'))
    expect((await proxy.last()).length).toBe(20_000_000)
    await Promise.all(freed)
  })

  it('lets a child exit when the connection closes', async () => {
    const { child, ready, close } = startChild()
    await ready
    close()
    expect(await once(child, 'close')).toEqual([0, null])
  })

  it('fails pending calls when the child is killed', async () => {
    const { child, proxy } = startChild()
    const pending = failureOf(proxy.never())
    await proxy.echo()
    child.kill('SIGKILL')
    expect((await pending).code).toBe('ERR_CLOSED')
  })

  it.each(['1', 'listening on stdio'])('names the cure if the child logs %j', async (text) => {
    const { code, message } = await failureOf(startChild().proxy.log(text))
    expect([code, message]).toEqual(['ERR_PROTOCOL', expect.stringContaining('console.error')])
  })
})

it('refuses what is not a stream of bytes, and bad options', () => {
  for (const target of [undefined, 'path', {}, { readable: null, writable: new PassThrough() }])
    expect(() => streamEndpoint(target)).toThrow(/takes a Node Duplex/)
  expect(() => streamEndpoint(new TransformStream())).toThrow(/Duplex.fromWeb/)
  for (const options of [{ encoding: 'utf8' }, { objectMode: true }])
    expect(() => streamEndpoint(new PassThrough(options))).toThrow(/stream of bytes/)
  expect(() => streamEndpoint(new PassThrough(), { maxMessageBytes: 1 })).toThrow(/at least 1024/)
})
