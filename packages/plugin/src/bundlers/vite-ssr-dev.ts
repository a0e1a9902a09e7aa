// Vite's dev server compiles a server's modules one by one, as its module runner asks for them. A worker
// cannot ask, since its parent may be blocked. So it gets a file with a runner and all the answers.

import { createHash } from 'node:crypto'
import { mkdirSync, renameSync, writeFileSync } from 'node:fs'
import { basename, isAbsolute, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { PluginContext } from 'rollup'
import { fileOf } from '../rewrite.js'
import { isInstalled } from '../worker-file.js'
import { parseId } from './rollup-modules.js'
import { findRunning } from './running-tool.js'

interface Fetched {
  id?: string
  file?: string | null
  url?: string
  code?: string
}

/** The part of Vite's DevEnvironment that is used here. */
export interface DevEnvironment {
  name: string
  config: { cacheDir: string; root: string }
  fetchModule(url: string, importer: string | undefined, options: object): Promise<Fetched>
  transformRequest(url: string): Promise<{ deps?: string[]; dynamicDeps?: string[] } | null>
  pluginContainer: { resolveId(id: string): Promise<{ id: string } | null> }
}

/** Runs in the worker. What no import has written out, Node is left to load by itself. */
const RUN = `const locate = (url) => {
  if (!url.startsWith('/')) return url
  const path = url.startsWith('/@fs/') ? url.replace(/^.@fs(.(?=\\w:))?/, '') : root + url
  return require('node:url').pathToFileURL(path).href
}
const invoke = async ({ data: { name, data: [url] } }) =>
  name === 'fetchModule' ? answers[url] ?? { result: { externalize: locate(url), type: 'module' } } : { result: [] }
module.exports = import(runner).then(({ ModuleRunner, createNodeImportMeta: createImportMeta }) =>
  new ModuleRunner({ transport: { invoke }, hmr: false, createImportMeta, sourcemapInterceptor: 'prepareStackTrace' }).import(entry))
`

/** The lines that the runner puts before a module, which its source map has to skip. */
const START_OFFSET = 2

const pathOf = ({ config, name }: DevEnvironment, file: string): string => {
  const hash = createHash('sha256').update(`${name} ${file}`).digest('hex').slice(0, 8)
  return join(config.cacheDir, 'taskwire', `${basename(file)}-${hash}.cjs`)
}

const sourceOf = (path: string): string => `() => new URL(${JSON.stringify(pathToFileURL(path))})`

const unwrap = (url: string): string => url.replace(/^\/@id\//, '').replace('__x00__', '\0')

/** Writes the file that runs the worker `file`, and those of the workers that it starts. */
const write = async (
  environment: DevEnvironment,
  file: string,
  watch: (file: string) => void,
  written: Set<string>,
): Promise<void> => {
  if (written.has(file)) return
  written.add(file)
  const answers: Record<string, { result: object } | { error: object }> = {}
  const fetch = async (url: string, importer?: string): Promise<object> => {
    const { id = '' } = (await environment.pluginContainer.resolveId(url)) ?? {}
    const other = parseId(id)?.file
    if (other) {
      // To ask the server for it would wait for ever if that worker starts this one.
      await write(environment, other, watch, written)
      const code = `__vite_ssr_exports__.default = ${sourceOf(pathOf(environment, other))}`
      return { id, url, code, file: null, invalidate: false }
    }
    // Before it is compiled, so that the mending of a fault in it is seen too.
    if (isAbsolute(id) && !isInstalled(id)) watch(fileOf(id))
    const fetched = await environment.fetchModule(url, importer, { startOffset: START_OFFSET })
    if (fetched.code === undefined) return fetched
    const { deps = [], dynamicDeps = [] } = (await environment.transformRequest(unwrap(url))) ?? {}
    for (const next of [...deps, ...dynamicDeps]) await visit(next, fetched.file ?? fetched.id)
    return { ...fetched, invalidate: false }
  }
  const visit = async (url: string, importer?: string): Promise<void> => {
    if (answers[url]) return
    answers[url] = { result: {} }
    answers[url] = await fetch(url, importer).then(
      (result) => ({ result }),
      // It may be an import that the worker never comes to.
      (error) => ({ error: { message: error.message, stack: error.stack } }),
    )
  }
  const entry = join('/@fs', file).replaceAll('\\', '/')
  watch(file)
  await visit(entry)
  const runner = pathToFileURL(findRunning('vite/module-runner'))
  const path = pathOf(environment, file)
  mkdirSync(join(path, '..'), { recursive: true })
  // A worker may be reading the old one.
  const draft = `${path}.${Math.random()}`
  const data = JSON.stringify(
    JSON.stringify({ runner, root: environment.config.root, entry, answers }),
  )
  writeFileSync(draft, `const { runner, root, entry, answers } = JSON.parse(${data})\n${RUN}`)
  renameSync(draft, path)
}

/** The module that makes the source of the worker `file`. It is made again when the worker changes. */
export const loadForDevServer = async (
  context: PluginContext,
  environment: DevEnvironment,
  file: string,
): Promise<string> => {
  await write(environment, file, (other) => context.addWatchFile(other), new Set())
  return `export default ${sourceOf(pathOf(environment, file))}`
}
