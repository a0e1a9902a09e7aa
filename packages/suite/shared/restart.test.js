import { connect } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { backend, failureOf, nextEvent, spawn, tidy } from '../support/workers.js'

const start = (options, name = 'api.js') => spawn(name, { restart: true, ...options })

/** Ends the worker with a stray rejection, and gives the error of the call that it had. */
const crash = (worker) => {
  const lost = failureOf(worker.proxy.never())
  worker.proxy.rejectUnhandled('stray').catch(() => {})
  return lost
}

describe('restart', () => {
  it('rejects the calls of a worker that dies, and starts another for the next call', async () => {
    const worker = start()
    const seen = []
    for (const name of ['online', 'error', 'hello']) worker.on(name, () => seen.push(name))
    const proxy = worker.with({ timeout: 20_000 })
    for (const round of [1, 2]) {
      await proxy.record(round)
      expect(await proxy.recorded()).toEqual([round])
      const exit = nextEvent(worker, 'exit')
      expect((await crash(worker)).cause.message).toBe('stray')
      expect([await exit, worker.online]).toEqual([[1], false])
    }
    await proxy.emit('hello')
    expect(seen).toEqual(['online', 'error', 'online', 'error', 'online', 'hello'])
  })

  it('runs setup for each worker, before its first call', async () => {
    const worker = start({ setup: (started) => started.proxy.record('setup') })
    await crash(worker)
    void worker.proxy.record('call')
    expect(await worker.proxy.recorded()).toEqual(['setup', 'call'])
  })

  it('tries a start that failed again for each call, and never by itself', async () => {
    let starts = 0
    const worker = start({
      setup: async (started) => {
        if (++starts > 2) return
        await crash(started)
        await failureOf(started.proxy.echo())
      },
    })
    for (const count of [1, 2]) {
      const exit = nextEvent(worker, 'exit')
      expect((await failureOf(worker.proxy.echo())).code).toBe('ERR_WORKER_START')
      await exit
      expect(starts).toBe(count)
    }
    expect(await worker.proxy.echo(1)).toBe(1)
  })

  it('gives each worker the workerData that the first got', async () => {
    const workerData = { bytes: new Uint8Array(100_000).fill(1) }
    const worker = start({ workerData }, 'aware.js')
    await worker.ready
    workerData.bytes.fill(2)
    const exit = nextEvent(worker, 'exit')
    worker.on('error', () => {})
    if (backend === 'process') worker.worker.kill('SIGKILL')
    else worker.worker.terminate()
    await exit
    expect((await worker.proxy.info()).workerData.bytes.at(-1)).toBe(1)
  })

  it('refuses workerData that only one worker could have', () => {
    expect(() => start({ workerData: new ReadableStream() })).toThrow(/every worker.*setup/)
  })

  it("rejects the dead worker's remote objects, and knows its own proxy in the new one", async () => {
    const worker = start()
    const add = await worker.proxy.add
    await crash(worker)
    await worker.ready
    expect([worker.online, (await failureOf(add(1, 2))).code]).toEqual([true, 'ERR_WORKER_EXIT'])
    await worker.proxy.keep(worker.proxy.user)
    expect(await worker.proxy.isKept(worker.proxy.user)).toBe(true)
  })

  it('starts one for createPort(), and after a worker that closed itself', async () => {
    const worker = start()
    await Promise.all([worker.proxy.closeSelf(), nextEvent(worker, 'exit')])
    const connection = connect(worker.createPort())
    tidy({ destroy: connection.close })
    expect(await connection.proxy.add(1, 2)).toBe(3)
  })

  it.each(['close', 'terminate'])('ends for good at %s(), which exited waits for', async (end) => {
    const worker = start()
    const order = []
    const exited = worker.exited.then((code) => order.push(code))
    await crash(worker)
    await worker.proxy.echo()
    order.push(end)
    await Promise.all([worker[end](), exited])
    expect([order, (await failureOf(worker.proxy.echo())).code]).toEqual([[end, 0], 'ERR_CLOSED'])
  })

  it('starts none once a dead worker has been closed', async () => {
    const worker = start()
    await crash(worker)
    await worker.close()
    expect((await failureOf(worker.proxy.echo())).code).toBe('ERR_CLOSED')
    expect([await worker.exited, worker.online]).toEqual([1, false])
  })

  it('is off by default', async () => {
    const worker = spawn()
    await crash(worker)
    expect((await failureOf(worker.proxy.echo())).code).toBe('ERR_WORKER_EXIT')
  })
})
