import { readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { startRedis } from '../../tools/redis-server.mjs'
import { openPage } from '../support/chromium.js'
import { PACKAGES } from '../support/packed.js'
import { brokenLinks, filesIn, importingFrom, outputOf, pagesIn } from '../support/samples.js'
import { createFolder, ROOT, run, start } from '../support/scripts.js'
import { page as html, serveSite } from '../support/site.js'

const PAGES = [...pagesIn(ROOT), ...PACKAGES.map((name) => `packages/${name}/README.md`)]
const SAMPLES = PAGES.flatMap((page) => filesIn(page).map(([name, code]) => ({ page, name, code })))

let folder
let redis

beforeAll(async () => {
  const files = Object.fromEntries(SAMPLES.map(({ page, name, code }) => [`${page}/${name}`, code]))
  const compilerOptions = {
    strict: true,
    noImplicitAny: false,
    strictNullChecks: false,
    useUnknownInCatchVariables: false,
    checkJs: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    module: 'nodenext',
    target: 'es2022',
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  }
  folder = createFolder({
    ...files,
    'package.json': '{ "type": "module" }',
    // Samples for a test runner or a framework are run with the real tool, by other tests.
    'tsconfig.json': JSON.stringify({
      compilerOptions,
      exclude: [
        '**/*.test.*',
        ...['library', 'nextjs', 'sqlite', 'vite-react', 'vue-svelte'].map(
          (name) => `docs/recipes/${name}.md`,
        ),
      ],
    }),
    // The global `self` of a worker has more than the DOM's types say.
    'self.d.ts':
      "type WorkerSelf = import('taskwire').WorkerSelf\ninterface Window extends Pick<WorkerSelf, 'on' | 'emit'> {}",
  })
  symlinkSync(join(ROOT, 'packages/suite/node_modules'), join(folder, 'node_modules'))
  redis = await startRedis()
})

afterAll(() => redis.stop())

describe("the docs' code", { timeout: 120_000 }, () => {
  it('type-checks', async () => {
    const tsc = start(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')], {
      cwd: folder,
    })
    expect(await tsc.done).toEqual({ code: 0, stdout: '', stderr: '' })
  })

  it.each(SAMPLES.filter(({ name }) => name.startsWith('main')))(
    'prints what it says: $name of $page',
    async ({ page, name, code }) => {
      const args = name.endsWith('.ts') ? ['--import', 'tsx', name] : [name]
      const output = await run(process.execPath, args, {
        cwd: join(folder, page),
        env: { REDIS_URL: redis.url },
      })
      expect(output.trimEnd().split('\n')).toEqual(outputOf(code))
    },
  )

  it.each(SAMPLES.filter(({ name }) => name.startsWith('page')))(
    'prints what it says in Chromium: $name of $page',
    async ({ page, name, code }) => {
      const byUrl = (text) => importingFrom('/dist/browser', text)
      const files = Object.fromEntries(filesIn(page).map(([file, text]) => [file, byUrl(text)]))
      const { page: tab } = await openPage(await serveSite({ ...files, 'index.html': html() }))
      const lines = await tab.evaluate(`(async () => {
      const lines = []
      console.log = (...values) => lines.push(values.join(' '))
      await import(${JSON.stringify(`/${name}`)})
      return lines
    })()`)
      expect(lines).toEqual(outputOf(code))
    },
  )
})

it('has no broken link between its pages', () => {
  expect(brokenLinks(ROOT, PAGES)).toEqual([])
})

it.each(PACKAGES)('the README of %s links to nothing that its package lacks', (name) => {
  const readme = readFileSync(join(ROOT, 'packages', name, 'README.md'))
  expect(brokenLinks(createFolder({ 'README.md': readme }), ['README.md'])).toEqual([])
})

it.each(['table.js', 'worker.js', 'server.js', 'metrics.js'])(
  "shows the server example's %s as it is",
  (name) => {
    expect(Object.fromEntries(filesIn('docs/recipes/http-server.md'))[name]).toBe(
      readFileSync(join(ROOT, 'examples/06-http-server', name), 'utf8'),
    )
  },
)
