import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { records } from '../../tools/api.mjs'
import { manifests } from '../../tools/manifests.mjs'
import { PACKAGES, readManifest } from '../support/packed.js'
import { ROOT } from '../support/scripts.js'

it('has the public API that is on record (npm run api updates the record)', () => {
  expect(records()).toHaveLength(PACKAGES.length)
  for (const [file, text] of records()) expect(text).toBe(readFileSync(file, 'utf8'))
})

it('offers every entry point to require() and to old compilers (npm run api completes them)', () => {
  expect(manifests()).toHaveLength(PACKAGES.length + 1)
  for (const [file, text] of manifests())
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(JSON.parse(text))
})

it("has the everyday API at 'taskwire', and nothing more", async () => {
  const parts = await Promise.all([
    import('taskwire/core'),
    import('taskwire/worker'),
    import('taskwire/cluster'),
  ])
  expect(Object.keys(await import('taskwire')).sort()).toEqual(parts.flatMap(Object.keys).sort())
})

it('gives all packages one version', () => {
  const versions = PACKAGES.map((name) => readManifest(join(ROOT, 'packages', name)).version)
  expect(new Set(versions)).toEqual(new Set([readManifest(ROOT).version]))
})
