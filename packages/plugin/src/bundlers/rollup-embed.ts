// Rollup cannot give the text of a chunk while it builds. So a second build links an embedded worker,
// from modules that the first has resolved and compiled with the user's plugins.

import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { InputOptions, Plugin, PluginContext, rollup } from 'rollup'
import { cannotStartItself, embed } from '../embed.js'
import { isBuilt, writeEmbeddedEntry } from '../generated.js'
import { findBrowserFile, isLibraryFile, SPECIFIER } from '../library.js'
import { fileOf } from '../rewrite.js'
import { actsWhenLoaded, parseScript } from '../syntax.js'
import { parseId } from './rollup-modules.js'
import { findRunning, noteCallers } from './running-tool.js'

/** Rolldown does these itself, and not by plugins. */
const ROLLDOWN_OPTIONS = ['cwd', 'moduleTypes', 'platform', 'resolve', 'transform', 'tsconfig']

/** Vite wraps dynamic imports in code that only its own build finishes. */
const PRELOAD_HELPER = '\0vite/preload-helper.js'
const PRELOAD_MARKERS = /\b__VITE_(PRELOAD|IS_MODERN)__\b/g

const ENTRY = '.taskwire-embedded.js'
const SCRIPT = /\.[cm]?[jt]sx?$/

/** Of an asset that the first build has emitted. */
const FILE_URL = /\bimport\.meta\.ROLL(UP|DOWN)_FILE_URL_[\w$]+/g

/** What is learnt of one worker while it is linked. */
interface Link {
  readonly file: string
  /** The files that the first build knows nothing of: taskwire's, where it is external. */
  readonly own: Set<string>
  /** The workers that it starts. */
  readonly started: Set<string>
}

/** A module that only a dynamic import leads to, and for which it matters when it runs. */
const findEarly = (context: PluginContext, entry: string): string | undefined => {
  const atStart = new Set([entry])
  for (const id of atStart)
    for (const next of context.getModuleInfo(id)?.importedIds ?? []) atStart.add(next)
  return [...context.getModuleIds()].find((id) => {
    if (atStart.has(id) || id.startsWith('\0') || isLibraryFile(id)) return false
    const program = parseScript(context.getModuleInfo(id)?.code ?? '', '')
    return program && actsWhenLoaded(program)
  })
}

/** Embeds the workers of one build. */
class Embedder {
  readonly #links = new Map<string, Link>()

  constructor(
    private readonly options: InputOptions,
    private readonly minifies: boolean,
  ) {}

  /** The module that holds the worker `file`. */
  async load(host: PluginContext, file: string): Promise<string> {
    const isRolldown = 'rolldownVersion' in host.meta
    const name = isRolldown ? 'rolldown' : 'rollup'
    // Not by `import()`, of which webpack's cache would warn when it reads this plugin.
    const bundle: typeof rollup = createRequire(file)(findRunning(name))[name]
    const link: Link = { file, own: new Set(), started: new Set() }
    const isEntry = isBuilt(file)
    const input = isEntry ? file : file + ENTRY
    this.#links.set(file, link)
    const shared = Object.entries(this.options).filter(([key]) => ROLLDOWN_OPTIONS.includes(key))
    const bridge = this.#bridge(host, link, isRolldown)
    let runsEarly: string | undefined
    bridge.buildEnd = function (error) {
      // A built worker's entry imports its file so, and the runtime is up by then.
      if (!error && !isRolldown && !isEntry) runsEarly = findEarly(this, input)
    }
    const build = await bundle({
      ...(isRolldown && Object.fromEntries(shared)),
      input,
      plugins: [bridge],
      // The first build gives the warnings that are of use.
      logLevel: 'silent',
    })
    try {
      const { output } = await build.generate({
        format: 'es',
        ...(isRolldown
          ? // Its own `require` imports node:module, and the text may be for browsers too.
            { codeSplitting: false, minify: this.minifies || 'dce-only', polyfillRequire: false }
          : { inlineDynamicImports: true }),
      })
      const [{ code, imports, dynamicImports, fileName, moduleIds }] = output
      const worker = {
        text: code,
        files: moduleIds,
        imports,
        laterImports: dynamicImports.filter((other) => other !== fileName),
        callsRequire: /\b__require\b|\btypeof require\b|(?<![.\w$])require\(/.test(code),
        hasAssets: output.length > 1,
        cannotNest: link.own.size > 0 && link.started.size > 0,
        runsEarly,
      }
      return embed(file, worker, (message) => host.warn(message))
    } finally {
      await build.close()
    }
  }

  #starts(file: string, other: string): boolean {
    return [...(this.#links.get(file)?.started ?? [])].some(
      (next) => next === other || this.#starts(next, other),
    )
  }

  #bridge(host: PluginContext, { file, own, started }: Link, isRolldown: boolean): Plugin {
    return {
      name: 'taskwire',
      resolveId: async (specifier, importer = file, { attributes, ...others }) => {
        if (specifier === PRELOAD_HELPER || specifier === file + ENTRY) return specifier
        if (own.has(importer) && specifier.startsWith('.')) {
          const id = join(importer, '..', specifier)
          own.add(id)
          return { id, moduleSideEffects: false }
        }
        const { kind } = others as { kind?: string }
        const resolved = await host.resolve(specifier, importer, {
          attributes,
          ...(kind && { kind }),
          skipSelf: false,
        })
        if (SPECIFIER.test(specifier) && (!resolved || resolved.external)) {
          const id = findBrowserFile(specifier, fileOf(importer))
          if (id) return own.add(id) && { id, moduleSideEffects: false }
        }
        return resolved ?? { id: specifier, external: true }
      },
      load: async (id) => {
        if (id === PRELOAD_HELPER) return 'export const __vitePreload = (load) => load()'
        if (id === file + ENTRY) return writeEmbeddedEntry(file)
        if (own.has(id)) return undefined
        const other = parseId(id)?.file
        if (other === file || (other && this.#starts(other, file))) throw cannotStartItself(file)
        if (other) started.add(other)
        const { code, syntheticNamedExports } = await host.load({ id })
        // Rolldown gives no code for what it reads by itself, such as JSON.
        if (!code && isRolldown && !SCRIPT.test(id) && existsSync(id)) return undefined
        const text = (code ?? '')
          .replace(PRELOAD_MARKERS, 'void 0')
          .replace(FILE_URL, 'new URL(import.meta.url).href')
        // Rolldown goes by the extension, and a plugin may have made a module of any file.
        const isCompiled = !SCRIPT.test(id) && parseScript(text, '')?.sourceType === 'module'
        return { code: text, syntheticNamedExports, ...(isCompiled && { moduleType: 'js' }) }
      },
    }
  }
}

/** For the `options` hook. It adds a plugin for that build alone, since ours may be in several at once. */
export const withEmbedding = (options: InputOptions, minifies = false): InputOptions => {
  const embedder = new Embedder(options, minifies)
  noteCallers()
  const plugin: Plugin = {
    name: 'taskwire-embed',
    load(id) {
      const { file, isSource } = parseId(id) ?? {}
      return file && isSource ? embedder.load(this, file) : undefined
    },
  }
  return { ...options, plugins: [plugin, options.plugins] }
}
