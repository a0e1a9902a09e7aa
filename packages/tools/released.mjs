// The last release, built from git history, to test and to measure the working tree against.

import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const COMMIT = 'bd26ff8ca618a79896986a73a5bac1d88f3a071a'
const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const CACHE = join(ROOT, '.released')
const FOLDER = join(CACHE, COMMIT.slice(0, 7))

const requireCommit = () => {
  const { error, status } = spawnSync('git', ['cat-file', '-e', COMMIT], { cwd: ROOT })
  if (error) throw error
  if (status !== 0)
    throw new Error(`Commit ${COMMIT} is not in this clone. Run \`git fetch --unshallow\`.`)
}

/** What an outer npm or npx says of its own command would redirect the inner ones. */
const OUTER_COMMAND = /^npm_config_(call|package|(local_|global_)?prefix)$/i

const buildIn = (cwd) => {
  // To standard error, since the caller's standard output may be its result.
  const stdio = ['ignore', 2, 2]
  const archive = join(cwd, 'source.tar')
  execFileSync('git', ['archive', '--output', archive, COMMIT], { cwd: ROOT, stdio })
  execFileSync('tar', ['-xf', 'source.tar'], { cwd, stdio })
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OUTER_COMMAND.test(name)),
  )
  execFileSync('npm run setup', { cwd, env, stdio, shell: true })
}

/** Renames, so that those who ask at the same time see a whole folder or none. */
const cache = (built) => {
  mkdirSync(CACHE, { recursive: true })
  const draft = mkdtempSync(join(CACHE, 'draft-'))
  try {
    for (const name of ['package.json', 'dist'])
      cpSync(join(built, name), join(draft, name), { recursive: true })
    renameSync(draft, FOLDER)
  } catch (error) {
    // Unless another process got there first.
    if (!existsSync(FOLDER)) throw error
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
}

/**
 * The absolute path of a folder with the release's package.json and dist/. The first use builds it.
 * For a browser, serve this folder itself: the static server refuses hidden folders in a URL.
 */
export const releasedBuild = () => {
  if (existsSync(FOLDER)) return FOLDER
  requireCommit()
  // Outside the repository, where Biome, tsc and vitest cannot find the old sources.
  const scratch = mkdtempSync(join(tmpdir(), 'taskwire-released-'))
  try {
    buildIn(scratch)
    cache(scratch)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
  return FOLDER
}

if (process.argv[1] === fileURLToPath(import.meta.url)) releasedBuild()
