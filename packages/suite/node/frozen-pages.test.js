// Pages that the browser freezes, or keeps in its back/forward cache. Every call must still settle.

import { once } from 'node:events'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { connect } from 'taskwire'
import { webSocketEndpoint } from 'taskwire/web-endpoint'
import { describe, expect, it } from 'vitest'
import { WebSocketServer } from 'ws'
import { useOrdinaryChromium } from '../support/ordinary-chromium.js'
import { createFolder, FIXTURES } from '../support/scripts.js'
import { page as html, serveSite } from '../support/site.js'
import { tidy } from '../support/workers.js'

const API = `{
  echo: (value) => value,
  later: () => new Promise((resolve) => setTimeout(resolve, 2000, 'done')),
  never: () => new Promise(() => {}),
}`

const OUTCOME = 'const outcomeOf = (call) => call.catch(({ code }) => code);'

const EXTENSION = {
  'background.js': `chrome.runtime.onConnect.addListener((port) => {
    if (port.name === 'api') connect(extensionEndpoint(port), { expose: ${API} })
  })`,
  // It is given every port, and so keeps each open.
  'panel.js': `chrome.runtime.onConnect.addListener(() => {})
    ${OUTCOME}
    window.dial = (name, options) => connect(extensionEndpoint(chrome.runtime.connect({ name }), options))
    window.outcomeOf = outcomeOf`,
  // The page calls it through the document, which is all that they share.
  'content.js': `${OUTCOME}
    let proxy, pending
    const steps = {
      begin: () => {
        const port = chrome.runtime.connect({ name: 'api' })
        proxy = connect(extensionEndpoint(port, { heartbeatTimeout: 3000 })).proxy
        pending = outcomeOf(proxy.never())
        return proxy.echo(1)
      },
      end: () => Promise.all([pending, outcomeOf(proxy.echo(1))]),
      id: () => chrome.runtime.id,
    }
    document.addEventListener('step', async ({ detail }) => {
      const result = JSON.stringify(await steps[detail]())
      document.dispatchEvent(new CustomEvent('result', { detail: result }))
    })`,
}

const buildExtension = () => {
  const folder = createFolder({
    'manifest.json': JSON.stringify({
      manifest_version: 3,
      name: 'test',
      version: '1',
      background: { service_worker: 'background.js' },
      content_scripts: [
        { matches: ['http://127.0.0.1/content.html'], js: ['content.js'], run_at: 'document_end' },
      ],
    }),
    'panel.html': html('<script src="panel.js"></script>'),
  })
  for (const [name, code] of Object.entries(EXTENSION)) {
    const contents = `import { connect } from 'taskwire/core'
      import { extensionEndpoint } from 'taskwire/web-endpoint'
      ${code}`
    buildSync({
      stdin: { contents, resolveDir: FIXTURES },
      bundle: true,
      outfile: join(folder, name),
    })
  }
  return folder
}

const openTab = useOrdinaryChromium(() => [`--load-extension=${buildExtension()}`])

const IMPORTS = `import { Cluster, connect, ProxyWorker } from '/dist/browser/index.js'
  import * as endpoints from '/dist/browser/web-endpoint.js'
  ${OUTCOME}`

const SERVING = `${IMPORTS}
  const pages = []
  const callFirstPage = () => outcomeOf(pages[0].proxy.anything())
  const serve = (endpoint) => pages.push(connect(endpoint, { expose: { ...${API}, callFirstPage } }));`

const FILES = {
  'away.html': html(),
  'content.html': html(`<script>
    window.step = (detail) => new Promise((resolve) => {
      document.addEventListener('result', (event) => resolve(JSON.parse(event.detail)), { once: true })
      document.dispatchEvent(new CustomEvent('step', { detail }))
    })
  </script>`),
  'index.html': html(`<script type="module">${IMPORTS}
    import { TabWorker } from '/dist/browser/tabs.js'
    Object.assign(window, { Cluster, connect, outcomeOf, ProxyWorker, TabWorker }, endpoints)
  </script>`),
  'frame.html': html(`<script type="module">${IMPORTS}
    connect(endpoints.windowEndpoint(parent, { origin }), { expose: ${API} })
  </script>`),
  'worker.js': `import { workerData } from '/dist/browser/index.js'
    export default { ...${API}, owner: () => workerData }`,
  'shared.js': `${SERVING}
    onconnect = ({ ports }) => serve(endpoints.sharedWorkerEndpoint(ports[0]))`,
  'service.js': `${SERVING}
    onmessage = (event) => serve(endpoints.serviceWorkerEndpoint(event))`,
}

const serveSocket = async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  const expose = { echo: (value) => value, later: () => new Promise(() => {}) }
  server.on('connection', (socket) => connect(webSocketEndpoint(socket), { expose }))
  tidy({ destroy: () => server.close() })
  await once(server, 'listening')
  return server
}

