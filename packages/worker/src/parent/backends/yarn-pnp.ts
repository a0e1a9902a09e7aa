import { existsSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { builtinModule } from '@taskwire/core/internal-helpers'
import type { Entry } from '../../both/topics.js'
import type { StartOptions } from '../options.js'

/** What Yarn's Plug'n'Play adds to `node:module`. */
interface Yarn {
  findPnpApi?(from: string | URL): { resolveRequest(name: string, from: null): string } | null
}

/**
 * `yarn node` turns on Plug'n'Play by NODE_OPTIONS, which a worker inherits. An editor turns it on by
 * hand, so its workers have to be given those flags.
 */
export const envWithPlugAndPlay = (
  entry: Entry,
  { env: given }: StartOptions,
): StartOptions['env'] => {
  const env = given ?? process.env
  if (typeof env === 'symbol' || env.NODE_OPTIONS?.includes('.pnp.')) return given
  const isFile = 'url' in entry && entry.url.startsWith('file:')
  const api = builtinModule<Yarn>('module')
    ?.findPnpApi?.(isFile ? new URL(entry.url) : `${process.cwd()}/`)
    ?.resolveRequest('pnpapi', null)
  if (!api) return given
  const flags = ['--require', JSON.stringify(api)]
  const loader = new URL('.pnp.loader.mjs', pathToFileURL(api))
  // Unlike --experimental-loader, this prints no warning.
  const register = `import{register}from'node:module';register(${JSON.stringify(loader)})`
  if (existsSync(loader))
    flags.push(`--import data:text/javascript,${encodeURIComponent(register)}`)
  return { ...env, NODE_OPTIONS: [...flags, env.NODE_OPTIONS].join(' ') }
}
