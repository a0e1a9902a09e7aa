import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import {
  KEEP_LOGS,
  logsOf,
  POOL_FILES,
  README_FILES,
  runtimesIn,
  TOOLS,
  toolUrl,
  VITE,
  within,
} from '../support/bundled.js'
import { openPage } from '../support/chromium.js'
import { createProject, packRoot } from '../support/packed.js'
import { createFolder, run, start, writeFiles } from '../support/scripts.js'
import { page as html, serve } from '../support/site.js'

const SLOW = { timeout: 300_000 }

const APP = {
  ...README_FILES,
  ...POOL_FILES,
  'index.js': `import './main.js'
    import { runPool } from './pool.js'
    console.log(await runPool())`,
}

/** Each builds `entry` to `out`, from a config of the kind that its users write. */
const BUNDLERS = {
  vite: ({ entry, out, isNode }) => [
    'mjs',
    `import { build } from ${toolUrl('vite/dist/node/index.js')}
    import { vite } from 'taskwire/plugin'
    await build({
      plugins: [vite()],
      logLevel: 'warn',
      ssr: { noExternal: true },
      build: { outDir: '${out}', ssr: ${isNode}, rolldownOptions: { input: '${entry}', output: { entryFileNames: '[name].js' } } },
    })`,
  ],
  webpack: ({ entry, out, isNode, publicPath }) => [
    'cjs',
    `const { webpack } = require('taskwire/plugin')
    require(${JSON.stringify(join(TOOLS, 'webpack'))})({
      mode: 'production',
      target: '${isNode ? 'node' : 'web'}',
      entry: { index: './${entry}' },
      output: { path: require('node:path').resolve('${out}'), module: false, publicPath: ${JSON.stringify(publicPath)} },
      optimization: { minimize: false },
      performance: false,
      plugins: [webpack()],
    }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) console.error(error ?? stats.toString('errors-warnings'))
    })`,
  ],
  rollup: ({ entry, out, isNode }) => [
    'mjs',
    `import { rollup as bundle } from ${toolUrl('rollup/dist/es/rollup.js')}
    import { nodeResolve } from ${toolUrl('@rollup/plugin-node-resolve/dist/es/index.js')}
    import { rollup } from 'taskwire/plugin'
    const plugins = [nodeResolve(${isNode ? "{ exportConditions: ['node'] }" : '{ browser: true }'}), rollup()]
    await (await bundle({ input: '${entry}', plugins })).write({ dir: '${out}' })`,
  ],
  esbuild: ({ entry, out, isNode, format = 'esm' }) => [
    'cjs',
    `const { esbuild } = require('taskwire/plugin')
    require(${JSON.stringify(join(TOOLS, 'esbuild'))}).build({
      entryPoints: ['${entry}'],
      outdir: '${out}',
      assetNames: 'workers/[name]-[hash]',
      bundle: true,
      sourcemap: true,
      format: '${format}',
      platform: '${isNode ? 'node' : 'browser'}',
      plugins: [esbuild()],
    })`,
  ],
}
const NAMES = Object.keys(BUNDLERS)

let project
let builds = 0

beforeAll(async () => {
  project = await createProject([await packRoot()])
}, SLOW.timeout)

const tryBuild = async (bundler, files, options) => {
  const name = `app${++builds}`
  const out = `${name}-out`
  const entry = `${name}/${Object.keys(files).find((file) => file.startsWith('index.'))}`
  const [extension, script] = BUNDLERS[bundler]({ entry, out, isNode: false, ...options })
  writeFiles(project, { ...within(name, files), [`${name}.${extension}`]: script })
  const ending = await start(process.execPath, [`${name}.${extension}`], { cwd: project }).done
  return { ...ending, folder: join(project, out) }
}

const build = async (...args) => {
  const { folder, code, stderr } = await tryBuild(...args)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return folder
}

const expectPageToLog = async (
  folder,
  lines,
  script = '<script type="module" src="index.js"></script>',
) => {
  writeFiles(folder, { 'index.html': html(KEEP_LOGS + script) })
  const { page, complaints } = await openPage(await serve(folder))
  expect([await logsOf(page, lines.length).catch(String), complaints]).toEqual([lines, []])
}

