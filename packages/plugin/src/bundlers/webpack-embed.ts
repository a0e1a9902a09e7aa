import { promisify } from 'node:util'
import { cannotStartItself, embed } from '../embed.js'
import { isBuilt, writeServe } from '../generated.js'
import type { Compiler, LoaderContext } from './webpack-types.js'

const FILE = 'taskwire-embedded.js'
const EXPORTS = 'taskwireWorker'

const isInside = (compiler: Compiler | undefined, name: string): boolean =>
  !!compiler && (compiler.name === name || isInside(compiler.parentCompilation?.compiler, name))

/** Bundles the loader's file with a child compiler, and gives the module that holds it. */
export const loadEmbedded = async (context: LoaderContext): Promise<string> => {
  const { resourcePath: file, _compilation: compilation, _compiler: compiler } = context
  const { EntryPlugin, library, node } = compiler.webpack
  const isForNode = compiler.options.externalsPresets.node
  const childName = `taskwire ${file}`
  if (isInside(compiler, childName)) throw cannotStartItself(file)
  const child = compilation.createChildCompiler(
    childName,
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
  const built = await promisify(child.compile.bind(child))()
  // Even if it has failed, so that a watcher builds again when the fault is mended.
  for (const path of built.fileDependencies) context.addDependency(path)
  for (const path of built.missingDependencies) context.addMissingDependency(path)
  if (built.errors.length) throw built.errors[0]
  for (const warning of built.warnings) context.emitWarning(warning)
  const code = `${built.getAsset(FILE).source.source()}`.replace(/^\/\/# sourceMappingURL=.*/m, '')
  const worker = {
    text: `${code}\n;${isBuilt(file) ? '' : writeServe(EXPORTS)}`,
    files: [...built.fileDependencies],
    callsRequire: !!isForNode,
    imports: [],
    laterImports: [],
    hasAssets: built.getAssets().some(({ name }) => !name.startsWith(FILE)),
  }
  return embed(file, worker, (message) => context.emitWarning(new Error(message)))
}
