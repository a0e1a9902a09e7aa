// What Jest and Vitest change about the program around a worker, undone.

import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { builtinModule } from '@taskwire/core/internal-helpers'

interface UnderVitest {
  __vitest_worker__?: { config?: { root?: string } }
  location?: { origin: string }
}

/**
 * With a DOM, Vitest rewrites `new URL('./worker.js', import.meta.url)` as for a page, to an address
 * that nothing serves. This gives the file's URL back, and leaves any other as it is.
 */
export const fromVitestUrl = (given: string | URL): string | URL => {
  const href = `${given}`
  const { __vitest_worker__: vitest, location } = globalThis as UnderVitest
  if (!vitest || !location || !href.startsWith(`${location.origin}/`)) return given
  const { pathname } = new URL(href)
  const path = pathname.startsWith('/@fs/')
    ? fileURLToPath(`file://${pathname.slice('/@fs'.length)}`)
    : join(vitest.config?.root ?? process.cwd(), decodeURIComponent(pathname))
  return pathToFileURL(path).href
}

/** What `fork()` hands on. Jest gives a test a copy of `process`, and so of its environment. */
export const realEnvironment = (): NodeJS.ProcessEnv =>
  process.env.JEST_WORKER_ID
    ? (builtinModule('vm') as typeof import('node:vm')).runInThisContext('process.env')
    : process.env

/** A program that a test starts has Jest's variable too, but its own `process`. */
export const isUnderJest = (): boolean => realEnvironment() !== process.env
