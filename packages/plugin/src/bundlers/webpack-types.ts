// The part of webpack's API that is used here, so that the build needs no webpack.

import type { PluginOptions } from '../options.js'

export interface Chunk {
  files: Set<string>
  auxiliaryFiles: Set<string>
  getAllReferencedAsyncEntrypoints(): Set<Entrypoint>
  getAllReferencedChunks(): Set<Chunk>
  getEntryOptions(): { chunkLoading?: unknown } | undefined
}

interface Entrypoint {
  getEntrypointChunk(): Chunk
}

interface Hook<Argument> {
  tap(
    name: string | { name: string; stage: number },
    listener: (argument: Argument) => unknown,
  ): void
}

interface Compilation {
  entrypoints: Map<string, Entrypoint>
  errors: Error[]
  warnings: Error[]
  fileDependencies: Iterable<string>
  missingDependencies: Iterable<string>
  hooks: { processAssets: Hook<void>; runtimeRequirementInTree: { for(name: string): Hook<Chunk> } }
  addRuntimeModule(chunk: Chunk, module: object): void
  getAssets(): { name: string }[]
  getAsset(name: string): { source: { source(): string | Buffer } }
  createChildCompiler(name: string, output: object, plugins: object[]): Compiler
}

interface Resolved {
  createData: { resource: string; loaders: { loader: string }[]; settings: { type?: string } }
}

type Class = new (...args: unknown[]) => object

export interface Compiler {
  name?: string
  parentCompilation?: { compiler: Compiler }
  options: {
    mode?: string
    externalsPresets: { node?: boolean }
    module: { rules: object[]; parser: { javascript?: { worker?: boolean | string[] } } }
    output: { workerPublicPath?: string; publicPath?: unknown; module?: boolean }
  }
  hooks: {
    environment: Hook<void>
    thisCompilation: Hook<Compilation>
    normalModuleFactory: Hook<{ hooks: { afterResolve: Hook<Resolved> } }>
  }
  webpack: {
    EntryPlugin: Class
    RuntimeModule: Class & { STAGE_ATTACH: number }
    RuntimeGlobals: { publicPath: string }
    library: { EnableLibraryPlugin: Class }
    node: { NodeTargetPlugin: Class }
  }
  compile(done: (error: Error | null, compilation: Compilation) => void): void
}

/** Turbopack gives its loaders a part of this. */
export interface LoaderContext {
  context: string
  resourcePath: string
  resourceQuery: string
  /** The loader's options, by which the plugin for webpack makes itself known. */
  getOptions(): PluginOptions & { isWebpack?: boolean }
  target?: string
  mode?: string
  _compiler: Compiler
  _compilation: Compilation
  addDependency(file: string): void
  addMissingDependency(file: string): void
  emitWarning(warning: Error): void
  async(): (error: unknown, code?: string, map?: unknown) => void
  callback(error: null, code: string, map?: unknown): void
}
