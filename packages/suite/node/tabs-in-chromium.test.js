// Tabs with processes of their own, which a driver can pause and crash. See also frozen-pages.test.js.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { openPage } from '../support/chromium.js'
import { importingFrom } from '../support/samples.js'
import { FIXTURES } from '../support/scripts.js'
import { page as html, serveSite } from '../support/site.js'
import { range } from '../support/workers.js'

const FILES = {
  'tabs-worker.js': importingFrom(
    '/dist/browser',
    readFileSync(join(FIXTURES, 'tabs-worker.js'), 'utf8'),
  ),
  // Only one worker at a time can have the file open.
  'worker.js': `export * from './tabs-worker.js'
    const file = await (await navigator.storage.getDirectory()).getFileHandle('log', { create: true })
    const access = await file.createSyncAccessHandle()
    export const append = (byte) => access.write(Uint8Array.of(byte), { at: access.getSize() })
    export const contents = () => {
      const bytes = new Uint8Array(access.getSize())
      access.read(bytes, { at: 0 })
      return [...bytes]
    }
    export const spin = () => {
      self.emit('waiting')
      for (;;);
    }`,
  'index.html': html(`<script type="module">
    import { TabWorker } from '/dist/browser/tabs.js'
    const query = new URLSearchParams(location.search)
    const heartbeatTimeout = Number(query.get('heartbeat') ?? 30_000)
    const workerData = { tab: query.get('tab') }
    window.worker = new TabWorker('worker.js', { name: 'test', workerData, heartbeatTimeout })
    window.ownerNow = async () => (await worker.proxy.whoAmI()).owner
    window.begin = (name) => {
      window.call = worker.proxy[name]().catch(({ code }) => code)
      return new Promise((resolve) => worker.once('waiting', resolve))
    }
  </script>`),
  'away.html': html(),
}

/** The first is the owner. The second has a call under way. */
const openTwo = async (call = 'waitAtGate', query = '') => {
  const url = await serveSite(FILES)
  const tabs = []
  for (const name of ['first', 'second']) {
    const { page, complaints } = await openPage(`${url}/?tab=${name}${query}`)
    expect(await page.evaluate('ownerNow()')).toBe('first')
    tabs.push(Object.assign(page, { complaints }))
  }
  await tabs[1].evaluate((name) => begin(name), call)
  return tabs
}

const expectTakeover = async (tab) => {
  expect(await tab.evaluate('call')).toBe('ERR_WORKER_EXIT')
  expect([await tab.evaluate('ownerNow()'), tab.complaints]).toEqual(['second', []])
}

const devtoolsOf = (tab) => tab.context().newCDPSession(tab)

it('starts one worker for ten tabs that open at once, and runs no call twice as they close', {
  timeout: 120_000,
}, async () => {
  const url = await serveSite(FILES)
  await openPage(`${url}/away.html`)
  const opened = await Promise.all(range(10).map((tab) => openPage(`${url}/?tab=${tab}`)))
  const tabs = new Map(opened.map(({ page }, tab) => [`${tab}`, page]))
  const owners = await Promise.all([...tabs.values()].map((tab) => tab.evaluate('ownerNow()')))
  expect(new Set(owners).size).toBe(1)
  const written = []
  for (let [owner] = owners, byte = 0; tabs.size > 1; ) {
    const leaving = tabs.get(owner)
    tabs.delete(owner)
    const writes = [...tabs.values()].map(async (tab) => {
      const own = byte++
      const outcome = await tab.evaluate(
        (n) => worker.proxy.append(n).catch(({ code }) => code),
        own,
      )
      if (outcome === 1) written.push(own)
      else expect(outcome).toBe('ERR_WORKER_EXIT')
    })
    await Promise.all([leaving.close(), ...writes])
    // A call that is made before the news has come goes to the old owner.
    const [survivor] = tabs.values()
    owner = await survivor.evaluate('ownerNow().catch(ownerNow)')
  }
  const contents = await [...tabs.values()][0].evaluate('worker.proxy.contents()')
  expect(contents).toEqual([...new Set(contents)])
  expect(contents).toEqual(expect.arrayContaining(written))
  expect(opened.flatMap(({ complaints }) => complaints)).toEqual([])
})

it.each([
  ['closed', (tab) => tab.close()],
  ['reloaded', (tab) => tab.reload()],
])('waits for the busy worker of an owner that is %s to let go of its file', async (_how, end) => {
  const [first, second] = await openTwo('spin')
  await end(first)
  await expectTakeover(second)
})

it('takes over from an owner that crashes', async () => {
  const [first, second] = await openTwo()
  const crashed = first.waitForEvent('crash')
  ;(await devtoolsOf(first)).send('Page.crash').catch(() => {})
  await crashed
  await expectTakeover(second)
})

it('replaces an owner that stops without a word, and ends its worker', async () => {
  const [first, second] = await openTwo('waitAtGate', '&heartbeat=1500')
  const devtools = await devtoolsOf(first)
  await devtools.send('Debugger.enable')
  await devtools.send('Runtime.evaluate', { expression: 'setTimeout(() => { debugger })' })
  await expectTakeover(second)
  await devtools.send('Debugger.resume')
  expect(await first.evaluate('ownerNow().catch(ownerNow)')).toBe('second')
})

it('takes over from an owner that navigates away, which joins again when it comes back', async () => {
  const [first, second] = await openTwo()
  await first.goto(new URL('/away.html', first.url()).href)
  await expectTakeover(second)
  await first.goBack({ waitUntil: 'commit' })
  await first.waitForFunction('window.worker')
  expect(await first.evaluate('ownerNow()')).toBe('second')
})

it('fails at once in a frame that is refused its locks', async () => {
  const frame = html(`<script type="module">
    import { TabWorker } from '/dist/browser/tabs.js'
    new TabWorker('worker.js', { name: 'test' }).proxy.echo().catch(({ message }) => parent.postMessage(message, '*'))
  </script>`)
  const index =
    html(`<script>window.told = new Promise((resolve) => { onmessage = ({ data }) => resolve(data) })</script>
    <iframe sandbox="allow-scripts" src="frame.html"></iframe>`)
  const headers = { 'Access-Control-Allow-Origin': '*' }
  const { page } = await openPage(
    await serveSite({ 'index.html': index, 'frame.html': frame }, { headers }),
  )
  expect(await page.evaluate('told')).toMatch(/Web Locks.*sandboxed/)
})
