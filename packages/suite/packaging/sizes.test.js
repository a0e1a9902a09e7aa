// What taskwire may weigh. These are sizes, the same on any machine. A kilobyte is 1,000 bytes.

import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build as bundle } from 'esbuild'
import { build } from 'vite'
import { describe, expect, it } from 'vitest'
import { buildApp, firstResult, serveApp } from '../../tools/small-app.mjs'
import { openPage } from '../support/chromium.js'
import { createProject, packRoot } from '../support/packed.js'
import { FIXTURES } from '../support/scripts.js'
import { tidy } from '../support/workers.js'

const SLOW = { timeout: 300_000 }

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

/** Runs an app until its first result, and gives what the server sent. */
const servedFor = async (name, options) => {
  const { url, served, close } = await serveApp(await buildApp(build, name, options))
  tidy({ destroy: close })
  const { page, complaints } = await openPage(url)
  expect((await firstResult(page)).sum).toBe(3)
  expect(complaints).toEqual([])
  return served
}

it('installs in 3 MB, with only comlink beside it', SLOW, async () => {
  const folder = join(await createProject([await packRoot()]), 'node_modules')
  const packages = readdirSync(folder).filter((name) => !name.startsWith('.'))
  expect(packages).toEqual(['comlink', 'taskwire'])
  const files = readdirSync(folder, { recursive: true }).map((name) => statSync(join(folder, name)))
  expect(sum(files.map((file) => (file.isFile() ? file.size : 0))) / 1e6).toBeLessThanOrEqual(3)
})

it.each([
  ['taskwire', 26.5],
  ['taskwire/lite', 16.4],
])('connect from %s keeps to %f KB, minified and gzipped', async (entry, budget) => {
  const { outputFiles } = await bundle({
    stdin: { contents: `export { connect } from '${entry}'`, resolveDir: FIXTURES },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000).toBeLessThanOrEqual(budget)
})

describe('a Vite app', SLOW, () => {
  it.each([
    ['ProxyWorker', 48.2],
    ['Cluster', 61.6],
  ])('with a %s fetches at most %f KB until its first result', async (name, budget) => {
    const served = await servedFor(name)
    expect(
      sum(served.map(({ bytes }) => bytes)) / 1000,
      JSON.stringify(served),
    ).toBeLessThanOrEqual(budget)
  })

  it("fetches the worker's file with its runtime, and the core only once", async () => {
    const served = await servedFor('ProxyWorker')
    const names = served.map(({ url }) => url.replace(/^\/assets\/|[.-].*/g, ''))
    expect(names.sort()).toEqual(['/', 'index', 'shared', 'worker'])
  })

  it('gives workerData to the top of a module that the worker imports', async () => {
    await servedFor('ProxyWorker', {
      files: {
        'main.js': `import { ProxyWorker } from 'taskwire'
          new ProxyWorker(new URL('./worker.js', import.meta.url), { workerData: 1 }).proxy.add(2)
            .then((sum) => { window.result = { sum } })`,
        'worker.js': "import { step } from './step.js'\nexport const add = (a) => a + step",
        'step.js': "import { workerData } from 'taskwire'\nexport const step = workerData",
      },
    })
  })

  it.each(['', 'await 0;'])(
    'fails the start of a file that throws at its top: %s',
    async (before) => {
      await servedFor('ProxyWorker', {
        files: {
          'main.js': `import { ProxyWorker } from 'taskwire'
          new ProxyWorker(new URL('./worker.js', import.meta.url)).proxy.add().catch(({ code, cause }) => {
            window.result = { sum: code === 'ERR_WORKER_START' && cause.sum }
          })`,
          'worker.js': `${before} throw Object.assign(new Error('bad'), { sum: 3 })\nexport const add = () => 0`,
        },
      })
    },
  )

  it.each([
    [
      'one chunk for all code',
      { manualChunks: (id) => (id.endsWith('.html') ? undefined : 'all') },
    ],
    ['no chunks', { codeSplitting: false }],
  ])('runs its worker with %s', async (_what, output) => {
    await servedFor('ProxyWorker', { config: { build: { rolldownOptions: { output } } } })
  })
})
