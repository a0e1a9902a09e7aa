// A worker from another origin is started by a `blob:` script. webpack takes that for the worker's own
// address, and would look for its chunks on the page's origin.

import type { Compiler } from './webpack-types.js'

/** A stack is the one place where a script can read its own URL. `path` ends in the way up to the root. */
const correct = (
  path: string,
): string => `if (self.importScripts && location.protocol === 'blob:') {
  var taskwireScript = /https?:\\/\\/.*?(?=:\\d+:\\d+)/.exec(new Error().stack);
  if (taskwireScript) ${path} = new URL('./' + ${path}.slice(location.origin.length + 1), taskwireScript[0]).href;
}`

export const findChunksOnCdn = ({ hooks, options, webpack }: Compiler): void => {
  const { RuntimeGlobals, RuntimeModule } = webpack
  if (options.output.publicPath !== 'auto' || options.output.module) return
  class WorkerPublicPath extends RuntimeModule {
    generate(): string {
      return correct(RuntimeGlobals.publicPath)
    }
  }
  hooks.thisCompilation.tap('taskwire', (compilation) =>
    compilation.hooks.runtimeRequirementInTree
      .for(RuntimeGlobals.publicPath)
      .tap({ name: 'taskwire', stage: -1 }, (chunk) => {
        if (chunk.getEntryOptions()?.chunkLoading !== 'import-scripts') return
        const module = new WorkerPublicPath('taskwire public path', RuntimeModule.STAGE_ATTACH)
        compilation.addRuntimeModule(chunk, module)
      }),
  )
}
