import { Worker } from 'node:worker_threads'
import { Cluster, connect, ProxyWorker, release } from 'taskwire'
import { sync } from 'taskwire/sync'
import { describe, expect, it, vi } from 'vitest'
import { createFolder, runScript, start, startScript } from '../support/scripts.js'
import { collect, factoryOf, failureOf, fixture, range, spawn, tidy } from '../support/workers.js'

const blocking = (options) => spawn('blocking.js', { backend: 'thread', ...options })
const createGate = () => new Int32Array(new SharedArrayBuffer(4))
const open = (gate) => Atomics.store(gate, 0, 1) && Atomics.notify(gate, 0)
const fromCode = (code, options) =>
  tidy(new ProxyWorker(`${createFolder({ 'worker.mjs': code })}/worker.mjs`, options))

const thrownBy = (action) => {
  try {
    action()
  } catch (error) {
    return error
  }
  throw new Error('Expected it to throw.')
}

describe('a blocking call', () => {
  it('works before the worker is online, and waits for an async function', () => {
    const worker = blocking()
    const api = sync(worker.proxy)
    expect([worker.online, api.math.add(1, 2), api.later('x', 20), worker.online]).toEqual([
      false,
      3,
      'x',
      true,
    ])
  })

  it("works before a factory's worker is online", async () => {
    const worker = tidy(new ProxyWorker(factoryOf('factory.js')))
    expect(sync(worker.proxy).add(1, 2)).toBe(3)
    expect(await worker.proxy.add(2, 2)).toBe(4)
  })

  const cycle = { name: 'cycle' }
  cycle.self = cycle

  it.each(
    Object.entries({
      primitives: [undefined, null, -0, Number.NaN, 10n ** 30n, '\ud800é', true],
      'built-in types': [new Date(5), /a/g, new Map([[{}, new Set([1])]]), new URL('file:///a')],
      'a cycle': cycle,
      'a Buffer': Buffer.from('abc'),
      'a long text': 'é'.repeat(1_000_000),
      'many rows': range(5000).map((id) => ({ id, at: new Date(id) })),
      'plain rows': range(5000).map((id) => ({ id })),
    }),
  )('carries %s as an awaited one does', async (_name, value) => {
    const { proxy } = blocking()
    const first = sync(proxy).echo(value)
    const awaited = await proxy.echo(value)
    expect(first).toStrictEqual(awaited)
    expect(sync(proxy).echo(value)).toStrictEqual(awaited)
  })

  it('moves buffers, shares shared memory and carries Blobs', async () => {
    const api = sync(blocking().proxy)
    for (const size of [8, 1_000_000]) {
      const bytes = new Uint8Array(size).fill(7)
      const back = api.echo(bytes)
      expect([back.length, back.at(-1), bytes.length]).toEqual([size, 7, 0])
    }
    const shared = createGate()
    api.echo(shared)[0] = 9
    expect([shared[0], await api.echo(new Blob(['a'])).text()]).toEqual([9, 'a'])
  })

  it('throws what an awaited one rejects with', async () => {
    const { proxy } = blocking()
    for (const call of [
      (api) => api.fail(),
      (api) => api.missing(),
      (api) => api.unsendable(),
      (api) => api.echo(new WeakMap()),
      (api) => api.raise(undefined),
    ]) {
      expect(thrownBy(() => call(sync(proxy)))).toStrictEqual(await failureOf(call(proxy)))
    }
    expect(thrownBy(sync(proxy).fail).stack).toMatch(/blocking\.js[\s\S]*sync\.test\.js/)
  })

  it.each([true, false])('keeps its place among awaited calls (online: %s)', async (isOnline) => {
    const worker = blocking()
    if (isOnline) await worker.ready
    const earlier = range(100).map((index) => worker.proxy.note(index))
    expect(sync(worker.proxy).note(100)).toEqual(range(101))
    expect(await worker.proxy.note(101)).toEqual(range(102))
    expect(await Promise.all(earlier)).toEqual(range(100).map((index) => range(index + 1)))
  })

  it('gives each of many calls its own result', () => {
    const { add } = sync(blocking().proxy).math
    expect(range(50_000).every((index) => add(index, 1) === index + 1)).toBe(true)
  })

  it('takes options, is announced, and leaves reads to be awaited', async () => {
    const worker = blocking()
    const ended = []
    worker.on('task-end', ({ path, status }) => ended.push([path, status]))
    expect(sync(worker.with({ context: { user: 1 } })).context()).toEqual({ user: 1 })
    expect([ended, worker.idle]).toEqual([[['context', 'fulfilled']], true])
    const signal = AbortSignal.abort('stop')
    expect(thrownBy(sync(worker.with({ signal })).echo)).toBe('stop')
    expect(await sync(worker.proxy).version).toBe(3)
    expect(sync(worker.proxy).math.add.bind(null, 1)(2)).toBe(3)
  })

  it('gives references and streams that work as usual', async () => {
    const api = sync(blocking().proxy)
    const counter = new api.Counter()
    expect([sync(counter).add(2), await counter.add(3)]).toEqual([2, 5])
    expect([api.countOf(counter), api.countOf(sync(counter))]).toEqual([5, 5])
    expect([sync(api.makeCounter()).add(1), sync(api.makeDoubler())(4)]).toEqual([1, 8])
    expect(await collect(api.letters())).toEqual(['a', 'b'])
    release(sync(counter))
    expect(thrownBy(sync(counter).add).code).toBe('ERR_RELEASED')
  })

  it.each([1, 3000])('prints its %i lines before the process ends', async (lines) => {
    // After an event of I/O, the loop would otherwise end without looking for messages again.
    const { child, printed, done } = startScript(`
      const { sync } = await import('taskwire/sync')
      const { proxy } = new ProxyWorker('./blocking.js')
      await proxy.shout('ready')
      process.stdin.once('data', () => {
        process.stdin.unref()
        for (let index = 0; index < ${lines}; index++) sync(proxy).shout(String(index))
      })`)
    await printed('ready')
    child.stdin.write('go')
    const stdout = `${['ready', ...range(lines)].join('\n')}\n`
    expect(await done).toEqual({ code: 0, stderr: '', stdout })
  })

  it('works from CommonJS, also where that cannot load ES modules', async () => {
    const script = `const { sync } = require('taskwire/sync')
      const { ProxyWorker } = require('taskwire')
      console.log(require.resolve('taskwire/sync').slice(-8), sync(new ProxyWorker('./blocking.js').proxy).echo(1))`
    const flags = ['--no-experimental-require-module', '--input-type=commonjs', '-e', script]
    expect((await start(process.execPath, flags).done).stdout).toBe('sync.cjs 1\n')
  })
})