/** Runs a build from another folder, with neither its sources nor node_modules in reach. */
const runAlone = (folder, type, backend = 'thread') => {
  const alone = createFolder({ 'package.json': JSON.stringify({ type }) })
  cpSync(folder, join(alone, 'app'), { recursive: true })
  return run(process.execPath, ['app/index.js'], { cwd: alone, env: { TASKWIRE_BACKEND: backend } })
}

describe.each(NAMES)('with the plugin, %s', SLOW, (bundler) => {
  const script = bundler === 'webpack' ? '<script src="index.js"></script>' : undefined

  it("builds the README's files and a Cluster for browsers, with no runtime.js", async () => {
    const folder = await build(bundler, APP)
    await expectPageToLog(folder, ['hello', '11', '10,4,web'], script)
    expect(runtimesIn(folder)).toEqual([])
  })

  it('builds them for Node, where they run on threads and on processes', async () => {
    const folder = await build(bundler, APP, { isNode: true })
    const type = bundler === 'webpack' ? 'commonjs' : 'module'
    for (const backend of ['thread', 'process']) {
      expect(await runAlone(folder, type, backend)).toBe(`hello\n11\n10,4,${backend}\n`)
    }
    await expect(runAlone(folder, type, 'local')).rejects.toThrow(
      "'local' cannot run a worker that taskwire/plugin has bundled",
    )
  })

  it('keeps runtime.js for the sources that need it, and bundles the worker of a worker', async () => {
    const folder = await build(bundler, {
      'index.js': `import * as taskwire from 'taskwire'
        import { ProxyWorker as Remote } from 'taskwire/worker'
        console.log(await new Remote(taskwire.inline(() => ({ one: () => 1 }))).proxy.one())
        console.log(await new Remote(new URL('./classic.js', import.meta.url)).proxy.two())
        console.log(await new taskwire.ProxyWorker(new URL('outer.js', import.meta.url)).proxy.three)
        const broken = new Remote(new URL('./broken.js', import.meta.url))
        console.log(await broken.ready.catch((error) => [error.code, error.cause.message]))`,
      // Vite would turn a short one into a data: URL.
      'classic.js': `function two() { return 2 }\n// ${'long '.repeat(1000)}`,
      'outer.js': `import { ProxyWorker } from 'taskwire'
        export const three = await new ProxyWorker(new URL('./inner.js', import.meta.url)).proxy.multiply(1, 3)`,
      'inner.js': "export * from './multiply.js'",
      'multiply.js': POOL_FILES['jobs/multiply.js'],
      'broken.js': "export const none = 0\nthrow new Error('no config')",
    })
    await expectPageToLog(folder, ['1', '2', '3', 'ERR_WORKER_START,no config'], script)
    expect(runtimesIn(folder)).toHaveLength(1)
  })

  it('fails the build for a worker that does not exist', async () => {
    const { stderr } = await tryBuild(bundler, { 'index.js': README_FILES['main.js'] })
    expect(stderr).toMatch(/index\.js names the worker \.\/worker\.js, but there is no file/)
  })
})

