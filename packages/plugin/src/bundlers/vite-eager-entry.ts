// A worker's file that is imported dynamically is a chunk of its own, and costs a round trip.

import { isBuiltin } from 'node:module'
import { isAbsolute } from 'node:path'
import type { PluginContext } from 'rollup'
import { writeEntry, writeStart } from '../generated.js'
import { isLibraryFile } from '../library.js'
import { fileOf } from '../rewrite.js'
import { importPath } from '../worker-file.js'
import { ENTRY_SUFFIX } from './rollup-modules.js'

export const BOOT_QUERY = '?boot'

/** These come in the parent's first message, so a file that may read them has to wait for it. */
const COMES_WITH_START = /\bworker(Data|Id)\b/

const needsStart = async (context: PluginContext, file: string): Promise<boolean> => {
  const ids = new Set([(await context.resolve(file))?.id ?? file])
  for (const id of ids) {
    if (isBuiltin(id) || isLibraryFile(fileOf(id))) continue
    // What is external cannot be read, and might be anything. Rolldown tells nothing of it.
    if (context.getModuleInfo(id)?.isExternal ?? !(isAbsolute(id) || id.startsWith('\0')))
      return true
    const { code, importedIds, dynamicallyImportedIds } = await context.load({
      id,
      resolveDependencies: true,
    })
    // A dynamic import may move some of the file into a chunk that runs before the runtime.
    if (COMES_WITH_START.test(code ?? '') || dynamicallyImportedIds.length) return true
    for (const next of importedIds) ids.add(next)
  }
  return false
}

/** The entry of a worker's bundle, or with `isBoot` the module that it runs before the file. */
export const loadEagerEntry = async (
  context: PluginContext,
  file: string,
  isBoot: boolean,
  isPortable: boolean,
): Promise<string> => {
  if (isBoot) {
    return `export let serve
const loaded = new Promise((resolve) => { serve = resolve })
${writeStart('() => loaded', file, isPortable)}`
  }
  if (await needsStart(context, file).catch(() => true)) return writeEntry(file, { isPortable })
  return `import { serve } from ${JSON.stringify(file + ENTRY_SUFFIX + BOOT_QUERY)}
import * as api from ${JSON.stringify(importPath(file, file))}
serve(api)
`
}
