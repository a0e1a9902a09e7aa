import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, extname, join, parse } from 'node:path'
import { MENTIONS_TASKWIRE, rewrite, type Scope, type Target } from '../rewrite.js'
import { writeEntry } from '../worker-file.js'
import type { Build, BuildOptions, OutputFile } from './esbuild-types.js'

const NAME = 'taskwire'
const PREFIX = /^taskwire-(bundle|copy):/

const isForNode = ({ platform }: BuildOptions): boolean => platform === 'node'

const formatOf = ({ format, platform }: BuildOptions): string =>
  format ?? (platform === 'node' ? 'cjs' : platform === 'neutral' ? 'esm' : 'iife')

/** esbuild gives the path of an emitted file from the script that imports it. This is that script's URL. */
const scriptUrl = (options: BuildOptions, scope: Scope): string => {
  if (formatOf(options) === 'esm') return 'import.meta.url'
  return isForNode(options)
    ? "require('node:url').pathToFileURL(__filename)"
    : scope.importDefault('taskwire-script-url')
}

/** A page knows its current script only while that first runs. */
const SCRIPT_URL_MODULE = 'export default globalThis.document?.currentScript?.src || location.href'

const targetOf = (options: BuildOptions): Target => {
  const urlOf = (kind: string, file: string, scope: Scope): string =>
    `new URL(${scope.importDefault(`taskwire-${kind}:${file}`)}, ${scriptUrl(options, scope)})`
  return {
    isBrowser: !isForNode(options),
    isDev: false,
    bundle: (file, scope) =>
      `new ${scope.helper('Bundle')}(${urlOf('bundle', file, scope)}, { type: 'module' })`,
    copy: (file, scope) => urlOf('copy', file, scope),
  }
}

/** The format is in the extension, so that Node need not find a package.json for it. */
const extensionOf = (options: BuildOptions): string =>
  isForNode(options) ? (formatOf(options) === 'esm' ? '.mjs' : '.cjs') : '.js'

/** esbuild cannot add an entry to a running build, so each worker has its own, with the same options. */
const buildWorker = (
  { esbuild, initialOptions: options }: Build,
  file: string,
  parents: string[],
) => {
  if (parents.includes(file)) {
    throw new Error(
      `The worker ${file} starts itself, which esbuild cannot bundle. Move its API to a file of its own.`,
    )
  }
  const { entryPoints, outfile, globalName, plugins = [], ...shared } = options
  return esbuild.build({
    ...shared,
    stdin: {
      contents: writeEntry(file),
      resolveDir: dirname(file),
      sourcefile: `${basename(file)}.taskwire`,
    },
    outdir: options.outdir ?? dirname(outfile ?? '.'),
    // Where the main build puts the bundle, so that paths from it hold.
    entryNames: join(dirname(options.assetNames ?? '.'), `${parse(file).name}-[hash]`),
    outExtension: { '.js': extensionOf(options) },
    format: extensionOf(options) === '.cjs' ? 'cjs' : 'esm',
    splitting: false,
    write: false,
    metafile: true,
    plugins: plugins.map((plugin) => (plugin.name === NAME ? create([...parents, file]) : plugin)),
  })
}

const emitFiles = (build: Build, parents: string[]): void => {
  const options = build.initialOptions
  /** What the workers' builds made besides their bundles: source maps, assets, other workers. */
  let extras: OutputFile[] = []
  build.onStart(() => {
    extras = []
  })
  build.onResolve({ filter: /^taskwire-script-url$/ }, ({ path }) => ({
    path,
    namespace: 'taskwire-script-url',
  }))
  build.onLoad({ filter: /^/, namespace: 'taskwire-script-url' }, () => ({
    contents: SCRIPT_URL_MODULE,
  }))
  build.onResolve({ filter: PREFIX }, ({ path }) => {
    const file = path.replace(PREFIX, '')
    if (path.startsWith('taskwire-copy')) return { path: file, namespace: 'taskwire-copy' }
    // The emitted file takes its name and extension from this path.
    return { path: file + extensionOf(options), namespace: 'taskwire-bundle' }
  })
  build.onLoad({ filter: /^/, namespace: 'taskwire-copy' }, ({ path }) => ({
    contents: readFileSync(path),
    loader: 'file',
    watchFiles: [path],
  }))
  build.onLoad({ filter: /^/, namespace: 'taskwire-bundle' }, async ({ path }) => {
    const file = path.slice(0, -extname(path).length)
    const { outputFiles, metafile } = await buildWorker(build, file, parents)
    const folder = options.absWorkingDir ?? process.cwd()
    const bundle = outputFiles.find((output) =>
      Object.entries(metafile.outputs).some(
        ([name, { entryPoint }]) => entryPoint && join(folder, name) === output.path,
      ),
    )
    extras.push(...outputFiles.filter((output) => output !== bundle))
    const watchFiles = Object.keys(metafile.inputs).map((input) => join(folder, input))
    return { contents: bundle?.contents, loader: 'file', watchFiles }
  })
  build.onEnd(({ outputFiles }) => {
    if (options.write === false) return void outputFiles?.push(...extras)
    for (const { path, contents } of extras) {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, contents)
    }
  })
}

/** @param parents The workers whose builds this one is inside. */
const create = (parents: string[]): { name: string; setup(build: unknown): void } => ({
  name: NAME,
  setup: (build) => {
    const { initialOptions: options, onLoad } = build as Build
    emitFiles(build as Build, parents)
    onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
      const code = readFileSync(path, 'utf8')
      const rewritten = MENTIONS_TASKWIRE.test(code) && rewrite(code, path, targetOf(options))
      if (!rewritten) return undefined
      return {
        contents: `${rewritten.code}\n//# sourceMappingURL=${rewritten.map.toUrl()}`,
        loader: options.loader?.[extname(path)] ?? extname(path).replace(/^\.[cm]?/, ''),
        resolveDir: dirname(path),
      }
    })
  },
})

/** The plugin for esbuild. */
export const esbuild = (): { name: string; setup(build: unknown): void | Promise<void> } =>
  create([])
