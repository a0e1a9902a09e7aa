// esbuild cannot add an entry to a running build, so each worker has its own, with the same options.

import { existsSync } from 'node:fs'
import { basename, dirname, join, parse, resolve } from 'node:path'
import { cannotStartItself, embed } from '../embed.js'
import { GIVE_REQUIRE, isBuilt, writeEmbeddedEntry, writeEntry } from '../generated.js'
import { findBrowserFile, SPECIFIER } from '../library.js'
import type {
  Build,
  BuildOptions,
  BuildResult,
  Import,
  Loaded,
  Message,
  OutputFile,
  Plugin,
} from './esbuild-types.js'

export const NAME = 'taskwire'

/** The namespace of the modules that make sources. */
export const SOURCE = 'taskwire-source'

/** tsup may build ES modules, and make CommonJS of them afterwards. */
export const formatOf = ({ format, platform, define }: BuildOptions): string => {
  if (define?.TSUP_FORMAT === '"cjs"') return 'cjs'
  return format ?? (platform === 'node' ? 'cjs' : platform === 'neutral' ? 'esm' : 'iife')
}

export const isForBrowser = ({ platform = 'browser' }: BuildOptions): boolean =>
  platform === 'browser'

/** The format is in the extension, so that Node need not find a package.json for it. */
export const extensionOf = (options: BuildOptions): string =>
  isForBrowser(options) ? '.js' : formatOf(options) === 'esm' ? '.mjs' : '.cjs'

/** Makes a path of the metafile absolute. */
export const pathIn = ({ absWorkingDir = '' }: BuildOptions, path: string): string =>
  resolve(absWorkingDir, path)

/** The worker of a built library is an entry already. */
const inputOf = (file: string, write: (file: string) => string): BuildOptions => {
  if (isBuilt(file)) return { entryPoints: [file] }
  const sourcefile = `${basename(file)}.taskwire`
  return { stdin: { contents: write(file), resolveDir: dirname(file), sourcefile } }
}

const externalsOf = ({ outputs }: BuildResult['metafile']): Import[] =>
  Object.values(outputs).flatMap(({ imports }) => imports.filter(({ external }) => external))

const callsRequire = (metafile: BuildResult['metafile']): boolean =>
  externalsOf(metafile).some(({ kind }) => kind === 'require-call')

/** Gives the errors of a worker's build as its importer's. A watcher then still sees their files. */
export const asLoaded =
  (options: BuildOptions, file: string) =>
  (failure: { errors?: Message[] }): Loaded => {
    const { errors } = failure
    if (!errors) throw failure
    const paths = errors.flatMap(({ location }) =>
      location ? [pathIn(options, location.file)] : [],
    )
    return {
      errors,
      watchFiles: [file, ...paths],
      watchDirs: paths.map(dirname).filter(existsSync),
    }
  }

export interface Built extends Pick<BuildResult, 'metafile'> {
  bundle: OutputFile
  /** Source maps, assets, other workers. */
  extras: OutputFile[]
  watchFiles: string[]
  warnings: Message[]
}

export class WorkerBuilder {
  /**
   * @param parents The workers whose builds this one is inside.
   * @param createPlugin Makes this plugin for a build that is inside those.
   */
  constructor(
    private readonly build: Build,
    private readonly parents: string[],
    private readonly createPlugin: (parents: string[]) => Plugin,
  ) {}

  async bundle(file: string): Promise<Built> {
    const options = this.build.initialOptions
    const built = await this.#run(file, [], {
      ...inputOf(file, writeEntry),
      // Where the main build puts the bundle, so that paths from it hold.
      entryNames: join(dirname(options.assetNames ?? '.'), `${parse(file).name}-[hash]`),
      outExtension: { '.js': extensionOf(options) },
      format: extensionOf(options) === '.cjs' ? 'cjs' : 'esm',
    })
    const { bundle, metafile } = built
    if (extensionOf(options) === '.mjs' && callsRequire(metafile)) {
      const code = Buffer.from(bundle.contents).toString()
      bundle.contents = Buffer.from(code.replace(/^(#!.*\n)?/, `$1${GIVE_REQUIRE}`))
    }
    return built
  }

  /** The module that holds the worker `file`. */
  async embed(file: string): Promise<Loaded> {
    let hasOwnLibrary = false
    // tsup's shims import Node's modules, and the text may be for browsers too.
    const inject = this.build.initialOptions.inject?.filter(
      (path) => !/[\\/]tsup[\\/]assets[\\/]/.test(path),
    )
    // An embedded worker can import nothing, and the build for browsers runs on Node too.
    const includeLibrary: Plugin = {
      name: 'taskwire-embed',
      setup: ({ onResolve }) =>
        onResolve({ filter: SPECIFIER }, async ({ path, importer, resolveDir, kind }) => {
          if (!(await this.build.resolve(path, { importer, resolveDir, kind })).external) return
          hasOwnLibrary = true
          return { path: findBrowserFile(path, join(resolveDir, 'index.js')), sideEffects: false }
        }),
    }
    const { bundle, extras, metafile, watchFiles, warnings } = await this.#run(
      file,
      [includeLibrary],
      {
        ...inputOf(file, writeEmbeddedEntry),
        format: 'esm',
        sourcemap: false,
        banner: {},
        footer: {},
        inject,
      },
    )
    const imports = externalsOf(metafile)
    const named = (isStatic: boolean): string[] =>
      imports
        .filter(({ kind }) => (kind === 'import-statement') === isStatic)
        .map(({ path }) => path)
    const startsWorkers = Object.keys(metafile.inputs).some(
      (id) => id.startsWith(`${SOURCE}:`) && id.endsWith('.bundle'),
    )
    const worker = {
      text: Buffer.from(bundle.contents).toString(),
      files: watchFiles,
      callsRequire: callsRequire(metafile),
      imports: named(true),
      laterImports: named(false),
      hasAssets: extras.some(({ path }) => !path.endsWith('.txt')),
      cannotNest: hasOwnLibrary && startsWorkers && !isForBrowser(this.build.initialOptions),
    }
    return {
      contents: embed(file, worker, (text) => warnings.push({ text })),
      watchFiles,
      warnings,
    }
  }

  async #run(file: string, first: Plugin[], own: BuildOptions): Promise<Built> {
    if (this.parents.includes(file)) throw cannotStartItself(file)
    const options = this.build.initialOptions
    const { entryPoints, stdin, outfile, globalName, plugins = [], ...shared } = options
    const inner = this.createPlugin([...this.parents, file])
    const { outputFiles, metafile, warnings } = await this.build.esbuild.build({
      ...shared,
      outdir: options.outdir ?? dirname(outfile ?? '.'),
      ...own,
      bundle: true,
      splitting: false,
      write: false,
      metafile: true,
      // The main build prints them.
      logLevel: 'silent',
      plugins: [...first, ...plugins.map((plugin) => (plugin.name === NAME ? inner : plugin))],
    })
    const [name] = Object.entries(metafile.outputs).find(([, { entryPoint }]) => entryPoint) ?? []
    const bundle = outputFiles.find(({ path }) => path === pathIn(options, `${name}`)) as OutputFile
    return {
      bundle,
      metafile,
      warnings,
      extras: outputFiles.filter((output) => output !== bundle),
      watchFiles: Object.keys(metafile.inputs).map((input) => pathIn(options, input)),
    }
  }
}
