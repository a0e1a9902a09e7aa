import type { Source } from './source.js'

/** Repeated here, since a type that both entries named would leave the public one's declarations. */
type BundleType = 'module' | 'classic' | 'commonjs'
type BundleOptions = { type?: BundleType }

/** The source of a worker that was bundled to `location`. A class, since webpack looks for `new`. */
export class Bundle {
  readonly '~source': unknown

  constructor(location: string | URL, { type = 'classic' }: BundleOptions = {}) {
    this['~source'] = { location, bundle: type } satisfies Source
  }
}

/**
 * Turbopack tells where a bundle is only by calling the platform's Worker. So `start` is run with
 * a stand-in for `owner.Worker`, and the real worker is made later, with the user's options.
 */
export const fromWorkerCall = (
  owner: { Worker: unknown },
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
    start()
  } finally {
    owner.Worker = Worker
  }
  if (source) return source
  throw new Error(
    "taskwire/plugin cannot find a worker's bundle in a file that has its own Worker. Give that one another name.",
  )
}
