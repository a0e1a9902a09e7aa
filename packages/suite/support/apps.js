// Builds apps with each bundler, in a project that has the packed taskwire, and runs them.

import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { KEEP_LOGS, logsOf, outcomeOf, TOOLS, toolUrl, VITE, within } from './bundled.js'
import { openPage } from './chromium.js'
import { createFolder, run, start, writeFiles } from './scripts.js'
import { page as html, serve } from './site.js'

/** Each builds `entry` to `out`, from a config of the kind that its users write. */
const BUNDLERS = {
  vite: ({
    entry,
    out,
    isNode,
    plugins,
    format = 'es',
    vite = toolUrl('vite/dist/node/index.js'),
  }) => [
    'mjs',
    `import { build } from ${vite}
    import { vite as taskwire } from 'taskwire/plugin'
    await build({
      plugins: [${plugins}],
      logLevel: 'warn',
      ssr: { noExternal: true },
      build: {
        outDir: '${out}',
        ssr: ${isNode},
        chunkSizeWarningLimit: 5000,
        rollupOptions: { input: '${entry}', output: { format: '${format}', entryFileNames: '[name].js' } },
      },
    })`,
  ],
  webpack: ({ entry, out, isNode, plugins, publicPath, rules = '' }) => [
    'cjs',
    `const { webpack: taskwire } = require('taskwire/plugin')
    require(${JSON.stringify(join(TOOLS, 'webpack'))})({
      mode: 'production',
      target: '${isNode ? 'node' : 'web'}',
      entry: { index: './${entry}' },
      output: { path: require('node:path').resolve('${out}'), module: false, publicPath: ${JSON.stringify(publicPath)} },
      optimization: { minimize: false },
      performance: false,
      module: { rules: [${rules}] },
      plugins: [${plugins}],
    }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) console.error(error ?? stats.toString('errors-warnings'))
    })`,
  ],
  rollup: ({ entry, out, isNode, plugins }) => [
    'mjs',
    `import { rollup } from ${toolUrl('rollup/dist/es/rollup.js')}
    import { nodeResolve } from ${toolUrl('@rollup/plugin-node-resolve/dist/es/index.js')}
    import { rollup as taskwire } from 'taskwire/plugin'
    const plugins = [nodeResolve(${isNode ? "{ exportConditions: ['node'] }" : '{ browser: true }'}), ${plugins}]
    await (await rollup({ input: '${entry}', plugins })).write({ dir: '${out}' })`,
  ],
  esbuild: ({ entry, out, isNode, plugins, format = 'esm' }) => [
    'cjs',
    `const { esbuild: taskwire } = require('taskwire/plugin')
    require(${JSON.stringify(join(TOOLS, 'esbuild'))}).build({
      entryPoints: ['${entry}'],
      outdir: '${out}',
      assetNames: 'workers/[name]-[hash]',
      bundle: true,
      sourcemap: true,
      format: '${format}',
      platform: '${isNode ? 'node' : 'browser'}',
      plugins: [${plugins}],
    })`,
  ],
}

export const APP_BUNDLERS = Object.keys(BUNDLERS)
export const EMBEDDING = 'taskwire({ embed: true })'

let builds = 0

/** A folder's name that no other build has. */
export const nextName = () => `app${++builds}`

/** Builds the file of `files` that is named `index`. The option `plugins` is code. */
export const tryBuild = async (project, bundler, files, options) => {
  const name = options?.name ?? nextName()
  const out = `${name}-out`
  const entry = `${name}/${Object.keys(files).find((file) => file.startsWith('index.'))}`
  const defaults = { entry, out, isNode: false, plugins: 'taskwire()' }
  const [extension, script] = BUNDLERS[bundler]({ ...defaults, ...options })
  writeFiles(project, { ...within(name, files), [`${name}.${extension}`]: script })
  const outcome = await outcomeOf(
    start(process.execPath, [`${name}.${extension}`], { cwd: project }),
  )
  return { ...outcome, folder: join(project, out) }
}

/** The folder of a build that has passed without a warning. */
export const build = async (...args) => {
  const { folder, code, stderr } = await tryBuild(...args)
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
  return folder
}

/** How a page loads what that bundler makes by default. */
export const scriptFor = (bundler) =>
  `<script ${bundler === 'webpack' ? '' : 'type="module" '}src="index.js"></script>`

export const packageTypeFor = (bundler) => (bundler === 'webpack' ? 'commonjs' : 'module')

export const openBuild = async (folder, script = scriptFor()) => {
  writeFiles(folder, { 'index.html': html(KEEP_LOGS + script) })
  return openPage(await serve(folder))
}

export const expectPageToLog = async (folder, lines, script) => {
  const { page, complaints } = await openBuild(folder, script)
  expect([await logsOf(page, lines.length).catch(String), complaints]).toEqual([lines, []])
}

/** Runs a build from another folder, with neither its sources nor node_modules in reach. */
export const runAlone = (folder, type, backend = 'thread') => {
  const alone = createFolder({ 'package.json': JSON.stringify({ type }) })
  cpSync(folder, join(alone, 'app'), { recursive: true })
  return run(process.execPath, ['app/index.js'], { cwd: alone, env: { TASKWIRE_BACKEND: backend } })
}

/** Serves a page that runs the `index.js` of `files`, by Vite's dev server. Gives its URL. */
export const startDevServer = async (project, files, plugins) => {
  const root = join(project, nextName())
  writeFiles(root, {
    ...files,
    'index.html': html(KEEP_LOGS + scriptFor()),
    'vite.config.js': `import { vite as taskwire } from 'taskwire/plugin'
      export default { plugins: [${plugins}], cacheDir: 'node_modules/.vite', server: { fs: { allow: ['..'] } } }`,
  })
  const server = start(process.execPath, [VITE, '--host', '127.0.0.1', '--port', '0'], {
    cwd: root,
  })
  return (await server.printed(/http:\/\/127\.0\.0\.1:\d+/))[0]
}
