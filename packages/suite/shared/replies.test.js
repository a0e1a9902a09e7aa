import { ProxyWorker } from 'taskwire'
import { describe, expect, it } from 'vitest'
import {
  backend,
  factoryOf,
  failureOf,
  isBrowser,
  range,
  sharesMemory,
  spawn,
  tidy,
  variant,
} from '../support/workers.js'

/** With the call that follows them, these make 32: the most for which no reply may be held. */
const FEW = 31
/** Their replies fit in a child's pipe even as one packet each. */
const HUNDREDS = 200

const usesSharedMemory = sharesMemory && variant.sharedMemory !== false

/** Gives each function a long record of quick calls, for anything that would guess from it. */
const warmUp = async (...functions) => {
  for (const call of functions) {
    for (let round = 0; round < 10; round++) await Promise.all(range(200).map((n) => call(n)))
  }
}

describe.each([true, false])('replies, with batch: %s', (batch) => {
  const start = () => spawn('silent.js', { batch }).proxy

  describe('a task that needs only microtasks finishes before the next starts', () => {
    it.each(['afterOneAwait', 'afterFiftyAwaits', 'inAChainThatIsNotReturned'])(
      'set.%s',
      async (name) => {
        const proxy = start()
        const setThenGet = (value) => {
          proxy.set[name](value)
          return proxy.get()
        }
        const staleInBurst = async () =>
          (await Promise.all(range(300).map(setThenGet))).filter((got, n) => got !== n).length
        const staleInTurn = async () => {
          let stale = 0
          for (const n of range(100)) {
            // The first call of a tick leaves alone. After this one, the pair travels together.
            proxy.work(n)
            if ((await setThenGet(n)) !== n) stale++
          }
          return stale
        }
        const cold = { hundreds: await staleInBurst(), few: await staleInTurn() }
        await warmUp(proxy.set[name], proxy.get, proxy.work)
        const warm = { hundreds: await staleInBurst(), few: await staleInTurn() }
        const none = { hundreds: 0, few: 0 }
        expect({ cold, warm }).toEqual({ cold: none, warm: none })
      },
    )
  })

  /** Makes `count` quick calls of `name`, then one of `lastName` that meets `ending`. */
  const callsBefore = async (ending, count, name, lastName) => {
    const proxy = start()
    await warmUp(...[...new Set([name, lastName])].map((each) => proxy[each]))
    const finished = Promise.all(range(count).map((n) => proxy[name](n)))
    const last = failureOf(proxy[lastName](count, ending))
    // A reply that is held behind a blocked call never comes: the test's own timeout says so.
    expect(await finished).toEqual(range(count))
    return { last }
  }

  describe.each(['work', 'workAsync'])('finished calls of %s', (name) => {
    describe('arrive while a later call blocks for ever', () => {
      it('of the same function, with 32 in flight', () => callsBefore('block', FEW, name, name))

      it.runIf(usesSharedMemory)(
        'of the same function, with hundreds in flight (promised only with shared memory)',
        () => callsBefore('block', HUNDREDS, name, name),
      )

      it('of another function, with hundreds in flight', () =>
        callsBefore('block', HUNDREDS, name, 'otherWork'))
    })
  })

  it('holds no reply while code that is not a call blocks for ever', async () => {
    const proxy = start()
    await proxy.work(0)
    const calls = range(40).map((n) => proxy.work(n, n === 39 && 'blockSoon'))
    expect(await Promise.all(calls)).toEqual([...range(39), undefined])
  })

  it.runIf(backend !== 'process' && !usesSharedMemory)(
    'holds no reply behind a raw message between calls (where both go by postMessage)',
    async () => {
      let raw
      const factory = () => (raw = factoryOf('blocking-listener.js')())
      const { proxy } = tidy(new ProxyWorker(factory, { ...variant, batch }))
      await proxy.echo(0)
      // So that all of what follows is waiting when the worker looks.
      proxy.block(100)
      const finished = Promise.all(range(50).map((n) => proxy.echo(n)))
      await Promise.resolve()
      raw.postMessage('block')
      failureOf(proxy.echo(50))
      expect(await finished).toEqual(range(50))
    },
  )

  it.runIf(isBrowser)(
    'holds no reply behind a timer between calls (only a browser runs one there)',
    async () => {
      const { proxy } = spawn('blocking-timer.js', { batch })
      const channel = new BroadcastChannel(`${Math.random()}`)
      const blocked = new Promise((resolve) => (channel.onmessage = resolve))
      await proxy.blockAfter(100, channel.name)
      const calls = range(1000).map(() => proxy.count().catch(() => {}))
      const { data: finished } = await blocked
      channel.close()
      expect(await calls[finished - 1]).toBe(finished)
    },
  )

  const survive = (ending) => () => {
    const expectSurvival = async (...calls) => {
      const { last } = await callsBefore(ending, ...calls)
      expect((await last).code).toBe('ERR_WORKER_EXIT')
    }

    it('in the same function, with 32 in flight', () => expectSurvival(FEW, 'work', 'work'))

    it.runIf(usesSharedMemory)(
      'in the same function, with hundreds in flight (promised only with shared memory)',
      () => expectSurvival(HUNDREDS, 'work', 'work'),
    )

    it('in another function, with hundreds in flight', () =>
      expectSurvival(HUNDREDS, 'workAsync', 'otherWork'))
  }

  describe('finished calls survive a later call', () => {
    describe('that throws an uncaught error', survive('crash'))
    describe.skipIf(isBrowser)('that calls process.exit (not in a browser)', survive('exit'))
    describe.runIf(backend === 'process')('that gets SIGKILL (only a process)', survive('kill'))
  })
})
