import { noop } from '../kernel/platform.js'

// A browser does not say when the other end of a port is gone. But it frees the Web Locks of a
// page or worker that ends, however it ends, so waiting for its lock tells the same.

/** Takes a new lock until `released` settles. Gives its name, or nothing without Web Locks. */
export const holdLock = (released: Promise<unknown>): Promise<string | undefined> =>
  new Promise((resolve) => {
    const name = `taskwire:${Math.random()}`
    const request = globalThis.navigator?.locks?.request(name, () => {
      resolve(name)
      return released
    })
    // An opaque origin has the API but refuses every request.
    Promise.resolve(request)
      .catch(noop)
      .then(() => resolve(undefined))
  })
