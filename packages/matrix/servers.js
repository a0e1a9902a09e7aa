import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, statSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findNode } from '../tools/nodes.mjs'
import { findProgram } from '../tools/programs.mjs'
import { launch } from './launch.js'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

/** The path of `program` among the packages that `runtimes` locks, which are installed if need be. */
export const findRuntime = (program) => {
  const [stamp, lock] = ['node_modules/.package-lock.json', 'package-lock.json'].map((name) =>
    here(`runtimes/${name}`),
  )
  const path = here(`runtimes/node_modules/${program}`)
  if (![path, stamp].every(existsSync) || statSync(stamp).mtimeMs < statSync(lock).mtimeMs) {
    const args = ['ci', '--no-bin-links', '--ignore-scripts', '--prefix', here('runtimes')]
    execFileSync('npm', args, { stdio: 'inherit' })
  }
  if (!existsSync(path)) throw new Error(`npm did not install ${path}. Run the matrix again.`)
  return path
}

const runSuite = (command, backend, { staged, filter, outputFile, reportFile }, env) => {
  // A relative specifier means the same under Wine.
  const suite = `./${relative(here('.'), staged)}/server/support/suite.js`
  const args = [here('on-server.js'), suite, backend, filter, reportFile]
  return launch([...command, ...args], { outputFile, env })
}

export const onLinux =
  (find, name, ...args) =>
  () => {
    const command = [find(name), ...args]
    return (backend, run) => runSuite(command, backend, run)
  }

/**
 * The words that run a command without address randomisation. Debian's Wine does not reserve the
 * addresses that Windows needs, so a process whose heap happens to land on one fails to start.
 */
const withFixedAddresses = () => {
  if (spawnSync('setarch', ['-R', 'true']).status === 0) return ['setarch', '-R']
  console.error('`setarch -R` does not work here, so Wine may fail with "spawn UNKNOWN" at random.')
  return []
}

export const underWine = () => {
  const wine = findProgram('wine')
  const [program, ...args] = [...withFixedAddresses(), wine]
  const node = findNode('windows')
  return async (backend, run) => {
    const env = {
      WINEPREFIX: join(run.folder, 'wine'),
      WINEDEBUG: '-all',
      // Wine is not to fetch .NET or a browser, write desktop menus, or hold a crash in a debugger.
      WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe,winedbg.exe=',
    }
    // Windows processes leave the process group. Their server can still end them.
    const stop = () =>
      spawnSync(join(dirname(wine), 'wineserver'), ['--kill'], { env: { ...process.env, ...env } })
    process.prependListener('exit', stop)
    try {
      // Node refuses the Windows 7 that Wine claims to be.
      const options = { env: { ...process.env, ...env }, stdio: 'ignore', timeout: 300_000 }
      await once(spawn(program, [...args, 'winecfg', '-v', 'win10'], options), 'exit')
      return await runSuite([program, ...args, node], backend, run, env)
    } finally {
      process.off('exit', stop)
      stop()
    }
  }
}
