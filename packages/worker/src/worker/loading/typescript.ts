import { pathToFileURL } from 'node:url'
import { valuesOfFlag } from '../../both/node-flags.js'
import { isGenuineNode } from '../../both/node-flavour.js'
import { createRequire } from './create-require.js'
import { freshUrl } from './roots.js'

export type ImportModule = (url: string) => Promise<object>

interface Tsx {
  register(options?: { namespace: string }): { import(url: string, from: string): Promise<object> }
}

const TYPESCRIPT = /\.[cm]?tsx?$/
const CANNOT_RUN =
  /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING))$/

/** How Node's own type stripping fails to link TypeScript that a JavaScript file imports. */
const CANNOT_LINK = /^Cannot find module .* imported from .*\.[cm]?ts$|does not provide an export/

const loadersOfParent = (): string[] =>
  ['--import', '--loader', '--experimental-loader'].flatMap(valuesOfFlag)

const stripsTypes = (): boolean => isGenuineNode && !!Reflect.get(process.features, 'typescript')

const isTsx = (loader: string): boolean => /(^|\/)tsx($|\/)/.test(loader)

export const runsUnderTsx = (): boolean => loadersOfParent().some(isTsx)

/** The URLs of the two halves of tsx: the one that the parent runs under, or else the project's. */
const findTsx = (path: string): string[] | undefined => {
  const ofParent = loadersOfParent().filter((loader) => loader.startsWith('file:') && isTsx(loader))
  for (const from of [...ofParent, path, `${process.cwd()}/`]) {
    const require = createRequire(from)
    try {
      const manifest = require.resolve('tsx/package.json')
      const { exports } = require(manifest)
      // By hand, since `require.resolve` would pick its CommonJS build, which cannot register.
      return ['./cjs/api', './esm/api'].map(
        (name) => new URL(exports[name].import.default, pathToFileURL(manifest)).href,
      )
    } catch {
      // Not from here.
    }
  }
}

/**
 * Whether tsx should have the first try. Not every Node hands it on to a thread. And Node's own type
 * stripping fails on much that people write, in ways that cannot be told from mistakes.
 */
const needsTsx = (path: string): boolean =>
  isGenuineNode && (runsUnderTsx() || (TYPESCRIPT.test(path) && stripsTypes()))

/** Imports a module, which may be TypeScript or import some. */
export const importAnyModule = async (
  url: string,
  path: string,
  importModule: ImportModule,
): Promise<object> => {
  const importTsx = (urls: string[]): Promise<Tsx[]> =>
    Promise.all(urls.map(importModule)) as Promise<Tsx[]>
  for (const api of await importTsx((needsTsx(path) && findTsx(path)) || [])) api.register()
  try {
    return await importModule(url)
  } catch (cause) {
    const { code = '', message = '' } = Object(cause) as NodeJS.ErrnoException
    const isAboutTypeScript = TYPESCRIPT.test(path) || /TypeScript|\.[cm]?tsx?\b/.test(message)
    const cannotRun = CANNOT_RUN.test(code) && isAboutTypeScript
    const cannotLink = stripsTypes() && !TYPESCRIPT.test(path) && CANNOT_LINK.test(message)
    const urls = (cannotRun || cannotLink) && findTsx(path)
    if (!urls) {
      if (!cannotRun) throw cause
      throw new TypeError(
        'This Node cannot run it as TypeScript. Install tsx, compile the file, or use Node 22.18 or later with syntax that it can strip.',
        { cause },
      )
    }
    const [commonJs, modules] = await importTsx(urls)
    commonJs.register()
    // The failure is cached: for the file itself under its plain URL, and for any that it imports.
    if (!TYPESCRIPT.test(path)) return modules.register({ namespace: 'taskwire' }).import(url, url)
    modules.register()
    return importModule(freshUrl(url))
  }
}
