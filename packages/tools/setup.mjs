// Makes a fresh clone ready with nothing but Node and npm: fetches pnpm, installs, and builds.
// Does nothing where the result is newer than everything it is made from.

import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

process.chdir(fileURLToPath(new URL('../..', import.meta.url)))

const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))

const step = (stamp, inputs, command) => {
  const madeAt = existsSync(stamp) ? statSync(stamp).mtimeMs : 0
  if (inputs.every((file) => statSync(file).mtimeMs < madeAt)) return
  // To standard error, which leaves standard output to the command that asked for the set-up.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) {
    console.error(`Set-up failed at: ${command}`)
    process.exit(1)
  }
  writeFileSync(stamp, '')
}

const inPackages = (name) =>
  readdirSync('packages')
    .map((folder) => `packages/${folder}/${name}`)
    .filter(existsSync)

const manifests = ['package.json', 'pnpm-lock.yaml', ...inPackages('package.json')]
const sources = inPackages('src').flatMap((folder) =>
  readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
)

// When npm builds the package from a git URL, it has installed the root's dependencies itself.
if (!process.argv.includes('--prepare') || !existsSync('node_modules')) {
  step(
    'node_modules/.installed',
    manifests,
    `npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false`,
  )
}
step(
  'build/.built',
  [
    ...manifests,
    ...sources,
    'rollup.config.mjs',
    ...['bundling', 'class-fields', 'commonjs', 'node-entries', 'node-runtime'].map(
      (name) => `packages/tools/${name}.mjs`,
    ),
  ],
  'npm run build',
)
