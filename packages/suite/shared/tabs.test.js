// Real tabs, in every browser. What needs a driver is in node/tabs-in-chromium.test.js.

import { TabWorker } from 'taskwire/tabs'
import { describe, expect, it, onTestFinished } from 'vitest'
import {
  collect,
  failureOf,
  fixture,
  isBrowser,
  nextEvent,
  range,
  tidy,
} from '../support/workers.js'

const SOURCE = fixture('tabs-worker.js').href

const nextLoad = () =>
  new Promise((resolve) => {
    globalThis.tabHasLoaded = resolve
  })

/** Gives a new tab, and that tab's own TabWorker class. */
const openTab = async () => {
  const html = `<script type="module" src="${fixture('tab.js')}"></script>`
  const loaded = nextLoad()
  const tab = open(URL.createObjectURL(new Blob([html], { type: 'text/html' })))
  onTestFinished(() => tab.close())
  return { tab, Class: await loaded }
}

const newName = () => `test ${Math.random()}`

const here = (name, options) =>
  tidy(new TabWorker(SOURCE, { name, workerData: { tab: 'here' }, ...options }))

/** Another tab is the owner, and this one is connected to it. */
const withOwner = async (options) => {
  const name = newName()
  const { tab, Class } = await openTab()
  const owner = new Class(SOURCE, { name, workerData: { tab: 'other' }, ...options })
  await owner.ready
  const worker = here(name)
  await worker.ready
  return { name, tab, owner, worker }
}

const ownerOf = async (worker) => (await worker.proxy.whoAmI()).owner

it.skipIf(isBrowser)('says that a TabWorker needs a browser', () => {
  expect(() => new TabWorker(SOURCE, { name: 'a' })).toThrow(/needs a browser.*ProxyWorker/)
})

