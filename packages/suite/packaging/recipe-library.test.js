import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { build, expectPageToLog, packageTypeFor, runAlone, scriptFor } from '../support/apps.js'
import { LIBRARY_TOOLS } from '../support/libraries.js'
import { createProject, packRoot } from '../support/packed.js'
import { filesIn, outputOf } from '../support/samples.js'
import { ROOT, run, start, writeFiles } from '../support/scripts.js'

const SLOW = { timeout: 300_000 }
const PAGE = 'docs/recipes/library.md'

const { 'app.js': APP, ...SOURCES } = Object.fromEntries(filesIn(PAGE))
const [, MANIFEST] = /^```json\n(.*?)^```/ms.exec(readFileSync(join(ROOT, PAGE), 'utf8'))
const LINES = outputOf(APP)

let library
let project

beforeAll(async () => {
  const taskwire = await packRoot()
  library = await createProject([taskwire], { ...SOURCES, 'package.json': MANIFEST })
  const tools = LIBRARY_TOOLS.filter((tool) => !tool.startsWith('tsup'))
  await run('npm', ['install', '--prefer-offline', '--no-audit', '--save-dev', ...tools], {
    cwd: library,
  })
  // A registry would have it by its version.
  await run('npm', ['pkg', 'set', 'dependencies.taskwire=*'], { cwd: library })
  await run('npm', ['pack'], { cwd: library })
  project = await createProject([taskwire, join(library, 'count-primes-1.0.0.tgz')])
}, SLOW.timeout)

describe('the library of the recipe', SLOW, () => {
  it('is imported and required in plain Node', async () => {
    const required = APP.replace(/import (.*) from (.*)/, 'const $1 = require($2)')
    writeFiles(project, { 'app.js': APP, 'app.cjs': required })
    for (const file of ['app.js', 'app.cjs'])
      expect(await run(process.execPath, [file], { cwd: project })).toBe(`${LINES}\n`)
  })

  it.each(['vite', 'webpack', 'esbuild'])(
    'works in a page and a server that %s builds by itself',
    async (bundler) => {
      const buildApp = (isNode) =>
        build(project, bundler, { 'index.js': APP }, { plugins: '', isNode })
      await expectPageToLog(await buildApp(false), LINES, scriptFor(bundler))
      expect(await runAlone(await buildApp(true), packageTypeFor(bundler))).toBe(`${LINES}\n`)
    },
  )

  it("has declarations, which may name taskwire's classes with no warning", async () => {
    const more = 'export const peek = (): ProxyWorker<typeof Api> | undefined => worker'
    writeFiles(library, { 'src/index.ts': SOURCES['src/index.ts'] + more })
    const { code, stdout, stderr } = await start('npx', ['tsdown'], { cwd: library }).done
    expect([code, stdout + stderr]).toEqual([0, expect.not.stringContaining('taskwire/plugin')])
    expect(readFileSync(join(library, 'dist/index.d.mts'), 'utf8')).toMatch(
      /countPrimes.*ProxyWorker</s,
    )
  })
})
