// Rollup cannot give the text of a chunk while it builds. So a second build links an embedded worker,
// from modules that the first has resolved and compiled with the user's plugins.

import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Plugin, PluginContext, rollup } from 'rollup'
import { cannotStartItself, embed, GIVE_REQUIRE } from '../embed.js'
import { isBuilt, writeEmbeddedEntry } from '../generated.js'
import { findBrowserFile, SPECIFIER } from '../library.js'
import { fileOf } from '../rewrite.js'
import { parseScript } from '../syntax.js'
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

export class Embedder {
  minifies = false
  #options: Record<string, unknown> = {}
  /** By each worker that is being linked, those that it starts. */
  readonly #started = new Map<string, Set<string>>()

  /** The bundler's `options` hook. */
  readonly configure = (options: object): undefined => {
    this.#options = Object.fromEntries(
      Object.entries(options).filter(([name]) => ROLLDOWN_OPTIONS.includes(name)),
    )
    noteCallers()
  }

  /** The module that holds the worker `file`. */
  async load(host: PluginContext, file: string): Promise<string> {
    const isRolldown = 'rolldownVersion' in host.meta
    const name = isRolldown ? 'rolldown' : 'rollup'
    const link: typeof rollup = (await import(pathToFileURL(findRunning(name)).href))[name]
    const started = new Set<string>()
    const own = new Set<string>()
    this.#started.set(file, started)
    const build = await link({
      ...(isRolldown && this.#options),
      input: isBuilt(file) ? file : file + ENTRY,
      plugins: [this.#bridge(host, file, own)],
      // The first build gives the warnings that are of use.
      logLevel: 'silent',
    })
    try {
      const { output } = await build.generate({
        format: 'es',
        ...(isRolldown
          ? { codeSplitting: false, minify: this.minifies || 'dce-only' }
          : { inlineDynamicImports: true }),
      })
      const [{ code, imports, dynamicImports, fileName }] = output
      const worker = {
        text:
          /\b__require\b/.test(code) || /typeof require\b/.test(code) ? GIVE_REQUIRE + code : code,
        imports,
        laterImports: dynamicImports.filter((name) => name !== fileName),
        hasAssets: output.length > 1,
        cannotNest: own.size > 0 && started.size > 0,
      }
      return embed(file, worker, (message) => host.warn(message))
    } finally {
      await build.close()
    }
  }

  #starts(file: string, other: string): boolean {
    return [...(this.#started.get(file) ?? [])].some(
      (next) => next === other || this.#starts(next, other),
    )
  }

  /** @param own Gets the files that the first build knows nothing of: taskwire's, where it is external. */
  #bridge(host: PluginContext, file: string, own: Set<string>): Plugin {
    return {
      name: 'taskwire',
      resolveId: async (specifier, importer = file, { attributes, ...others }) => {
        if (specifier === PRELOAD_HELPER || specifier === file + ENTRY) return specifier
        const isInside = own.has(importer)
        if (isInside && specifier.startsWith('.')) {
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
        if (other) this.#started.get(file)?.add(other)
        const { code, syntheticNamedExports } = await host.load({ id })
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
