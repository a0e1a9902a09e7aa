import * as vm from 'node:vm'
import { isGenuineNode } from '../../both/node-flavour.js'
import { compile } from './compile.js'

interface Compilable {
  exports: unknown
  _compile(code: string, path: string): void
}

/** The value of an expression that stands in no file. Its `import()` starts from the working directory. */
export const evaluate = (
  expression: string,
  path = `${process.cwd()}/[inline]`,
): CallableFunction => {
  if (!isGenuineNode) return compile(expression, path).runInThisContext()
  // Node warns of an `import()` in a script, but not in a module. Jest hides the real class.
  const Module = vm.runInThisContext("process.getBuiltinModule('module')")
  const module: Compilable = new Module(path)
  module._compile(`module.exports=${expression}`, path)
  return module.exports as CallableFunction
}
