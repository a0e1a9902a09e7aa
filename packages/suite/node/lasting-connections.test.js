// The limits for peers that are not trusted, against one that is honest and one that does not read.

import { describe, expect, it } from 'vitest'
import { runScript } from '../support/scripts.js'

/** Each gives `listen(expose, limits)`, which resolves with a port, and `dial(port)`. */
const TRANSPORTS = {
  'a TCP socket': `const { streamEndpoint: endpoint } = await import('taskwire/node-endpoint')
    const net = await import('node:net')
    const createServer = (accept) => net.createServer(accept).listen(0, '127.0.0.1')
    const open = (port) => net.connect(port, '127.0.0.1')`,
  'a WebSocket': `const { webSocketEndpoint: endpoint } = await import('taskwire/web-endpoint')
    const { WebSocket, WebSocketServer } = await import('ws')
    const createServer = (accept) => new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', accept)
    const open = (port) => new WebSocket('ws://127.0.0.1:' + port)`,
}

describe.each(Object.entries(TRANSPORTS))('over %s', { timeout: 120_000 }, (_, transport) => {
  /** Runs `code` with `server`, the server's end, and `client`. The program has no `gc` unless it is given one. */
  const runPair = async (expose, limits, code, options) => {
    const { stdout, stderr } = await runScript(
      `${transport}
      const { once } = await import('node:events')
      const { connect, remote } = taskwire
      let server
      const listener = createServer((socket) => { server = connect(endpoint(socket, ${limits}), { expose: ${expose} }) })
      await once(listener, 'listening')
      const socket = open(listener.address().port)
      const client = connect(endpoint(socket))
      await client.ready
      ${code}
      process.exit()`,
      options,
    )
    expect(stderr).toBe('')
    return stdout.trim()
  }

  it.each([
    ['callbacks that the server drops', 'client.proxy.report(() => {})'],
    ['signals that never abort', 'client.proxy.report(new AbortController().signal)'],
    ['remote objects that it drops itself', 'client.proxy.open()'],
  ])('a client does not use up maxReferences with %s', async (_, call) => {
    const expose = '{ report: (callback) => void callback, open: () => remote({}) }'
    const code = `let calls = 0
      for (; calls < 45_000; calls++) await ${call}
      console.log(calls)`
    expect(await runPair(expose, '{}', code)).toBe('45000')
  })

  it('nor with many callbacks in each call', async () => {
    const code = `let calls = 0
      for (; calls < 5000; calls++) await client.proxy.drop(Array.from({ length: 25 }, () => () => {}))
      console.log(calls)`
    expect(await runPair('{ drop() {} }', '{}', code)).toBe('5000')
  })

  it('a server that has once held nearly the limit gets room again, though no call comes', async () => {
    const expose =
      '{ keep: (...all) => void (globalThis.kept = all), drop: () => void (globalThis.kept = null) }'
    const code = `const callbacks = () => Array.from({ length: 9000 }, () => () => {})
      await client.proxy.keep(callbacks())
      await new Promise((resolve) => setTimeout(resolve, 500))
      await client.proxy.drop()
      while (await client.proxy.drop(callbacks()).catch(({ code }) => code))
        await new Promise((resolve) => setTimeout(resolve, 1000))
      console.log('room')`
    expect(await runPair(expose, '{}', code)).toBe('room')
  })

  it('small messages that are left unread cost little more than maxBufferedBytes', async () => {
    const code = `const { mirror } = await import('taskwire/events')
      const used = () => (gc(), process.memoryUsage().heapUsed / 2 ** 20)
      const [before, events] = [used(), mirror(server)]
      let reason
      server.closed.then((given) => { reason = given })
      socket.pause()
      for (let sent = 0; !reason; sent++) {
        events.emit('tick')
        await (sent % 1000 ? null : new Promise(setImmediate))
      }
      console.log(reason.code, used() - before < 3 * 16)`
    const limits = '{ maxBufferedBytes: 16 * 2 ** 20 }'
    expect(await runPair('{}', limits, code, { flags: ['--expose-gc'] })).toBe('ERR_LIMIT true')
  })
})
