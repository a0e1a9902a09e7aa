// A worker finds Node as Node's own Worker would, and leaves it so.

import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { inline, ProxyWorker, TaskwireError } from 'taskwire'
import { describe, expect, it } from 'vitest'
import { findNode } from '../../tools/nodes.mjs'
import { createFolder, ROOT, run, runScript, start } from '../support/scripts.js'
import { tidy } from '../support/workers.js'

const LIBRARY = JSON.stringify(pathToFileURL(join(ROOT, 'dist/node/index.node.js')))
const NODES = { 'this Node': () => process.execPath, 'Node 24': () => findNode('node-24') }

describe.each(['thread', 'process'])('a %s', (backend) => {
  const fromFile = (name, code, options) =>
    tidy(new ProxyWorker(join(createFolder({ [name]: code }), name), { backend, ...options }))

  it("keeps a preload's global that is named like one of Node's modules, and has no others", async () => {
    const preload = join(createFolder({ 'pre.cjs': 'globalThis.assert = 1' }), 'pre.cjs')
    const code = 'export const seen = [typeof assert, typeof os, typeof require, typeof module]'
    const { proxy } = fromFile('worker.mjs', code, { execArgv: ['--require', preload] })
    expect(await proxy.seen).toEqual(['number', 'undefined', 'undefined', 'undefined'])
  })

  it('takes a .cjs file for CommonJS, whatever it holds', async () => {
    const { proxy } = fromFile('worker.cjs', "module['exports'] = { add: (a, b) => a + b }")
    expect(await proxy.add(1, 2)).toBe(3)
  })

  it('imports in an inline function with no warning', async () => {
    const code = `const source = taskwire.inline(() => ({ load: async () => typeof (await import('ws')).WebSocket }))
      console.log(await new ProxyWorker(source).proxy.load())`
    expect(await runScript(code, { backend })).toEqual({
      code: 0,
      stdout: 'function\n',
      stderr: '',
    })
  })

  it("does not blame the protocol for an error of the program's own", async () => {
    const worker = fromFile('worker.mjs', 'export const one = () => 1')
    const cause = new Error('mine')
    const { signal } = new AbortController()
    signal.removeEventListener = () => {
      throw cause
    }
    const failed = new Promise((resolve) => worker.on('error', resolve))
    await worker.with({ signal }).one()
    expect(await failed).toMatchObject({ code: 'ERR_CLOSED', cause })
  })

  it("names the system's cause when it cannot be started", async () => {
    const code = `const { openSync } = await import('node:fs')
      const source = taskwire.inline(() => ({}))
      await new ProxyWorker(source).close()
      try { for (;;) openSync(process.execPath) } catch {}
      console.log(await new ProxyWorker(source).ready.catch(({ code, message }) => code + ' ' + message))`
    const script = `globalThis.taskwire = await import(${LIBRARY}); const { ProxyWorker } = taskwire\n${code}`
    const args = [
      '-c',
      'ulimit -n 100; exec "$@"',
      'sh',
      process.execPath,
      '--input-type=module',
      '-e',
      script,
    ]
    expect(await run('sh', args, { env: { TASKWIRE_BACKEND: backend } })).toMatch(
      /^ERR_WORKER_START .*EMFILE/,
    )
  })
})

describe.each(Object.keys(NODES))('on %s', { timeout: 300_000 }, (name) => {
  it.each([
    ['a flag', ['--import', './pre.mjs'], {}, ''],
    [
      'NODE_OPTIONS that the program sets for its children',
      [],
      {},
      "process.env.NODE_OPTIONS = '--import ./pre.mjs'",
    ],
    [
      'NODE_OPTIONS that the program deletes',
      [],
      { NODE_OPTIONS: '--import ./pre.mjs' },
      'delete process.env.NODE_OPTIONS',
    ],
  ])(
    "a thread has the preloads and arguments of Node's own, given %s",
    async (_, flags, env, change) => {
      const cwd = createFolder({
        'pre.mjs': 'globalThis.preloads = (globalThis.preloads ?? 0) + 1',
        'worker.mjs': `import { parentPort, workerData } from 'node:worker_threads'
        export const seen = JSON.stringify([globalThis.preloads, process.argv.slice(1)])
        if (workerData) parentPort.postMessage(seen)`,
        'main.mjs': `import { once } from 'node:events'
        import { Worker } from 'node:worker_threads'
        import { ProxyWorker } from ${LIBRARY}
        ${change}
        const url = new URL('./worker.mjs', import.meta.url)
        console.log(...(await once(new Worker(url, { workerData: true, argv: ['a'] }), 'message')))
        console.log(await new ProxyWorker(url, { backend: 'thread', argv: ['a'] }).proxy.seen)`,
      })
      const [native, ours] = (await run(NODES[name](), [...flags, 'main.mjs'], { cwd, env })).split(
        '\n',
      )
      expect(ours).toBe(native)
    },
  )

  it("a thread lets go of callbacks without touching V8's flags", async () => {
    const cwd = createFolder({
      'main.mjs': `import { inline, ProxyWorker } from ${LIBRARY}
        const { proxy } = new ProxyWorker(inline(() => ({ take: () => {} })), { backend: 'thread' })
        let alive = 0
        const registry = new FinalizationRegistry(() => alive--)
        for (; alive < 200; alive++) await ((callback) => (registry.register(callback), proxy.take(callback)))(() => {})
        while (alive > 64) await new Promise((resolve) => setTimeout(resolve, 20)).then(() => gc())
        console.log('collected')`,
    })
    const program = start(
      NODES[name](),
      ['--freeze-flags-after-init', '--expose-gc-as=gc', 'main.mjs'],
      { cwd },
    )
    expect(await program.done).toEqual({ code: 0, stdout: 'collected\n', stderr: '' })
  })
})

it('under a debugger, only a startTimeout that was given ends a slow start', {
  timeout: 90_000,
}, async () => {
  const code = `const source = taskwire.inline(() => new Promise((resolve) => setTimeout(resolve, 31_000, {})))
    const outcomeOf = (options) => new ProxyWorker(source, options).ready.then(() => 'ready', ({ code }) => code)
    console.log(...(await Promise.all([outcomeOf(), outcomeOf({ startTimeout: 30_000 })])))`
  const { stdout } = await runScript(code, { flags: ['--inspect=127.0.0.1:0'] })
  expect(stdout).toBe('ready ERR_WORKER_START\n')
})

it('a subclass of TaskwireError has only its own instances', () => {
  class QuotaError extends TaskwireError {}
  const [own, other] = [new QuotaError('ERR_LIMIT', ''), new TaskwireError('ERR_LIMIT', '')]
  expect([
    own instanceof QuotaError,
    own instanceof TaskwireError,
    other instanceof QuotaError,
  ]).toEqual([true, true, false])
})

it('a process takes and gives 2 GiB, and goes on', { timeout: 240_000 }, async () => {
  const source = inline(() => ({
    make: (size) => new Uint8Array(size).fill(7, -1),
    last: (bytes) => bytes.at(-1),
  }))
  const { proxy } = tidy(new ProxyWorker(source, { backend: 'process' }))
  const bytes = await proxy.make(2 ** 31)
  expect([bytes.length, await proxy.last(bytes), await proxy.last([1])]).toEqual([2 ** 31, 7, 1])
})
