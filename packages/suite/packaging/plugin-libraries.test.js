import { beforeAll, describe, expect, it } from 'vitest'
import {
  build,
  EMBEDDING,
  expectPageToLog,
  nextName,
  openBuild,
  packageTypeFor,
  runAlone,
  scriptFor,
  startDevServer,
} from '../support/apps.js'
import { logsOf, POOL_FILES, VITE_7 } from '../support/bundled.js'
import { openPage } from '../support/chromium.js'
import { installLibrary, LIBRARY_BUILDERS, LIBRARY_TOOLS } from '../support/libraries.js'
import { createProject, packRoot } from '../support/packed.js'
import { run, writeFiles } from '../support/scripts.js'

const SLOW = { timeout: 300_000 }

const WITH_FILES = LIBRARY_BUILDERS.map((builder) => `by-${builder}`)
const EMBEDDED = WITH_FILES.map((name) => `${name}-embedded`)
const PAIRS = WITH_FILES.map((name) => `${name}-pair`)
const ALL = [...WITH_FILES, ...EMBEDDED, ...PAIRS]

const POOL_LIBRARY = { ...POOL_FILES, 'index.js': "export * from './pool.js'" }

/** Two workers, with a dependency, and a module in common that needs the runtime at once. */
const PAIR_LIBRARY = {
  'index.js': `import { ProxyWorker } from 'taskwire'
    export const runPool = async () => {
      const first = new ProxyWorker(new URL('./first.js', import.meta.url))
      const second = new ProxyWorker(new URL('./second.js', import.meta.url))
      return [await first.proxy.ten(), await second.proxy.four(), await second.proxy.where()].join()
    }`,
  'first.js': `import Decimal from 'decimal.js'
    export { where } from './shared.js'
    export const ten = () => new Decimal(2.5).times(4).toNumber()`,
  'second.js': "export { where } from './shared.js'\nexport const four = () => 4",
  'shared.js': `self.on('unused', () => {})
    export const where = () => (globalThis.importScripts ? 'web' : globalThis.process.send ? 'process' : 'thread')`,
}

let project

beforeAll(async () => {
  project = await createProject([await packRoot(), ...LIBRARY_TOOLS, VITE_7, 'decimal.js@10.6.0'])
  for (const builder of LIBRARY_BUILDERS) {
    await installLibrary(project, `by-${builder}`, builder, 'taskwire()', POOL_LIBRARY)
    await installLibrary(project, `by-${builder}-embedded`, builder, EMBEDDING, POOL_LIBRARY)
    await installLibrary(project, `by-${builder}-pair`, builder, 'taskwire()', PAIR_LIBRARY)
  }
}, SLOW.timeout)

/** An app that prints a line for each library. */
const appOf = (names, isCommonJs) => ({
  [isCommonJs ? 'index.cjs' : 'index.js']: `${names
    .map((name, at) =>
      isCommonJs ? `const lib${at} = require('${name}')` : `import * as lib${at} from '${name}'`,
    )
    .join('\n')}
    const main = async () => {
      ${names.map((name, at) => `console.log('${name} ' + await lib${at}.runPool().catch((error) => error.message))`).join('\n')}
    }
    main()`,
})

const linesOf = (names, where) => names.map((name) => `${name} 10,4,${where}`)
const textOf = (names, where) => `${linesOf(names, where).join('\n')}\n`

