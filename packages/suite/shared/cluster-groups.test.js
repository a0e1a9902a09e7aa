import { describe, expect, it } from 'vitest'
import { createServingPool, occupy, outcomeOf } from '../support/serving.js'
import { range } from '../support/workers.js'

/** Notes each label in the worker. Its letter is its group, and `_` is none. */
const submit = (cluster, labels, options) =>
  labels.split(' ').map((label) => {
    const group = label[0] === '_' ? undefined : label[0]
    return outcomeOf(cluster.with({ group, ...options }).note(label))
  })

const orderOf = async (cluster, calls) => {
  await Promise.all(calls)
  return (await cluster.proxy.noted()).join(' ')
}

describe('groups', () => {
  it('take turns within a priority, as do the tasks of none, and keyed ones', async () => {
    const cluster = createServingPool()
    const finish = await occupy(cluster.proxy)
    const calls = [
      ...submit(cluster, 'a1 a2 a3 a4 _1 _2 b1 b2 b3'),
      ...submit(cluster, 'c1 c2', { key: 0 }),
      ...submit(cluster, 'a5 a6 b4', { priority: 1 }),
    ]
    expect([cluster.stats().queued, cluster.calls().length]).toEqual([14, 15])
    await finish()
    expect(await orderOf(cluster, calls)).toBe('a5 b4 a6 a1 _1 b1 c1 a2 _2 b2 c2 a3 b3 a4')
  })

  it('overtake a backlog that was there before the first of them, and keep its order', async () => {
    const cluster = createServingPool()
    await Promise.all(range(200).map(() => cluster.proxy.echo()))
    const finish = await occupy(cluster.proxy)
    const calls = [...range(200).map((n) => cluster.proxy.note(n)), ...submit(cluster, 'a1')]
    await finish()
    const order = (await orderOf(cluster, calls)).split(' ')
    expect(order.indexOf('a1')).toBeLessThan(2)
    expect(order.filter((label) => label !== 'a1').map(Number)).toEqual(range(200))
  })

  it('lose their newest task when the queue is full and they are the longest', async () => {
    const cluster = createServingPool({ maxQueue: 4 })
    const finish = await occupy(cluster.proxy)
    const calls = submit(cluster, 'a1 a2 a3 a4 a5 b1 b2 b3')
    await finish()
    const refused = (await Promise.all(calls)).map((outcome) => +(outcome === 'ERR_QUEUE_FULL'))
    expect(refused).toEqual([0, 0, 1, 1, 1, 0, 0, 1])
    expect(cluster.stats()).toMatchObject({ refused: 4, failed: 0, completed: 5, queued: 0 })
    expect(await orderOf(cluster, calls)).toBe('a1 b1 a2 b2')
  })

  it('lose none to a call that fails by itself, and none that was promised its room', async () => {
    const cluster = createServingPool({ maxQueue: 3 })
    const finish = await occupy(cluster.proxy)
    const calls = submit(cluster, 'a1 a2')
    await cluster.onCapacity()
    calls.push(...submit(cluster, 'a3'))
    expect(await outcomeOf(cluster.with({ group: 'c' }).note(new WeakMap()))).toBe(
      'ERR_UNCLONEABLE',
    )
    calls.push(...submit(cluster, 'b1'))
    await finish()
    expect(await orderOf(cluster, calls)).toBe('a1 b1 a2 a3')
  })

  it('leave the queue on an abort and on clear()', async () => {
    const cluster = createServingPool()
    const finish = await occupy(cluster.proxy)
    const controller = new AbortController()
    submit(cluster, 'a1 a2 b1', { signal: controller.signal })
    const cleared = submit(cluster, 'a3 a4 b2')
    controller.abort({ code: 'aborted' })
    expect(cluster.clear()).toBe(3)
    expect(await Promise.all(cleared)).toEqual(Array(3).fill('ERR_CLOSED'))
    const calls = submit(cluster, 'a5 a6 b3')
    await finish()
    expect(await orderOf(cluster, calls)).toBe('a5 b3 a6')
  })
})
