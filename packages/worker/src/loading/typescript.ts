import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { freshUrl } from './roots.js'

export type ImportModule = (url: string) => Promise<object>

interface Tsx {
  register(): unknown
}

const TYPESCRIPT = /\.[cm]?tsx?$/
const CANNOT_RUN = /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_TYPESCRIPT_SYNTAX)$/

/** The URLs of the two halves of tsx: the one that the parent runs under, or else the project's. */
const findTsx = (path: string): string[] | undefined => {
  const ofParent = process.execArgv.filter((argument) => /^file:.*\/tsx\//.test(argument))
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

/** Imports a module. The parent's loader comes first, but not every Node hands it on to a thread. */
export const importAnyModule = async (
  url: string,
  path: string,
  importModule: ImportModule,
): Promise<object> => {
  try {
    return await importModule(url)
  } catch (cause) {
    if (!TYPESCRIPT.test(path) || !CANNOT_RUN.test(`${(cause as { code?: string })?.code}`))
      throw cause
    const tsx = findTsx(path)
    if (!tsx) {
      throw new TypeError(
        'This Node cannot run it as TypeScript. Install tsx, compile the file, or use Node 22.18 or later with syntax that it can strip.',
        { cause },
      )
    }
    for (const api of tsx) ((await importModule(api)) as Tsx).register()
    // The failure is cached under the plain URL.
    return importModule(freshUrl(url))
  }
}
