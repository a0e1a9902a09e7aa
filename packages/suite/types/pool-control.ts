import { Cluster, ProxyWorker, type workerId } from 'taskwire'
import { type Equal, expectType } from './expect-type.js'
import type * as Promised from './promised-api.js'

expectType<Equal<typeof workerId, number | undefined>>()

const worker = new ProxyWorker<typeof Promised>('worker.js')
const cluster = new Cluster<typeof Promised>('worker.js', { maxMemoryPerWorker: 2 ** 30 })

const results = [
  await worker.proxy.add(1, 2),
  await worker.proxy.nested.size,
  await cluster.proxy.add(1, 2),
  await cluster.all.add(1, 2),
  await cluster.each([1]).add(2),
] as const
expectType<Equal<typeof results, readonly [number, number, number, number[], number[]]>>()

const endings = [cluster.recycle(), cluster.close({ timeout: 1 }), worker.close({ timeout: 1 })]
expectType<Equal<typeof endings, Promise<void>[]>>()
await cluster.close()
await worker.close()

// @ts-expect-error: wrong argument for a member of the promised API
worker.proxy.add('1', 2)
// @ts-expect-error: the promise's own methods are no part of the API
worker.proxy.finally()
// @ts-expect-error: a timeout is a number
cluster.close({ timeout: '1s' })
// @ts-expect-error: no such option
worker.close({ force: true })
// @ts-expect-error: a limit is a number of bytes
new Cluster('worker.js', { maxMemoryPerWorker: '1gb' })
// @ts-expect-error: only a Cluster replaces workers
new ProxyWorker('worker.js', { maxMemoryPerWorker: 1 })
