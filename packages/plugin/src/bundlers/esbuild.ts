import { existsSync, readFileSync } from 'node:fs'
import { dirname, extname } from 'node:path'
import { isLibraryFile } from '../library.js'
import { checkOptions, type PluginOptions } from '../options.js'
import { fileOf, MENTIONS_TASKWIRE, rewrite, type Scope } from '../rewrite.js'
import { isIgnored, STARTS_WORKER } from '../warnings.js'
import { emitFiles, writeBundleSource, writeCopySource } from './esbuild-files.js'
import { transformLoaded } from './esbuild-loaders.js'
import type {
  BuildOptions,
  BuildResult,
  LoadArguments,
  Loaded,
  Message,
  Plugin,
} from './esbuild-types.js'
import { asLoaded, isForBrowser, NAME, pathIn, SOURCE, WorkerBuilder } from './esbuild-workers.js'

/** Makes the source of `file`, in a module of its own. `kind` also keeps that from other plugins' filters. */
const callSource = (kind: 'bundle' | 'copy', file: string, scope: Scope): string =>
  `${scope.importDefault(`${SOURCE}:${file}.${kind}`)}()`

const loaderOf = (options: BuildOptions, path: string, loaded: Loaded | undefined): string => {
  if (loaded && loaded.loader !== 'default') return loaded.loader ?? 'js'
  return options.loader?.[extname(path)] ?? extname(path).replace(/^\.[cm]?/, '')
}

const transform = (
  options: BuildOptions,
  { embed }: PluginOptions,
  { path, with: attributes }: LoadArguments,
  loaded?: Loaded,
): Loaded | undefined => {
  const loader = loaderOf(options, path, loaded)
  if (!/^[jt]sx?$/.test(loader) || attributes?.type) return undefined
  const code = Buffer.from(loaded?.contents ?? readFileSync(path)).toString()
  if (!MENTIONS_TASKWIRE.test(code)) return undefined
  const warnings = [...(loaded?.warnings ?? [])]
  const rewritten = rewrite(code, path, {
    isBrowser: isForBrowser(options),
    isDev: false,
    embeds: embed,
    bundle: (file, scope) => callSource('bundle', file, scope),
    copy: (file, scope) => callSource('copy', file, scope),
    warn: (text) => warnings.push({ text }),
  })
  if (!rewritten && !warnings.length) return undefined
  // No line has moved, so another plugin's map is still of more use than one to its output.
  const map = rewritten && !(loaded && code.includes('//# sourceMappingURL=')) && rewritten.map
  return {
    resolveDir: dirname(path),
    ...loaded,
    contents: `${rewritten?.code ?? code}${map ? `\n//# sourceMappingURL=${map.toUrl()}` : ''}`,
    loader,
    warnings,
  }
}

/** Of the files that start workers, and that a plugin before ours has loaded. */
const warnOfUnseen = (
  options: BuildOptions,
  { metafile }: Partial<BuildResult>,
  seen: Set<string>,
): Message[] =>
  Object.entries(metafile?.inputs ?? {})
    .filter(([, { imports }]) =>
      imports.some(({ path, original = path }) => /^@?taskwire\b/.test(original)),
    )
    .map(([input]) => pathIn(options, input.replace(/^[\w-]{2,}:|\?.*/g, '')))
    .filter((file) => !seen.has(file) && existsSync(file) && !isLibraryFile(file))
    .filter((file) => STARTS_WORKER.test(readFileSync(file, 'utf8')) && !isIgnored(file))
    .map((file) => ({
      text: `Another plugin has loaded ${file}, so taskwire/plugin could not bundle its workers. Put taskwire/plugin first, or start the workers from a file that the other plugin leaves alone.`,
    }))

const warnOfTarget = ({ warnings = [] }: Partial<BuildResult>): Message[] =>
  warnings
    .filter(({ id, location }) => id === 'empty-import-meta' && location?.file.startsWith(SOURCE))
    .map(({ location }) => ({
      text: `The worker ${location?.file.replace(/^[^:]*:|\.\w+$/g, '')} is found by import.meta.url, which this target lacks. Raise the target to es2020, or use embed.`,
    }))

/** @param parents The workers whose builds this one is inside. */
const create = (own: PluginOptions, parents: string[]): Plugin => ({
  name: NAME,
  setup: (build) => {
    const options = build.initialOptions
    const builder = new WorkerBuilder(build, parents, (inside) => create(own, inside))
    const seen = new Set<string>()
    options.metafile = true
    emitFiles(build, builder)
    build.onResolve({ filter: new RegExp(`^${SOURCE}:`) }, ({ path }) => ({
      path: path.slice(SOURCE.length + 1),
      namespace: SOURCE,
    }))
    build.onLoad({ filter: /^/, namespace: SOURCE }, async ({ path }) => {
      const file = path.slice(0, -extname(path).length)
      if (path.endsWith('.copy')) return { contents: writeCopySource(options, file) }
      const source = own.embed
        ? await builder.embed(file).catch(asLoaded(options, file))
        : { contents: writeBundleSource(options, file) }
      return { ...source, resolveDir: dirname(file) }
    })
    transformLoaded(build, NAME, (file, loaded) => {
      seen.add(fileOf(file.path))
      return transform(options, own, file, loaded)
    })
    build.onEnd((result) => {
      const warnings = [...warnOfUnseen(options, result, seen), ...warnOfTarget(result)]
      // esbuild has printed its own by now, and only returns these.
      if (!/silent|error/.test(`${options.logLevel}`))
        for (const { text } of warnings) console.warn(text)
      return { warnings }
    })
  },
})

/** The plugin for esbuild and tsup. */
export const esbuild = (
  options?: PluginOptions,
): { name: string; setup(build: unknown): void | Promise<void> } =>
  create(checkOptions(options), []) as { name: string; setup(build: unknown): void }