describe('a timeout', () => {
  it('throws, and the late reply is not taken for the next', async () => {
    const worker = blocking()
    for (const round of range(20)) {
      const gate = createGate()
      const error = thrownBy(() => sync(worker.with({ timeout: 10 })).pass(gate, 'late'))
      open(gate)
      expect([error.code, sync(worker.proxy).echo(round)]).toEqual(['ERR_TIMEOUT', round])
      if (round % 2) expect(await worker.proxy.echo('awaited')).toBe('awaited')
    }
  })

  it('races with the reply, and never mixes two up', () => {
    const worker = blocking()
    const hasty = sync(worker.with({ timeout: 1 }))
    for (const round of range(300)) {
      try {
        expect(hasty.later(round, 0)).toBe(round)
      } catch (error) {
        if (error.code !== 'ERR_TIMEOUT') throw error
      }
      expect(sync(worker.proxy).echo(-round)).toBe(-round)
    }
  })

  it("may be the worker's default, and aborts the task", () => {
    const worker = blocking({ timeout: 100 })
    const patient = sync(worker.with({ timeout: Infinity }))
    // A call that times out before it starts is taken back, and then there is nothing to abort.
    for (const started = createGate(); !Atomics.load(started, 0); patient.echo()) {
      expect(thrownBy(() => sync(worker.proxy).untilAborted(started)).code).toBe('ERR_TIMEOUT')
    }
    expect(patient.note('next')).toEqual(['ERR_TIMEOUT', 'next'])
  })

  it('lets the process end though the worker is stuck', async () => {
    const { code, stdout } = await runScript(`
      const { sync } = await import('taskwire/sync')
      const worker = new ProxyWorker('./blocking.js')
      sync(worker.proxy).echo()
      try { sync(worker.with({ timeout: 50 })).pass(new Int32Array(new SharedArrayBuffer(4))) }
      catch (error) { console.log(error.code) }`)
    expect([code, stdout]).toEqual([0, 'ERR_TIMEOUT\n'])
  })
})

