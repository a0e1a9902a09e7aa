// Fetches from conda-forge the builds of Node that the tests run beside their own.

import { execFileSync } from 'node:child_process'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findProgram } from './programs.mjs'

const CACHE = fileURLToPath(new URL('../../node_modules/.cache/nodes', import.meta.url))

const NODES = {
  'node-22': { version: '22.22.3', program: 'bin/node', flags: [] },
  'node-24': { version: '24.16.0', program: 'bin/node', flags: [] },
  // Node 24 reserves memory in a way that Debian 12's Wine 8 does not know.
  windows: { version: '22.22.2', program: 'node.exe', flags: ['--platform', 'win-64'] },
}

/** The path of one of `NODES`, which is installed if need be. */
export const findNode = (name) => {
  const { version, program, flags } = NODES[name]
  const prefix = join(CACHE, `${name}-${version}`)
  const stamp = join(prefix, '.installed')
  if (!existsSync(stamp)) {
    rmSync(prefix, { recursive: true, force: true })
    const channel = ['--override-channels', '--channel', 'conda-forge']
    execFileSync(
      findProgram('micromamba'),
      ['create', '--yes', '--quiet', '--prefix', prefix, ...channel, ...flags, `nodejs=${version}`],
      { stdio: ['ignore', 2, 2] },
    )
    writeFileSync(stamp, '')
  }
  return join(prefix, program)
}
