// The ids of the modules that the plugin writes, in Rollup and in what is built on it.

import { existsSync } from 'node:fs'
import { isBuilt } from '../generated.js'
import { fileOf, type Scope } from '../rewrite.js'
import { importPath } from '../worker-file.js'

/** Not queries, which Vite drops from a worker's entry. */
export const ENTRY_SUFFIX = '.taskwire.js'
const SOURCE_SUFFIX = '.taskwire-source.js'

export const GENERATED = /^(.*)\.taskwire(-source)?\.js(\?.*)?$/s

interface Generated {
  /** The worker's file. */
  file: string
  isSource: boolean
  query: string
}

/** What `id` stands for, unless it is a user's file that happens to have such a name. */
export const parseId = (id: string): Generated | undefined => {
  const [, file, source, query = ''] = GENERATED.exec(id) ?? []
  const isGenerated = file && existsSync(file) && !existsSync(fileOf(id))
  return isGenerated ? { file, isSource: !!source, query } : undefined
}

export const entryOf = (file: string): string => (isBuilt(file) ? file : file + ENTRY_SUFFIX)

/** A module of its own makes each source, since the importer may have a `Worker` that is not the platform's. */
export const callSource = (file: string, scope: Scope): string =>
  `${scope.importDefault(importPath(scope.importer, file) + SOURCE_SUFFIX)}()`
