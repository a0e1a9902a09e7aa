import { describe, expect, it } from 'vitest'
import { openPage } from '../support/chromium.js'
import { page as html, serveSite } from '../support/site.js'
import { serveSockets } from '../support/sockets.js'
import { withResolvers } from '../support/workers.js'

const SCRIPT = '<script src="/dist/taskwire.umd.js"></script>'

describe('windowEndpoint', () => {
  const FRAME = html(`${SCRIPT}<script>
    const origin = new URLSearchParams(location.search).get('parent')
    window.connection = taskwire.connect(taskwire.windowEndpoint(parent, { origin }), {
      expose: { name: () => 'frame', never: () => new Promise(() => {}), leave: () => { location = 'about:blank' } },
    })
    connection.expose({
      use: async (port, terminate) => {
        const { proxy } = taskwire.connect(port)
        const first = await proxy.add(1, 2)
        // Behind the connection's own requests.
        await navigator.locks.request('any', () => {})
        const second = await proxy.add(2, 2)
        const last = proxy.never().catch((error) => error.code)
        await terminate()
        return [first, second, await last]
      },
    })
  </script>`)

  /** A page with `addFrame(origin)`, which connects to a new frame and records the frame's calls. */
  const openHost = async () => {
    const files = { 'index.html': html(SCRIPT), 'frame.html': FRAME }
    const [own, other] = [await serveSite(files), await serveSite(files)]
    const { page } = await openPage(own)
    await page.evaluate(() => {
      window.calls = []
      window.addFrame = async (from, { origin = from, sandbox } = {}) => {
        const frame = Object.assign(
          document.createElement('iframe'),
          { src: `${from}/frame.html?parent=${location.origin}` },
          sandbox && { sandbox },
        )
        document.body.append(frame)
        const expose = { record: (text) => window.calls.push(text) }
        const connection =
          origin &&
          taskwire.connect(taskwire.windowEndpoint(frame.contentWindow, { origin }), { expose })
        await new Promise((resolve) => frame.addEventListener('load', resolve))
        return { frame, connection }
      }
    })
    return { page, own, other }
  }

  it('calls across origins, and into a sandboxed frame', async () => {
    const { page, other } = await openHost()
    const names = await page.evaluate(async (from) => {
      const frames = [
        await addFrame(from),
        await addFrame(from, { origin: 'null', sandbox: 'allow-scripts' }),
      ]
      return Promise.all(frames.map(({ connection }) => connection.proxy.name()))
    }, other)
    expect(names).toEqual(['frame', 'frame'])
  })

  it('ignores a well-formed call from another frame, or from the right frame at another origin', async () => {
    const { page, own, other } = await openHost()
    await page.evaluate(
      async ([ownOrigin, otherOrigin]) => {
        await addFrame(otherOrigin)
        await addFrame(otherOrigin, { origin: null })
        await addFrame(otherOrigin, { origin: ownOrigin })
      },
      [own, other],
    )
    for (const [index, frame] of [...page.frames().slice(1).entries()].reverse()) {
      const seen = page.evaluate(
        () =>
          new Promise((resolve) =>
            addEventListener('message', ({ data }) => data === 'sent' && resolve()),
          ),
      )
      await frame.evaluate(async (text) => {
        if (text === 'frame 0') await connection.ready
        parent.postMessage({ taskwire: [8, 2, 999, 0, ['record'], 0, 1, text] }, '*')
        parent.postMessage('sent', '*')
      }, `frame ${index}`)
      await seen
    }
    expect(await page.evaluate(() => window.calls)).toEqual(['frame 0'])
  })

  it.each(['is removed', 'navigates away'])(
    'fails pending calls when the frame %s',
    async (how) => {
      const { page, other } = await openHost()
      const code = await page.evaluate(
        async ([from, ending]) => {
          const { frame, connection } = await addFrame(from)
          const pending = connection.proxy.never().catch((error) => error.code)
          await connection.proxy.name()
          if (ending === 'is removed') frame.remove()
          else connection.proxy.leave().catch(() => {})
          return pending
        },
        [other, how],
      )
      expect(code).toBe('ERR_CLOSED')
    },
  )

  it("serves a worker's port in a frame of another origin, until the worker ends", async () => {
    const { page, other } = await openHost()
    const outcomes = await page.evaluate(async (from) => {
      const { connection } = await addFrame(from)
      const api = () => ({ add: (a, b) => a + b, never: () => new Promise(() => {}) })
      const worker = new taskwire.ProxyWorker(taskwire.inline(api))
      return connection.proxy.use(worker.createPort(), () => worker.terminate())
    }, other)
    expect(outcomes).toEqual([3, 4, 'ERR_CLOSED'])
  })

  it('insists on an exact origin', async () => {
    const { page, other } = await openHost()
    for (const origin of ['*', `${other}/`]) {
      await expect(
        page.evaluate(([from, given]) => addFrame(from, { origin: given }), [other, origin]),
      ).rejects.toThrow(/exact "origin"/)
    }
  })
})

describe.each([
  ['Web Locks', ''],
  ['a heartbeat', "Object.defineProperty(navigator, 'locks', { value: undefined });"],
])('sharedWorkerEndpoint, with %s', (_how, preamble) => {
  const files = {
    'index.html': html(`${SCRIPT}<script>${preamble}
      window.open = (url) => taskwire.connect(taskwire.sharedWorkerEndpoint(new SharedWorker(url), { heartbeatTimeout: 3000 }))
    </script>`),
    'shared.js': `${preamble} importScripts('/dist/taskwire.umd.js')
      const connections = []
      onconnect = ({ ports: [port] }) => {
        const expose = { pages: () => connections.length, firstGone: () => connections[0].closed, quit: () => new Promise(() => close()) }
        connections.push(taskwire.connect(taskwire.sharedWorkerEndpoint(port, { heartbeatTimeout: 3000 }), { expose }))
      }`,
  }

  it('has a connection for each page, which ends when either side goes', async () => {
    const url = await serveSite(files)
    const [first, second] = [(await openPage(url)).page, (await openPage(url)).page]
    const join = (page) =>
      page.evaluate(() => Object.assign(window, { shared: open('shared.js') }).shared.proxy.pages())
    expect([await join(first), await join(second)]).toEqual([1, 2])
    await first.close()
    expect(await second.evaluate(async () => (await shared.proxy.firstGone()).code)).toBe(
      'ERR_CLOSED',
    )
    expect(await second.evaluate(() => shared.proxy.quit().catch((error) => error.code))).toBe(
      'ERR_CLOSED',
    )
    expect(
      await second.evaluate(() =>
        open('missing.js')
          .proxy.pages()
          .catch((error) => error.code),
      ),
    ).toBe('ERR_WORKER_START')
  })
})

it("speaks over the browser's own WebSocket, where a Buffer is a Uint8Array and a Node stream a web one", async () => {
  const { Readable } = await import('node:stream')
  const greeting = withResolvers()
  const { url } = await serveSockets({
    load: () => [Buffer.from('hi'), Readable.from([1])],
    greet: greeting.resolve,
  })
  const { page } = await openPage(await serveSite({ 'index.html': html(SCRIPT) }))
  const seen = await page.evaluate(async (address) => {
    const { proxy } = taskwire.connect(taskwire.webSocketEndpoint(new WebSocket(address)))
    await proxy.greet(new Map([[1n, 'é']]))
    const [bytes, stream] = await proxy.load()
    return [bytes.constructor.name, bytes.length, (await stream.getReader().read()).value]
  }, url)
  expect([seen, await greeting.promise]).toEqual([['Uint8Array', 2, 1], new Map([[1n, 'é']])])
})
