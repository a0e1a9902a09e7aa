import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { extensionEndpoint } from 'taskwire/web-endpoint'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { CHROMIUM_FLAGS, findProgram } from '../../tools/programs.mjs'
import { TOUR } from '../fixtures/endpoint-values.js'
import { filesIn, importingFrom } from '../support/samples.js'
import { createFolder, FIXTURES, ROOT } from '../support/scripts.js'
import { stopServiceWorkers } from '../support/service-workers.js'
import { page as html } from '../support/site.js'
import { tidy } from '../support/workers.js'

const IMPORTS = `
import { connect, remote } from './taskwire/index.js'
import { extensionEndpoint } from './taskwire/web-endpoint.js'
import { createApi, tour } from './endpoint-values.js'
`

const sample = (name) =>
  importingFrom('./taskwire', new Map(filesIn('docs/endpoints.md')).get(name))

const FILES = {
  'manifest.json': JSON.stringify({
    manifest_version: 3,
    name: 'test',
    version: '1',
    background: { service_worker: 'worker.js', type: 'module' },
    // Only for the WebAssembly module that the tour tries to send.
    content_security_policy: { extension_pages: "script-src 'self' 'wasm-unsafe-eval'" },
  }),
  'background.js': sample('background.js'),
  'popup.js': sample('popup.js'),
  'worker.js': `${IMPORTS}
    import './background.js'
    const api = createApi({ remote })
    const ends = []
    chrome.runtime.onConnect.addListener((port) => {
      if (!port.name.startsWith('test')) return
      const options = port.name === 'test-small' ? { maxMessageBytes: 50_000 } : {}
      const connection = connect(extensionEndpoint(port, options), { expose: api })
      connection.expose({
        waitForCaller: () => void ends.push(connection.proxy.never().catch(({ code }) => code)),
        lastEnd: () => ends.at(-1),
      })
    })`,
  'index.html': html('<script type="module" src="index.js"></script>'),
  'index.js': `${IMPORTS}
    const dial = (name = 'test', options = {}) => {
      const port = chrome.runtime.connect({ name })
      return { port, ...connect(extensionEndpoint(port, options), { expose: createApi({ remote }) }) }
    }
    Object.assign(window, { dial, tour, codeOf: (call) => call.catch(({ code }) => code) })`,
}

let context
let home

beforeAll(async () => {
  const folder = createFolder(FILES)
  cpSync(join(ROOT, 'dist/browser'), join(folder, 'taskwire'), { recursive: true })
  cpSync(join(FIXTURES, 'endpoint-values.js'), join(folder, 'endpoint-values.js'))
  // Only a profile on disk can have extensions.
  context = await chromium.launchPersistentContext('', {
    executablePath: findProgram('chromium'),
    args: [
      ...CHROMIUM_FLAGS,
      `--load-extension=${folder}`,
      `--disable-extensions-except=${folder}`,
    ],
    ignoreDefaultArgs: ['--disable-extensions'],
  })
  const worker =
    context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker', { timeout: 0 }))
  home = new URL('index.html', worker.url()).href
  // Until the worker's script has run, the browser knows of no listener to give a port to.
  const page = await context.newPage()
  await page.goto(home)
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}))
  await page.close()
})
afterAll(() => context?.close())

const openPage = async () => {
  const page = await context.newPage()
  tidy({ destroy: () => page.close() })
  await page.goto(home)
  return page
}

it('carries values, references and streams between a page and the background worker', async () => {
  const page = await openPage()
  expect(await page.evaluate(() => tour(dial().proxy))).toEqual(TOUR)
})

it('carries a message in several parts', async () => {
  const page = await openPage()
  const isSame = await page.evaluate(async () => {
    const bytes = new Uint8Array(7_000_000).map((_, index) => index % 251)
    const echoed = await dial().proxy.echo(bytes)
    return echoed.length === bytes.length && echoed.every((byte, index) => byte === bytes[index])
  })
  expect(isSame).toBe(true)
})

it('fails only the call that is over the limit, withholds stacks, and leaves other messages alone', async () => {
  const page = await openPage()
  const [outcomes, stack] = await page.evaluate(async () => {
    const { proxy, port } = dial('test-small', { maxMessageBytes: 50_000 })
    for (const other of [null, 'text', { taskwire: 1 }]) port.postMessage(other)
    const calls = [proxy.echo('x'.repeat(60_000)), proxy.repeat(60_000), proxy.echo(1)]
    return [await Promise.all(calls.map(codeOf)), await proxy.fail().catch(({ stack }) => stack)]
  })
  expect(outcomes).toEqual(['ERR_LIMIT', 'ERR_LIMIT', 1])
  expect(stack).not.toContain('endpoint-values.js')
})

it('drops only the port that sends a bad or oversized message', async () => {
  const page = await openPage()
  const outcomes = await page.evaluate(async () => {
    const good = dial()
    const messages = [
      { taskwireBytes: '!' },
      { taskwireBytes: btoa('\x3f') },
      { taskwireBytes: '', more: true },
      { taskwireBytes: btoa('\0'.repeat(60_000)) },
    ]
    const codes = messages.map(async (message) => {
      const { proxy, port, ready } = dial('test-small')
      await ready
      port.postMessage(message)
      return codeOf(proxy.echo('survived'))
    })
    return [...(await Promise.all(codes)), await good.proxy.echo(1)]
  })
  expect(outcomes).toEqual([...Array(4).fill('ERR_CLOSED'), 1])
})

it("fails the worker's calls when the page closes", async () => {
  const [leaving, staying] = [await openPage(), await openPage()]
  await leaving.evaluate(() => dial().proxy.waitForCaller())
  await leaving.close()
  expect(await staying.evaluate(() => dial().proxy.lastEnd())).toBe('ERR_CLOSED')
})

it('fails calls on a port that is disconnected already', async () => {
  const page = await openPage()
  const code = await page.evaluate(async () => {
    const { proxy, port, ready } = dial()
    await ready
    port.disconnect()
    return codeOf(proxy.echo(1))
  })
  expect(code).toBe('ERR_CLOSED')
})

it("runs the docs' sample", async () => {
  const page = await openPage()
  const logged = page.waitForEvent('console')
  await page.evaluate('import("./popup.js").then(() => {})')
  expect((await logged).text()).toBe('1970')
})

it('fails pending calls when the worker is stopped, and a new port starts it again', async () => {
  const page = await openPage()
  await page.evaluate(async () => {
    const { proxy } = dial()
    window.pending = codeOf(proxy.never())
    await proxy.countCalls()
  })
  await stopServiceWorkers(page)
  expect(await page.evaluate(() => pending)).toBe('ERR_CLOSED')
  expect(await page.evaluate(() => dial().proxy.countCalls())).toBe(1)
})

it('refuses what is not a port, and bad options', () => {
  expect(() => extensionEndpoint({ postMessage() {} })).toThrow(/chrome.runtime.connect/)
  const port = { postMessage() {}, onMessage: {}, onDisconnect: {} }
  expect(() => extensionEndpoint(port, { limit: 1 })).toThrow(/no option "limit"/)
})
