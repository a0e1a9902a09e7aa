import { currentTask } from 'taskwire'
import { describe, expect, it, vi } from 'vitest'
import { canMoveTasks } from '../support/silent-pools.js'
import { failureOf, isBrowser, nextEvent, range, spawn } from '../support/workers.js'

const start = () => spawn('references.js')

describe('cancellation', () => {
  it("rejects with the signal's reason, and lets the task clean up", async () => {
    const worker = start()
    const controller = new AbortController()
    const reason = new RangeError('enough')
    const call = failureOf(worker.with({ signal: controller.signal }).waitForAbort())
    await nextEvent(worker, 'started')
    controller.abort(reason)
    const cleanedUp = nextEvent(worker, 'cleaned-up')
    expect(await call).toBe(reason)
    const [seen, aborted] = await cleanedUp
    expect([seen.message, aborted, await worker.proxy.echo(1)]).toEqual(['enough', true, 1])
  })

  it("aborts the task's signal on a timeout", async () => {
    const worker = start()
    const cleanedUp = nextEvent(worker, 'cleaned-up')
    // Long enough for the task to start: one that has not is never run.
    expect((await failureOf(worker.with({ timeout: 500 }).waitForAbort())).code).toBe('ERR_TIMEOUT')
    expect((await cleanedUp)[0].code).toBe('ERR_TIMEOUT')
  })

  it('never runs a call that is aborted before it is sent', async () => {
    const worker = start()
    const controller = new AbortController()
    const held = failureOf(worker.with({ signal: controller.signal }).keep(1))
    controller.abort('no')
    const late = failureOf(worker.invokeTask({ path: 'keep', signal: controller.signal }))
    expect([await held, await late, await worker.proxy.keep(1)]).toEqual(['no', 'no', 1])
  })

  it('drops a late reply and frees what it holds', async () => {
    const worker = start()
    const controller = new AbortController()
    const call = failureOf(worker.with({ signal: controller.signal }).answerLate())
    await worker.proxy.echo()
    controller.abort()
    expect(await Promise.all([call, nextEvent(worker, 'freed')])).toEqual([
      controller.signal.reason,
      [],
    ])
  })

  it('puts one listener on a signal that 100,000 calls share, and takes it off', async () => {
    const worker = start()
    const { signal } = new AbortController()
    const [add, remove] = ['addEventListener', 'removeEventListener'].map((name) =>
      vi.spyOn(signal, name),
    )
    const proxy = worker.with({ signal })
    await Promise.all(range(100_000).map((n) => proxy.echo(n)))
    expect([add.mock.calls.length, remove.mock.calls.length]).toEqual([1, 1])
  })

  // Without shared memory a busy worker cannot be told anything; docs/backends.md says so.
  it.runIf(canMoveTasks)(
    'turns aborted true inside a synchronous loop, however many calls wait (needs shared memory or a pipe)',
    async () => {
      const worker = start()
      const controller = new AbortController()
      const proxy = worker.with({ signal: controller.signal })
      const calls = [proxy.spinUntilAborted(), ...range(3000).map(() => proxy.keep(1))].map(
        failureOf,
      )
      await nextEvent(worker, 'started')
      controller.abort()
      await Promise.all([nextEvent(worker, 'stopped'), ...calls])
      expect(await worker.proxy.keep(1)).toBeLessThan(3001)
    },
  )
})

describe('context', () => {
  it('reaches its own task and no other', async () => {
    const worker = start()
    const calls = [worker.with({ context: { id: 1n } }).context(), worker.proxy.context()]
    expect(await Promise.all(calls)).toEqual([{ id: 1n }, undefined])
  })

  it('is inert outside a task', () => {
    expect([currentTask().aborted, currentTask().signal.aborted, currentTask().context]).toEqual([
      false,
      false,
      undefined,
    ])
  })

  it.skipIf(isBrowser)(
    "follows a task across await, and leaves the caller's own context intact (browsers cannot)",
    async () => {
      const worker = start()
      const storage = new (process.getBuiltinModule('async_hooks').AsyncLocalStorage)()
      const request = (id) =>
        storage.run(id, async () => [
          await worker.with({ context: id }).contextLater(),
          storage.getStore(),
        ])
      expect(await Promise.all(['a', undefined, 'b'].map(request))).toEqual([
        ['a', 'a'],
        [undefined, undefined],
        ['b', 'b'],
      ])
    },
  )
})
