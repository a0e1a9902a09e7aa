import type { PreparedSource } from '../source.js'

type BundleOptions = { type?: 'module' | 'classic' }

/** The source of a worker that was bundled to `location`, as a module or as a script. */
export const fromBundle = (
  location: string | URL,
  { type }: BundleOptions = {},
): PreparedSource => ({
  '~source': { location, bundle: type ?? 'classic' },
})

/**
 * Turbopack tells where a bundle is only by calling the platform's Worker. So `start` is run with
 * a stand-in for `owner.Worker`, and the real worker is made later, with the user's options.
 */
export const fromWorkerCall = (
  owner: { Worker: unknown },
  start: () => unknown,
): PreparedSource => {
  const { Worker } = owner
  let source: PreparedSource | undefined
  owner.Worker = class {
    constructor(location: string | URL, options?: BundleOptions) {
      source = fromBundle(location, options)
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
