// Jest has a module system of its own, whose `require.cache` is a dummy.

import { fileURLToPath } from 'node:url'
import * as vm from 'node:vm'
import { isUnderJest } from '../../parent/test-runners.js'
import { createRequire } from './create-require.js'
import type { Realm } from './node-loader.js'
import type { ImportModule } from './typescript.js'

/** Jest's `require` answers this itself, so it need not be installed. */
const JEST_GLOBALS = '@jest/globals'

const requireModule = (path: string): unknown => {
  const load = createRequire(path)
  let exports: unknown
  load(JEST_GLOBALS).jest.isolateModules(() => {
    exports = load(path)
  })
  return exports
}

const importThroughJest = async (importModule: ImportModule, url: string): Promise<object> => {
  // Jest has `import()` only with --experimental-vm-modules.
  const canImport = !!vm.SourceTextModule
  const cure = "Give Jest a transform that makes it CommonJS, or use the backend 'thread'."
  if (!url.startsWith('file:')) {
    if (canImport) return importModule(url)
    throw new TypeError("Jest loads only files. Use the backend 'thread'.")
  }
  try {
    return requireModule(fileURLToPath(url)) as object
  } catch (cause) {
    const { name, code } = Object(cause)
    if (name !== 'SyntaxError' && code !== 'ERR_REQUIRE_ESM') throw cause
    if (canImport) return importModule(url)
    throw new TypeError(`On the backend 'local' Jest loads the file, and could not. ${cure}`, {
      cause,
    })
  }
}

/** Loads through Jest, so that its transforms and its coverage apply. Nothing, outside Jest. */
export const findJestRealm = (importModule: ImportModule): Partial<Realm> =>
  isUnderJest()
    ? { requireModule, importModule: (url) => importThroughJest(importModule, url) }
    : {}
