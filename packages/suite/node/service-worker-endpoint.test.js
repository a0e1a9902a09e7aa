import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { serviceWorkerEndpoint } from 'taskwire/web-endpoint'
import { expect, it } from 'vitest'
import { TOUR } from '../fixtures/endpoint-values.js'
import { openPage } from '../support/chromium.js'
import { filesIn, importingFrom } from '../support/samples.js'
import { FIXTURES } from '../support/scripts.js'
import { stopServiceWorkers } from '../support/service-workers.js'
import { page as html, serveSite } from '../support/site.js'

const IMPORTS = `
import { connect, remote } from '/dist/browser/index.js'
import { serviceWorkerEndpoint } from '/dist/browser/web-endpoint.js'
import { createApi, tour } from './endpoint-values.js'
`

const FILES = {
  ...Object.fromEntries(
    filesIn('docs/endpoints.md').map(([name, code]) => [
      name,
      importingFrom('/dist/browser', code),
    ]),
  ),
  'endpoint-values.js': readFileSync(join(FIXTURES, 'endpoint-values.js')),
  'deaf.js': '',
  'slow-locks.js': `import './worker.js'
    const request = navigator.locks.request.bind(navigator.locks)
    navigator.locks.request = (...args) =>
      new Promise((resolve) => setTimeout(resolve, 1000)).then(() => request(...args))`,
  'worker.js': `${IMPORTS}
    const api = createApi({ remote })
    const ends = []
    addEventListener('install', () => skipWaiting())
    addEventListener('message', (event) => {
      if (event.data !== 'taskwire') return
      const connection = connect(serviceWorkerEndpoint(event, { heartbeatTimeout: Infinity }), { expose: api })
      connection.expose({
        waitForCaller: () => void ends.push(connection.proxy.never().catch(({ code }) => code)),
        lastEnd: () => ends.at(-1),
      })
    })`,
  'index.html': html(`<script type="module">${IMPORTS}
    window.tour = tour
    window.reasonOf = (call) => call.catch(({ code, message }) => code + ': ' + message)
    window.register = async (file) => {
      await navigator.serviceWorker.register(file, { type: 'module' })
      return (await navigator.serviceWorker.ready).active
    }
    // Without a heartbeat, only the real signs of a peer's end can pass a test.
    window.dial = (worker, heartbeatTimeout = Infinity) =>
      connect(serviceWorkerEndpoint(worker, { heartbeatTimeout }), { expose: createApi({ remote }) })
  </script>`),
}

const open = async (file = 'worker.js') => {
  const url = await serveSite(FILES)
  const { page, complaints } = await openPage(url)
  await page.evaluate(async (script) => {
    window.worker = await register(script)
  }, file)
  return { page, complaints, url }
}

it('carries values, references and streams', async () => {
  const { page, complaints } = await open()
  expect(await page.evaluate(() => tour(dial(worker).proxy))).toEqual(TOUR)
  expect(complaints).toEqual([])
})

it('fails pending calls and streams when the worker is stopped, and connects again', async () => {
  const { page } = await open()
  await page.evaluate(async () => {
    const { proxy } = dial(worker)
    const stream = await proxy.count(Infinity)
    window.settle = () => {
      const drain = async () => {
        for await (const _ of stream);
      }
      return Promise.all([pending, reasonOf(drain()), reasonOf(proxy.echo(1))])
    }
    window.pending = reasonOf(proxy.never())
    await proxy.countCalls()
  })
  await stopServiceWorkers(page)
  expect(await page.evaluate(() => settle())).toEqual(
    Array(3).fill(expect.stringMatching(/^ERR_CLOSED: .*was stopped. Connect again/)),
  )
  // The count starts over, so the worker really was stopped.
  expect(await page.evaluate(() => dial(worker).proxy.countCalls())).toBe(1)
})

it('notices a stop at once, however slowly the worker got its lock', async () => {
  const { page } = await open('slow-locks.js')
  await page.evaluate(async () => {
    const { proxy, ready } = dial(worker)
    window.pending = reasonOf(proxy.never())
    await ready
  })
  await stopServiceWorkers(page)
  expect(await page.evaluate(() => pending)).toMatch(/was stopped/)
})

it("connects again as the docs' sample does", async () => {
  const { page } = await open('service-worker.js')
  const count = () =>
    page.evaluate(
      'import("./service.js").then(async ({ service }) => (await service()).proxy.count())',
    )
  expect([await count(), await count()]).toEqual([1, 2])
  await page.evaluate(`import("./service.js").then(async ({ service }) => {
    window.ended = (await service()).closed
  })`)
  await stopServiceWorkers(page)
  await page.evaluate(() => ended.then(() => {}))
  expect(await count()).toBe(1)
})

it("fails the worker's calls when the page closes", async () => {
  const { page, url } = await open()
  await page.evaluate(() => dial(worker).proxy.waitForCaller())
  const { page: other } = await openPage(url)
  await page.close()
  const code = await other.evaluate(async () => dial(await register('worker.js')).proxy.lastEnd())
  expect(code).toBe('ERR_CLOSED')
})

it('fails calls to a worker that a new version replaces, or has replaced', async () => {
  const { page } = await open()
  const reasons = await page.evaluate(async () => {
    const { proxy } = dial(worker)
    const pending = reasonOf(proxy.never())
    await proxy.echo()
    const replaced = new Promise((resolve) =>
      worker.addEventListener('statechange', () => worker.state === 'redundant' && resolve()),
    )
    await register('worker.js?version=2')
    await replaced
    return [await pending, await reasonOf(dial(worker).proxy.echo())]
  })
  expect(reasons[0]).toMatch(/^ERR_CLOSED/)
  expect(reasons[1]).toMatch(/^ERR_CLOSED: .*replaced/)
})

it('names the cure if the worker does not listen', async () => {
  const { page } = await open('deaf.js')
  const reason = await page.evaluate(() => reasonOf(dial(worker, 30).proxy.echo()))
  expect(reason).toMatch(/^ERR_CLOSED: .*serviceWorkerEndpoint\(event\)/)
})

it('refuses a missing worker, another message, and bad options', () => {
  for (const target of [null, {}, { data: 'other', ports: [{}] }])
    expect(() => serviceWorkerEndpoint(target)).toThrow(/takes a ServiceWorker/)
  expect(() => serviceWorkerEndpoint(null, { heartbeatTimeout: -1 })).toThrow(/milliseconds/)
})
