// The releases, built from git history, to test and to measure the working tree against.

import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const COMMITS = [
  'bd26ff8ca618a79896986a73a5bac1d88f3a071a',
  '2e7579efba2084051f2cdf6bf8e47a0ccea7b8fe',
]
const ROOT = fileURLToPath(new URL('../..', import.meta.url))
const CACHE = join(ROOT, '.released')

/** The releases, oldest first, each named by its short commit. */
export const RELEASES = COMMITS.map((commit) => commit.slice(0, 7))

const requireCommit = (commit) => {
  const { error, status } = spawnSync('git', ['cat-file', '-e', commit], { cwd: ROOT })
  if (error) throw error
  if (status !== 0)
    throw new Error(`Commit ${commit} is not in this clone. Run \`git fetch --unshallow\`.`)
}

/** What an outer npm or npx says of its own command would redirect the inner ones. */
const OUTER_COMMAND = /^npm_config_(call|package|(local_|global_)?prefix)$/i

const buildIn = (cwd, commit) => {
  // To standard error, since the caller's standard output may be its result.
  const stdio = ['ignore', 2, 2]
  const archive = join(cwd, 'source.tar')
  execFileSync('git', ['archive', '--output', archive, commit], { cwd: ROOT, stdio })
  execFileSync('tar', ['-xf', 'source.tar'], { cwd, stdio })
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !OUTER_COMMAND.test(name)),
  )
  execFileSync('npm run setup', { cwd, env, stdio, shell: true })
}

/** Renames, so that those who ask at the same time see a whole folder or none. */
const cache = (built, folder) => {
  mkdirSync(CACHE, { recursive: true })
  const draft = mkdtempSync(join(CACHE, 'draft-'))
  try {
    for (const name of ['package.json', 'dist'])
      cpSync(join(built, name), join(draft, name), { recursive: true })
    renameSync(draft, folder)
  } catch (error) {
    // Unless another process got there first.
    if (!existsSync(folder)) throw error
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
}

/**
 * The absolute path of a folder with the release's package.json and dist/. The first use builds it.
 * For a browser, serve this folder itself: the static server refuses hidden folders in a URL.
 */
export const releasedBuild = (release = RELEASES[0]) => {
  const commit = COMMITS[RELEASES.indexOf(release)]
  if (!commit) throw new Error(`${release} is not one of the releases, ${RELEASES.join(' and ')}.`)
  const folder = join(CACHE, release)
  if (existsSync(folder)) return folder
  requireCommit(commit)
  // Outside the repository, where Biome, tsc and vitest cannot find the old sources.
  const scratch = mkdtempSync(join(tmpdir(), 'taskwire-released-'))
  try {
    buildIn(scratch, commit)
    cache(scratch, folder)
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
  return folder
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  for (const release of RELEASES) releasedBuild(release)