describe('libraries with a worker', SLOW, () => {
  it.each([
    ['import', 'thread'],
    ['import', 'process'],
    ['require', 'thread'],
    ['require', 'process'],
  ])('work in plain Node, by %s, on a %s', async (how, backend) => {
    const app = appOf(ALL, how === 'require')
    writeFiles(project, app)
    const options = { cwd: project, env: { TASKWIRE_BACKEND: backend } }
    expect(await run(process.execPath, Object.keys(app), options)).toBe(textOf(ALL, backend))
  })

  describe('in an app without the plugin', () => {
    const buildWithout = (bundler, names, options) =>
      build(project, bundler, appOf(names), { plugins: '', ...options })

    it.each([
      ['vite', ALL],
      ['webpack', ALL],
      ['esbuild', EMBEDDED],
      ['rollup', EMBEDDED],
    ])('work in a page that %s builds', async (bundler, names) => {
      const folder = await buildWithout(bundler, names)
      await expectPageToLog(folder, linesOf(names, 'web'), scriptFor(bundler))
    })

    it('work in a page that Vite 7 builds, whose workers are one file each', async () => {
      const names = ['by-vite', 'by-tsup', ...EMBEDDED]
      const folder = await buildWithout('vite', names, { vite: "'vite7'" })
      await expectPageToLog(folder, linesOf(names, 'web'))
    })

    it.each([
      ['vite', EMBEDDED],
      ['webpack', ALL],
      ['esbuild', EMBEDDED],
    ])('work in a server that %s builds', async (bundler, names) => {
      const folder = await buildWithout(bundler, names, { isNode: true })
      expect(await runAlone(folder, packageTypeFor(bundler))).toBe(textOf(names, 'thread'))
    })

    it('name the cures where esbuild has left their files behind', async () => {
      const cures = /\. A library's worker needs taskwire\/plugin in the app, or embed\.$/m
      const server = await buildWithout('esbuild', ['by-tsup'], { isNode: true })
      expect(await runAlone(server, 'module')).toMatch(cures)
      const { page } = await openBuild(await buildWithout('esbuild', ['by-tsup']))
      expect((await logsOf(page, 1))[0]).toMatch(cures)
    })
  })

  it.each(['', 'taskwire()'])(
    "work in Vite's dev server with the plugins [%s]",
    async (plugins) => {
      const url = await startDevServer(project, appOf(ALL), plugins)
      const { page, complaints } = await openPage(url)
      expect([await logsOf(page, ALL.length), complaints]).toEqual([linesOf(ALL, 'web'), []])
    },
  )

  describe.each(['taskwire()', EMBEDDING])('in an app with %s', (plugins) => {
    const names = [...WITH_FILES, 'by-vite-embedded', 'by-tsdown-pair']

    it.each([
      ['vite', 'import'],
      ['webpack', 'import'],
      ['webpack', 'require'],
      ['esbuild', 'import'],
      ['esbuild', 'require'],
      ['rollup', 'import'],
    ])('work in a page and a server that %s builds, by %s', async (bundler, how) => {
      const app = appOf(names, how === 'require')
      const server = await build(project, bundler, app, { plugins, isNode: true })
      expect(await runAlone(server, packageTypeFor(bundler))).toBe(textOf(names, 'thread'))
      const page = await build(project, bundler, app, { plugins })
      await expectPageToLog(page, linesOf(names, 'web'), scriptFor(bundler))
    })
  })
})

describe('a library whose worker has JSON and CommonJS in it', SLOW, () => {
  const SOURCES = {
    'index.js': `import { ProxyWorker } from 'taskwire'
      export const runPool = async () => new ProxyWorker(new URL('./worker.js', import.meta.url)).proxy.run()`,
    'worker.js': `import four from './four.cjs'
      import numbers from './numbers.json'
      export const run = () => [numbers.ten, four, globalThis.importScripts ? 'web' : 'thread'].join()`,
    'four.cjs': "module.exports = globalThis.importScripts ? 4 : require('path').basename('/4')",
    'numbers.json': '{ "ten": 10 }',
  }

  it.each([
    ['tsup', 'taskwire()', 'treeshake: true, sourcemap: true', false],
    ['tsup', 'taskwire()', 'splitting: true, minify: true', false],
    ['tsup', EMBEDDING, 'shims: true', true],
    [
      'tsdown',
      EMBEDDING,
      "platform: 'neutral', deps: { neverBundle: ['path'] }, outExtensions: ({ format }) => ({ js: format === 'es' ? '.mjs' : '.cjs' })",
      true,
    ],
  ])('is built by %s with %s and %s', async (builder, plugin, settings, isForPages) => {
    const name = nextName()
    await installLibrary(project, name, builder, plugin, SOURCES, settings)
    for (const app of [appOf([name]), appOf([name], true)]) {
      writeFiles(project, app)
      expect(await run(process.execPath, Object.keys(app), { cwd: project })).toBe(
        textOf([name], 'thread'),
      )
    }
    if (!isForPages) return
    const folder = await build(project, 'esbuild', appOf([name]), { plugins: '' })
    await expectPageToLog(folder, linesOf([name], 'web'))
  })
})
