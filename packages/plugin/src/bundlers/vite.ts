import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { PluginContext } from 'rollup'
import { createVitePlugin } from 'unplugin'
import { HELPERS } from '../library.js'
import { fileOf, MENTIONS_TASKWIRE, rewrite, type Target } from '../rewrite.js'
import { chunkTarget, ENTRY_HOOKS, ENTRY_SUFFIX } from './rollup.js'

const browserTarget = (isDev: boolean): Target => ({
  isBrowser: true,
  isDev,
  bundle: (file, scope) => {
    const url = scope.importDefault(`${file.replaceAll('\\', '/')}${ENTRY_SUFFIX}?worker&url`)
    return `new ${scope.helper('Bundle')}(${url}, { type: 'module' })`
  },
})

const create = createVitePlugin(() => {
  let isDev = false
  let root = ''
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
  return {
    name: 'taskwire',
    load: {
      // With `?worker` it is Vite's module that gives the entry's URL.
      filter: { id: /\.taskwire\.js($|\?(?!worker&))/ },
      handler: ENTRY_HOOKS.load.handler,
    },
    resolveId: {
      filter: ENTRY_HOOKS.resolveId.filter,
      // A dev server is asked for it by its URL.
      handler: (id) => {
        const path = id.replace(/^\/@fs\/(?=\w:)|^\/@fs/, '')
        return [join(root, path), path].find((candidate) =>
          existsSync(fileOf(candidate).slice(0, -ENTRY_SUFFIX.length)),
        )
      },
    },
    vite: {
      config: (config: { worker?: { format?: 'es' | 'iife' } }) => ({
        // The default format allows no `await` at the top of a worker's file.
        worker: { format: config.worker?.format ?? ('es' as const), plugins: () => [vite()] },
        // Were the dev server to come upon them late, it would reload the page.
        optimizeDeps: { exclude: Object.values(HELPERS) },
      }),
      configResolved: (config: { command: string; root: string }) => {
        isDev = config.command === 'serve'
        root = config.root
      },
      // Vite's own answer is the path that a browser would ask for.
      resolveFileUrl: {
        order: 'pre' as const,
        handler: ({ referenceId, relativePath }: { referenceId: string; relativePath: string }) =>
          emitted.has(referenceId)
            ? `new URL(${JSON.stringify(relativePath)}, import.meta.url).href`
            : null,
      },
      transform(this: unknown, code: string, id: string, options?: { ssr?: boolean }) {
        if (!MENTIONS_TASKWIRE.test(code) || id.startsWith('\0')) return undefined
        // There the URL is that of the file itself, which Node can load.
        if (isDev && (options?.ssr || process.env.VITEST)) return undefined
        return rewrite(
          code,
          id,
          options?.ssr ? serverTarget(this as PluginContext) : browserTarget(isDev),
        )
      },
    },
  }
})

/** The plugin for Vite: its dev server, and its builds for browsers and for servers. */
export const vite = (): { name: string } => create(undefined) as { name: string }