describe.runIf(isBrowser)('a TabWorker', () => {
  it('refuses bad options', () => {
    expect(() => new TabWorker(SOURCE)).toThrow(/needs a name/)
    expect(() => new TabWorker(SOURCE, { name: 'a', restart: true })).toThrow(/no option "restart"/)
  })

  it('is one worker for each name', async () => {
    const { owner, worker } = await withOwner()
    expect((await worker.proxy.whoAmI()).id).toBe((await owner.proxy.whoAmI()).id)
    expect([await ownerOf(worker), await ownerOf(here(newName()))]).toEqual(['other', 'here'])
  })

  it('carries values, callbacks, streams, remote objects and errors', async () => {
    const { proxy } = (await withOwner()).worker
    const value = { map: new Map([[1n, new Date(5)]]), bytes: Uint8Array.of(1, 2) }
    expect(await proxy.echo(structuredClone(value))).toEqual(value)
    expect(await (await proxy.echo(new Blob(['text']))).text()).toBe('text')
    expect(await proxy.callBack((n) => n + 1)).toBe(21)
    expect(await collect(proxy.count(2000))).toEqual(range(2000))
    const counter = await new proxy.Counter()
    expect([await counter.increment(), await counter.count]).toEqual([1, 1])
    expect((await failureOf(proxy.absent())).code).toBe('ERR_NO_SUCH_METHOD')
  })

  it('refuses what cannot leave a tab, in the owner too, and fails that call alone', async () => {
    const { proxy } = here(newName())
    const module = new WebAssembly.Module(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0))
    const refused = [new MessageChannel().port1, module].map((value) =>
      failureOf(proxy.echo(value)),
    )
    expect(await proxy.echo(1)).toBe(1)
    for (const { message } of await Promise.all(refused)) expect(message).toMatch(/tab to tab/)
  })

  it("gives every tab the worker's events, each before the reply that follows it", async () => {
    const { owner, worker } = await withOwner()
    const seen = []
    worker.on('changed', (n) => seen.push(`event ${n}`))
    const heard = nextEvent(owner, 'changed')
    await Promise.all(
      range(50).map(async (n) => seen.push(`reply ${await worker.proxy.announce(n)}`)),
    )
    expect(seen).toEqual(range(50).flatMap((n) => [`event ${n}`, `reply ${n}`]))
    expect((await heard)[0]).toBe(0)
  })

  it('keeps calls and events in order behind setup', async () => {
    const worker = here(newName(), { setup: (started) => started.proxy.record('setup') })
    const loading = nextEvent(worker, 'loading')
    void worker.proxy.record('call')
    worker.emit('note', 'event')
    expect(await worker.proxy.recorded()).toEqual(['setup', 'call', 'event'])
    await loading
  })

  it('passes on a context and a cancellation, and runs no call that was given up', async () => {
    const { worker } = await withOwner()
    const [first, second] = [new AbortController(), new AbortController()]
    const running = failureOf(worker.with({ signal: first.signal, context: 7 }).untilAborted())
    await nextEvent(worker, 'waiting')
    const aborted = nextEvent(worker, 'aborted')
    void worker.proxy.block(1000)
    const waiting = failureOf(worker.with({ signal: second.signal }).record('late'))
    for (const controller of [first, second]) controller.abort('no')
    expect(await Promise.all([running, waiting, aborted])).toEqual(['no', 'no', [7]])
    expect(await worker.proxy.recorded()).toEqual([])
  })

  it.each([
    ['is closed', (tab) => tab.close()],
    ['is reloaded', (tab) => tab.location.reload()],
    ['navigates away', (tab) => tab.location.assign('about:blank')],
  ])('takes over when the owner %s in mid-call', async (_what, leave) => {
    const { tab, worker } = await withOwner()
    const counter = await new worker.proxy.Counter()
    const call = failureOf(worker.proxy.waitAtGate())
    await nextEvent(worker, 'waiting')
    const [online, exit] = [nextEvent(worker, 'online'), nextEvent(worker, 'exit')]
    worker.on('waiting', () => expect.unreachable())
    leave(tab)
    expect((await call).code).toBe('ERR_WORKER_EXIT')
    expect(await ownerOf(worker)).toBe('here')
    expect([await online, await exit]).toEqual([[], [1]])
    expect((await failureOf(counter.increment())).code).toBe('ERR_WORKER_EXIT')
  })

  it("loses no call when the owner calls close(), and runs the worker's hooks", async () => {
    const hooks = []
    const { owner, worker } = await withOwner({ expose: { hookRan: () => hooks.push(1) } })
    const gated = worker.proxy.waitAtGate('done')
    await nextEvent(worker, 'waiting')
    const closing = owner.proxy.openGate().then(() => owner.close())
    const owners = new Set()
    while (!owners.has('here')) owners.add(await ownerOf(worker))
    await closing
    expect([await gated, hooks]).toEqual(['done', [1]])
    expect((await failureOf(owner.proxy.echo())).code).toBe('ERR_CLOSED')
  })

  it("does not let one tab's endless call hold up the owner's close()", async () => {
    const { owner, worker } = await withOwner({ closeTimeout: 300 })
    const call = failureOf(worker.proxy.waitAtGate())
    await nextEvent(worker, 'waiting')
    await owner.close()
    expect([(await call).code, await ownerOf(worker)]).toEqual(['ERR_WORKER_EXIT', 'here'])
  })

  it('finishes its own calls in close(), and rejects them in terminate()', async () => {
    const { name, worker } = await withOwner()
    const other = here(name)
    const [finished, rejected] = [worker.proxy.echo(1), failureOf(other.proxy.waitAtGate())]
    await Promise.all([worker.close(), other.terminate()])
    expect([await finished, (await rejected).code]).toEqual([1, 'ERR_CLOSED'])
    expect(await ownerOf(here(name))).toBe('other')
  })

  it('tells every tab of a crash, and starts again on the next call', async () => {
    const { owner, worker } = await withOwner()
    const told = nextEvent(owner, 'error')
    const { code, cause } = await failureOf(worker.proxy.crash())
    expect([code, cause.message, (await told)[0].cause.message]).toEqual([
      'ERR_WORKER_EXIT',
      'stray',
      'stray',
    ])
    const online = nextEvent(owner, 'online')
    expect(await ownerOf(worker)).toBe('here')
    await online
  })

  it('fails the calls of each tab whose worker cannot load, until one can', async () => {
    const name = newName()
    const { Class } = await openTab()
    const options = { name, workerData: { failsToLoad: true } }
    const broken = [new Class(SOURCE, options), here(name, options)]
    const failures = await Promise.all(
      broken.flatMap((worker) => [failureOf(worker.ready), failureOf(worker.proxy.echo())]),
    )
    for (const { code, cause } of failures) {
      expect([code, cause.message]).toEqual(['ERR_WORKER_START', 'no disk'])
    }
    await here(name).ready
    expect(await Promise.all(broken.map(ownerOf))).toEqual(['here', 'here'])
  })
})
