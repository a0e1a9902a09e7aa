// The first code of every thread and process that is made from a path or an inline function.

import { builtinModules, createRequire, syncBuiltinESMExports } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isMainThread, parentPort } from 'node:worker_threads'
import { builtinModule } from '@taskwire/core/internal-helpers'
import { valuesOfFlag } from '../both/node-flags.js'
import { hasPipes, isGenuineNode } from '../both/node-flavour.js'
import { defineGlobals } from './current.js'
import { boot } from './loading/boot.js'
import { loadBundle } from './loading/load-bundle.js'
import { createNodeLoader } from './loading/node-loader.js'
import type { ImportModule } from './loading/typescript.js'
import { writeOutputAtOnce } from './node-output.js'
import { openPipes } from './node-pipe.js'
import { findScope } from './scope.js'

/** The parameter of the function that the build wraps this file in. */
declare const importModule: ImportModule

const REAL_GLOBALS = ['process', 'console', 'crypto']

/** This code comes by `eval`, which leaves traces that a worker started from a file lacks. */
const removeTracesOfEval = (): void => {
  const names = ['module', 'exports', 'require', '__filename', '__dirname', ...builtinModules]
  for (const name of names)
    if (!REAL_GLOBALS.includes(name)) Reflect.deleteProperty(globalThis, name)
  const evalAt = process.execArgv.lastIndexOf('-e')
  if (evalAt >= 0) process.execArgv.splice(evalAt)
}

const load = createNodeLoader({
  importModule,
  requireModule: (path) => createRequire(path)(path),
  createGlobal: (members) => {
    defineGlobals(members)
    return {
      global: globalThis,
      run: (script) => script.runInThisContext({ displayErrors: false }),
    }
  },
})

if (isGenuineNode && isMainThread) writeOutputAtOnce()

const scope = findScope(true)
if (scope && hasPipes && isMainThread) Object.assign(scope, openPipes())

/** What Node does for a thread that starts from a file, and leaves out for one that starts by `eval`. */
const prepareThread = async (): Promise<void> => {
  // Under --watch, Node's loaders report each file this way.
  if (process.env.WATCH_REPORT_DEPENDENCIES && !process.send) {
    process.send = (message) => parentPort?.postMessage(message) ?? true
  }
  for (const preload of valuesOfFlag('--import')) await importModule(preload)
}

boot(scope, async (entry, tools) => {
  removeTracesOfEval()
  if (isGenuineNode && !isMainThread) await prepareThread()
  if ('url' in entry && entry.url.startsWith('file:')) process.argv[1] = fileURLToPath(entry.url)
  if (tools.workerData !== undefined) {
    // For files that do not import taskwire.
    Reflect.set(builtinModule('worker_threads') as object, 'workerData', tools.workerData)
    syncBuiltinESMExports()
  }
  return 'url' in entry && entry.isBundle ? loadBundle(entry.url, importModule) : load(entry, tools)
})
