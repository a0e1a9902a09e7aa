// Pools whose workers are busy with synchronous code, and so hear nothing from their parent.

import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { createPool } from '../support/pools.js'
import { createFolder, runScript } from '../support/scripts.js'
import { failureOf, range } from '../support/workers.js'

describe.each([
  ['threads', { backend: 'thread' }],
  ['threads without shared memory', { backend: 'thread', sharedMemory: false }],
  ['processes', { backend: 'process' }],
])('on %s', (_name, variant) => {
  const create = (options) => createPool({ ...variant, threads: 1, ...options }, 'blocked-pool.js')

  it('the wait behind other tasks of a concurrent worker does not count towards a timeout', async () => {
    const cluster = create({ concurrency: 64, timeout: 500 })
    await cluster.ready
    const outcomes = await Promise.allSettled(range(50).map(() => cluster.proxy.block(20)))
    expect(outcomes.flatMap(({ reason }) => reason?.code ?? [])).toEqual([])
  })

  it('terminating one worker runs no task twice, and fails only the one that ran', async () => {
    const cluster = create()
    for (const round of range(4)) {
      const file = join(createFolder(), 'started')
      const calls = range(200).map((id) => cluster.proxy.record(file, id))
      const outcomes = Promise.allSettled(calls)
      await calls[60]
      // The worker goes on meanwhile, so its news is unread when it is terminated.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5)
      await cluster.workers[0].terminate()
      const codes = (await outcomes).flatMap(({ reason }) => reason?.code ?? [])
      const started = readFileSync(file, 'utf8').trim().split('\n')
      expect(started.length, `round ${round}`).toBe(new Set(started).size)
      expect([[], ['ERR_CLOSED']]).toContainEqual(codes)
    }
  })

  it('aborted calls are freed while an older one of their priority waits', async () => {
    const cluster = create()
    await cluster.ready
    cluster.pause()
    for (const priority of [0, 1]) void failureOf(cluster.with({ priority }).echo())
    const signals = []
    for (const n of range(1000)) {
      const controller = new AbortController()
      signals.push(new WeakRef(controller.signal))
      const call = cluster.with({ priority: 1, signal: controller.signal }).echo(n)
      controller.abort('unwanted')
      await failureOf(call)
    }
    const countHeld = () => {
      globalThis.gc()
      return signals.filter((signal) => signal.deref()).length
    }
    await expect.poll(countHeld, { timeout: 10_000 }).toBeLessThan(100)
  })

  it.each([
    [
      'exits when its calls are aborted',
      { threads: 1, killGrace: 600_000 },
      `for (let n = 0; n < 200; n++) await cluster.proxy.echo(n)
      const api = cluster.with({ signal: AbortSignal.timeout(300) })
      await Promise.allSettled([api.block(Infinity), api.echo(1), api.echo(2)])`,
    ],
    [
      'exits when its calls have gone round a worker that is blocked',
      { threads: 2 },
      `const { existsSync } = process.getBuiltinModule('fs')
      await cluster.ready
      await cluster.with({ key: 0 }).blockInTimer(FILE)
      while (!existsSync(FILE)) await new Promise(setImmediate)
      await Promise.all([1, 2, 3, 4].map((n) => cluster.proxy.echo(n)))`,
    ],
    [
      'waits for a recycle() that waits for killGrace',
      { threads: 2, killGrace: 300 },
      `await cluster.with({ timeout: 50 }).block(Infinity).catch(() => {})
      await cluster.recycle()`,
    ],
  ])('a script %s', async (_what, options, body) => {
    const script = `const FILE = ${JSON.stringify(join(createFolder(), 'blocked'))}
      const cluster = new Cluster('blocked-pool.js', ${JSON.stringify({ ...variant, ...options })})
      const main = async () => { ${body} }
      main().then(() => console.log('done'))`
    expect(await runScript(script, variant)).toEqual({ code: 0, stdout: 'done\n', stderr: '' })
  })
})

// In a script, since a scheduler that never yields would hang the test runner too.
it('goes on when a worker is free, and only a keyed task still waits in another', async () => {
  const script = `const { existsSync } = process.getBuiltinModule('fs')
    const FILE = ${JSON.stringify(join(createFolder(), 'started'))}
    const cluster = new Cluster('blocked-pool.js', { threads: 2 })
    await cluster.ready
    for (let n = 0; n < 10; n++) await cluster.proxy.block(3)
    // This holds the first worker, so all three tasks go to the second.
    const lease = await cluster.lease()
    const calls = [
      cluster.proxy.echo(1),
      cluster.proxy.askParent(FILE, () => 2),
      cluster.with({ key: 1 }).echo(3),
    ]
    // The second task starts while the first one's reply is unread.
    while (!existsSync(FILE));
    lease.release()
    console.log(...(await Promise.all(calls)))`
  expect(await runScript(script)).toEqual({ code: 0, stdout: '1 2 3\n', stderr: '' })
})
