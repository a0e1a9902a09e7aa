import { fileURLToPath } from 'node:url'
import { importHelper, isBuilt, writeEntry } from '../generated.js'
import { HELPERS } from '../library.js'
import { checkOptions, type PluginOptions } from '../options.js'
import { fileOf, MENTIONS_TASKWIRE, rewrite, type Target, urlBeside } from '../rewrite.js'
import { importPath } from '../worker-file.js'
import { findChunksOnCdn } from './webpack-cdn.js'
import { loadEmbedded } from './webpack-embed.js'
import { configureForNode } from './webpack-node.js'
import type { Compiler, LoaderContext } from './webpack-types.js'

/** After a file's path, each names a module that the plugin writes for that file. */
const ENTRY_QUERY = '?taskwire-entry'
const SOURCE_QUERY = '?taskwire-source'
export const URL_QUERY = '?taskwire-url'

const SCRIPTS = /\.([cm]?[jt]sx?|vue|svelte)$/

/** webpack loads a loader by its path. Ours is the default export of this very file, once built. */
const LOADER = fileURLToPath(import.meta.url).replace(/\.js$/, '.cjs')

// webpack corrects the type to that of its output.
const newBundle = (name: string, file: string, importer: string): string =>
  `new ${name}(${urlBeside(importer, file, isBuilt(file) ? '' : ENTRY_QUERY)}, { type: 'module' })`

/** CommonJS has no `import.meta`, so there a module of the plugin's gives the URL. */
export const copy: Target['copy'] = (file, { importer, isCommonJs, importDefault }) =>
  isCommonJs ? importDefault(importPath(importer, file) + URL_QUERY) : urlBeside(importer, file)

/** The module that makes the source of the bundled worker `file`. */
const writeSource = (file: string): string =>
  `${importHelper('Bundle', file)}
export default () => ${newBundle('Bundle', file, file)}`

/** What the loader makes of a module in webpack, if it changes it. */
export const transform = async (
  code: string,
  context: LoaderContext,
): Promise<{ code: string; map?: unknown } | undefined> => {
  const { resourcePath: file, resourceQuery: query, _compiler: compiler } = context
  if (query === ENTRY_QUERY) return { code: writeEntry(file) }
  const { embed } = context.getOptions()
  if (query === SOURCE_QUERY)
    return { code: embed ? await loadEmbedded(context) : writeSource(file) }
  if (!MENTIONS_TASKWIRE.test(code)) return undefined
  return rewrite(code, file + query, {
    isBrowser: !compiler.options.externalsPresets.node,
    isDev: compiler.options.mode === 'development',
    embeds: embed,
    bundle: (worker, scope) =>
      embed || scope.isCommonJs
        ? `${scope.importDefault(importPath(file, worker) + SOURCE_QUERY)}()`
        : newBundle(scope.helper('Bundle'), worker, file),
    copy,
    warn: (message) => context.emitWarning(new Error(message)),
  })
}

const apply = (compiler: Compiler, options: PluginOptions): void => {
  const { parser, rules } = compiler.options.module
  parser.javascript ??= {}
  // webpack then treats `new Bundle(new URL(...))` as it does `new Worker(new URL(...))`.
  const known = parser.javascript.worker
  parser.javascript.worker = [
    ...(Array.isArray(known) ? known : known === false ? [] : ['...']),
    ...Object.values(HELPERS).map((helpers) => `Bundle from ${helpers}`),
  ]
  // The defaults are in by then, and webpack's own plugins have not yet read them.
  compiler.hooks.environment.tap('taskwire', () =>
    compiler.options.externalsPresets.node ? configureForNode(compiler) : findChunksOnCdn(compiler),
  )
  // What the plugin writes is an ES module, whatever the file that it stands for.
  rules.push({ resourceQuery: /^\?taskwire-(entry|source|url)$/, type: 'javascript/auto' })
  // Not by a rule, which cannot tell a script from an asset that is named like one.
  // Its options are text, since vue-loader writes a module's loaders into a new request.
  const loader = { loader: LOADER, options: JSON.stringify({ ...options, isWebpack: true }) }
  compiler.hooks.normalModuleFactory.tap('taskwire', ({ hooks }) =>
    hooks.afterResolve.tap('taskwire', ({ createData: { resource, settings, loaders } }) => {
      const isScript = settings.type?.startsWith('javascript') && SCRIPTS.test(fileOf(resource))
      if (isScript && !loaders.some((other) => other.loader === LOADER)) loaders.unshift(loader)
    }),
  )
}

/** The plugin for webpack 5. */
export const webpack = (options?: PluginOptions): { apply(compiler: unknown): void } => {
  const own = checkOptions(options)
  return { apply: (compiler) => apply(compiler as Compiler, own) }
}
