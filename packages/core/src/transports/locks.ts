import { noop } from '../kernel/platform.js'

// A browser does not say when the other end of a port is gone. But it frees the Web Locks of a
// page or worker that ends, however it ends, so waiting for its lock tells the same.

const locks = (): LockManager | undefined => globalThis.navigator?.locks

/** Takes a new lock until `released` settles. Gives its name, or nothing without Web Locks. */
export const holdLock = (released: Promise<unknown>): Promise<string | undefined> =>
  new Promise((resolve) => {
    const name = `taskwire:${Math.random()}`
    const request = locks()?.request(name, () => {
      resolve(name)
      return released
    })
    // An opaque origin has the API but refuses every request.
    Promise.resolve(request)
      .catch(noop)
      .then(() => resolve(undefined))
  })

export const watchLock = (name: string, onFreed: () => void): void =>
  void locks()?.request(name, onFreed).catch(noop)
