import { fork } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { Worker } from 'node:worker_threads'
import * as Comlink from 'comlink'
import { ProxyWorker } from 'taskwire'
import * as dropIn from 'taskwire/comlink'
import { nodeEndpoint } from 'taskwire/node-endpoint'
import { expect, it } from 'vitest'
import { collectUntil } from '../support/collection.js'
import { kitOf } from '../support/comlink-kit.js'
import { runScript } from '../support/scripts.js'
import { failureOf, fixture, tidy } from '../support/workers.js'

const forkFixture = (name) => {
  const child = fork(fileURLToPath(fixture(`comlink/${name}`)))
  tidy({ destroy: () => child.kill() })
  return child
}

it('runs Comlink itself over a child process, for all but ports', async () => {
  const api = Comlink.wrap(nodeEndpoint(forkFixture('real-in-child.js')))
  const value = { map: new Map([[1n, undefined]]), bytes: Uint8Array.of(1), date: new Date(0) }
  expect(await api.echo(value)).toEqual(value)
  expect((await failureOf(api.fail())).message).toBe('no')
  expect((await failureOf(api.echo(Comlink.proxy(() => {})))).message).toMatch(
    /port cannot cross between processes/,
  )
})

it('drives a Comlink worker in a child process', async () => {
  const worker = tidy(new ProxyWorker(dropIn.fromComlink(() => forkFixture('real-in-child.js'))))
  expect([await worker.proxy.echo(1n), worker.backend]).toEqual([1n, 'process'])
})

it('carries proxies between processes with the drop-in', async () => {
  const api = dropIn.wrap(nodeEndpoint(forkFixture('drop-in.js')))
  expect(await api.call(dropIn.proxy(() => 'back'))).toBe('back')
})

it.each([
  ['Comlink', Comlink],
  ['taskwire/comlink', dropIn],
])('%s runs the finalizer of a proxy that is collected', async (_name, library) => {
  const { link, proxy, finalizer } = kitOf(library)
  const finalized = new Set()
  const use = async () => {
    const api = link({
      make: () => proxy({ [finalizer]: () => finalized.add('inner') }),
      [finalizer]: () => finalized.add('outer'),
    })
    await api.make()
  }
  await use()
  await collectUntil(() => finalized.size === 2)
})

it('loads none of Comlink or BullMQ for a program that imports only taskwire', async () => {
  const list =
    "console.log(Object.keys((await import('node:module')).createRequire(import.meta.url).cache).some((path) => /comlink|bullmq/.test(path)))"
  expect((await runScript(`${list}; await import('taskwire/comlink'); ${list}`)).stdout).toBe(
    'false\ntrue\n',
  )
})

it('constructs a class that a Comlink worker exposes as its root', async () => {
  const source = `const Comlink = require('comlink')
    const { parentPort } = require('node:worker_threads')
    Comlink.expose(class { constructor(n) { this.n = n } next() { return ++this.n } }, parentPort)`
  const { proxy } = tidy(
    new ProxyWorker(dropIn.fromComlink(() => new Worker(source, { eval: true }))),
  )
  expect(await (await new proxy(4)).next()).toBe(5)
})

it.each([
  ['wrap', dropIn, Comlink, /runs Comlink itself.*fromComlink/],
  ['expose', Comlink, dropIn, /runs taskwire\/comlink/],
])('says so if the peer of its %s is Comlink itself', async (_, client, server, message) => {
  const { port1, port2 } = new MessageChannel()
  tidy({ destroy: () => port1.close() })
  server.expose({ add: (a, b) => a + b }, port1)
  await expect(client.wrap(port2).add(1, 2)).rejects.toThrow(message)
})
