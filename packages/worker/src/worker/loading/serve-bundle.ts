import { BUNDLE_HOOK, type ImportWorker } from './bundle-hook.js'

/** The first code of a worker's bundle. On Node the runtime is up already, and waits for this. */
export const serveBundle = (importWorker: ImportWorker): void => {
  const serve = Reflect.get(globalThis, BUNDLE_HOOK)
  if (!serve) throw new Error("This file is a worker's bundle. Only taskwire can start it.")
  serve(importWorker)
}
