import { fileURLToPath } from 'node:url'
import { HELPERS } from '../library.js'
import { MENTIONS_TASKWIRE, type Rewritten, rewrite, type Target, urlBeside } from '../rewrite.js'
import { writeEntry } from '../worker-file.js'
import { type Compiler, configureForNode } from './webpack-node.js'

const ENTRY_QUERY = '?taskwire-entry'
const SCRIPTS = /\.([cm]?[jt]sx?|vue|svelte)$/

const bundle: Target['bundle'] = (file, { importer, helper }) =>
  // webpack corrects the type to that of its output.
  `new ${helper('Bundle')}(${urlBeside(importer, file, ENTRY_QUERY)}, { type: 'module' })`

/** webpack loads a loader by its path. Ours is the default export of this very file, once built. */
const LOADER = fileURLToPath(import.meta.url).replace(/\.js$/, '.cjs')

/** What the loader makes of a module in webpack, if it changes it. */
export const transform = (
  code: string,
  file: string,
  query: string,
  { options }: Compiler,
): Rewritten | { code: string; map?: undefined } | undefined => {
  if (query === ENTRY_QUERY) return { code: writeEntry(file) }
  if (!MENTIONS_TASKWIRE.test(code)) return undefined
  const isBrowser = !options.externalsPresets.node
  return rewrite(code, file + query, { bundle, isBrowser, isDev: options.mode === 'development' })
}

const apply = (compiler: Compiler): void => {
  const { parser, rules } = compiler.options.module
  parser.javascript ??= {}
  // webpack then treats `new Bundle(new URL(...))` as it does `new Worker(new URL(...))`.
  const known = parser.javascript.worker
  parser.javascript.worker = [
    ...(Array.isArray(known) ? known : known === false ? [] : ['...']),
    ...Object.values(HELPERS).map((helpers) => `Bundle from ${helpers}`),
  ]
  // The defaults are in by then, and webpack's own plugins have not yet read them.
  compiler.hooks.environment.tap(
    'taskwire',
    () => compiler.options.externalsPresets.node && configureForNode(compiler),
  )
  rules.unshift({ test: SCRIPTS, enforce: 'post', loader: LOADER, options: { isWebpack: true } })
}

/** The plugin for webpack 5. */
export const webpack = (): { apply(compiler: unknown): void } => ({
  apply: (compiler) => apply(compiler as Compiler),
})
