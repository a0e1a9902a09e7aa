// The latest release has the API of the working tree, so it runs the very trials that ours does,
// from a copy of the benchmark in which 'taskwire' names that release, in the workers too.

import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { releasedBuild } from '../tools/released.mjs'

const COMMIT = '2e7579e'
const BENCH = fileURLToPath(new URL('.', import.meta.url))

export const PREVIOUS = `taskwire ${COMMIT}`

/** The folder of the copy, which lasts until this process exits. */
export const benchOfPrevious = () => {
  const release = releasedBuild(COMMIT)
  const root = mkdtempSync(join(tmpdir(), 'taskwire-bench-'))
  process.once('exit', () => rmSync(root, { recursive: true }))
  const link = (target, ...path) => symlinkSync(target, join(root, ...path), 'junction')
  const copy = join(root, 'packages/bench')
  const modules = join(BENCH, 'node_modules')
  cpSync(BENCH, copy, { recursive: true, filter: (path) => path !== modules })
  mkdirSync(join(copy, 'node_modules'))
  for (const name of readdirSync(modules))
    link(name === 'taskwire' ? release : join(modules, name), 'packages/bench/node_modules', name)
  link(join(BENCH, '../tools'), 'packages/tools')
  link(join(BENCH, '../../node_modules'), 'node_modules')
  // Pages import the build by its path.
  link(join(release, 'dist'), 'dist')
  return copy
}
