import { existsSync } from 'node:fs'
import * as modules from 'node:module'
import { pathToFileURL } from 'node:url'
import { createRequire } from './create-require.js'

/**
 * Turns on Yarn's Plug'n'Play, as the parent has. An editor does that by hand, where `yarn node` gives
 * flags that a worker inherits.
 */
export const usePlugAndPlay = (path: string): void => {
  createRequire(path)(path).setup()
  const loader = new URL('.pnp.loader.mjs', pathToFileURL(path))
  if (existsSync(loader)) modules.register(loader)
}
