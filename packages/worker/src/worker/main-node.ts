// The first code of every thread and process that is made from a path or an inline function.

import { builtinModules, createRequire, syncBuiltinESMExports } from 'node:module'
import { fileURLToPath } from 'node:url'
import { isMainThread, parentPort } from 'node:worker_threads'
import { builtinModule } from '@taskwire/core/internal-helpers'
import { hasPipes, isGenuineNode } from '../both/node-flavour.js'
import { defineGlobals } from './current.js'
import { boot } from './loading/boot.js'
import { evaluate } from './loading/evaluate.js'
import { loadBundle } from './loading/load-bundle.js'
import { createNodeLoader } from './loading/node-loader.js'
import type { ImportModule } from './loading/typescript.js'
import { writeOutputAtOnce } from './node-output.js'
import { openPipes } from './node-pipe.js'
import { findScope } from './scope.js'

/** The parameter of the function that the build wraps this file in. */
declare const importModule: ImportModule

const REAL_GLOBALS = ['process', 'console', 'crypto']

/** A process gets this code by `-e`, which leaves traces that one started from a file lacks. */
const removeTracesOfEval = (): void => {
  // Node's are getters. A preload may have its own value by such a name.
  const isLazy = (name: string): boolean =>
    !REAL_GLOBALS.includes(name) && !!Object.getOwnPropertyDescriptor(globalThis, name)?.get
  for (const name of [
    'module',
    'exports',
    'require',
    '__filename',
    '__dirname',
    ...builtinModules.filter(isLazy),
  ])
    Reflect.deleteProperty(globalThis, name)
  const evalAt = process.execArgv.lastIndexOf('-e')
  if (evalAt >= 0) process.execArgv.splice(evalAt)
}

const load = createNodeLoader({
  // A thread's first module is a `data:` URL, from which no package can be found.
  importModule: (url) =>
    (isMainThread || URL.canParse(url) ? importModule : evaluate('url=>import(url)'))(url),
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

boot(scope, async (entry, tools) => {
  const isNodeThread = isGenuineNode && !isMainThread
  if (!isNodeThread) removeTracesOfEval()
  else if (process.env.WATCH_REPORT_DEPENDENCIES) {
    // Under --watch, Node's loaders report each file this way.
    process.send ??= (message) => parentPort?.postMessage(message) ?? true
  }
  if ('url' in entry && entry.url.startsWith('file:')) process.argv[1] = fileURLToPath(entry.url)
  if (tools.workerData !== undefined) {
    // For files that do not import taskwire.
    Reflect.set(builtinModule('worker_threads') as object, 'workerData', tools.workerData)
    syncBuiltinESMExports()
  }
  return 'url' in entry && entry.isBundle ? loadBundle(entry.url, importModule) : load(entry, tools)
})
