import { BUNDLE_HOOK, type ImportWorker } from './bundle-hook.js'
import { rootsOfModule } from './roots.js'
import type { ImportModule } from './typescript.js'

/** Runs a bundle under a runtime that is up already. */
export const loadBundle = async (url: string, importModule: ImportModule): Promise<object[]> => {
  // A bundle may fetch its other chunks first, and call the hook after its import has ended.
  const served = new Promise<ImportWorker>((serve) => Reflect.set(globalThis, BUNDLE_HOOK, serve))
  await importModule(url)
  const importWorker = await served
  return rootsOfModule(await importWorker())
}
