import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build as esbuild } from 'esbuild'
import { beforeAll, describe, expect, it } from 'vitest'
import { outcomeOf } from '../support/bundled.js'
import { openPage } from '../support/chromium.js'
import { createProject, packRoot } from '../support/packed.js'
import { createFolder, ROOT, run, start, writeFiles } from '../support/scripts.js'
import { page as html, serve } from '../support/site.js'

const TOOLS = join(ROOT, 'packages/suite/node_modules')
const SLOW = { timeout: 180_000 }

// The same two files go through every bundler, for browsers and for Node.
const WORKER = `import { expose } from 'taskwire'
expose({ deeply: { add: (a, b) => a + b } })
self.emit('greeting')`
const mainUsing = (imports) => `import { Cluster, inline, ProxyWorker${imports} } from 'taskwire'
const factory = () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
const workers = [
  new ProxyWorker(factory),
  new Cluster(factory, 2),
  new ProxyWorker(new URL('./plain.mjs', import.meta.url)),
  new ProxyWorker(inline(() => ({ deeply: { add: (a, b) => a + b } }))),
]
globalThis.result = Promise.all(workers.map(({ proxy }) => proxy.deeply.add(1, 2))).then(String)`
const PLAIN = 'export const deeply = { add: (a, b) => a + b }'

let project

beforeAll(async () => {
  project = await createProject([await packRoot()], {
    'index.html': html('<script type="module" src="/src/index.js"></script>'),
    'src/index.js': mainUsing(''),
    'src/worker.js': WORKER,
    'src/plain.mjs': PLAIN,
  })
})

const expectPageToGive = async (url, expected) => {
  const { page, complaints } = await openPage(url)
  await page.waitForFunction(() => globalThis.result)
  expect([await page.evaluate(() => globalThis.result), complaints]).toEqual([expected, []])
}

describe('bundlers, with no configuration', SLOW, () => {
  const vite = (...args) =>
    start(process.execPath, [join(TOOLS, 'vite/bin/vite.js'), ...args], { cwd: project })

  it('Vite serves it', async () => {
    const server = vite('--host', '127.0.0.1', '--port', '0')
    await expectPageToGive((await server.printed(/http:\S+/))[0], '3,3,3,3')
    server.child.kill()
    expect((await server.done).stderr).toBe('')
  })

  it('Vite builds it', async () => {
    expect(await outcomeOf(vite('build', '--outDir', 'by-vite'))).toMatchObject({
      code: 0,
      stderr: '',
    })
    await expectPageToGive(await serve(join(project, 'by-vite')), '3,3,3,3')
  })

  it('webpack builds it', async () => {
    const script = `require(${JSON.stringify(join(TOOLS, 'webpack'))})({ mode: 'production' }, (error, stats) =>
      console.log(error ?? stats.toString('errors-warnings')))`
    expect(await run(process.execPath, ['-e', script], { cwd: project })).toBe(
      'webpack compiled successfully\n',
    )
    writeFiles(project, { 'dist/index.html': html('<script src="main.js"></script>') })
    await expectPageToGive(await serve(join(project, 'dist')), '3,3,3,3')
  })

  it.each(['thread', 'process'])(
    'esbuild bundles a Node app that runs on a %s, away from node_modules',
    async (backend) => {
      const outdir = createFolder({ 'package.json': '{ "type": "module" }', 'plain.mjs': PLAIN })
      writeFiles(project, { 'src/app.js': `${mainUsing(', Worker')}\nconsole.log(await result)` })
      const entryPoints = ['src/app.js', 'src/worker.js']
      const { warnings } = await esbuild({
        absWorkingDir: project,
        entryPoints,
        outdir,
        bundle: true,
        minify: true,
        platform: 'node',
        format: 'esm',
      })
      expect(warnings).toEqual([])
      expect(
        await run(process.execPath, ['app.js'], {
          cwd: outdir,
          env: { TASKWIRE_BACKEND: backend },
        }),
      ).toBe('3,3,3,3\n')
    },
  )
})

