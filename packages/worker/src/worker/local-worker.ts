// The worker's half of the backend `local`. It is loaded on first use, so a page need not carry it.

import {
  type AsyncStorage,
  createAsyncStorage,
  isNode,
  noop,
} from '@taskwire/core/internal-helpers'
import type { LocalEndpoint } from '../both/local-endpoint.js'
import { addMissingGlobals, current, refreshExports } from './current.js'
import { Runtime } from './runtime.js'
import type { Loader, WorkerSelf, WorkerTools } from './types.js'

let storage: AsyncStorage<{ readonly worker: WorkerTools | undefined }> | undefined
let running: WorkerTools | undefined
let loadingNow: WorkerTools | undefined
/** Without AsyncLocalStorage, code after an `await` is taken for that of the worker that ran last. */
let latest: WorkerTools | undefined

/** Files load one at a time, since `workerData` and `isMainThread` are one variable for all. */
let loading: Promise<unknown> = Promise.resolve()

/** Runs `action` so that `self`, `parent` and `workerData` mean those of `worker`. */
const runAs = <Result>(worker: WorkerTools | undefined, action: () => Result): Result => {
  if (!worker) return storage ? storage.run({ worker }, action) : action()
  const enter = (): Result => {
    running = latest = worker
    try {
      if (!loadingNow || loadingNow === worker) refreshExports()
      return action()
    } finally {
      running = undefined
    }
  }
  return storage ? storage.run({ worker }, enter) : enter()
}

const setUp = (): void => {
  if (isNode) storage = createAsyncStorage()
  current.findLocal = () =>
    running ?? storage?.getStore()?.worker ?? loadingNow ?? (storage ? undefined : latest)
  const names = ['on', 'once', 'off', 'emit', 'postMessage', 'close'] as const
  const forward =
    (name: keyof WorkerSelf) =>
    (...args: unknown[]) =>
      Reflect.apply((current.findLocal?.() ?? (latest as WorkerTools)).self[name], undefined, args)
  addMissingGlobals(Object.fromEntries(names.map((name) => [name, forward(name)])))
}

/** Starts a worker at the `far` end of a pair. Its file need not load once it is `gone`. */
export const startLocally = (
  [near, far]: LocalEndpoint[],
  gone: Promise<unknown>,
  loadFile: Loader,
): void => {
  if (!current.findLocal) setUp()
  const store: { worker: WorkerTools | undefined } = { worker: undefined }
  near.enter = (action) => runAs(undefined, action)
  far.enter = (action) => runAs(store.worker, action)
  const load: Loader = (entry, tools) => {
    const loaded = loading.then(() => {
      loadingNow = tools
      current.isLoadingLocal = true
      return runAs(tools, () => loadFile(entry, tools))
    })
    loading = Promise.race([loaded.catch(noop), gone]).then(() => {
      loadingNow = undefined
      current.isLoadingLocal = false
      runAs(tools, noop)
    })
    return loaded
  }
  const scope = {
    endpoint: far,
    // A message may wait in the inbox until after its delivery.
    enter: far.enter,
    isSupervised: true,
    reportsExit: false,
    exit: noop,
    supervise: noop,
    dispatchMessage: noop,
  }
  // Its inbox keeps the context in which it is made, so that has to be this worker's.
  const start = (): WorkerTools => new Runtime(scope, load)
  store.worker = storage ? storage.run(store, start) : start()
}
