// What is the same in every bundler about a worker that is embedded.

import { readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { basename } from 'node:path'
import { GIVE_REQUIRE, writeTextSource } from './generated.js'
import { isLibraryFile } from './library.js'
import { isIgnored } from './warnings.js'
import { isFile } from './worker-file.js'

/** A worker, bundled into one ES module. */
export interface Embedded {
  text: string
  /** The files that it was made of. */
  files: string[]
  /** What it still imports. */
  imports: string[]
  /** What it may still `require`, or import later. */
  laterImports: string[]
  callsRequire: boolean
  /** Whether its build made other files too. */
  hasAssets: boolean
  /** Whether it starts workers, with taskwire's build for browsers, in a build that may run on Node. */
  cannotNest?: boolean
  /** A module that it imports dynamically, and that now acts as soon as the worker starts. */
  runsEarly?: string
}

const FILE_BESIDE_IT = /new URL\([^()]*import\.meta\.url|__VITE_(WORKER_)?ASSET__/
const OWN_PATH =
  /\b__(dir|file)name\b|\bimport\.meta\.(dirname|filename|resolve|(?<!new URL\([^()]*)url)\b/

/** Text has no path. Many packages ask for theirs and never need it, so Node's own stands in. */
const GIVE_PATH = `{const{getBuiltinModule:get,execPath:file}=globalThis.process??{};if(get){
  globalThis.__filename??=file;globalThis.__dirname??=get('path').dirname(file);
  for(const[key,value]of[['url',get('url').pathToFileURL(file).href],['filename',file],['dirname',__dirname]])
    Reflect.set(import.meta,key,value)}}`.replace(/\n */g, '')

export const cannotStartItself = (file: string): Error =>
  new Error(
    `The worker ${file} starts itself, which this build cannot bundle. Move the code that starts it to a file that it does not import.`,
  )

const leftOut = (names: string[]): string | undefined => {
  const name = names.find((other) => !isBuiltin(other))
  return (
    name &&
    `imports "${name}", which this build leaves external, and an embedded worker has nowhere to load it from. Have the bundler include it, or turn embed off.`
  )
}

const asksForPath = (file: string): boolean =>
  /^[^\0]*\.[cm]?[jt]sx?$/.test(file) &&
  isFile(file) &&
  OWN_PATH.test(readFileSync(file, 'utf8')) &&
  !isLibraryFile(file)

/** What may keep the worker from working. */
const doubtsOf = (worker: Embedded): unknown[] => {
  const asker = worker.files.find(asksForPath)
  return [
    leftOut(worker.laterImports),
    (worker.hasAssets || FILE_BESIDE_IT.test(worker.text)) &&
      "names another file by its URL, and has no address to find it from. Import that file's content, pass its URL as workerData, or turn embed off.",
    asker &&
      `has no path of its own, and ${asker} asks for one. If it looks for files or packages from there, turn embed off.`,
    worker.cannotNest &&
      'starts workers of its own, which will work only in browsers, since this build leaves taskwire external. Have the bundler include taskwire, or turn embed off.',
    worker.runsEarly &&
      `runs ${worker.runsEarly} at its start, since Rollup cannot keep a dynamic import for later in one file. Move that module's work into a function, or turn embed off.`,
  ]
}

/** The module that holds the worker, once it is seen to need nothing else. */
export const embed = (file: string, worker: Embedded, warn: (message: string) => void): string => {
  const fatal = leftOut(worker.imports)
  if (fatal) throw new Error(`The embedded worker ${file} ${fatal}`)
  for (const doubt of isIgnored(file) ? [] : doubtsOf(worker).filter(Boolean))
    warn(
      `The embedded worker ${file} ${doubt} If all is well, add the comment taskwire-ignore to it.`,
    )
  const text = worker.text.replace(/^#!.*/, '')
  const start = (worker.callsRequire ? GIVE_REQUIRE : '') + (OWN_PATH.test(text) ? GIVE_PATH : '')
  // Without a name, each frame of a stack would hold the whole text. Without the last line's end,
  // Deno would take that name's extension for the text's.
  return writeTextSource(file, `${start}${text}\n//# sourceURL=${encodeURI(basename(file))}\n`)
}
