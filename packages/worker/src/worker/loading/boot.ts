import { current, installGlobalSelf, refreshExports } from '../current.js'
import { Runtime } from '../runtime.js'
import type { Loader, WorkerScope } from '../types.js'

/** Starts the runtime in a worker that taskwire made, before any of the user's code. */
export const boot = (scope: WorkerScope | undefined, load: Loader): void => {
  if (!scope) throw new Error("taskwire's runtime can only run as a worker.")
  const runtime = new Runtime(scope, load)
  runtime.onStart = refreshExports
  current.runtime = runtime
  installGlobalSelf(runtime.self)
}
