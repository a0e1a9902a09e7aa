// Published libraries hold what a released plugin wrote, and get today's taskwire.

import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { releasedBuild } from '../../tools/released.mjs'
import { build, expectPageToLog, nextName } from '../support/apps.js'
import { POOL_FILES, toolUrl } from '../support/bundled.js'
import { createProject, packRoot, readManifest } from '../support/packed.js'
import { run, writeFiles } from '../support/scripts.js'

const SLOW = { timeout: 300_000 }

const esbuildFor = (platform) => `import { build } from ${toolUrl('esbuild/lib/main.js')}
  import { esbuild } from 'taskwire/plugin'
  await build({ entryPoints: ['pool.js'], outdir: 'dist', bundle: true, format: 'esm', platform: '${platform}', packages: 'external', plugins: [esbuild()] })`

/** Each leaves taskwire external, and writes dist/pool.js. */
const BUILDERS = {
  esbuild: esbuildFor('node'),
  rollup: `import { rollup as bundle } from ${toolUrl('rollup/dist/es/rollup.js')}
    import { rollup } from 'taskwire/plugin'
    await (await bundle({ input: 'pool.js', external: [/^taskwire/], plugins: [rollup()] })).write({ dir: 'dist' })`,
  vite: `import { build } from ${toolUrl('vite/dist/node/index.js')}
    import { vite } from 'taskwire/plugin'
    await build({ plugins: [vite()], build: { ssr: 'pool.js' } })`,
}

let project

beforeAll(async () => {
  const needed = Object.entries(readManifest(releasedBuild('2e7579e')).dependencies)
  project = await createProject([await packRoot(), ...needed.map((entry) => entry.join('@'))])
}, SLOW.timeout)

const buildWithRelease = async (script) => {
  const cwd = join(project, nextName())
  cpSync(releasedBuild('2e7579e'), join(cwd, 'node_modules/taskwire'), { recursive: true })
  writeFiles(cwd, { ...POOL_FILES, 'build.js': script })
  await run(process.execPath, ['build.js'], { cwd })
  for (const name of ['node_modules', 'jobs']) rmSync(join(cwd, name), { recursive: true })
  const code = readFileSync(join(cwd, 'dist/pool.js'), 'utf8')
  expect(code).toMatch(/import \{ Bundle.* from ["']taskwire\/worker\/bundled["']/)
  return cwd
}

describe('what the plugin of release 2e7579e wrote', SLOW, () => {
  it.each(Object.keys(BUILDERS))('in %s runs on threads and on processes', async (builder) => {
    const cwd = await buildWithRelease(BUILDERS[builder])
    writeFiles(cwd, {
      'main.js': "import { runPool } from './dist/pool.js'\nconsole.log(await runPool())",
    })
    for (const backend of ['thread', 'process']) {
      const output = await run(process.execPath, ['main.js'], {
        cwd,
        env: { TASKWIRE_BACKEND: backend },
      })
      expect(output).toBe(`10,4,${backend}\n`)
    }
  })

  it("runs in a page, once today's taskwire is linked into each of its files", async () => {
    const cwd = await buildWithRelease(esbuildFor('browser'))
    const [worker] = /scale[\w.-]*\.js(?=")/.exec(
      readFileSync(join(cwd, 'dist/pool.js'), 'utf8').replace(/^ *\/\/.*/gm, ''),
    )
    const link = (code) => build(project, 'esbuild', { 'index.js': code }, { plugins: '' })
    const path = (name) => JSON.stringify(join(cwd, 'dist', name))
    const site = await link(
      `import { runPool } from ${path('pool.js')}\nconsole.log(await runPool())`,
    )
    cpSync(join(await link(`import ${path(worker)}`), 'index.js'), join(site, worker))
    await expectPageToLog(site, ['10,4,web'])
  })
})
