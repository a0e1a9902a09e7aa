import { existsSync, statSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { extname, isAbsolute, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { createRequire } from '../worker/loading/create-require.js'
import { runsUnderTsx } from '../worker/loading/typescript.js'

/** What a compiler makes of a file, or made it from. */
const SIBLINGS: Record<string, string[] | undefined> = {
  '.ts': ['.js'],
  '.tsx': ['.js', '.jsx'],
  '.mts': ['.mjs'],
  '.cts': ['.cjs'],
  '.js': ['.ts', '.tsx', '.jsx'],
  '.jsx': ['.js', '.tsx'],
  '.mjs': ['.mts'],
  '.cjs': ['.cts'],
}

const isTypeScript = (extension: string): boolean => extension.includes('ts')

/** The URL if its file exists, or else that of the file's compiled or source sibling. */
const findFile = (href: string): string | undefined => {
  const url = new URL(href)
  const extension = extname(url.pathname)
  const stem = url.pathname.slice(0, url.pathname.length - extension.length)
  const siblings = SIBLINGS[extension] ?? []
  // Like tsx itself, which passes over what an earlier `tsc` has left beside the source.
  const sources = extension.endsWith('js') && runsUnderTsx() ? siblings.filter(isTypeScript) : []
  for (const other of [...sources, extension, ...siblings]) {
    url.pathname = stem + other
    if (existsSync(url)) return url.href
  }
}

/** A package is looked for from the working directory, and then from the program's own file. */
const findPackage = (name: string): string | undefined => {
  for (const from of ['index.js', process.argv[1] ?? 'index.js']) {
    try {
      return pathToFileURL(createRequire(resolve(from)).resolve(name)).href
    } catch (error) {
      // It can only be imported, and only the worker can resolve it so.
      if ((error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED') return name
    }
  }
}

/** What a worker is to import. If nothing is found, its start fails with the name that was given. */
export const locate = (location: string | URL): string => {
  const text = `${location}`
  const isUrl = typeof location !== 'string' || /^(file|data|node):/.test(text)
  const url = isUrl ? text : pathToFileURL(text).href
  if (!url.startsWith('file:')) return url
  const file = findFile(url)
  if (isUrl || text.startsWith('.') || isAbsolute(text) || (file && !isFolder(file)))
    return file ?? url
  return (isBuiltin(text) ? `node:${text}` : findPackage(text)) ?? url
}

const isFolder = (url: string): boolean => statSync(fileURLToPath(url)).isDirectory()
