import { RemoteCluster, serve } from 'taskwire/bullmq'
import { type Equal, expectType } from './expect-type.js'
import type * as Api from './worker-api.js'

await using host = serve('worker.js', { queue: 'work', connection: { port: 6379 }, threads: 2 })
await using cluster = new RemoteCluster<typeof Api>({
  queue: 'work',
  connection: 'redis://localhost',
})
await host.ready
const sum = cluster.with({ priority: 1, retry: 2 }).deeply.nested.add(1, 2)
expectType<Equal<typeof sum, Promise<number>>>()
// @ts-expect-error: keys belong to a local Cluster
cluster.with({ key: 1 })
const sums = await cluster.each([1, 2]).deeply.nested.add(2)
expectType<Equal<typeof sums, number[]>>()
// @ts-expect-error: the items must fit the first parameter
cluster.each(['text']).deeply.nested.add(2)