describe('the plugin', SLOW, () => {
  const TYPED = {
    'index.ts': `import { Cluster, ProxyWorker } from 'taskwire'
      import type * as Api from './worker.js'
      const worker: ProxyWorker<typeof Api> = new ProxyWorker<typeof Api>(new URL('./worker.js', import.meta.url))
      const pool = new Cluster(new URL('./legacy.cjs', import.meta.url), 1)
      Promise.all([worker.proxy.double(<number>2), pool.proxy.triple(2)]).then(String).then(console.log)`,
    'worker.ts': 'enum By { Two = 2 }\nexport const double = (n: number): number => n * By.Two',
    'legacy.cjs': 'module.exports = { triple: (n) => n * 3 }',
  }

  it('takes TypeScript and CommonJS workers into a CommonJS build by esbuild, with source maps', async () => {
    const folder = await build('esbuild', TYPED, { isNode: true, format: 'cjs' })
    expect(await runAlone(folder, 'commonjs')).toBe('4,6\n')
    const workers = join(folder, 'workers')
    const bundle = readdirSync(workers).find((name) => /^worker.*\.cjs$/.test(name))
    const [, map] = /sourceMappingURL=(\S+)\s*$/.exec(readFileSync(join(workers, bundle), 'utf8'))
    expect(JSON.parse(readFileSync(join(workers, map), 'utf8')).sourcesContent).toContain(
      TYPED['worker.ts'],
    )
  })

  it("takes them into esbuild's default format for browsers", async () => {
    const folder = await build('esbuild', TYPED, { format: 'iife' })
    await expectPageToLog(folder, ['4,6'], '<script src="index.js"></script>')
    expect(runtimesIn(folder)).toEqual([])
  })

  it('leaves a factory as it is, with no runtime.js', async () => {
    const folder = await build('vite', {
      'index.js': `import { ProxyWorker } from 'taskwire'
        const factory = () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
        console.log(await new ProxyWorker(factory).proxy.one())`,
      'worker.js': "import { expose } from 'taskwire'\nexpose({ one: () => 1 })",
    })
    await expectPageToLog(folder, ['1'])
    expect(runtimesIn(folder)).toEqual([])
  })

  it.each([
    ['an export', "export { ProxyWorker as Made } from 'taskwire'"],
    [
      'a subclass',
      "import { ProxyWorker } from 'taskwire'\nexport class Made extends ProxyWorker {}",
    ],
  ])('keeps runtime.js when the class leaves a module as %s', async (_, made) => {
    const folder = await build('esbuild', {
      'index.js': `import { inline } from 'taskwire'
        import { Made } from './made.js'
        console.log(await new Made(inline(() => ({ one: () => 1 }))).proxy.one())`,
      'made.js': made,
    })
    await expectPageToLog(folder, ['1'])
  })

  it('starts bundles from another origin, as from a CDN', async () => {
    const site = createFolder()
    const cdn = await serve(site, { headers: { 'Access-Control-Allow-Origin': '*' } })
    cpSync(await build('webpack', APP, { publicPath: `${cdn}/` }), site, { recursive: true })
    await expectPageToLog(
      createFolder(),
      ['hello', '11', '10,4,web'],
      `<script src="${cdn}/index.js"></script>`,
    )
  })

  it('says so when its loader is called as a plugin', async () => {
    const script = "import taskwire from 'taskwire/plugin'; taskwire()"
    await expect(
      run(process.execPath, ['--input-type=module', '-e', script], { cwd: project }),
    ).rejects.toThrow('import its plugin by name')
  })
})

describe("without the plugin, Vite's production build", SLOW, () => {
  const IMPORTING = "export * from './multiply.js'\n"

  it.each([
    ['a short worker', 'worker.js', IMPORTING],
    ['a long worker', 'worker.js', `${IMPORTING}// ${'long '.repeat(1000)}`],
    ['a worker that imports a package', 'worker.js', "export { workerData } from 'taskwire'"],
    ['a short TypeScript worker', 'worker.ts', 'export const one = (): number => 1'],
    [
      'a long TypeScript worker',
      'worker.ts',
      `export const one = (): number => 1\n// ${'long '.repeat(1000)}`,
    ],
  ])('names the cause and both cures for %s', async (_, file, text) => {
    const name = `app${++builds}`
    writeFiles(join(project, name), {
      'index.html': html(`${KEEP_LOGS}<script type="module" src="/main.js"></script>`),
      'main.js': `import { ProxyWorker } from 'taskwire'
        new ProxyWorker(new URL('./${file}', import.meta.url)).ready.catch((error) => console.log(error.message))`,
      [file]: text,
      'multiply.js': POOL_FILES['jobs/multiply.js'],
    })
    await run(process.execPath, [VITE, 'build', name], { cwd: project })
    const { page } = await openPage(await serve(join(project, name, 'dist')))
    const [message] = await logsOf(page, 1)
    expect(message).toMatch(
      /bundler has copied the worker's file.*taskwire\/plugin.*factory.*expose/,
    )
    expect(message.length).toBeLessThan(500)
  })
})
