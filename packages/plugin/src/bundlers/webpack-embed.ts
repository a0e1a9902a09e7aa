import { embed, GIVE_REQUIRE } from '../embed.js'
import { isBuilt, writeServe } from '../generated.js'
import type { LoaderContext } from './webpack-types.js'

const FILE = 'taskwire-embedded.js'
const EXPORTS = 'taskwireWorker'

/** Bundles the loader's file with a child compiler, and gives the module that holds it. */
export const loadEmbedded = (context: LoaderContext): Promise<string> => {
  const { resourcePath: file, _compilation: compilation, _compiler: compiler } = context
  const { EntryPlugin, library, node } = compiler.webpack
  const isForNode = compiler.options.externalsPresets.node
  const child = compilation.createChildCompiler(
    `taskwire ${file}`,
    {
      filename: FILE,
      module: false,
      iife: true,
      chunkFormat: false,
      publicPath: '',
      workerPublicPath: '',
      library: { type: 'var', name: EXPORTS },
    },
    [
      new library.EnableLibraryPlugin('var'),
      ...(isForNode ? [new node.NodeTargetPlugin()] : []),
      new EntryPlugin(context.context, file, {
        name: 'worker',
        chunkLoading: false,
        asyncChunks: false,
      }),
    ],
  )
  return new Promise((resolve, reject) =>
    child.compile((error, built) => {
      const failure = error ?? built.errors[0]
      if (failure) return reject(failure)
      for (const dependency of built.fileDependencies) context.addDependency(dependency)
      for (const warning of built.warnings) context.emitWarning(warning)
      const names = built.getAssets().map(({ name }) => name)
      const code = `${built.getAsset(FILE).source.source()}`.replace(
        /^\/\/# sourceMappingURL=.*/m,
        '',
      )
      const worker = {
        text: `${isForNode ? GIVE_REQUIRE : ''}${code}\n;${isBuilt(file) ? '' : writeServe(EXPORTS)}`,
        imports: [],
        laterImports: [],
        hasAssets: names.some((name) => !name.startsWith(FILE)),
      }
      resolve(embed(file, worker, (message) => context.emitWarning(new Error(message))))
    }),
  )
}
