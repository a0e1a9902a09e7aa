import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import {
  APP_BUNDLERS,
  build,
  expectPageToLog,
  nextName,
  packageTypeFor,
  runAlone,
  scriptFor,
  tryBuild,
} from '../support/apps.js'
import {
  KEEP_LOGS,
  logsOf,
  POOL_FILES,
  README_FILES,
  runtimesIn,
  VITE,
} from '../support/bundled.js'
import { openPage } from '../support/chromium.js'
import { createProject, packRoot } from '../support/packed.js'
import { createFolder, run, writeFiles } from '../support/scripts.js'
import { page as html, serve } from '../support/site.js'

const SLOW = { timeout: 300_000 }

const APP = {
  ...README_FILES,
  ...POOL_FILES,
  'index.js': `import './main.js'
    import { runPool } from './pool.js'
    console.log(await runPool())`,
}

let project

beforeAll(async () => {
  project = await createProject([await packRoot()])
}, SLOW.timeout)

describe.each(APP_BUNDLERS)('with the plugin, %s', SLOW, (bundler) => {
  const script = scriptFor(bundler)

  it("builds the README's files and a Cluster for browsers, with no runtime.js", async () => {
    const folder = await build(project, bundler, APP)
    await expectPageToLog(folder, ['hello', '11', '10,4,web'], script)
    expect(runtimesIn(folder)).toEqual([])
  })

  it('builds them for Node, where they run on threads and on processes', async () => {
    const folder = await build(project, bundler, APP, { isNode: true })
    const type = packageTypeFor(bundler)
    for (const backend of ['thread', 'process']) {
      expect(await runAlone(folder, type, backend)).toBe(`hello\n11\n10,4,${backend}\n`)
    }
    await expect(runAlone(folder, type, 'local')).rejects.toThrow(
      "'local' cannot run a worker that taskwire/plugin has bundled",
    )
  })

  it('keeps runtime.js for the sources that need it, and bundles the worker of a worker', async () => {
    const folder = await build(project, bundler, {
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
    const { stderr } = await tryBuild(project, bundler, { 'index.js': README_FILES['main.js'] })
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
    const folder = await build(project, 'esbuild', TYPED, { isNode: true, format: 'cjs' })
    expect(await runAlone(folder, 'commonjs')).toBe('4,6\n')
    const workers = join(folder, 'workers')
    const bundle = readdirSync(workers).find((name) => /^worker.*\.cjs$/.test(name))
    const [, map] = /sourceMappingURL=(\S+)\s*$/.exec(readFileSync(join(workers, bundle), 'utf8'))
    expect(JSON.parse(readFileSync(join(workers, map), 'utf8')).sourcesContent).toContain(
      TYPED['worker.ts'],
    )
  })

  it("takes them into esbuild's default format for browsers", async () => {
    const folder = await build(project, 'esbuild', TYPED, { format: 'iife' })
    await expectPageToLog(folder, ['4,6'], '<script src="index.js"></script>')
    expect(runtimesIn(folder)).toEqual([])
  })

  it('leaves a factory as it is, with no runtime.js', async () => {
    const folder = await build(project, 'vite', {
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
  ])('warns, and keeps runtime.js, when the class leaves a module as %s', async (_, made) => {
    const { folder, stderr } = await tryBuild(project, 'esbuild', {
      'index.js': `import { inline } from 'taskwire'
        import { Made } from './made.js'
        console.log(await new Made(inline(() => ({ one: () => 1 }))).proxy.one())`,
      'made.js': made,
    })
    expect(stderr).toMatch(/cannot follow a class of workers that \S+made\.js/)
    await expectPageToLog(folder, ['1'])
  })

  it.each(['its address', 'the default'])(
    'starts bundles from a CDN, with %s as the publicPath',
    async (path) => {
      const site = createFolder()
      const cdn = await serve(site, { headers: { 'Access-Control-Allow-Origin': '*' } })
      cpSync(
        await build(project, 'webpack', APP, {
          publicPath: path === 'the default' ? undefined : `${cdn}/`,
        }),
        site,
        {
          recursive: true,
        },
      )
      await expectPageToLog(
        createFolder(),
        ['hello', '11', '10,4,web'],
        `<script src="${cdn}/index.js"></script>`,
      )
    },
  )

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
    const name = nextName()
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
