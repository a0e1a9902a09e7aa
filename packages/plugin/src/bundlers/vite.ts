import { isBuiltin } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import type { InputOptions, NormalizedOutputOptions, PluginContext } from 'rollup'
import { writeEntry, writeUrlSource } from '../generated.js'
import { checkOptions, type PluginOptions } from '../options.js'
import { fileOf, MENTIONS_TASKWIRE, rewrite, type Scope, urlBeside } from '../rewrite.js'
import { withEmbedding } from './rollup-embed.js'
import { callSource, entryOf, GENERATED, parseId } from './rollup-modules.js'
import { emitChunk, emitCopy, unwrapUrls, urlOnNode } from './rollup-urls.js'
import { noteCallers } from './running-tool.js'
import { configure, moveAfterOthers, type UserConfig } from './vite-config.js'
import { BOOT_QUERY, loadEagerEntry } from './vite-eager-entry.js'
import { type ResolvedConfig, SharedCore } from './vite-shared-core.js'
import { type DevEnvironment, loadForDevServer } from './vite-ssr-dev.js'

type Context = PluginContext & { environment?: DevEnvironment }
type HookOptions = { ssr?: boolean } | undefined

/** What the builds of workers know of their page's, inside which Vite runs them. */
interface Page {
  core: SharedCore
  isLibrary: boolean
  context?: PluginContext
}

/** Vite gives a module that exports the worker's URL, and the plugin makes a source of that. */
const LIBRARY_QUERY = '?worker&url&taskwire-source'

const toUrl = (file: string): string => file.replaceAll('\\', '/')

const create = (options: PluginOptions, ofPage?: Page): { name: string } => {
  const page = ofPage ?? { core: new SharedCore(), isLibrary: false }
  const { core } = page
  let embeds = false
  let minifies = false
  let isDev = false
  let root = ''
  /** Whether this build is of a worker that taskwire starts, and one ES module. */
  let isOwnModule = false
  /** What this plugin has emitted in builds for servers. */
  const emitted = new Set<string>()
  const emitterOf = (context: PluginContext): Pick<PluginContext, 'emitFile'> => ({
    emitFile: (file) => {
      const reference = context.emitFile(file)
      emitted.add(reference)
      return reference
    },
  })

  const resolveInWorker = async (id: string, importer: string): Promise<object | undefined> => {
    // A library that leaves Node's modules external means its worker to have them too.
    if (page.isLibrary && isBuiltin(id) && (await page.context?.resolve(id, importer))?.external)
      return { id, external: true }
    return isOwnModule ? core.resolveInWorker(id, importer) : undefined
  }

  const resolveId = (id: string, importer?: string): unknown => {
    if (!GENERATED.test(id)) return ofPage && importer ? resolveInWorker(id, importer) : undefined
    // A dev server is asked for it by its URL.
    const path = id.replace(/^\/@fs\/(?=\w:)|^\/@fs/, '')
    return [join(root, path), resolve(dirname(importer ?? ''), path)].map(toUrl).find(parseId)
  }

  const loadSource = (context: Context, file: string): unknown =>
    isDev
      ? loadForDevServer(context, context.environment as DevEnvironment, file)
      : emitChunk(emitterOf(context), file)

  const plugin = {
    name: 'taskwire',
    config(this: { meta?: object } | undefined, config: UserConfig) {
      return configure(config, 'rolldownVersion' in Object(this?.meta), () => create(options, page))
    },
    configResolved: (config: ResolvedConfig) => {
      isDev = config.command === 'serve'
      root = config.root
      embeds = !!options.embed && !isDev
      minifies = !!config.build.minify
      moveAfterOthers(config.plugins, plugin)
      noteCallers()
      if (ofPage) return
      core.configure(config)
      page.isLibrary = !!config.build.lib
    },
    options: {
      order: 'post' as const,
      handler: (input: InputOptions) => (embeds ? withEmbedding(input, minifies) : undefined),
    },
    buildStart(this: PluginContext, { input }: { input: object }) {
      if (!ofPage) page.context = this
      isOwnModule = !!ofPage?.core.hasModuleWorkers && Object.values(input).every(parseId)
    },
    resolveId: { order: 'pre' as const, handler: resolveId },
    load(this: Context, id: string, hook: HookOptions) {
      const { file, isSource, query } = parseId(id) ?? {}
      // With `?worker` it is Vite's module that gives the entry's URL.
      if (!file || query?.startsWith('?worker&')) return undefined
      if (isSource) return loadSource(this, file)
      const isPortable = page.isLibrary || !!hook?.ssr
      return isOwnModule
        ? loadEagerEntry(this, file, query === BOOT_QUERY, isPortable)
        : writeEntry(file, { isPortable })
    },
    // Vite's own answer is the path that a browser would ask for.
    resolveFileUrl: {
      order: 'pre' as const,
      handler: (file: FileUrl) =>
        emitted.has(file.referenceId) ? urlOnNode(file.relativePath, file.format) : null,
    },
    transform(this: Context, code: string, id: string, hook: HookOptions) {
      if (id.endsWith(LIBRARY_QUERY)) {
        const file = parseId(id)?.file ?? fileOf(id)
        return { code: writeUrlSource(file, code.replace('export default', '')), map: null }
      }
      if (!MENTIONS_TASKWIRE.test(code) || id.startsWith('\0') || parseId(id)) return undefined
      const isBrowser = !hook?.ssr
      // Vitest, and Vite before it had environments, leave the file itself for Node to load.
      if (isDev && (process.env.VITEST || !(isBrowser || this.environment))) return undefined
      const forPage = (file: string, scope: Scope): string => {
        if (page.isLibrary && !isDev)
          return `${scope.importDefault(toUrl(entryOf(file)) + LIBRARY_QUERY)}()`
        if (!ofPage) core.emit(this, scope.importer)
        const url = scope.importDefault(`${toUrl(entryOf(file))}?worker&url`)
        return `new ${scope.helper('Bundle')}(${url}, { type: 'module' })`
      }
      const copy = (file: string, scope: Scope): string => {
        if (!isBrowser && !isDev) return emitCopy(emitterOf(this), file)
        return scope.isCommonJs
          ? scope.importDefault(`${toUrl(file)}?url`)
          : urlBeside(scope.importer, file)
      }
      return rewrite(code, id, {
        isBrowser,
        isDev,
        embeds,
        leavesBuilt: isDev,
        bundle: isBrowser && !embeds ? forPage : callSource,
        copy,
        warn: (message) => this.warn(message),
      })
    },
    renderChunk: { order: 'post' as const, handler: unwrapUrls },
    generateBundle: ofPage ? undefined : { order: 'post' as const, handler: core.link },
  }
  return plugin
}

interface FileUrl {
  referenceId: string
  relativePath: string
  format: NormalizedOutputOptions['format']
}

/** The plugin for Vite: its dev server, and its builds of apps, servers and libraries. */
export const vite = (options?: PluginOptions): { name: string } => create(checkOptions(options))
