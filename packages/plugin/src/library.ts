// Where taskwire is in the user's project.

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

interface Library {
  /** What to import for the functions that generated code calls. */
  helpers: string
  /** The script that browsers start for a source that is not bundled. */
  runtime: string
}

/** The helpers' module, by the package that holds it. */
export const HELPERS = {
  taskwire: 'taskwire/worker/bundled',
  '@taskwire/worker': '@taskwire/worker/bundled',
}

export const findLibrary = (importer: string): Library => {
  const { resolve } = createRequire(importer)
  for (const [name, helpers] of Object.entries(HELPERS)) {
    try {
      const folder = dirname(resolve(`${name}/package.json`))
      return { helpers, runtime: join(folder, 'dist/browser/runtime.js') }
    } catch {
      // The project may have the other one.
    }
  }
  throw new Error(
    `taskwire/plugin needs taskwire or @taskwire/worker where ${importer} can import it. Install one of them.`,
  )
}

/** What names taskwire, or a part of it, in an import. */
export const SPECIFIER = /^(taskwire|@taskwire\/[^/]+)(\/.*)?$/

const readManifest = (file: string): { name?: unknown; exports?: Record<string, Exported> } => {
  try {
    return JSON.parse(readFileSync(file, 'utf8')) ?? {}
  } catch {
    // It is not one of taskwire's.
    return {}
  }
}

type Exported = string | { [condition: string]: Exported } | undefined

/** The file that a build for browsers would take for an import of taskwire. */
export const findBrowserFile = (specifier: string, importer: string): string | undefined => {
  const [, name, path = ''] = SPECIFIER.exec(specifier) ?? []
  const manifest = createRequire(importer).resolve(`${name}/package.json`)
  let exported = readManifest(manifest).exports?.[`.${path}`]
  while (typeof exported === 'object')
    exported = exported.browser ?? exported.module ?? exported.default
  return exported && join(dirname(manifest), exported)
}

export const isLibraryFile = (file: string): boolean => {
  const [, folder] = /^(.*)[\\/]dist[\\/]/.exec(file) ?? []
  return !!folder && SPECIFIER.test(`${readManifest(`${folder}/package.json`).name}`)
}