describe('a worker that fails', () => {
  const summary = ({ code, message, exitCode, cause }) => [code, message, exitCode, cause?.message]

  it.each([
    ['throws', 'throw new Error("No.")'],
    ['does not parse', 'export const = 1'],
    ['lacks an import', 'import "./missing.js"'],
    ['exits', 'process.exit(4)'],
  ])('throws the usual error if its file %s', async (_name, code) => {
    const logged = vi.spyOn(console, 'error').mockClear()
    const worker = fromCode(code)
    const error = thrownBy(sync(worker.proxy).add)
    expect(summary(thrownBy(sync(worker.proxy).add))).toEqual(summary(error))
    await worker.exited
    expect(summary(error)).toEqual(summary(await failureOf(worker.proxy.add())))
    expect([error.code, logged.mock.calls]).toEqual(['ERR_WORKER_START', []])
  })

  it('throws if it cannot be made, or is never ready', () => {
    const unmade = blocking({ execArgv: ['--no-such-flag'] })
    expect(thrownBy(sync(unmade.proxy).echo)).toMatchObject({
      code: 'ERR_WORKER_START',
      message: expect.stringContaining('--no-such-flag'),
    })
    const stuck = fromCode('for (;;);', { startTimeout: 200 })
    expect(thrownBy(sync(stuck.proxy).echo).message).toContain('raise startTimeout')
  })

  it("throws if a factory's script is missing", () => {
    const worker = tidy(new ProxyWorker(() => new Worker(fixture('missing.js'))))
    worker.on('error', () => {})
    expect(thrownBy(sync(worker.proxy).echo).message).toMatch(/failed to start.*without a word/)
  })

  it.each([
    ['exit', [3], 3],
    ['crash', [], 1],
  ])('throws the usual error at its %s, and loses no earlier reply', async (name, args, code) => {
    const worker = blocking()
    const earlier = worker.proxy.echo('earlier')
    const error = thrownBy(() => sync(worker.proxy)[name](...args))
    expect([await earlier, await worker.exited]).toEqual(['earlier', code])
    expect(summary(error)).toEqual(summary(await failureOf(blocking().proxy[name](...args))))
    expect(summary(thrownBy(sync(worker.proxy).echo))).toEqual(summary(error))
  })

  it('throws if it runs out of memory', async () => {
    const worker = blocking({ resourceLimits: { maxOldGenerationSizeMb: 32 } })
    const failed = new Promise((resolve) => worker.on('error', resolve))
    for (const name of ['exhaust', 'echo']) {
      expect(thrownBy(sync(worker.proxy)[name])).toMatchObject({
        code: 'ERR_WORKER_EXIT',
        message: expect.stringContaining('out of memory'),
      })
    }
    expect((await failed).cause.code).toBe('ERR_WORKER_OUT_OF_MEMORY')
  })

  it.each(['exit', 'crash', 'exhaust'])(
    'starts a new worker after %s with restart, though the event loop never turns',
    (end) => {
      const worker = blocking({ restart: true, resourceLimits: { maxOldGenerationSizeMb: 32 } })
      worker.on('error', () => {})
      const api = sync(worker.proxy)
      for (const round of ['first', 'second']) {
        expect(api.note(round)).toEqual([round])
        expect(thrownBy(api[end]).code).toBe('ERR_WORKER_EXIT')
      }
      expect(api.echo(1)).toBe(1)
    },
  )

  it('waits with restart for the setup of the new worker, once ready has been awaited', async () => {
    const worker = blocking({ restart: true, setup: (started) => started.proxy.note('setup') })
    const api = sync(worker.proxy)
    await worker.ready
    thrownBy(api.exit)
    expect(thrownBy(api.echo).message).toContain('await worker.ready')
    await worker.ready
    expect(api.note('call')).toEqual(['setup', 'call'])
  })

  it('throws once it is closing', () => {
    const worker = blocking()
    void worker.close()
    expect(thrownBy(sync(worker.proxy).echo).code).toBe('ERR_CLOSED')
  })
})

