import { builtinModule } from '@taskwire/core/internal'
import { notAWorker, type Platform } from './backends/host.js'
import { createLocalDriver } from './backends/local.js'
import { webDriver } from './backends/web.js'
import { webHost } from './backends/web-host.js'
import { loadModuleLocally } from './loading/web-modules.js'

export { findSurroundings, isMainThread, mayBeFactoryWorker } from './inside/web-surroundings.js'

const withoutWorkers = (): 'local' => {
  if (!globalThis.document || !builtinModule('vm')) return 'local'
  throw new Error(
    "This is taskwire's build for browsers, on Node. In Jest, set testEnvironmentOptions: { customExportConditions: ['node'] }.",
  )
}

export const platform: Platform = {
  drivers: { web: webDriver, local: createLocalDriver(async () => loadModuleLocally) },
  get cores() {
    return globalThis.navigator?.hardwareConcurrency || 1
  },
  maySpin: !globalThis.document,
  defaultBackend: () => ('Worker' in globalThis ? 'web' : withoutWorkers()),
  toUrl: (location) =>
    new URL(location, globalThis.document?.baseURI ?? globalThis.location?.href).href,
  adopt: (factory) => {
    const native = factory() as Worker | undefined
    if (typeof native?.terminate !== 'function') throw notAWorker()
    return webHost(native)
  },
}
