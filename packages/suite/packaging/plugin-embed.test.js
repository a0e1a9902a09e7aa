import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { findRuntime } from '../../matrix/servers.js'
import {
  APP_BUNDLERS,
  build,
  EMBEDDING,
  expectPageToLog,
  packageTypeFor,
  runAlone,
  scriptFor,
  tryBuild,
} from '../support/apps.js'
import { POOL_FILES, VITE_7 } from '../support/bundled.js'
import { createProject, packRoot } from '../support/packed.js'
import { createFolder, run, writeFiles } from '../support/scripts.js'

const SLOW = { timeout: 300_000 }

const APP = {
  ...POOL_FILES,
  'index.js': `import { ProxyWorker } from 'taskwire'
    import { runPool } from './pool.js'
    const main = async () => {
      console.log(await runPool())
      const { proxy } = new ProxyWorker(new URL('./outer.js', import.meta.url))
      console.log(await proxy.nested())
    }
    main()`,
  'outer.js': `import { ProxyWorker } from 'taskwire'
    const inner = new ProxyWorker(new URL('./jobs/multiply.js', import.meta.url))
    const six = await inner.proxy.multiply(2, 3)
    export const nested = async () => [six, text].join(' ')
    const text = '100% é#?😀 </script> \${a} $& \\\\'`,
}
const TEXT = `6 100% é#?😀 </script> \${a} $& \\`

let project

beforeAll(async () => {
  project = await createProject([await packRoot(), VITE_7, 'postject@1.0.0-alpha.6'])
}, SLOW.timeout)

/** The other files are parts of taskwire that these programs do not use, such as the backend 'local'. */
const onlyIndexOf = (folder) => createFolder({ 'index.js': readFileSync(join(folder, 'index.js')) })

