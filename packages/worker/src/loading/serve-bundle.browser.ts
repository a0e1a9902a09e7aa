import { findSurroundings } from '../inside/web-surroundings.js'
import { boot } from './boot.js'
import type { ImportWorker } from './bundle-hook.js'
import { rootsOfModule } from './roots.js'

/** The bundle is the worker's own script, so it starts the runtime and needs no runtime.js. */
export const serveBundle = (importWorker: ImportWorker): void =>
  boot(findSurroundings(true), async () => rootsOfModule(await importWorker()))
