import { createWebpackPlugin } from 'unplugin'
import { HELPERS } from '../library.js'
import { fileOf, MENTIONS_TASKWIRE, rewrite, type Target, urlBeside } from '../rewrite.js'
import { writeEntry } from '../worker-file.js'
import { type Compiler, configureForNode } from './webpack-node.js'

const ENTRY_QUERY = '?taskwire-entry'
const SCRIPTS = /\.([cm]?[jt]sx?|vue|svelte)(\?|$)/

const bundle: Target['bundle'] = (file, { importer, helper }) =>
  // webpack corrects the type to that of its output.
  `new ${helper('Bundle')}(${urlBeside(importer, file, ENTRY_QUERY)}, { type: 'module' })`

const create = createWebpackPlugin((_options, meta) => {
  const compiler = (meta as { webpack: { compiler: unknown } }).webpack.compiler as Compiler
  const { parser } = compiler.options.module
  parser.javascript ??= {}
  // webpack then treats `new Bundle(new URL(...))` as it does `new Worker(new URL(...))`.
  const known = parser.javascript.worker
  parser.javascript.worker = [
    ...(Array.isArray(known) ? known : known === false ? [] : ['...']),
    ...Object.values(HELPERS).map((helpers) => `Bundle from ${helpers}`),
  ]
  const isBrowser = (): boolean => !compiler.options.externalsPresets.node
  // The defaults are in by then, and webpack's own plugins have not yet read them.
  compiler.hooks.environment.tap('taskwire', () => isBrowser() || configureForNode(compiler))
  return {
    name: 'taskwire',
    enforce: 'post',
    transform: {
      filter: { id: SCRIPTS },
      handler: (code, id) => {
        if (id.endsWith(ENTRY_QUERY)) return writeEntry(fileOf(id))
        if (!MENTIONS_TASKWIRE.test(code)) return undefined
        const isDev = compiler.options.mode === 'development'
        return rewrite(code, id, { bundle, isBrowser: isBrowser(), isDev })
      },
    },
  }
})

/** The plugin for webpack 5. */
export const webpack = (): { apply(compiler: unknown): void } => create(undefined)