describe.each([
  ...APP_BUNDLERS.map((name) => [name, name, {}]),
  ['Vite 7', 'vite', { vite: "'vite7'" }],
])('with embed, %s', SLOW, (_, bundler, version) => {
  const options = { plugins: EMBEDDING, ...version }

  it('puts the workers of a page, and theirs, into its script', async () => {
    const folder = await build(project, bundler, APP, options)
    await expectPageToLog(onlyIndexOf(folder), ['10,4,web', TEXT], scriptFor(bundler))
  })

  it('makes a program for Node whose workers run on threads and on processes', async () => {
    const folder = await build(project, bundler, APP, { ...options, isNode: true })
    for (const backend of ['thread', 'process']) {
      const output = await runAlone(onlyIndexOf(folder), packageTypeFor(bundler), backend)
      expect(output).toBe(`10,4,${backend}\n${TEXT}\n`)
    }
  })

  it("gives a worker Node's modules, and its errors a stack that names its file", async () => {
    const files = {
      'index.js': `import { ProxyWorker } from 'taskwire'
          new ProxyWorker(new URL('./failing.js', import.meta.url)).proxy.fail().catch(({ stack }) => console.log(stack))`,
      'failing.js': `import { basename } from 'node:path'
          export const fail = () => { throw new Error(basename('/a/b')) }`,
    }
    const folder = await build(project, bundler, files, { ...options, isNode: true })
    const stack = await runAlone(folder, packageTypeFor(bundler))
    expect(stack).toMatch(/^Error: b\n.*failing\.js:\d+/)
    expect(stack).not.toContain('data:')
  })

  it('runs an inline function in a page with no runtime.js', async () => {
    const files = {
      'index.js': `import { inline, ProxyWorker } from 'taskwire'
          new ProxyWorker(inline(() => ({ one: () => 1 }))).proxy.one().then(console.log)`,
    }
    const folder = await build(project, bundler, files, options)
    await expectPageToLog(onlyIndexOf(folder), ['1'], scriptFor(bundler))
  })

  it('fails the build for a worker that starts itself', async () => {
    const starts = `import { ProxyWorker } from 'taskwire'
        export const start = () => new ProxyWorker(new URL('./again.js', import.meta.url))`
    const files = { 'index.js': "import { start } from './again.js'\nstart()", 'again.js': starts }
    const { stderr } = await tryBuild(project, bundler, files, options)
    expect(stderr).toMatch(/again\.js starts itself/)
  })

  it('runs a worker that asks for its path, and warns unless it says that all is well', async () => {
    const files = (comment) => ({
      'index.js': `import { ProxyWorker } from 'taskwire'
        new ProxyWorker(new URL('./asking.js', import.meta.url)).proxy.kinds.then(console.log)`,
      'asking.js': `${comment}
        import { createRequire } from 'node:module'
        const require = createRequire(import.meta.url)
        export const kinds = [typeof __dirname, typeof require('node:path').sep].join()`,
    })
    const onNode = { ...options, isNode: true }
    const { stderr } = await tryBuild(project, bundler, files(''), onNode)
    expect(stderr).toMatch(/no path of its own, and \S+asking\.js asks for one/)
    const folder = await build(project, bundler, files('// taskwire-ignore'), onNode)
    expect(await runAlone(folder, packageTypeFor(bundler))).toBe('string,string\n')
  })

  it('keeps a dynamic import for later, or warns that it cannot', async () => {
    const files = {
      'index.js': `import { ProxyWorker } from 'taskwire'
        new ProxyWorker(new URL('./either.js', import.meta.url)).proxy.one().then(console.log)`,
      'either.js': "export const one = () => 1\nexport const draw = () => import('./dom.js')",
      'dom.js': 'export const body = document.body.firstChild',
    }
    if (bundler === 'rollup' || version.vite) {
      const { stderr } = await tryBuild(project, bundler, files, options)
      return expect(stderr).toMatch(/either\.js runs \S+dom\.js at its start/)
    }
    await expectPageToLog(await build(project, bundler, files, options), ['1'], scriptFor(bundler))
  })

  it('warns of a worker that names a file beside it', async () => {
    const files = {
      'index.js': `import { ProxyWorker } from 'taskwire'
          new ProxyWorker(new URL('./reader.js', import.meta.url))`,
      'reader.js': "export const where = () => new URL('./data.bin', import.meta.url).href",
      'data.bin': 'long '.repeat(2000),
    }
    const { stderr } = await tryBuild(project, bundler, files, options)
    expect(stderr).toMatch(/reader\.js names another file by its URL.*turn embed off/)
  })
})

describe('a single executable', SLOW, () => {
  const PROGRAM = {
    ...POOL_FILES,
    'index.js': `import { runPool } from './pool.js'
      console.log('started')
      runPool({ backend: 'process' }).catch(({ message }) => console.log(message)).then(() => runPool()).then(console.log)`,
  }
  const OUTPUT = /^started\nIn a single executable, .* Use the backend 'thread'\.\n10,4,thread\n$/

  const bundle = (format) =>
    build(project, 'esbuild', PROGRAM, { plugins: EMBEDDING, isNode: true, format })

  it('of Node runs its workers on threads, and refuses processes', async () => {
    const cwd = await bundle('cjs')
    const program = join(createFolder(), 'program')
    writeFiles(cwd, { 'sea.json': JSON.stringify({ main: 'index.js', output: 'sea.blob' }) })
    await run(process.execPath, ['--experimental-sea-config', 'sea.json'], { cwd })
    copyFileSync(process.execPath, program)
    const fuse = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2'
    const postject = join(project, 'node_modules/postject/dist/cli.js')
    await run(
      process.execPath,
      [postject, program, 'NODE_SEA_BLOB', 'sea.blob', '--sentinel-fuse', fuse],
      { cwd },
    )
    expect(await run(program, [], { cwd: createFolder() })).toMatch(OUTPUT)
  })

  it('of Bun does so too', async () => {
    const program = join(createFolder(), 'program')
    const args = ['build', '--compile', 'index.js', '--outfile', program]
    await run(findRuntime('@oven/bun-linux-x64/bin/bun'), args, { cwd: await bundle('esm') })
    expect(await run(program, [], { cwd: createFolder() })).toMatch(OUTPUT)
  })
})
