import { expect, it } from 'vitest'
import { openPage } from '../support/chromium.js'
import { serveSite } from '../support/site.js'

const IMPORTS = `import { parent, ProxyWorker } from '/dist/browser/index.js'
import { sync } from '/dist/browser/sync.js'
const attempt = (action) => {
  try {
    return action()
  } catch (error) {
    return [error.code ?? error.name, error.message]
  }
}
`

const INNER = `${IMPORTS}
export const echo = async (value) => value
export const overQuota = () => Promise.reject(new QuotaExceededError('full'))
export const blob = () => new Blob(['a'])
export const pass = (gate) => Atomics.wait(gate, 0, 0)
export const ask = () => sync(parent.proxy).one()
export const crash = () => new Promise(() => setTimeout(() => { throw new Error('Boom.') }))`

/** Runs `body` in a worker of a page, where `inner` is a worker of that worker's own. */
const inWorker = async (body, isolated = true) => {
  const outer = `${IMPORTS}
    export const run = async () => {
      const inner = new ProxyWorker('/inner.js', { expose: { one: () => 1 } })
      ${body}
    }`
  const site = await serveSite({ 'outer.js': outer, 'inner.js': INNER }, { isolated })
  const { page, complaints } = await openPage(site)
  const result = await page.evaluate(`import('/dist/browser/index.js').then(({ ProxyWorker }) =>
    new ProxyWorker('/outer.js', { expose: { title: async () => document.title } }).proxy.run())`)
  expect(complaints).toEqual([])
  return result
}

const failure = (code, text) => [code, expect.stringContaining(text)]

it("throws one of the platform's own errors, which bytes cannot carry whole", async () => {
  const thrown = await inWorker('await inner.ready; return attempt(sync(inner.proxy).overQuota)')
  expect(thrown).toEqual([DOMException.QUOTA_EXCEEDED_ERR, 'full'])
})

it('blocks on the page, and on a worker, for values of any size', async () => {
  const result = await inWorker(`await inner.ready
    const { echo, blob } = sync(inner.proxy)
    const rows = Array.from({ length: 50_000 }, (_, id) => ({ id, at: new Date(id) }))
    return [
      sync(parent.proxy).title(),
      echo('é'.repeat(5_000_000)).length,
      echo(rows)[49_999].at.getTime(),
      echo(new Map([[1, new Uint8Array(100_000).fill(7)]])).get(1).at(-1),
      echo(/a/g).flags,
      attempt(blob),
      echo({ a: 'é'.repeat(100) }).a.length,
    ]`)
  const refusal = failure('ERR_UNCLONEABLE', 'Await this call')
  expect(result).toEqual(['test', 5_000_000, 49_999, 7, 'g', refusal, 100])
})

it('throws for a worker that is loading, a timeout, a deadlock and a crash', async () => {
  const result = await inWorker(`const api = sync(inner.proxy)
    const early = attempt(api.echo)
    await inner.ready
    const gate = new Int32Array(new SharedArrayBuffer(4))
    const late = attempt(() => sync(inner.with({ timeout: 50 })).pass(gate))
    Atomics.store(gate, 0, 1)
    Atomics.notify(gate, 0)
    return [early, late, api.echo('next'), attempt(api.ask), attempt(api.crash)]`)
  expect(result).toEqual([
    failure('TypeError', 'await worker.ready'),
    failure('ERR_TIMEOUT', '50 ms'),
    'next',
    failure('ERR_DEADLOCK', 'the parent is itself blocked'),
    failure('ERR_WORKER_EXIT', 'Boom.'),
  ])
})

it('names the headers that a page needs', async () => {
  const result = await inWorker('return attempt(() => sync(parent.proxy))', false)
  expect(result).toEqual(failure('TypeError', 'Cross-Origin-Opener-Policy'))
})

it("refuses a page's main thread", async () => {
  const main = `${IMPORTS}export default attempt(() => sync(new ProxyWorker('/inner.js').proxy))`
  const site = await serveSite({ 'main.js': main, 'inner.js': INNER }, { isolated: true })
  const { page } = await openPage(site)
  const result = await page.evaluate("import('/main.js').then((main) => main.default)")
  expect(result).toEqual(failure('TypeError', 'main thread'))
})
