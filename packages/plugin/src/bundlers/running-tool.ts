// A project may have its bundler only through another package, as tsdown brings Rolldown. So a tool's
// modules are looked for from the code that has called the plugin.

import { createRequire } from 'node:module'
import { join } from 'node:path'

const FRAME = /(?:\(|at (?:async )?)((?:file:|\/|\w:\\).*?):\d+:\d+\)?$/gm

const callers = new Set<string>()

/** To be called in a hook. */
export const noteCallers = (): void => {
  for (const [, file] of `${new Error().stack}`.matchAll(FRAME))
    if (/node_modules[\\/](rollup|rolldown|vite)[\\/]/.test(file)) callers.add(file)
}

/** The file of a module of the running bundler. */
export const findRunning = (specifier: string): string => {
  const [name] = specifier.split('/')
  const own = [...callers].reverse().filter((file) => file.split(/[\\/]/).includes(name))
  for (const from of [...own, ...callers, join(process.cwd(), 'index.js')]) {
    try {
      return createRequire(from).resolve(specifier)
    } catch {
      // Not from here.
    }
  }
  throw new Error(`taskwire/plugin cannot find ${name}. Install it in this project.`)
}
