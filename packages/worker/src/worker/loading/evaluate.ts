import * as vm from 'node:vm'
import { isGenuineNode } from '../../both/node-flavour.js'
import { compile } from './compile.js'

interface Compilable {
  exports: unknown
  _compile(code: string, path: string): void
}

/** Where code that stands in no file is taken to be, so that it imports from the working directory. */
export const inlinePath = (): string => `${process.cwd()}/[inline]`

/** The value of an expression at `inlinePath`. */
export const evaluate = (expression: string): CallableFunction => {
  const path = inlinePath()
  if (!isGenuineNode) return compile(expression, path).runInThisContext()
  // Node warns of an `import()` in a script, but not in a module. Jest hides the real class.
  const Module = vm.runInThisContext("process.getBuiltinModule('module')")
  const module: Compilable = new Module(path)
  module._compile(`module.exports=${expression}`, path)
  return module.exports as CallableFunction
}
