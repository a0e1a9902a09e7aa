import { notAWorker, type Platform } from './parent/backends/host.js'
import { createLocalDriver } from './parent/backends/local.js'
import { webDriver } from './parent/backends/web.js'
import { webHost } from './parent/backends/web-host.js'

const withoutWorkers = (): 'local' => {
  if (!globalThis.document || !globalThis.process?.versions?.node) return 'local'
  throw new Error(
    "This is taskwire's build for browsers, on Node. In Jest, set testEnvironmentOptions: { customExportConditions: ['node'] }.",
  )
}

export const platform: Platform = {
  drivers: {
    web: webDriver,
    local: createLocalDriver(() => import('./worker/loading/web-local-loader.js')),
  },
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
