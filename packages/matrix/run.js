// Runs the shared suite on the runtimes that `npm test` does not.
//
//   npm run test:matrix [-- RUNTIME [PART OF A TEST'S NAME]]

import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, statSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { serveFolder } from '../tools/static-server.mjs'
import { outcomeInFirefox } from './firefox.js'
import { stage } from './stage.js'

const [only = '', filter = ''] = process.argv.slice(2)
const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const installRuntimes = () => {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error(
      'The matrix fetches its runtimes for Linux on x64. Run it there, or in a container.',
    )
  }
  const [stamp, lock] = ['node_modules/.package-lock.json', 'package-lock.json'].map((name) =>
    here(`runtimes/${name}`),
  )
  if (existsSync(stamp) && statSync(stamp).mtimeMs >= statSync(lock).mtimeMs) return
  execFileSync('npm', ['ci', '--no-bin-links', '--ignore-scripts', '--prefix', here('runtimes')], {
    stdio: 'inherit',
  })
}

const onServer =
  (program, ...args) =>
  (backend) =>
  () =>
    spawnSync(
      here(`runtimes/node_modules/${program}`),
      [...args, here('on-server.js'), backend, filter],
      { stdio: 'inherit' },
    ).status === 0

const inFirefox = (isolated) => async () => {
  const server = await serveFolder(here('../..'), { isolated })
  try {
    const { passed, failed, skipped, lines } = await outcomeInFirefox(
      `${server.url}/packages/matrix/staged/browser/?${new URLSearchParams({ filter })}`,
    )
    console.log([...lines, `${passed} passed, ${failed} failed, ${skipped} skipped`].join('\n'))
    return passed > 0 && failed === 0
  } finally {
    server.close()
  }
}

const SERVERS = {
  'node-22': onServer('node-22/bin/node'),
  'node-24': onServer('node-24/bin/node'),
  bun: onServer('@oven/bun-linux-x64/bin/bun'),
  deno: onServer('@deno/linux-x64-glibc/deno', 'run', '--allow-all', '--no-lock'),
}

const RUNS = [
  ...Object.entries(SERVERS).flatMap(([name, on]) =>
    ['thread', 'process'].map((backend) => [`${name} ${backend}`, on(backend)]),
  ),
  ['firefox plain', inFirefox(false)],
  ['firefox isolated', inFirefox(true)],
].filter(([name]) => name.startsWith(only))

if (!RUNS.length)
  throw new Error(`No such runtime. There are: ${Object.keys(SERVERS).join(', ')}, firefox`)
installRuntimes()
await stage()
const failures = []
for (const [name, run] of RUNS) {
  console.log(`\n${name}`)
  if (!(await run())) failures.push(name)
}
if (failures.length) console.error(`\nFailed on: ${failures.join(', ')}`)
process.exitCode = failures.length ? 1 : 0
