import { readFileSync, statSync } from 'node:fs'
import { dirname, extname, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { isNamed, parseScript, placesIn } from './syntax.js'

/** TypeScript names a file by what it compiles to. */
const SOURCES: Record<string, string[] | undefined> = {
  '.js': ['.ts', '.tsx', '.jsx'],
  '.jsx': ['.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
  '.ts': ['.js'],
}

export const importPath = (importer: string, file: string): string =>
  relative(dirname(importer), file)
    .replaceAll('\\', '/')
    .replace(/^(?!\.\.\/)/, './')

export const isFile = (path: string): boolean =>
  !!statSync(path, { throwIfNoEntry: false })?.isFile()

export const isInstalled = (file: string): boolean => /[\\/]node_modules[\\/]/.test(file)

/** Whether `path` names what a server has, and no file of the project. */
export const isAddress = (path: string): boolean => path.startsWith('/') || URL.canParse(path)

/** The file that `new URL(path, import.meta.url)` means in `importer`, if it means one of the project. */
export const findWorkerFile = (path: string, importer: string): string | undefined => {
  if (isAddress(path)) return undefined
  const named = fileURLToPath(new URL(path, pathToFileURL(importer)))
  const extension = extname(named)
  const stem = named.slice(0, named.length - extension.length)
  const file = [extension, ...(SOURCES[extension] ?? [])].map((other) => stem + other).find(isFile)
  // Without the dot it may be an alias, which the bundler knows.
  if (file || !path.startsWith('.')) return file
  throw new Error(
    `${importer} names the worker ${path}, but there is no file ${named}. Correct the path.`,
  )
}

/** The API of a classic script is its globals, which a bundler would hide. */
export const isClassicScript = (file: string): boolean => {
  if (extname(file) !== '.js') return false
  const program = parseScript(readFileSync(file, 'utf8'), file)
  return (
    program?.sourceType === 'script' &&
    !placesIn(program).some(({ node }) =>
      ['exports', 'require'].some((name) => isNamed(node, name)),
    )
  )
}
