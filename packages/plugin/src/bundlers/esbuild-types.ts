// The part of esbuild's API that is used here, so that the build needs no esbuild.

export interface Plugin {
  name: string
  setup(build: Build): unknown
}

export interface BuildOptions {
  platform?: string
  format?: string
  absWorkingDir?: string
  outdir?: string
  outfile?: string
  assetNames?: string
  publicPath?: string
  write?: boolean
  metafile?: boolean
  loader?: Record<string, string | undefined>
  define?: Record<string, string | undefined>
  inject?: string[]
  plugins?: Plugin[]
  [other: string]: unknown
}

export interface OutputFile {
  path: string
  contents: Uint8Array
}

export interface Import {
  path: string
  kind: string
  external?: boolean
  original?: string
}

export interface Message {
  text: string
  id?: string
  location?: { file: string } | null
}

export interface BuildResult {
  outputFiles: OutputFile[]
  warnings: Message[]
  metafile: {
    inputs: Record<string, { imports: Import[] }>
    outputs: Record<string, { entryPoint?: string; inputs: object; imports: Import[] }>
  }
}

export interface LoadArguments {
  path: string
  namespace: string
  with?: { type?: string }
}

export interface Loaded {
  contents?: string | Uint8Array
  loader?: string
  resolveDir?: string
  watchFiles?: string[]
  watchDirs?: string[]
  errors?: Message[]
  warnings?: Message[]
}

export interface ResolveArguments {
  path: string
  importer: string
  resolveDir: string
  kind: string
}

type Filter = { filter: RegExp; namespace?: string }
type Maybe<Value> = Value | undefined | Promise<Value | undefined>

export interface Build {
  initialOptions: BuildOptions
  esbuild: { build(options: BuildOptions): Promise<BuildResult> }
  resolve(path: string, options: Partial<ResolveArguments>): Promise<{ external: boolean }>
  onResolve(options: Filter, listener: (args: ResolveArguments) => Maybe<object>): void
  onLoad(options: Filter, listener: (args: LoadArguments) => Maybe<Loaded>): void
  onStart(listener: () => void): void
  onEnd(listener: (result: Partial<BuildResult>) => unknown): void
}
