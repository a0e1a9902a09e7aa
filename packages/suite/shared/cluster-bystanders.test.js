// What befalls one call or one worker must leave the other calls alone.

import { describe, expect, it } from 'vitest'
import { createMishapPool, outcomeOf, warmUp } from '../support/mishaps.js'
import { nextEvent, range } from '../support/workers.js'

describe('concurrent calls of each', () => {
  /** Keeps `loops` of them going until `mishap` is over, and for at least `rounds` each. */
  const expectAllToSucceed = async (cluster, { loops = 20, rounds = 2, mishap }) => {
    await cluster.ready
    const wrong = []
    let isOver = false
    const loop = async (first) => {
      const items = range(1 + (first % 5)).map((n) => first + n)
      for (let round = 0; round < rounds || !isOver; round++) {
        const results = await cluster
          .each(items)
          .double()
          .catch((error) => error)
        if (`${results}` !== `${items.map((n) => n * 2)}`) wrong.push(`${results}`)
      }
    }
    const looping = Promise.all(range(loops).map(loop))
    try {
      await mishap?.()
    } finally {
      isOver = true
      await looping
    }
    expect([...new Set(wrong)]).toEqual([])
  }

  it('all succeed', () => expectAllToSucceed(createMishapPool(), { loops: 100, rounds: 15 }))

  it('all succeed while another call times out and its worker is killed', () => {
    const cluster = createMishapPool({ killGrace: 10 }).on('error', () => {})
    const mishap = async () => {
      const exit = nextEvent(cluster, 'exit')
      expect(await outcomeOf(cluster.with({ timeout: 20 }).work(0, 'spin'))).toBe('ERR_TIMEOUT')
      await exit
    }
    return expectAllToSucceed(cluster, { mishap })
  })

  it.each([
    ['a worker is closed', (cluster) => cluster.workers[0].close()],
    ['the workers are recycled', (cluster) => cluster.recycle()],
  ])('all succeed while %s', (_what, disturb) => {
    const cluster = createMishapPool()
    const mishap = async () => {
      await cluster.each(range(50)).double()
      await disturb(cluster)
    }
    return expectAllToSucceed(cluster, { mishap })
  })
})

describe("closing one of a pool's workers", () => {
  it.each([
    ['plain tasks', {}],
    ['tasks with a timeout', { timeout: 60_000 }],
  ])('finishes the running one of its %s, and the rest run elsewhere', async (_what, options) => {
    const cluster = await warmUp(createMishapPool({ threads: 1, ...options }))
    const [worker] = cluster.workers
    const began = nextEvent(cluster, 'began')
    const running = outcomeOf(cluster.proxy.work('finished', 'announce and rest'))
    const waiting = range(20).map(() => outcomeOf(cluster.proxy.who()))
    const [closedId] = await began
    await worker.close()
    expect(await running).toBe('finished')
    const ids = await Promise.all(waiting)
    const successorId = await cluster.proxy.who()
    expect(successorId).not.toBe(closedId)
    expect(ids).toEqual(Array(20).fill(successorId))
  })
})

describe('clear', () => {
  it('rejects all that waits, also right after a burst of short tasks', async () => {
    const cluster = await warmUp(createMishapPool())
    for (const _ of range(3)) {
      await cluster.all.shut()
      const burst = range(1000).map((n) => cluster.proxy.work(n))
      const calls = range(200).map(() => outcomeOf(cluster.proxy.work('ran', 'wait')))
      await Promise.all(burst)
      const cleared = cluster.clear()
      cluster.emit('open')
      const outcomes = await Promise.all(calls)
      const ran = outcomes.filter((outcome) => outcome === 'ran').length
      expect(ran).toBeLessThanOrEqual(2)
      expect(outcomes.filter((outcome) => outcome === 'ERR_CLOSED')).toHaveLength(200 - ran)
      expect(cleared).toBe(200 - ran)
    }
  })
})