describe('a worker that blocks on its parent', () => {
  const expose = {
    double: async (value) => value * 2,
    text: () => 'a'.repeat(500_000),
    fail: () => Promise.reject(new RangeError('No.')),
    never: () => new Promise(() => {}),
  }

  it('gets results, errors and timeouts', async () => {
    const { proxy } = blocking({ expose })
    expect(await Promise.all(range(50).map((value) => proxy.ask('double', value)))).toEqual(
      range(50).map((value) => value * 2),
    )
    expect(await proxy.ask('text')).toHaveLength(500_000)
    expect(await failureOf(proxy.ask('fail'))).toEqual(new RangeError('No.'))
    expect((await failureOf(proxy.askWithin(20, 'never'))).code).toBe('ERR_TIMEOUT')
    expect([await proxy.ask('double', 4), sync(proxy).echo(1)]).toEqual([8, 1])
  })

  it('may do so while it loads, and in a pool', async () => {
    const code = `import { parent } from '${import.meta.resolve('taskwire')}'
      import { sync } from '${import.meta.resolve('taskwire/sync')}'
      export const value = sync(parent.proxy).double(4)`
    expect(await fromCode(code, { expose }).proxy.value).toBe(8)
    const pool = tidy(new Cluster(fixture('blocking.js'), { threads: 2, expose }))
    expect(await pool.each(range(4)).echo()).toEqual(range(4))
    expect(await Promise.all(range(4).map((n) => pool.proxy.ask('double', n)))).toEqual([
      0, 2, 4, 6,
    ])
  })

  it('is refused in a process', async () => {
    const { proxy } = blocking({ backend: 'process', expose })
    expect((await failureOf(proxy.ask('double'))).message).toContain('Only a thread')
  })
})

it("does not pass by a worker's interceptors, on either side", () => {
  const { proxy } = blocking({ intercept: (_call, next) => next() })
  expect(() => sync(proxy)).toThrow('"intercept"')
  expect(sync(spawn('intercepted.js', { backend: 'thread' }).proxy).double(1)).toBe(4)
})

describe('a deadlock', () => {
  const expose = { one: () => 1 }

  it('throws in the worker if the parent blocked first', async () => {
    const { proxy } = blocking({ expose })
    expect(thrownBy(() => sync(proxy).ask('one'))).toMatchObject({
      code: 'ERR_DEADLOCK',
      message: expect.stringContaining('the parent is itself blocked'),
    })
    expect(await proxy.ask('one')).toBe(1)
  })

  it('throws in the parent if the worker blocked first', async () => {
    const worker = blocking({ expose })
    await worker.ready
    const gate = createGate()
    const asked = worker.proxy.announceAndAsk(gate, 'one')
    Atomics.wait(gate, 0, 0)
    expect(thrownBy(sync(worker.proxy).echo).message).toContain('the worker is itself blocked')
    expect([await asked, sync(worker.proxy).echo(2)]).toEqual([1, 2])
  })

  it('throws if the task awaits the blocked parent', async () => {
    const { proxy } = blocking({ expose })
    expect(thrownBy(() => sync(proxy).askAsync('one')).code).toBe('ERR_DEADLOCK')
    expect([sync(proxy).echo(2), await proxy.askAsync('one')]).toEqual([2, 1])
  })

  it('is not seen in a task that is only slow', () => {
    expect(sync(blocking().proxy).later('done', 6500)).toBe('done')
  })
})

