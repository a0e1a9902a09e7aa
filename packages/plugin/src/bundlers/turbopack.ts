import { dirname, resolve } from 'node:path'
import { MENTIONS_TASKWIRE, rewrite, type Target, urlBeside } from '../rewrite.js'
import { importPath, writeEntry } from '../worker-file.js'
import { transform } from './webpack.js'
import type { Compiler } from './webpack-node.js'

interface LoaderContext {
  resourcePath: string
  resourceQuery: string
  /** The loader's options, by which the plugin for webpack makes itself known. */
  query?: { isWebpack?: boolean }
  _compiler: Compiler
  target?: string
  mode?: string
  callback(error: null, code: string, map?: unknown): void
}

const ENTRY_KEY = 'taskwire-entry'

/**
 * Turbopack has no virtual modules. The entry is the importer with a query, since that is the one
 * file that is sure to reach this loader.
 */
const bundleForBrowser: Target['bundle'] = (file, { importer, helper }) => {
  const query = `?${ENTRY_KEY}=${encodeURIComponent(importPath(importer, file))}`
  const start = `new Worker(${urlBeside(importer, importer, query)}, { type: 'module' })`
  return `${helper('fromWorkerCall')}(globalThis, () => ${start})`
}

/** A thread's URL can have no query. It needs no entry either, as its bundle keeps its exports. */
const bundleForNode: Target['bundle'] = (file, { importer, helper }) => {
  const threads = "require('node:worker_threads')"
  const start = `new (${threads}.Worker)(${urlBeside(importer, file)})`
  return `${helper('fromWorkerCall')}(${threads}, () => ${start}, 'commonjs')`
}

/** The loader for Turbopack, which takes no plugins. */
export function loader(this: unknown, code: string, map?: unknown): void {
  const context = this as LoaderContext | undefined
  if (!context?.resourcePath) {
    throw new TypeError(
      "The default export of taskwire/plugin is a loader for Turbopack. For another bundler, import its plugin by name: import { vite } from 'taskwire/plugin'.",
    )
  }
  const { resourcePath, resourceQuery, target, mode } = context
  if (context.query?.isWebpack) {
    const changed = transform(code, resourcePath, resourceQuery, context._compiler)
    return context.callback(null, changed?.code ?? code, changed ? map && changed.map : map)
  }
  const worker = new URLSearchParams(resourceQuery).get(ENTRY_KEY)
  if (worker)
    return context.callback(null, writeEntry(resolve(dirname(resourcePath), worker), resourcePath))
  const isBrowser = target === 'web'
  const rewritten = MENTIONS_TASKWIRE.test(code)
    ? rewrite(code, resourcePath, {
        bundle: isBrowser ? bundleForBrowser : bundleForNode,
        isBrowser,
        isDev: mode === 'development',
      })
    : undefined
  context.callback(null, rewritten?.code ?? code, rewritten?.map ?? map)
}
