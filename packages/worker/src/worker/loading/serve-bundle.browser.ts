import { findScope } from '../scope.js'
import { boot } from './boot.js'
import type { ImportWorker } from './bundle-hook.js'
import { rootsOfModule } from './roots.js'

/** The bundle is the worker's own script, so it starts the runtime and needs no runtime.js. */
export const serveBundle = (importWorker: ImportWorker): void =>
  boot(findScope(true), async () => rootsOfModule(await importWorker()))
