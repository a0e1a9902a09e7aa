// Where taskwire is in the user's project.

import { existsSync, readFileSync } from 'node:fs'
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

export const isLibraryFile = (file: string): boolean => {
  const [, folder] = /^(.*)[\\/]dist[\\/]/.exec(file) ?? []
  const manifest = `${folder}/package.json`
  if (!folder || !existsSync(manifest)) return false
  return /^(taskwire$|@taskwire\/)/.test(JSON.parse(readFileSync(manifest, 'utf8')).name)
}
