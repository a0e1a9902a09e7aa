// Vite builds each worker apart from its page, so each would have its own copy of taskwire's core.
// Here the page gets the core as a chunk, and its workers import that, from the browser's cache.

import { createHash } from 'node:crypto'
import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import MagicString from 'magic-string'
import type { NormalizedOutputOptions, OutputBundle, PluginContext } from 'rollup'
import { findLibrary } from '../library.js'
import { fileOf } from '../rewrite.js'
import { parseScript } from '../syntax.js'

interface Output {
  format?: string
  inlineDynamicImports?: boolean
  codeSplitting?: unknown
  manualChunks?: unknown
  advancedChunks?: unknown
}

export interface ResolvedConfig {
  command: string
  root: string
  worker: { format?: string }
  plugins: { name: string }[]
  build: { minify?: unknown; lib?: unknown; rollupOptions?: { output?: Output | Output[] } }
}

const CORE = 'shared-core.js'

/** Long enough for any path to fit in its place. */
const MARKER_LENGTH = 160

/** Whether the core can be an ES module of its own. Chunks of the user's choosing might take it in. */
const allowsChunks = ({ format = 'es', ...output }: Output): boolean =>
  /^(es|esm|module)$/.test(format) &&
  !(output.inlineDynamicImports || output.manualChunks || output.advancedChunks) &&
  (output.codeSplitting ?? true) === true

const toId = (file: string): string => realpathSync(file).replaceAll('\\', '/')

export class SharedCore {
  hasModuleWorkers = false
  #isPossible = false
  /** By the core's file, what workers import until its chunk has a name. */
  readonly #markers = new Map<string, string>()

  configure({ command, worker, build }: ResolvedConfig): void {
    this.hasModuleWorkers = command === 'build' && worker.format === 'es'
    // A library's files are bundled again, and may not stay side by side.
    this.#isPossible =
      this.hasModuleWorkers &&
      !build.lib &&
      [build.rollupOptions?.output ?? {}].flat().every(allowsChunks)
  }

  /** In the page's build, for a module that starts a worker. */
  emit(context: PluginContext, importer: string): void {
    const file = this.#isPossible && join(dirname(findLibrary(importer).runtime), CORE)
    if (!file || !existsSync(file)) return
    const id = toId(file)
    // The marker changes with the core, and so does the name of each worker's file.
    const hash = createHash('sha256').update(readFileSync(file)).digest('hex')
    this.#markers.set(id, `taskwire-core:${hash}`.padEnd(MARKER_LENGTH, '_'))
    context.emitFile({ type: 'chunk', id, name: 'taskwire', preserveSignature: 'strict' })
  }

  resolveInWorker(specifier: string, importer: string): object | undefined {
    if (specifier !== `./${CORE}`) return undefined
    const id = this.#markers.get(posix.join(posix.dirname(fileOf(importer)), CORE))
    return id ? { id, external: true, moduleSideEffects: false } : undefined
  }

  /** Gives the workers the path of the core, once the page's build has named it. */
  readonly link = linkWith(this.#markers)
}

/** Where the page has the core, and under which names that file exports what the core does. */
interface Placed {
  fileName: string
  names?: Map<string, string>
}

/** Gives nothing if another plugin has joined the core to other code, which might need a page. */
const findCore = (bundle: OutputBundle, id: string): Placed | undefined => {
  const chunks = Object.values(bundle).filter((file) => file.type === 'chunk')
  const home = chunks.find(({ moduleIds }) => moduleIds.includes(id))
  const entry = chunks.find(({ facadeModuleId, isEntry }) => isEntry && facadeModuleId === id)
  if (!home || !entry || home.imports.length || home.moduleIds.length > 1) return undefined
  if (home === entry) return { fileName: home.fileName }
  // Rolldown puts a facade before the chunk. To fetch that would cost the worker a round trip.
  const names = new Map<string, string>()
  for (const node of parseScript(entry.code, entry.fileName)?.body ?? []) {
    if (node.type !== 'ExportNamedDeclaration' || !node.source) continue
    for (const item of node.specifiers) {
      if (item.type === 'ExportSpecifier') names.set(nameOf(item.exported), item.local.name)
    }
  }
  const isKnown = entry.exports.every((name) => names.has(name))
  return isKnown ? { fileName: home.fileName, names } : { fileName: entry.fileName }
}

const nameOf = (node: { name: string } | { value: string }): string =>
  'name' in node ? node.name : node.value

/** Each new import is as long as the old one, so that the source map stays true. */
const importFrom = (code: string, fileName: string, marker: string, core: Placed): string => {
  const path = JSON.stringify(`./${posix.relative(posix.dirname(fileName), core.fileName)}`)
  const text = new MagicString(code)
  // Imports come first, and the rest of a worker may be megabytes that take seconds to parse.
  const head = code.slice(0, code.lastIndexOf(marker) + marker.length + 1)
  for (const node of parseScript(head, fileName)?.body ?? []) {
    if (node.type !== 'ImportDeclaration' || node.source.value !== marker) continue
    const [start, end] = [node.start as number, node.end as number]
    const items = node.specifiers.map((item) => {
      const name = item.type === 'ImportSpecifier' ? nameOf(item.imported) : 'default'
      return `${core.names?.get(name) ?? name} as ${item.local.name}`
    })
    text.update(start, end, `import{${items.join()}}from${path};`.padEnd(end - start))
  }
  return text.toString()
}

const cannotLink = (fileName: string): string =>
  `taskwire/plugin cannot give ${fileName} the page's copy of taskwire, since another plugin has rewritten its imports. Set worker.format to 'iife'.`

const linkWith = (markers: Map<string, string>) =>
  function (this: PluginContext, { format }: NormalizedOutputOptions, bundle: OutputBundle): void {
    for (const [id, marker] of markers) {
      let core = format === 'es' ? findCore(bundle, id) : undefined
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || !/\.m?js$/.test(file.fileName)) continue
        const code = Buffer.from(file.source).toString()
        if (!code.includes(marker)) continue
        const source = readFileSync(id)
        core ??= {
          fileName: this.getFileName(this.emitFile({ type: 'asset', name: 'taskwire.js', source })),
        }
        file.source = importFrom(code, file.fileName, marker, core)
        if (file.source.includes(marker)) this.error(cannotLink(file.fileName))
      }
    }
  }
