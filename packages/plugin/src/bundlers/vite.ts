import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { PluginContext } from 'rollup'
import { HELPERS } from '../library.js'
import { fileOf, MENTIONS_TASKWIRE, rewrite, type Target } from '../rewrite.js'
import { writeEntry } from '../worker-file.js'
import { chunkTarget, ENTRY, ENTRY_SUFFIX, workerOf } from './rollup.js'
import { BOOT_QUERY, loadEagerEntry } from './vite-eager-entry.js'
import { scanWorkers } from './vite-scan.js'
import { type ResolvedConfig, SharedCore } from './vite-shared-core.js'

const browserTarget = (isDev: boolean, onBundle: (importer: string) => void): Target => ({
  isBrowser: true,
  isDev,
  bundle: (file, scope) => {
    onBundle(scope.importer)
    const url = scope.importDefault(`${file.replaceAll('\\', '/')}${ENTRY_SUFFIX}?worker&url`)
    return `new ${scope.helper('Bundle')}(${url}, { type: 'module' })`
  },
})

/** @param ofPage Given in the build of a worker, which Vite runs inside that of its page. */
const create = (ofPage?: SharedCore): { name: string } => {
  const core = ofPage ?? new SharedCore()
  let isDev = false
  let root = ''
  /** Whether this build is of a worker that taskwire starts, and one ES module. */
  let isOwnModule = false
  /** What this plugin has emitted in builds for servers. */
  const emitted = new Set<string>()
  const serverTarget = (context: PluginContext): Target => {
    const emitFile: PluginContext['emitFile'] = (file) => {
      const reference = context.emitFile(file)
      emitted.add(reference)
      return reference
    }
    return chunkTarget({ emitFile }, false)
  }
  const resolveId = (id: string, importer?: string): string | object | undefined => {
    if (!ENTRY.test(id))
      return isOwnModule && importer ? core.resolveInWorker(id, importer) : undefined
    // A dev server is asked for it by its URL.
    const path = id.replace(/^\/@fs\/(?=\w:)|^\/@fs/, '')
    return [join(root, path), path].find((candidate) => existsSync(workerOf(fileOf(candidate))))
  }
  const plugin = {
    name: 'taskwire',
    config: (config: { worker?: { format?: 'es' | 'iife' } }) => ({
      // The default format allows no `await` at the top of a worker's file.
      worker: { format: config.worker?.format ?? ('es' as const), plugins: () => [create(core)] },
      // Were the dev server to come upon the helpers or a worker's packages late, it would reload the page.
      optimizeDeps: {
        exclude: Object.values(HELPERS),
        rolldownOptions: { plugins: [scanWorkers] },
      },
    }),
    configResolved: (config: ResolvedConfig) => {
      isDev = config.command === 'serve'
      root = config.root
      if (!ofPage) core.configure(config)
    },
    buildStart: ({ input }: { input: object }) => {
      isOwnModule = !!ofPage?.hasModuleWorkers && Object.values(input).every((id) => ENTRY.test(id))
    },
    resolveId: { order: 'pre' as const, handler: resolveId },
    load(this: PluginContext, id: string) {
      // With `?worker` it is Vite's module that gives the entry's URL.
      if (!/\.taskwire\.js($|\?(?!worker&))/.test(id)) return undefined
      const file = workerOf(id)
      return isOwnModule ? loadEagerEntry(this, file, id.endsWith(BOOT_QUERY)) : writeEntry(file)
    },
    // Vite's own answer is the path that a browser would ask for.
    resolveFileUrl: {
      order: 'pre' as const,
      handler: ({ referenceId, relativePath }: { referenceId: string; relativePath: string }) =>
        emitted.has(referenceId)
          ? `new URL(${JSON.stringify(relativePath)}, import.meta.url).href`
          : null,
    },
    transform(this: PluginContext, code: string, id: string, options?: { ssr?: boolean }) {
      if (!MENTIONS_TASKWIRE.test(code) || id.startsWith('\0')) return undefined
      // There the URL is that of the file itself, which Node can load.
      if (isDev && (options?.ssr || process.env.VITEST)) return undefined
      const share = (importer: string): unknown => ofPage || core.emit(this, importer)
      return rewrite(code, id, options?.ssr ? serverTarget(this) : browserTarget(isDev, share))
    },
    generateBundle: ofPage ? undefined : { order: 'post' as const, handler: core.link },
  }
  return plugin
}

/** The plugin for Vite: its dev server, and its builds for browsers and for servers. */
export const vite = (): { name: string } => create()
