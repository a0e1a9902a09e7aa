// What workers need of a webpack build for Node, and do not get in that of Next.js.

import type { Chunk, Compiler } from './webpack-types.js'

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
