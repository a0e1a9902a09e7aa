import { connect, ProxyWorker } from 'taskwire'
import { describe, expect, it } from 'vitest'
import {
  backend,
  factoryOf,
  failureOf,
  nextEvent,
  range,
  spawn,
  tidy,
  variant,
} from '../support/workers.js'

const BUSY_MS = 1000

/** Makes twelve calls, as typing would: each aborts the one before it. Other calls go between. */
const type = async (caller) => {
  let outdated
  const calls = range(12).flatMap((key) => {
    outdated?.abort()
    outdated = new AbortController()
    return [
      caller.with({ signal: outdated.signal }).record(key),
      ...(key % 4 ? [] : [caller.proxy.record(`plain ${key}`)]),
    ]
  })
  await Promise.allSettled(calls)
  return caller.proxy.recorded()
}

const WANTED = ['plain 0', 'plain 4', 'plain 8', 11]

// Deno reads a process's channel only when it idles, as backends.md says.
const cannotLookAhead = !!globalThis.Deno && backend === 'process'

describe.skipIf(cannotLookAhead)('a call that is given up while its worker is busy', () => {
  // Without batching each call and each cancellation is a message, as when they are keys apart.
  it.each([true, false])('never runs, and the rest keep their order (batch: %s)', async (batch) => {
    const worker = spawn('api.js', { batch })
    await worker.ready
    void worker.proxy.block(BUSY_MS)
    expect(await type(worker)).toEqual(WANTED)
  })

  it('never runs after its timeout', async () => {
    const worker = spawn()
    await worker.ready
    void worker.proxy.block(BUSY_MS)
    const { code } = await failureOf(worker.with({ timeout: 20 }).record('late'))
    expect([code, await worker.proxy.recorded()]).toEqual(['ERR_TIMEOUT', []])
  })

  it('never runs though it was waiting before the busy call began', async () => {
    const worker = spawn()
    await worker.ready
    void worker.proxy.block(BUSY_MS / 4)
    const controller = new AbortController()
    const proxy = worker.with({ signal: controller.signal })
    const first = worker.with({ timeout: 20_000 }).add(1, 2)
    void worker.proxy.block(BUSY_MS)
    const call = failureOf(proxy.record('late'))
    await first
    controller.abort()
    await call
    expect(await worker.proxy.recorded()).toEqual([])
  })

  it("never runs in a factory's worker, though it was read together with the busy call", async () => {
    const worker = tidy(new ProxyWorker(factoryOf('exposes-api.js'), { ...variant, batch: false }))
    const blockAfter = (event, milliseconds) => {
      void worker.proxy.emitThenBlock(event, milliseconds)
      return nextEvent(worker, event)
    }
    await blockAfter('first', BUSY_MS / 4)
    const [second, controller] = [blockAfter('second', BUSY_MS), new AbortController()]
    const call = failureOf(worker.with({ signal: controller.signal }).record('late'))
    await second
    controller.abort()
    await call
    expect(await worker.proxy.recorded()).toEqual([])
  })

  // A process's port is bridged, so its messages reach the worker a step behind its own.
  it.skipIf(backend === 'process')('never runs when it came by createPort()', async () => {
    const worker = spawn()
    const connection = connect(worker.createPort(), { batch: false })
    tidy({ destroy: connection.close })
    await connection.ready
    void connection.proxy.block(BUSY_MS)
    expect(await type(connection)).toEqual(WANTED)
  })

  it("never runs on the backend 'local'", async () => {
    const worker = spawn('api.js', { backend: 'local', batch: false })
    await worker.ready
    expect(await type(worker)).toEqual(WANTED)
  })
})
