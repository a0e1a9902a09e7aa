import { tagOf } from '@taskwire/core/internal-helpers'
import { vouchFor } from '../../both/trusted-types.js'
import { defineGlobals } from '../current.js'
import type { Loader } from '../types.js'
import { loadBundle } from './load-bundle.js'
import { captureGlobals, rootsOfCommonJs, rootsOfModule } from './roots.js'
import { importModule, loadInline } from './web-modules.js'

interface ScriptGlobals {
  importScripts(...urls: string[]): void
  module?: { exports: unknown }
  exports?: unknown
}

const global = globalThis as unknown as ScriptGlobals
const ALWAYS_MODULE = /\.(mjs|m?tsx?|jsx)([?#]|$)/

const withoutCommonJs = (run: () => void): void => {
  const { module, exports } = global
  global.module = global.exports = undefined
  try {
    run()
  } finally {
    Object.assign(global, { module, exports })
  }
}

/** The worker's own script is taskwire's, but relative URLs should start from the user's file. */
const moveLocation = (url: string): void => {
  if (!/^(https?|file):/.test(url)) return
  const { importScripts, fetch } = global as ScriptGlobals & typeof globalThis
  // What the file's own policy has made stays trusted, and nothing else becomes so.
  const locate = (other: string): string => {
    const { href } = new URL(other, url)
    return tagOf(other) === 'TrustedScriptURL' ? vouchFor(href) : href
  }
  defineGlobals({
    location: new URL(url),
    // A library that it loads is to define its global, not to fill the script's exports.
    importScripts: (...urls: string[]) => withoutCommonJs(() => importScripts(...urls.map(locate))),
    fetch: (input: RequestInfo | URL, init?: RequestInit) =>
      fetch(typeof input === 'string' ? new URL(input, url) : input, init),
  })
}

const runScript = (run: () => void): object[] | Promise<object[]> => {
  const exports = {}
  const module = { exports }
  defineGlobals({ module, exports })
  try {
    const declared = captureGlobals(run, false)
    const isCommonJs = module.exports !== exports || Object.keys(exports).length > 0
    return isCommonJs ? rootsOfCommonJs(module.exports) : [declared]
  } finally {
    if (module.exports === exports && !Object.keys(exports).length) {
      global.module = global.exports = undefined
    }
  }
}

/** Whether the script never ran, and might be a module. One of another origin only says "network". */
const didNotParse = (error: unknown): boolean =>
  (error instanceof SyntaxError && !/JSON|regular expression/i.test(error.message)) ||
  (error as Error | undefined)?.name === 'NetworkError'

const canImportScripts = (): boolean => {
  try {
    global.importScripts()
    return true
  } catch {
    return false
  }
}

export const loadInBrowser: Loader = async (entry, tools) => {
  if (!('url' in entry)) return loadInline(entry, tools)
  const { url, type } = entry
  // An embedded worker: this very script, with the URL of the worker's bundle as its fragment.
  if (entry.isBundle) return loadBundle(url.split('#')[1], importModule)
  const { importScripts } = global
  moveLocation(url)
  if (type === 'classic' || (!type && !ALWAYS_MODULE.test(url) && canImportScripts())) {
    try {
      return runScript(() => importScripts(vouchFor(url)))
    } catch (error) {
      const isAboutAnotherFile =
        (error as Error)?.name === 'NetworkError' &&
        /https?:/.test(`${error}`) &&
        !`${error}`.includes(url)
      if (type || !didNotParse(error) || isAboutAnotherFile) throw error
    }
  }
  return rootsOfModule(await importModule(url))
}
