import { noop } from '../kernel/platform.js'

/**
 * Calls `onFreed` when the holder of the lock `name` is gone, unless `stopped` settles first.
 * A watch must not outlast its use: a page in the back/forward cache is thrown out if it is granted a lock.
 */
export const watchLock = (name: string, onFreed: () => void, stopped: Promise<unknown>): void => {
  const watch = new AbortController()
  void stopped.then(() => watch.abort())
  globalThis.navigator?.locks?.request(name, { signal: watch.signal }, onFreed).catch(noop)
}
