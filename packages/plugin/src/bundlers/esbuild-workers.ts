// esbuild cannot add an entry to a running build, so each worker has its own, with the same options.

import { basename, dirname, join, parse, resolve } from 'node:path'
import { cannotStartItself, embed, GIVE_REQUIRE } from '../embed.js'
import { isBuilt, writeEmbeddedEntry, writeEntry } from '../generated.js'
import { findBrowserFile, SPECIFIER } from '../library.js'
import type {
  Build,
  BuildOptions,
  BuildResult,
  Loaded,
  Message,
  OutputFile,
  Plugin,
} from './esbuild-types.js'

export const NAME = 'taskwire'

export const formatOf = ({ format, platform }: BuildOptions): string =>
  format ?? (platform === 'node' ? 'cjs' : platform === 'neutral' ? 'esm' : 'iife')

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

interface Built extends Pick<BuildResult, 'metafile'> {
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

  bundle(file: string): Promise<Built> {
    const options = this.build.initialOptions
    return this.#run(file, [], {
      ...inputOf(file, writeEntry),
      // Where the main build puts the bundle, so that paths from it hold.
      entryNames: join(dirname(options.assetNames ?? '.'), `${parse(file).name}-[hash]`),
      outExtension: { '.js': extensionOf(options) },
      format: extensionOf(options) === '.cjs' ? 'cjs' : 'esm',
    })
  }

  /** The module that holds the worker `file`. */
  async embed(file: string): Promise<Loaded> {
    let hasOwnLibrary = false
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
      },
    )
    const outputs = Object.values(metafile.outputs)
    const imports = outputs.flatMap((output) => output.imports).filter(({ external }) => external)
    const named = (isStatic: boolean): string[] =>
      imports
        .filter(({ kind }) => (kind === 'import-statement') === isStatic)
        .map(({ path }) => path)
    const code = Buffer.from(bundle.contents).toString().replace(/^#!.*/, '')
    const startsWorkers = Object.keys(metafile.inputs).some((id) =>
      /^taskwire-source:.*\.bundle$/.test(id),
    )
    const worker = {
      text: imports.some(({ kind }) => kind === 'require-call') ? GIVE_REQUIRE + code : code,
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
