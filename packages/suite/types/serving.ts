import {
  Cluster,
  type ClusterOptions,
  type EachOptions,
  inline,
  ProxyWorker,
  parent,
} from 'taskwire'

const source = inline(() => ({ load: (_model: string) => {}, double: (n: number) => n * 2 }))

new ProxyWorker(source, { setup: (worker) => worker.proxy.load('model') })
// @ts-expect-error The worker has the API of its source.
new Cluster(source, { setup: (worker) => worker.proxy.load(1) })

// Options that were typed by themselves do not make the API `any`.
const options: ClusterOptions = { holdForStreams: true }
const cluster = new Cluster(source, options)
// @ts-expect-error It takes a number.
cluster.with({ group: 'ann' }).double('1')

export const outcomes: Promise<PromiseSettledResult<number>[]> = cluster
  .each([1], { settled: true })
  .double()
const plain: EachOptions = { ordered: false }
export const results: Promise<number[]> = cluster.each([1], plain).double()
// @ts-expect-error They are outcomes.
export const wrong: Promise<number[]> = cluster.each([1], { settled: true }).double()

export const killed: number = cluster.stats().exits.killed
// @ts-expect-error There is none outside a Cluster.
parent.pool.proxy.double(1)
parent.pool?.with({ timeout: 1 }).double(1)
