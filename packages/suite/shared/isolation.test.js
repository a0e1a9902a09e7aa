// One call's failure is that call's alone.

import { remote } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { collect, failureOf, isBrowser, nextEvent, spawn } from '../support/workers.js'

const start = (options) => spawn('promises.js', options)

const depthOf = (value) => {
  let depth = 0
  for (let link = value; link; link = link.next) depth++
  return depth
}

describe('a port that is spent', () => {
  it('is refused if it was sent already', async () => {
    const { proxy } = start()
    const sent = new MessageChannel().port1
    await proxy.ignore(sent)
    await expect(proxy.ignore({ sent })).rejects.toMatchObject({
      code: 'ERR_UNCLONEABLE',
      path: 'args[0].sent',
    })
    expect(await proxy.ping()).toBe('pong')
  })

  it.skipIf(isBrowser)('is refused if it is closed (a browser cannot tell)', async () => {
    const closed = new MessageChannel().port1
    closed.close()
    await expect(start().proxy.ignore(closed)).rejects.toThrow('closed, or was sent already')
  })

  it('leaves the other ports of its call whole', async () => {
    const { proxy } = start()
    const [good, spent] = [new MessageChannel(), new MessageChannel().port1]
    await proxy.ignore(spent)
    expect((await failureOf(proxy.ignore(good.port1, spent))).code).toBe('ERR_UNCLONEABLE')
    const received = new Promise((resolve) => {
      good.port1.onmessage = resolve
    })
    good.port2.postMessage('still here')
    expect((await received).data).toBe('still here')
    good.port1.close()
  })
})

describe('a worker lives on', () => {
  it.each([
    ['a callback', () => () => {}, undefined],
    ['a remote object', () => remote({ log() {} }), 'log'],
  ])('when a branch of a failed task uses %s without await', async (_, create, how) => {
    const worker = start()
    await expect(worker.proxy.failThenUse(create(), how)).rejects.toThrow('one branch failed')
    await worker.proxy.runOtherBranch()
    expect(await worker.proxy.ping()).toBe('pong')
  })

  it.each([
    ['is given what cannot cross', 'callWithSymbol', () => {}],
    ['throws what is no error', 'callUnawaited', () => Promise.reject('text')],
  ])('when a callback that it does not await %s', async (_, method, callback) => {
    const worker = start()
    const reported = nextEvent(worker, 'error')
    await worker.proxy[method](callback)
    await reported
    expect(await worker.proxy.ping()).toBe('pong')
  })
})

describe('what a sender accepts, the receiver accepts', () => {
  it('however small its stack', async () => {
    const { proxy } = start({ maxDepth: 100_000 })
    for (const depth of [1000, 3000, 6000, 12_000, 50_000]) {
      // The sender's own stack is a limit too.
      const outcome = await proxy.nest(depth).then(depthOf, ({ message }) => message.slice(0, 18))
      expect([depth, 'Cannot send result']).toContain(outcome)
    }
  })

  it('at the edge of maxDepth, in a result and in a stream', async () => {
    const { proxy } = start({ maxDepth: 5 })
    expect([await proxy.nest(5), ...(await collect(proxy.nested(5)))].map(depthOf)).toEqual([5, 5])
    expect((await failureOf(proxy.nest(6))).code).toBe('ERR_LIMIT')
    expect((await failureOf(collect(proxy.nested(6)))).code).toBe('ERR_LIMIT')
  })

  it.each([2 ** 32 - 2, 2 ** 32 - 1, 2 ** 32])('a buffer that may grow to %i', async (most) => {
    const { proxy } = start()
    // Many, so that some go through shared memory.
    const buffers = await Promise.all([1, 2, 3, 4].map(() => proxy.reserve(most)))
    expect(buffers.map(({ maxByteLength }) => maxByteLength)).toEqual([most, most, most, most])
  })
})
