import { describe, expect, it } from 'vitest'
import { ASYNC_DISPOSE, failureOf, nextEvent, spawn } from '../support/workers.js'

const withHooks = async (names, options) => {
  const ran = []
  const worker = spawn('aware.js', { ...options, expose: { hookRan: (name) => ran.push(name) } })
  for (const name of names) await worker.proxy.addHook(name)
  return { worker, ran }
}

describe('shutdown', () => {
  it('close finishes pending calls and refuses new ones', async () => {
    const worker = spawn()
    const pending = worker.proxy.tickTwice()
    const closing = worker.close()
    expect((await failureOf(worker.proxy.add(1, 2))).code).toBe('ERR_CLOSED')
    expect(await pending).toBe('ticked')
    await closing
    expect([await worker.exited, worker.online]).toEqual([0, false])
  })

  it('close awaits the hooks, newest first, and reports one that throws', async () => {
    const { worker, ran } = await withHooks(['first', 'throws', 'last'])
    const reported = nextEvent(worker, 'error')
    await worker[ASYNC_DISPOSE]()
    expect(ran).toEqual(['last', 'throws', 'first'])
    expect((await reported)[0].message).toBe('hook failed')
  })

  it('close gives up on a hook that hangs', async () => {
    const { worker } = await withHooks(['hangs'], { closeTimeout: 100 })
    const reported = nextEvent(worker, 'error')
    await worker.close()
    expect((await reported)[0].code).toBe('ERR_TIMEOUT')
  })

  it('terminate rejects pending and later calls, and runs no hooks', async () => {
    const { worker, ran } = await withHooks(['hook'])
    const pending = failureOf(worker.proxy.info())
    await worker.terminate()
    expect([(await pending).code, (await failureOf(worker.proxy.info())).code]).toEqual([
      'ERR_CLOSED',
      'ERR_CLOSED',
    ])
    expect([await worker.exited, ran]).toEqual([0, []])
  })

  it('terminate stops an endless loop, and a close that waits for it', async () => {
    const worker = spawn()
    const pending = failureOf(worker.proxy.spinForever())
    await nextEvent(worker, 'spinning')
    await Promise.all([worker.close(), worker.terminate()])
    expect((await pending).code).toBe('ERR_CLOSED')
  })

  it('destroy drops every listener', async () => {
    const worker = spawn().on('exit', () => expect.unreachable())
    await worker.destroy()
    expect(worker.eventNames()).toEqual([])
  })

  it.each(['close', 'terminate', 'destroy'])(
    '%s finishes in every state, and again',
    async (method) => {
      const [starting, online, failed, failing] = [
        'api.js',
        'api.js',
        'files/throws.js',
        'files/throws.js',
      ].map((name) => spawn(name).on('error', () => {}))
      const early = [starting[method](), failing[method]()]
      await Promise.all([online.ready, failed.exited])
      for (const worker of [starting, online, failed, failing]) {
        await Promise.all([worker[method](), worker[method](), ...early])
        expect(worker.online).toBe(false)
        await worker.close()
      }
    },
  )
})
