// Vite looks for a page's packages before it serves it, and reloads the page for any that it missed.

import { fileOf, MENTIONS_TASKWIRE, rewrite, type Target } from '../rewrite.js'
import { importPath } from '../worker-file.js'

const AS_IMPORT: Target = {
  isBrowser: false,
  isDev: true,
  leavesBuilt: true,
  copy: () => 'undefined',
  warn: () => undefined,
  bundle: (file, scope) => scope.importDefault(importPath(scope.importer, file)),
}

/** Leads that search into each worker's file. Vite runs it on the packages that it finds, too. */
export const scanWorkers = {
  name: 'taskwire-scan',
  transform: (code: string, id: string): string | undefined => {
    if (!MENTIONS_TASKWIRE.test(code) || id.includes('/node_modules/')) return undefined
    try {
      return rewrite(code, fileOf(id).replace(/^virtual-module:/, ''), AS_IMPORT)?.code
    } catch {
      // The dev server reports it when it serves the module.
      return undefined
    }
  },
}