describe('with comlink as an alias of taskwire/comlink', SLOW, () => {
  const alias = { comlink: 'taskwire/comlink' }
  const BUILDS = {
    esbuild: () =>
      esbuild({
        absWorkingDir: project,
        entryPoints: ['aliased.js'],
        outfile: 'aliased/main.cjs',
        bundle: true,
        platform: 'node',
        alias,
      }),
    webpack: () => {
      const config = {
        mode: 'development',
        target: 'node',
        entry: './aliased.js',
        output: { path: join(project, 'aliased'), filename: 'main.cjs', module: false },
        // webpack would also apply a global alias to taskwire's own import of Comlink.
        module: {
          rules: [{ exclude: join(project, 'node_modules/taskwire'), resolve: { alias } }],
        },
      }
      const script = `require(${JSON.stringify(join(TOOLS, 'webpack'))})(${JSON.stringify(config)}, () => {})`
      return run(process.execPath, ['-e', script], { cwd: project })
    },
  }

  it.each(Object.keys(BUILDS))('%s bundles its deep imports', async (name) => {
    writeFiles(project, {
      'aliased/main.cjs': '',
      'aliased.js': `import * as Comlink from 'comlink/dist/esm/comlink.mjs'
        import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
        const { port1, port2 } = new MessageChannel()
        Comlink.expose({ call: (callback) => callback() }, nodeEndpoint(port1))
        Comlink.wrap(port2).call(Comlink.proxy(() => typeof Comlink.fromComlink)).then(console.log).then(() => port1.close())`,
    })
    await BUILDS[name]()
    expect(await run(process.execPath, ['aliased/main.cjs'], { cwd: project })).toBe('function\n')
  })
})

describe('with no bundler', SLOW, () => {
  const STRICT_POLICY = { 'Content-Security-Policy': "default-src 'self'" }
  const CLASSIC = 'function add(a, b) { return a + b }'

  const site = (files, options) => {
    const folder = createFolder({ 'classic.js': CLASSIC, 'plain.mjs': PLAIN, ...files })
    cpSync(join(project, 'node_modules/taskwire/dist'), join(folder, 'lib'), { recursive: true })
    return serve(folder, options)
  }
  const CALLS = `Promise.all([
    new taskwire.ProxyWorker('classic.js').proxy.add(1, 2),
    new taskwire.ProxyWorker('plain.mjs', { credentials: 'include' }).proxy.deeply.add(1, 2),
    new taskwire.Cluster(factory, 2).proxy.deeply.add(1, 2),
  ]).then(String)`

  it('ES modules work under a policy that allows neither eval nor blob:', async () => {
    const url = await site(
      {
        'index.html': html('<script type="module" src="main.js"></script>'),
        'main.js': `import * as taskwire from './lib/browser/index.js'
          const factory = () => new Worker('worker.js', { type: 'module' })
          globalThis.result = ${CALLS}`,
        'worker.js': WORKER.replace('taskwire', './lib/browser/index.js'),
      },
      { headers: STRICT_POLICY },
    )
    await expectPageToGive(url, '3,3,3')
    const { page } = await openPage(url)
    const refusal = await page.evaluate(async () => {
      const { ProxyWorker, inline } = await new Function("return import('/lib/browser/index.js')")()
      return new ProxyWorker(inline(() => ({}))).ready.catch((error) => error.message)
    })
    expect(refusal).toContain('blob:')
  })

  it('the UMD file works from <script> and importScripts, under that policy too', async () => {
    const url = await site(
      {
        'index.html': html(
          '<script src="lib/taskwire.umd.js"></script><script src="main.js"></script>',
        ),
        'main.js': `const factory = () => new Worker('worker.js')\nglobalThis.result = ${CALLS}`,
        'worker.js': `importScripts('lib/taskwire.umd.js')
          taskwire.expose({ deeply: { add: (a, b) => new taskwire.ProxyWorker('classic.js').proxy.add(a, b) } })`,
      },
      { headers: STRICT_POLICY },
    )
    await expectPageToGive(url, '3,3,3')
  })

  it('both work from another origin, as from a CDN', async () => {
    const cdn = await site({}, { headers: { 'Access-Control-Allow-Origin': '*' } })
    const url = await site({
      'index.html': html(`<script src="${cdn}/lib/taskwire.umd.js"></script><script type="module">
        import * as modules from '${cdn}/lib/browser/index.js'
        globalThis.result = Promise.all([modules, taskwire].map((lib) => new lib.ProxyWorker('classic.js').proxy.add(1, 2))).then(String)
      </script>`),
    })
    await expectPageToGive(url, '3,3')
  })

  it('the browser build names no Node module', () => {
    const folder = join(project, 'node_modules/taskwire/dist/browser')
    const files = readdirSync(folder).filter((name) => name.endsWith('.js'))
    expect(files).toContain('index.js')
    expect(
      files.filter((name) =>
        /['"]node:|['"]worker_threads|child_process/.test(readFileSync(join(folder, name), 'utf8')),
      ),
    ).toEqual([])
  })
})
