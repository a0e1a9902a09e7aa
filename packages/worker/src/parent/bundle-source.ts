import { isNode } from '@taskwire/core/internal-helpers'
import type { Source } from './source.js'

/** Repeated here, since a type that both entries named would leave the public one's declarations. */
type BundleType = 'module' | 'classic' | 'commonjs'
type BundleOptions = { type?: BundleType }

/** A library may bring this module's build for browsers to Node. */
export const isInBrowser = (): boolean => !isNode && !!globalThis.location

/** The source of a worker that was bundled to `location`. A class, since webpack looks for `new`. */
export class Bundle {
  readonly '~source': unknown

  constructor(location: string | URL, { type = 'classic' }: BundleOptions = {}) {
    this['~source'] = { location, bundle: type } satisfies Source
  }
}

/** For Node, webpack puts the real Worker in the stand-in's place. So the call is ended at its URL. */
const stopAtUrl = (start: () => unknown): Bundle | undefined => {
  const { URL } = globalThis
  globalThis.URL = new Proxy(URL, {
    construct: (_, [path, base]) => {
      throw new Bundle(new URL(path, base), { type: 'module' })
    },
  })
  try {
    start()
  } catch (thrown) {
    if (thrown instanceof Bundle) return thrown
    throw thrown
  } finally {
    globalThis.URL = URL
  }
}

/**
 * Bundlers follow a worker's file only from a call of the platform's Worker. So `start` is run with
 * a stand-in for `owner.Worker`, and the real worker is made later, with the user's options.
 */
export const fromWorkerCall = (
  owner: { Worker?: unknown },
  start: () => unknown,
  type?: BundleType,
): Bundle => {
  const { Worker } = owner
  let source: Bundle | undefined
  owner.Worker = class {
    constructor(location: string | URL, options?: BundleOptions) {
      source = new Bundle(location, { type: type ?? options?.type })
    }
  }
  try {
    if (!isInBrowser() && owner === globalThis) source = stopAtUrl(start) ?? source
    else start()
  } finally {
    if (Worker) owner.Worker = Worker
    else delete owner.Worker
  }
  if (source) return source
  throw new Error(
    "taskwire/plugin cannot find a worker's bundle in a file that has its own Worker. Give that one another name.",
  )
}
