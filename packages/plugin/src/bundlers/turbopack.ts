import { dirname, resolve } from 'node:path'
import { isBuilt, writeEntry } from '../generated.js'
import { MENTIONS_TASKWIRE, rewrite, type Target, urlBeside } from '../rewrite.js'
import { importPath } from '../worker-file.js'
import { copy, transform, URL_QUERY } from './webpack.js'
import type { LoaderContext } from './webpack-types.js'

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
  return `${helper('fromWorkerCall')}(${threads}, () => ${start}, '${isBuilt(file) ? 'module' : 'commonjs'}')`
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
  if (resourceQuery === URL_QUERY)
    return context.callback(null, `export default ${urlBeside(resourcePath, resourcePath)}`)
  if (context.getOptions().isWebpack) {
    const done = context.async()
    return void transform(code, context).then(
      (changed) => done(null, changed?.code ?? code, changed ? map && changed.map : map),
      done,
    )
  }
  if (context.getOptions().embed)
    throw new TypeError('taskwire/plugin cannot embed workers in Turbopack. Leave the option out.')
  const worker = new URLSearchParams(resourceQuery).get(ENTRY_KEY)
  if (worker)
    return context.callback(
      null,
      writeEntry(resolve(dirname(resourcePath), worker), { neighbour: resourcePath }),
    )
  const isBrowser = target === 'web'
  const rewritten = MENTIONS_TASKWIRE.test(code)
    ? rewrite(code, resourcePath, {
        bundle: isBrowser ? bundleForBrowser : bundleForNode,
        copy,
        isBrowser,
        isDev: mode === 'development',
        leavesBuilt: isBrowser,
        warn: (message) => context.emitWarning(new Error(message)),
      })
    : undefined
  context.callback(null, rewritten?.code ?? code, rewritten?.map ?? map)
}
