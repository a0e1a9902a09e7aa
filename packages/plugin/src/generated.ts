// The modules that the plugin writes. Each stands beside a worker's file.

import { readFileSync } from 'node:fs'
import { findLibrary } from './library.js'
import { importPath } from './worker-file.js'

const SERVE = "globalThis[Symbol.for('taskwire.bundle')]"
const SERVES = /globalThis\[[^[\]]*Symbol\.for\(["'`]taskwire\.bundle["'`]\)\s*\]/

/** For an ES module in which a bundler has left calls of `require` for Node's own modules. */
export const GIVE_REQUIRE = 'globalThis.require??=globalThis.process?.getBuiltinModule;'

/** A CommonJS file's own URL. Not by `require`, which Rolldown garbles here and tsup may not have yet. */
export const URL_IN_COMMONJS = "process.getBuiltinModule('url').pathToFileURL(__filename)"

/** Whether the plugin has built this file before, as the worker of a library. */
export const isBuilt = (file: string): boolean => SERVES.test(readFileSync(file, 'utf8'))

/** Whether the plugin has put the text of a worker into `code`. */
export const hasEmbedded = (code: string): boolean =>
  /Symbol\.for\(\\?["'`]taskwire\.bundle/.test(code)

export const importHelper = (name: string, file: string): string =>
  `import { ${name} } from ${JSON.stringify(findLibrary(file).helpers)}`

/**
 * Starts the runtime, and has it call the function whose code is `load`.
 * @param isPortable Whether it may be run on Node even though it is built for browsers.
 */
export const writeStart = (load: string, file: string, isPortable: boolean): string => {
  // Vite's dev server runs a library's entry once more if another of its chunks imports it.
  const start = isPortable
    ? `(${SERVE} ?? serveBundle)(${load})\n${SERVE} = () => {}`
    : `serveBundle(${load})`
  return `${importHelper('serveBundle', file)};\n${start}\n`
}

/** The entry of a worker's bundle. The file runs once `self` and `workerData` are set. */
export const writeEntry = (file: string, { neighbour = file, isPortable = true } = {}): string => {
  const path = JSON.stringify(importPath(neighbour, file))
  return writeStart(`() => import(/* webpackMode: "eager" */ ${path})`, neighbour, isPortable)
}

/** Hands the variable `name` to the runtime as the worker's exports. */
export const writeServe = (name: string): string => `${SERVE}(async () => ${name})`

/** The entry of an embedded worker. Its runtime is up before it is loaded, so the file may run at once. */
export const writeEmbeddedEntry = (file: string): string =>
  `import * as api from ${JSON.stringify(importPath(file, file))}\n${writeServe('api')}`

/** Makes the source of the bundle at `url`, in the one form that an app's bundler follows by itself. */
export const writeUrlSource = (file: string, url: string): string =>
  `${importHelper('fromWorkerCall', file)}
export default () => fromWorkerCall(globalThis, () => new Worker(${url}, { type: 'module' }))
`

/** Makes the source of an embedded worker. */
export const writeTextSource = (file: string, text: string): string =>
  `${importHelper('fromText', file)}
export default () => fromText(${JSON.stringify(text)})
`
