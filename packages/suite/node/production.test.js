import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { SHARE_ENV as NODES_OWN } from 'node:worker_threads'
import { inline, ProxyWorker, SHARE_ENV, Worker } from 'taskwire'
import { describe, expect, it, vi } from 'vitest'
import { createFolder, ROOT, runScript, start, startScript } from '../support/scripts.js'
import { failureOf, fixture, tidy } from '../support/workers.js'

const LIBRARY = JSON.stringify(join(ROOT, 'dist/node/index.js'))

describe('a parent that handles SIGTERM', () => {
  const API = `taskwire.inline(() => ({
    ping() {},
    wait: async (gate) => { await gate(); return 'finished' },
    spin: (started) => { started(); for (;;); },
  }))`

  it('finishes the tasks of its processes, though the whole group gets it', async () => {
    const { child, printed, done } = startScript(
      `const worker = new ProxyWorker(${API})
      await worker.ready
      const signalled = new Promise((resolve) => process.once('SIGTERM', resolve))
      console.log(await worker.proxy.wait(() => (console.log('running'), signalled)))
      await worker.close()`,
      { backend: 'process', detached: true },
    )
    await printed('running')
    process.kill(-child.pid, 'SIGTERM')
    expect(await done).toEqual({ code: 0, stdout: 'running\nfinished\n', stderr: '' })
  })

  it('can still stop them, idle or busy', async () => {
    const { stdout } = await runScript(
      `process.on('SIGTERM', () => {})
      const [idle, busy, killed] = [0, 0, 0].map(() => new ProxyWorker(${API}).on('error', () => {}))
      await Promise.all([idle.proxy.ping(), killed.proxy.ping()])
      await new Promise((started) => busy.proxy.spin(started).catch(() => {}))
      killed.ref().worker.kill()
      await Promise.all([idle.terminate(), busy.terminate(), killed.exited])
      console.log(...[idle, busy, killed].map(({ worker }) => worker.signalCode))`,
      { backend: 'process' },
    )
    expect(stdout).toBe('SIGTERM SIGHUP SIGHUP\n')
  })
})

it('starts a process under the permission model without --allow-worker', async () => {
  const model = process.allowedNodeEnvironmentFlags.has('--permission') ? '' : 'experimental-'
  const flags = [`--${model}permission`, '--allow-fs-read=*', '--allow-child-process']
  const code = "console.log(await new ProxyWorker('api.js').proxy.add(1, 2))"
  expect((await runScript(code, { backend: 'process', flags })).stdout).toBe('3\n')
})

it.each([
  ['{ resourceLimits: { maxOldGenerationSizeMb: 64 } }', /--max-old-space-size overrides/],
  ["{ env: { TZ: 'Asia/Tokyo' } }", /time zone of its process/],
])('warns once that a thread ignores %s', async (options, warning) => {
  const env = { NODE_OPTIONS: '--max-old-space-size=512' }
  const code = `await new Cluster('api.js', { threads: 2, ...${options} }).ready`
  const { stderr } = await runScript(code, { env })
  expect(stderr.match(/TaskwireWarning.*/g)).toEqual([expect.stringMatching(warning)])
})

it('shares the environment with a thread, and gives a process a working directory', async () => {
  const source = inline(() => ({ read: () => [process.env.LATER, process.cwd()] }))
  const cwd = createFolder()
  const workers = [{ env: SHARE_ENV }, { backend: 'process', cwd }].map((options) =>
    tidy(new ProxyWorker(source, options)),
  )
  vi.stubEnv('LATER', 'set')
  const seen = await Promise.all(workers.map(({ proxy }) => proxy.read()))
  vi.unstubAllEnvs()
  expect([SHARE_ENV, ...seen]).toEqual([NODES_OWN, ['set', process.cwd()], [undefined, cwd]])
  expect(() => new ProxyWorker(source, { cwd })).toThrow('cannot honour the option "cwd"')
  expect(() => new ProxyWorker(source, { backend: 'process', cwd: `${cwd}/no` })).toThrow('exists')
  expect(() => new ProxyWorker(source, { backend: 'process', env: SHARE_ENV })).toThrow('share')
})

it("finds a process's preloads and its package from the parent's folder, whatever its cwd", async () => {
  const cwd = createFolder({
    'pre.mjs': 'globalThis.preloaded = true',
    'node_modules/modern/package.json': '{ "exports": { "import": "./index.mjs" } }',
    'node_modules/modern/index.mjs':
      'export const look = () => [globalThis.preloaded, process.cwd()]',
    'main.mjs': `import { ProxyWorker } from ${LIBRARY}
      const { proxy } = new ProxyWorker('modern', { backend: 'process', cwd: process.argv[2] })
      console.log(JSON.stringify(await proxy.look()))`,
  })
  const other = createFolder()
  const { stdout, stderr } = await start(
    process.execPath,
    ['--import', './pre.mjs', 'main.mjs', other],
    { cwd },
  ).done
  expect([stdout, stderr]).toEqual([`${JSON.stringify([true, other])}\n`, ''])
})

