import { isNode } from '../kernel/platform.js'

/** More than an engine lets buffers grow between collections. Its pages are never touched. */
const BALLAST_BYTES = 128 * 1024 * 1024

const ballast: ArrayBuffer[] = []

/**
 * V8 has no way to ask for a collection, short of a flag for the whole process. But a large
 * allocation brings one on, which ends a little later.
 */
export const promptCollection = (): void => {
  if (isNode && process.versions.bun) return Reflect.get(globalThis, 'Bun').gc(true)
  try {
    for (let left = 2; left--; ) ballast.push(new ArrayBuffer(BALLAST_BYTES))
  } catch {
    // The engine collects before it gives up on an allocation.
  }
  ballast.length = 0
}
