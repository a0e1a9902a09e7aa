import { Cluster } from 'taskwire'
import { type Equal, expectType } from './expect-type.js'
import type * as Api from './worker-api.js'

const cluster = new Cluster<typeof Api>('worker.js')
const numbers = [1, 2]
async function* later(): AsyncGenerator<number> {}

const results = [
  await cluster.each(numbers).deeply.nested.add(10),
  await cluster.each(new Set(numbers)).find(),
  await cluster.each(later()).find(),
  await cluster.each([true, false]).flag(),
] as const
expectType<
  Equal<
    typeof results,
    readonly [number[], (Api.Row | undefined)[], (Api.Row | undefined)[], boolean[]]
  >
>()

const measurer = new Cluster<{ size(text: string, unit?: 'bytes'): Promise<number> }>('worker.js')
const sizes = await measurer.each(['a']).size()
expectType<Equal<typeof sizes, number[]>>()
for await (const size of measurer.each(['a'], { ordered: false }).size('bytes'))
  expectType<Equal<typeof size, number>>()

await cluster
  .each(numbers, {
    signal: new AbortController().signal,
    priority: 1,
    retry: 2,
    onProgress: ({ done, total }) => {
      expectType<Equal<typeof done, number>>()
      expectType<Equal<typeof total, number | undefined>>()
    },
  })
  .find()
  .catch(() => [])

await new Cluster('worker.js').each(numbers).anything.goes('at all')

// @ts-expect-error: wrong item
cluster.each(['1']).find()
// @ts-expect-error: wrong item, from an async source
cluster.each(later()).flag()
// @ts-expect-error: only some of the items fit
cluster.each([1, '2']).find()
// @ts-expect-error: wrong rest argument
cluster.each(numbers).deeply.nested.add('10')
// @ts-expect-error: too few rest arguments
cluster.each(numbers).deeply.nested.add()
// @ts-expect-error: too many rest arguments
cluster.each(numbers).find(1)
// @ts-expect-error: no such method
cluster.each(numbers).missing()
// @ts-expect-error: not iterable
cluster.each(5)
// @ts-expect-error: no such option
cluster.each(numbers, { orderly: true })
