import { describe, expect, it } from 'vitest'
import { block, failureOf, isBrowser, nextEvent, range, spawn } from '../support/workers.js'

describe.each([true, false])('order, with batch: %s', (batch) => {
  const ready = async () => {
    const worker = spawn('api.js', { batch })
    await worker.proxy.add(1, 2)
    return worker
  }

  it('keeps calls, events and raw messages in one order, of any size', async () => {
    const worker = await ready()
    await worker.proxy.listen('note')
    const expected = []
    for (const index of range(600)) {
      const padding = index % 50 ? '' : 'x'.repeat(100_000)
      if (index % 3 === 0) worker.proxy.record(['call', index], padding)
      if (index % 3 === 1) worker.emit('note', index)
      if (index % 3 === 2) worker.postMessage(index)
      expected.push([['call', 'note', 'message'][index % 3], index])
    }
    expect(await worker.proxy.recorded()).toEqual(expected)
  })

  it('delivers the events of a task before its result', async () => {
    const worker = await ready()
    const items = []
    worker.on('item', (index) => items.push(index))
    await worker.proxy.emitMany(20_000)
    expect(items).toEqual(range(20_000))
  })

  it('lets the caller act on a result before the event that follows it', async () => {
    const worker = await ready()
    const call = worker.proxy.returnThenEmit()
    // So that both are waiting when this thread looks.
    block(30)
    await call
    expect(await nextEvent(worker, 'after')).toEqual([])
  })

  it('settles results and failures in the order in which they came', async () => {
    const { proxy } = await ready()
    const order = []
    const note = (value) => order.push(value instanceof Error ? +value.message : value)
    const calls = range(60).map((index) =>
      index % 2 ? proxy.echo(index) : proxy.fail(new Error(`${index}`)),
    )
    await Promise.all(calls.map((call) => call.then(note, note)))
    expect(order).toEqual(range(60))
  })

  it('delivers events while a synchronous task still runs', async () => {
    const worker = await ready()
    const call = failureOf(worker.proxy.emitThenSpin())
    expect([await nextEvent(worker, 'step'), await nextEvent(worker, 'step')]).toEqual([[1], [2]])
    await worker.terminate()
    await call
  })

  it('starts a lone call while the caller blocks its own thread', async () => {
    const { proxy } = await ready()
    const call = proxy.clock()
    block(1000)
    const unblockedAt = Date.now()
    expect(await call).toBeLessThan(unblockedAt)
  })

  // WebKit passes a port's messages through the page's thread, which the caller may be blocking.
  it.runIf(isBrowser)('starts a lone call without a message to itself (in a browser)', async () => {
    const { proxy } = spawn('port-spy.js', { batch, sharedMemory: false })
    await proxy.portMessages()
    const before = await proxy.portMessages()
    for (const _ of range(500)) await proxy.portMessages()
    expect(await proxy.portMessages()).toBe(before)
  })

  it('starts a lone call at once also while many long calls are pending', async () => {
    const { proxy } = await ready()
    for (const _ of range(40)) proxy.never().catch(() => {})
    await proxy.echo(1)
    await proxy.echo(2)
    const call = proxy.clock()
    block(1000)
    const unblockedAt = Date.now()
    expect(await call).toBeLessThan(unblockedAt)
  })

  it('does not keep a reply waiting behind a task of unknown length', async () => {
    const { proxy } = await ready()
    await Promise.all(range(50).flatMap((n) => [proxy.echo(n), proxy.echoLater(n)]))
    const quick = [proxy.echo(1), proxy.echo(2), proxy.echoLater(3), proxy.echoLater(4)]
    proxy.spinForever().catch(() => {})
    expect(await Promise.all(quick)).toEqual([1, 2, 3, 4])
  })

  it('holds calls and events until the file has loaded, then delivers them in order', async () => {
    const worker = spawn('files/slow.js', { batch })
    worker.proxy.record('first')
    worker.emit('note', 'second')
    worker.proxy.record('third')
    expect(await worker.proxy.recorded()).toEqual(['first', 'second', 'third'])
  })
})