describe('a page that is left with a call under way, and comes back', () => {
  const PEERS = {
    'a ProxyWorker': "new ProxyWorker('worker.js')",
    'a Cluster': "new Cluster('worker.js', 1)",
    "a worker's port": "connect(new ProxyWorker('worker.js').createPort())",
    'a TabWorker': "new TabWorker('worker.js', { name: 'test' })",
    'a frame': `connect(windowEndpoint(
      document.body.appendChild(Object.assign(document.createElement('iframe'), { src: 'frame.html' })).contentWindow,
      { origin }))`,
    'a SharedWorker':
      "connect(sharedWorkerEndpoint(new SharedWorker('shared.js', { type: 'module' })))",
    'a service worker': `(await navigator.serviceWorker.register('service.js', { type: 'module' }),
      connect(serviceWorkerEndpoint((await navigator.serviceWorker.ready).active)))`,
    'a WebSocket': 'connect(webSocketEndpoint(new WebSocket(socketUrl)))',
  }

  /** The others go on where they were. */
  const OUTCOMES = {
    'a TabWorker': ['ERR_WORKER_EXIT', 1],
    'a service worker': ['ERR_CLOSED', 'ERR_CLOSED'],
    'a WebSocket': ['ERR_CLOSED', 'ERR_CLOSED'],
  }

  it.each(Object.entries(PEERS))('settles its calls to %s', async (name, make) => {
    const sockets = await serveSocket()
    const tab = await openTab(await serveSite(FILES))
    await tab.evaluate(`(async () => {
      const socketUrl = 'ws://127.0.0.1:${sockets.address().port}'
      window.peer = ${make}
      await peer.proxy.echo()
      window.pending = outcomeOf(peer.proxy.later())
    })()`)
    await tab.leave()
    expect(await tab.comeBack()).toBe(true)
    const both = 'pending.then(async (first) => [first, await outcomeOf(peer.proxy.echo(1))])'
    expect(await tab.evaluate(both)).toEqual(OUTCOMES[name] ?? ['done', 1])
  })

  it.each(['a SharedWorker', 'a service worker'])('fails the calls of %s to it', async (name) => {
    const url = await serveSite(FILES)
    const [staying, leaving] = [await openTab(url), await openTab(url)]
    for (const tab of [leaving, staying]) {
      await tab.evaluate(`(async () => {
        window.peer = ${PEERS[name]}
        await peer.proxy.echo()
      })()`)
    }
    await leaving.leave()
    expect(await staying.evaluate('peer.proxy.callFirstPage()')).toBe('ERR_CLOSED')
  })
})

describe('a TabWorker', () => {
  /** The first is the owner. */
  const openTabs = async (...names) => {
    const url = await serveSite(FILES)
    const tabs = []
    for (const name of names) {
      const tab = await openTab(url)
      await tab.evaluate(
        `(window.worker = new TabWorker('worker.js', { name: 'test', workerData: '${name}' })).ready`,
      )
      tabs.push(tab)
    }
    return tabs
  }

  const takesOver = async (tab, leave) => {
    await tab.evaluate('window.pending = outcomeOf(worker.proxy.never()), worker.proxy.echo()')
    await leave()
    expect(await tab.evaluate('pending')).toBe('ERR_WORKER_EXIT')
    return tab.evaluate('worker.proxy.owner()')
  }

  it('moves from an owner that is frozen, which joins again when it thaws', async () => {
    const [first, second] = await openTabs('first', 'second')
    expect(await takesOver(second, () => first.setState('frozen'))).toBe('second')
    await first.setState('active')
    expect(await first.evaluate('worker.proxy.owner()')).toBe('second')
  })

  it('moves from an owner that is cached, which joins again when it comes back', async () => {
    const [first, second] = await openTabs('first', 'second')
    expect(await takesOver(second, first.leave)).toBe('second')
    expect(await first.comeBack()).toBe(true)
    expect(await first.evaluate('worker.proxy.owner()')).toBe('second')
  })

  it('does not move to a frozen tab', async () => {
    const [first, second, third] = await openTabs('first', 'second', 'third')
    await second.setState('frozen')
    expect(await takesOver(third, first.close)).toBe('third')
  })
})

describe('an extension', () => {
  const CLOSED = ['ERR_CLOSED', 'ERR_CLOSED']

  const openContent = async () => openTab(`${await serveSite(FILES)}/content.html`)

  const openPanel = async (content) =>
    openTab(`chrome-extension://${await content.evaluate("step('id')")}/panel.html`)

  it("fails a content script's calls when its page comes back from the cache", async () => {
    const content = await openContent()
    await content.evaluate("step('begin')")
    await content.leave()
    expect(await content.comeBack()).toBe(true)
    expect(await content.evaluate("step('end')")).toEqual(CLOSED)
  })

  it('fails calls to a background that is stopped while another page listens', async () => {
    const content = await openContent()
    const [popup] = [await openPanel(content), await openPanel(content)]
    await content.evaluate("step('begin')")
    await popup.evaluate(`window.peer = dial('api'), window.pending = outcomeOf(peer.proxy.never()),
      peer.proxy.later()`)
    await popup.send('ServiceWorker.enable')
    await popup.send('ServiceWorker.stopAllWorkers')
    expect(await popup.evaluate('Promise.all([pending, outcomeOf(peer.proxy.echo())])')).toEqual(
      CLOSED,
    )
    expect(await content.evaluate("step('end')")).toEqual(CLOSED)
  })

  it('fails calls on a port that nobody serves', async () => {
    const panel = await openPanel(await openContent())
    const call =
      "dial('other', { heartbeatTimeout: 300 }).proxy.echo().catch(({ message }) => message)"
    expect(await panel.evaluate(call)).toMatch(/does not answer.*connect\(\)/)
  })
})
