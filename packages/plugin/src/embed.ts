// What is the same in every bundler about a worker that is embedded.

import { isBuiltin } from 'node:module'
import { basename } from 'node:path'
import { writeTextSource } from './generated.js'

/** A worker, bundled into one ES module. */
export interface Embedded {
  text: string
  /** What it still imports. */
  imports: string[]
  /** What it may still `require`, or import later. */
  laterImports: string[]
  /** Whether its build made other files too. */
  hasAssets?: boolean
  /** Whether it starts workers, with taskwire's build for browsers, in a build that may run on Node. */
  cannotNest?: boolean
}

const FILE_BESIDE_IT = /new URL\([^()]*import\.meta\.url|__VITE_(WORKER_)?ASSET__/

/** Text has no address, but CommonJS that is bundled for Node makes its `require` from one. */
const GIVE_ADDRESS =
  "globalThis.process?.getBuiltinModule&&Reflect.set(import.meta,'url',process.getBuiltinModule('url').pathToFileURL(process.execPath).href);"

/** For bundlers that leave calls of `require` for Node's own modules. */
export const GIVE_REQUIRE = 'var require=globalThis.process?.getBuiltinModule;'

export const cannotStartItself = (file: string): Error =>
  new Error(
    `The worker ${file} starts itself, which this build cannot bundle. Move the code that starts it to a file that it does not import.`,
  )

/** The module that holds the worker, once it is seen to need nothing else. */
export const embed = (file: string, worker: Embedded, warn: (message: string) => void): string => {
  const leftOut = (names: string[]): string | undefined => {
    const name = names.find((other) => !isBuiltin(other))
    return (
      name &&
      `The embedded worker ${file} imports "${name}", which this build leaves external, and an embedded worker has nowhere to load it from. Have the bundler include it, or turn embed off.`
    )
  }
  const [fatal, possible] = [worker.imports, worker.laterImports].map(leftOut)
  if (fatal) throw new Error(fatal)
  if (possible) warn(possible)
  if (worker.hasAssets || FILE_BESIDE_IT.test(worker.text)) {
    warn(
      `The embedded worker ${file} names another file by its URL, and has no address to find it from. Import that file's content, pass its URL as workerData, or turn embed off.`,
    )
  }
  if (worker.cannotNest) {
    warn(
      `The embedded worker ${file} starts workers of its own, which will work only in browsers, since this build leaves taskwire external. Have the bundler include taskwire, or turn embed off.`,
    )
  }
  const text = worker.text.replace(/^#!.*/, '')
  const start = text.includes('import.meta.url') ? GIVE_ADDRESS : ''
  // Without a name, each frame of a stack would hold the whole text.
  return writeTextSource(file, `${start}${text}\n//# sourceURL=${encodeURI(basename(file))}`)
}