it('names the likely causes of a missing file, and of an unknown name in an inline function', async () => {
  const outside = 1
  const sources = [join(createFolder(), 'absent.js'), inline(() => ({ outside }))]
  const starts = sources.map((source) => tidy(new ProxyWorker(source)).ready.catch(String))
  expect(await Promise.all(starts)).toEqual([
    expect.stringContaining('If this program is a bundle'),
    expect.stringContaining('the variables around it'),
  ])
})

describe.each(['thread', 'process'])('a %s', (backend) => {
  it('prints what it logs as it exits', async () => {
    const code = `const worker = new ProxyWorker(taskwire.inline(() => void process.on('exit', () => console.log('summary'))))
      await worker.close()
      console.log('closed')`
    expect((await runScript(code, { backend })).stdout).toBe('summary\nclosed\n')
  })

  it.each(['worker.mjs', 'part.mjs'])('is restarted by --watch when %s changes', async (name) => {
    const files = {
      'main.mjs': `import { ProxyWorker } from ${LIBRARY}
        const worker = new ProxyWorker('worker.mjs', { backend: '${backend}' }).on('message', console.log)
        console.log('it says', await worker.proxy.word)`,
      'worker.mjs': "export * from './part.mjs'",
      'part.mjs': "export const word = 'one'",
    }
    const cwd = createFolder(files)
    const { child, printed, done } = start(process.execPath, ['--watch', 'main.mjs'], { cwd })
    await printed('it says one')
    // The watcher hears of the file at a moment that it does not announce.
    const edit = setInterval(
      () => writeFileSync(join(cwd, name), "export const word = 'two'"),
      2000,
    )
    await printed('Restarting').finally(() => clearInterval(edit))
    await printed('it says two')
    child.kill()
    expect((await done).stdout).not.toContain('watch:')
  })

  it("fails soon if a factory's file has nothing left to do, and has not called expose()", async () => {
    const folder = createFolder({
      'w.mjs': `import { self } from ${LIBRARY}\nself.on('x', () => {})`,
    })
    const { fork } = await import('node:child_process')
    const threads = await import('node:worker_threads')
    const file = join(folder, 'w.mjs')
    const factories = [
      () => new Worker(file, { backend }),
      () => (backend === 'thread' ? new threads.Worker(file) : fork(file)),
    ]
    const errors = await Promise.all(
      factories.map((each) => failureOf(tidy(new ProxyWorker(each)).ready)),
    )
    for (const { message } of errors) expect(message).toMatch(/failed to start.*expose\(api\)/)
  })
})

it("warns of a factory's file that is late to call expose(), and waits for it", async () => {
  const cwd = createFolder({
    'w.mjs': `import { expose, parent } from ${LIBRARY}
      parent.proxy.gate().then(() => expose({ ok: () => 'ok' }))`,
  })
  const { stdout, stderr } = await runScript(
    `const gate = () => new Promise((resolve) => process.once('warning', () => resolve()))
    const factory = () => new taskwire.Worker(${JSON.stringify(join(cwd, 'w.mjs'))})
    console.log(await new ProxyWorker(factory, { expose: { gate } }).proxy.ok())`,
  )
  expect([stdout, stderr]).toEqual(['ok\n', expect.stringContaining('must call expose(api)')])
})

it("gives a thread the terminal's colours", async () => {
  const cwd = createFolder({
    'main.mjs': `import { inline, ProxyWorker } from ${LIBRARY}
      await new ProxyWorker(inline(() => console.log(1))).ready`,
  })
  const env = { TERM: 'xterm-256color', NO_COLOR: undefined, CI: undefined, NODE: process.execPath }
  const { done } = start('script', ['-qec', '"$NODE" main.mjs', '/dev/null'], { cwd, env })
  expect((await done).stdout).toContain('\u001b[33m1')
})

it('advises processes for an addon that works in only one thread', async () => {
  const source = inline(() => {
    throw new Error("Module did not self-register: 'addon.node'.")
  })
  expect((await failureOf(tidy(new ProxyWorker(source)).ready)).message).toContain(
    "backend 'process'",
  )
})

it('keeps its internals off a worker', () => {
  const worker = tidy(new ProxyWorker(fixture('api.js')))
  const names = [
    'send',
    'emitHere',
    'listenersChanged',
    'announce',
    'report',
    'has',
    'isListenedTo',
  ]
  expect(names.filter((name) => name in worker)).toEqual([])
})
