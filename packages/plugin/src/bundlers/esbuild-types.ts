// The part of esbuild's API that is used here, so that the build needs no esbuild.

export interface BuildOptions {
  platform?: string
  format?: string
  absWorkingDir?: string
  outdir?: string
  outfile?: string
  assetNames?: string
  write?: boolean
  loader?: Record<string, 'js' | 'jsx' | 'ts' | 'tsx'>
  plugins?: { name: string }[]
  [other: string]: unknown
}

export interface OutputFile {
  path: string
  contents: Uint8Array
}

interface BuildResult {
  outputFiles: OutputFile[]
  metafile: { inputs: object; outputs: Record<string, { entryPoint?: string }> }
}

type OnPath = (
  options: { filter: RegExp; namespace?: string },
  listener: (args: { path: string }) => object | undefined,
) => void

export interface Build {
  initialOptions: BuildOptions
  esbuild: { build(options: BuildOptions): Promise<BuildResult> }
  onResolve: OnPath
  onLoad: OnPath
  onStart(listener: () => void): void
  onEnd(listener: (result: Partial<BuildResult>) => void): void
}
