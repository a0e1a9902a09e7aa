import { readFileSync } from 'node:fs'
import { Parser } from 'acorn'

/** The file's syntax tree, as a module or else as CommonJS. Null if it is neither. */
export const parse = (path) => {
  const source = readFileSync(path, 'utf8')
  for (const sourceType of ['module', 'commonjs']) {
    try {
      return Parser.parse(source, { ecmaVersion: 'latest', sourceType })
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error
    }
  }
  return null
}
