import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import type { Plugin, PluginContext } from 'rollup'
import { MENTIONS_TASKWIRE, rewrite, type Target } from '../rewrite.js'
import { writeEntry } from '../worker-file.js'

/** Not a query, which Vite drops from a worker's entry. */
export const ENTRY_SUFFIX = '.taskwire.js'

export const ENTRY = /\.taskwire\.js(\?|$)/

/** The worker's file, of the id of its bundle's entry, which is a module beside that file. */
export const workerOf = (id: string): string => id.slice(0, id.lastIndexOf(ENTRY_SUFFIX))

const urlOf = (reference: string): string => `new URL(import.meta.ROLLUP_FILE_URL_${reference})`

/** Makes each worker one more chunk of the same build. */
export const chunkTarget = (
  context: Pick<PluginContext, 'emitFile'>,
  isBrowser: boolean,
): Target => ({
  isBrowser,
  isDev: false,
  bundle: (file, scope) => {
    const chunk = context.emitFile({ type: 'chunk', id: file + ENTRY_SUFFIX })
    return `new ${scope.helper('Bundle')}(${urlOf(chunk)}, { type: 'module' })`
  },
  copy: (file) =>
    urlOf(context.emitFile({ type: 'asset', name: basename(file), source: readFileSync(file) })),
})

/** Rollup has no notion of a platform, so it is told from the build of taskwire that it picks. */
const isForBrowser = async (context: PluginContext, importer: string): Promise<boolean> => {
  for (const name of ['taskwire', '@taskwire/worker']) {
    const resolved = await context.resolve(name, importer)
    if (resolved) return /[\\/]dist[\\/]browser[\\/]/.test(resolved.id)
  }
  return false
}

/** The plugin for Rollup. The output must be a folder. */
export const rollup = (): { name: string } =>
  ({
    name: 'taskwire',
    resolveId: (id) => (ENTRY.test(id) ? id : undefined),
    load: (id) => (ENTRY.test(id) ? writeEntry(workerOf(id)) : undefined),
    async transform(code, id) {
      if (!MENTIONS_TASKWIRE.test(code) || id.startsWith('\0')) return undefined
      return rewrite(code, id, chunkTarget(this, await isForBrowser(this, id)))
    },
  }) satisfies Plugin as Plugin
