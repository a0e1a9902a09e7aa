// The state of front-end frameworks: as a value to send, and as a home for taskwire's own objects.

import { createDraft, produce } from 'immer'
import { observable } from 'mobx'
import { createPinia, defineStore } from 'pinia'
import { proxy as svelteState } from 'svelte/internal/client'
import { Cluster, connect, ProxyWorker, release, Worker } from 'taskwire'
import { expose, releaseProxy, wrap } from 'taskwire/comlink'
import { mirror } from 'taskwire/events'
import { nodeEndpoint } from 'taskwire/node-endpoint'
import { sync } from 'taskwire/sync'
import { describe, expect, it } from 'vitest'
import { markRaw, reactive, readonly, ref } from 'vue'
import { collect, fixture, nextEvent, range, spawn, tidy } from '../support/workers.js'

/** Each puts a value into its state, and gives what is read back. `$state` compiles to Svelte's. */
const HOMES = {
  "Vue's ref": (value) => ref(value).value,
  "Vue's readonly": (value) => readonly(reactive({ value })).value,
  Pinia: (value) => defineStore('test', { state: () => ({ value }) })(createPinia()).value,
  Svelte: (value) => svelteState({ value }).value,
  MobX: (value) => observable({ value }).value,
  "Immer's draft": (value) => createDraft({ value }).value,
  "Immer's result": (value) => produce({}, (draft) => void Object.assign(draft, { value })).value,
}

const small = () => ({
  title: 'notes',
  rows: [{ id: 1, tags: ['a', 'b'], at: new Date(5) }],
  bytes: Uint8Array.of(1, 2),
})
/** A value of this size takes another way than a small one. */
const large = () => ({ rows: range(5000).map((id) => ({ id, tags: [`${id}`] })) })
const collections = () => ({ byId: new Map([[1, { id: 1 }]]), seen: new Set([1]) })

describe.each(Object.entries(HOMES))('%s', (name, keep) => {
  // Immer drafts those only with its plugin, which the test of its own below turns on.
  const samples = name === "Immer's draft" ? [small, large] : [small, large, collections]

  it.each(samples)('can be passed as it is: %o', async (make) => {
    const worker = spawn()
    await worker.ready
    expect(await worker.proxy.echo(keep(make()))).toStrictEqual(make())
  })

  it.each([
    ['ProxyWorker', () => new ProxyWorker(fixture('api.js'))],
    ['Cluster', () => new Cluster(fixture('api.js'), 1)],
  ])('holds a %s', async (_class, make) => {
    const worker = keep(tidy(make()))
    const heard = nextEvent(worker, 'hello')
    await worker.with({ timeout: 20_000 }).emit('hello', 1)
    expect([await heard, await keep(worker.proxy).add(1, 2), worker.idle]).toEqual([[1], 3, true])
    await worker.close()
  })

  it('holds remote objects, blocking proxies, streams and the results of each()', async () => {
    const worker = spawn('references.js')
    const [counter] = keep(await worker.proxy.sharedCounter()).counters
    expect([await counter.increment(), await worker.proxy.isShared(counter)]).toEqual([1, true])
    expect(keep(sync(counter)).increment()).toBe(2)
    release(counter)
    const items = async function* () {
      yield 1
    }
    expect(await collect(keep(await worker.proxy.echo(items())))).toEqual([1])
    const cluster = keep(tidy(new Cluster(fixture('api.js'), 1)))
    expect(await collect(keep(keep(cluster.each([1, 2])).echo()))).toEqual([1, 2])
  })

  it('holds an endpoint, a connection and its emitter', async () => {
    const { port1, port2 } = new MessageChannel()
    const server = connect(port1, { expose: { add: (a, b) => a + b } })
    const client = keep(connect(keep(nodeEndpoint(port2))))
    const heard = nextEvent(mirror(server), 'hello')
    keep(mirror(client)).emit('hello', 1)
    expect([await client.proxy.add(1, 2), await heard]).toEqual([3, [1]])
    client.close()
  })

  it('holds a proxy of taskwire/comlink', async () => {
    const { port1, port2 } = new MessageChannel()
    expose({ math: { add: (a, b) => a + b } }, port1)
    const api = keep(wrap(port2))
    expect([await api.math.add(1, 2), await keep(api.math).add(2, 2)]).toEqual([3, 4])
    api[releaseProxy]()
  })

  it("holds taskwire's Worker class", async () => {
    const worker = tidy(new ProxyWorker(() => keep(new Worker(fixture('factory.js')))))
    await expect(worker.ready).resolves.toBeUndefined()
  })
})

it("lets Vue's markRaw() take a worker and its proxies", async () => {
  const worker = markRaw(spawn('references.js'))
  const counter = markRaw(await new (markRaw(worker.proxy).Counter)(1))
  expect([await counter.increment(), markRaw(sync(counter)).increment()]).toEqual([2, 3])
})

it("passes Immer's drafts of a Map and a Set", async () => {
  ;(await import('immer')).enableMapSet()
  const draft = createDraft(collections())
  draft.seen.add(2)
  draft.byId.get(1).id = 2
  expect(await spawn().proxy.echo(draft)).toStrictEqual({
    byId: new Map([[1, { id: 2 }]]),
    seen: new Set([1, 2]),
  })
})
