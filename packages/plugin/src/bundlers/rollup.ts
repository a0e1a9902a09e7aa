import { dirname, resolve } from 'node:path'
import type { Plugin, PluginContext } from 'rollup'
import { writeEntry } from '../generated.js'
import { HELPERS } from '../library.js'
import { checkOptions, type PluginOptions } from '../options.js'
import { MENTIONS_TASKWIRE, rewrite } from '../rewrite.js'
import { withEmbedding } from './rollup-embed.js'
import { callSource, GENERATED, parseId } from './rollup-modules.js'
import { outputWithEmbedded, outputWithWorkers } from './rollup-output.js'
import { emitChunk, emitCopy, unwrapUrls } from './rollup-urls.js'

/** Rollup has no notion of a platform, so it is told from the build of taskwire that it picks. */
const isForBrowser = async (context: PluginContext, importer: string): Promise<boolean> => {
  for (const name of Object.keys(HELPERS)) {
    // The module may only mention taskwire, and stand where nothing can be resolved.
    const resolved = await context.resolve(name, importer).catch(() => null)
    if (resolved) return /[\\/]dist[\\/]browser[\\/]/.test(resolved.id)
  }
  return false
}

/** `external: ['taskwire']` does not cover the helpers, which must be of the same build of taskwire. */
const isExternal = async (context: PluginContext, id: string, from?: string): Promise<boolean> => {
  const [name] = Object.entries(HELPERS).find(([, helpers]) => helpers === id) ?? []
  return !!name && !!(await context.resolve(name, from))?.external
}

/** The plugin for Rollup, Rolldown and tsdown. Without `embed`, the output must be a folder. */
export const rollup = (options?: PluginOptions): { name: string } => {
  const { embed } = checkOptions(options)
  return {
    name: 'taskwire',
    options: (input) => (embed ? withEmbedding(input) : undefined),
    outputOptions(output) {
      return embed ? outputWithEmbedded(output) : outputWithWorkers(output, this.meta)
    },
    // Rolldown says this of an emitted file's URL in CommonJS, and then fills the URL in.
    onLog: (_, { code, id = '' }) => !(code === 'EMPTY_IMPORT_META' && parseId(id)),
    resolveId: {
      order: 'pre',
      async handler(id, importer) {
        if (await isExternal(this, id, importer)) return { id, external: true }
        const path = GENERATED.test(id) && resolve(dirname(importer ?? ''), id)
        return path && parseId(path) ? path : undefined
      },
    },
    load(id) {
      const { file, isSource } = parseId(id) ?? {}
      if (!file) return undefined
      return isSource ? emitChunk(this, file) : writeEntry(file)
    },
    transform: {
      // After the plugins that make scripts of components.
      order: 'post',
      async handler(code, id) {
        if (!MENTIONS_TASKWIRE.test(code) || id.startsWith('\0') || parseId(id)) return undefined
        return rewrite(code, id, {
          isBrowser: await isForBrowser(this, id),
          isDev: false,
          embeds: embed,
          bundle: callSource,
          copy: (file) => emitCopy(this, file),
          warn: (message) => this.warn(message),
        })
      },
    },
    renderChunk: { order: 'pre', handler: unwrapUrls },
  } satisfies Plugin as Plugin
}