describe('what cannot block', () => {
  it.each([
    [{ backend: 'process' }, "the backend 'process'"],
    [{ backend: 'local' }, "the backend 'local'"],
    [{ sharedMemory: false }, 'sharedMemory: false'],
  ])('includes a worker with %o', (options, message) => {
    expect(() => sync(blocking(options).proxy)).toThrow(message)
  })

  it('includes pools, connections and what is no proxy', () => {
    const pool = tidy(new Cluster(fixture('blocking.js'), { threads: 1 }))
    const connection = connect(blocking().createPort())
    for (const { proxy } of [pool, connection])
      expect(() => sync(proxy)).toThrow('use a ProxyWorker')
    connection.close()
    for (const value of [undefined, {}, blocking()])
      expect(() => sync(value)).toThrow('takes a proxy')
  })

  it.each([
    ['a function', () => {}],
    ['a stream', new ReadableStream()],
    ['a signal', new AbortController().signal],
  ])('includes %s among the arguments', (_name, value) => {
    const api = sync(blocking().proxy)
    const bytes = new Uint8Array(4)
    expect(thrownBy(() => api.echo({ bytes, value }))).toMatchObject({
      code: 'ERR_UNCLONEABLE',
      path: 'args[0].value',
      message: expect.stringContaining('while it blocks'),
    })
    expect([bytes.length, api.echo(1)]).toEqual([4, 1])
  })
})

it('refuses to block until a setup is done', async () => {
  const worker = blocking({ setup: ({ proxy }) => proxy.echo(0) })
  expect(thrownBy(() => sync(worker.proxy).echo(3)).message).toMatch(/"setup".*worker\.ready/)
  await worker.ready
  expect(sync(worker.proxy).echo(3)).toBe(3)
})

describe('a program that blocks for long', () => {
  const READER = `let items
    export const follow = (stream) => { items = stream[Symbol.asyncIterator]() }
    export const readNext = async () => (await items.next()).value
    export const sleepBesideIt = () => {
      items.next()
      return new Promise((resolve) => setTimeout(resolve, 7000, 'slept'))
    }`

  const follow = async () => {
    const { proxy } = fromCode(READER, { backend: 'thread' })
    await proxy.follow(
      (async function* () {
        yield 1
      })(),
    )
    return sync(proxy)
  }

  it('is told when the worker waits for a stream that only it could feed', async () => {
    expect(thrownBy((await follow()).readNext)).toMatchObject({ code: 'ERR_DEADLOCK' })
  })

  it('waits for a slow task beside such a stream', async () => {
    expect((await follow()).sleepBesideIt()).toBe('slept')
  })

  it.each(['{}', '{ timeout: 60_000 }'])(
    'keeps none of the errors that it has caught, with %s',
    async (options) => {
      const { stdout } = await runScript(
        `const { sync } = await import('taskwire/sync')
      const api = sync(new ProxyWorker(taskwire.inline(() => ({
        parse: (source) => { throw Object.assign(new SyntaxError('no'), { source }) },
      }))).with(${options}))
      const used = () => (gc(), process.memoryUsage().heapUsed / 1e6)
      const before = used()
      for (let index = 0; index < 5000; index++)
        for (const argument of ['x'.repeat(2000) + index, () => {}]) try { api.parse(argument) } catch {}
      console.log(used() - before < 3)`,
        { flags: ['--expose-gc'] },
      )
      expect(stdout).toBe('true\n')
    },
  )
})
