// What workers need of a webpack build for Node, and do not get in that of Next.js.

interface Chunk {
  files: Set<string>
  auxiliaryFiles: Set<string>
  getAllReferencedAsyncEntrypoints(): Set<Entrypoint>
  getAllReferencedChunks(): Set<Chunk>
}

interface Entrypoint {
  getEntrypointChunk(): Chunk
}

interface Hook<Argument> {
  tap(name: string, listener: (argument: Argument) => unknown): void
}

interface Compilation {
  entrypoints: Map<string, Entrypoint>
  hooks: { processAssets: Hook<void> }
}

/** The part of webpack's compiler that is used here, so that the build needs no webpack. */
export interface Compiler {
  options: {
    mode?: string
    externalsPresets: { node?: boolean }
    module: { rules: object[]; parser: { javascript?: { worker?: boolean | string[] } } }
    output: { workerPublicPath?: string }
  }
  hooks: { environment: Hook<void>; thisCompilation: Hook<Compilation> }
}

const workerFilesOf = (chunk: Chunk): string[] =>
  [...chunk.getAllReferencedAsyncEntrypoints()]
    .flatMap((worker) => [...worker.getEntrypointChunk().getAllReferencedChunks()])
    .flatMap(({ files, auxiliaryFiles }) => [...files, ...auxiliaryFiles])

export const configureForNode = ({ options, hooks }: Compiler): void => {
  // `publicPath` is where browsers find files. On Node they are beside the bundle.
  options.output.workerPublicPath ||= './'
  // Standalone output holds only the files that an entry's chunks claim.
  hooks.thisCompilation.tap('taskwire', (compilation) =>
    compilation.hooks.processAssets.tap('taskwire', () => {
      for (const entrypoint of compilation.entrypoints.values()) {
        const chunk = entrypoint.getEntrypointChunk()
        for (const file of workerFilesOf(chunk)) chunk.auxiliaryFiles.add(file)
      }
    }),
  )
}
