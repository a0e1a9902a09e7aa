import {
  type AsyncStorage,
  asFailure,
  createAsyncStorage,
  defer,
  isNode,
  LONGEST_TIMER_MS,
  natives,
  nextTurn,
  noop,
  setTimer,
} from '@taskwire/core/internal-helpers'
import { BaseEndpoint } from '@taskwire/core/internal-transports'
import { addMissingGlobals, current, refreshExports } from '../../worker/current.js'
import type { Loader, WorkerScope, WorkerSelf, WorkerTools } from '../../worker/types.js'
import type { BackendDriver } from './host.js'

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

/** Delivers a clone a turn later, as a port would, but never keeps the process alive. */
export class LocalEndpoint extends BaseEndpoint {
  readonly clones = true
  peer: LocalEndpoint | undefined
  worker: WorkerTools | undefined
  /** Until this settles, the peer is not listening. */
  opening: Promise<unknown> | undefined

  static pair(): [LocalEndpoint, LocalEndpoint] {
    const [near, far] = [new LocalEndpoint(), new LocalEndpoint()]
    near.peer = far
    far.peer = near
    return [near, far]
  }

  postMessage(message: unknown, transfer: object[] = []): void {
    const data = natives.structuredClone(message, { transfer: transfer as Transferable[] })
    const send = (): void =>
      nextTurn(() => runAs(this.peer?.worker, () => this.peer?.dispatch('message', { data })))
    if (this.opening) void this.opening.then(send)
    else send()
  }
}

/** The worker's half. It is loaded on first use, so that a page need not carry it. */
interface LocalParts {
  Runtime: new (scope: WorkerScope, load: Loader) => WorkerTools
  loadLocally: Loader
}

/** Runs the worker in the calling thread: for debugging, and for hosts that have no workers. */
export const createLocalDriver = (loadParts: () => Promise<LocalParts>): BackendDriver => ({
  options: ['type', 'name'],
  spawn: () => {
    if (!current.findLocal) setUp()
    const [near, far] = LocalEndpoint.pair()
    const gone = defer<number>()
    const load: Loader = (entry, tools) => {
      const loaded = loading.then(loadParts).then(({ loadLocally }) => {
        loadingNow = tools
        current.isLoadingLocal = true
        return runAs(tools, () => loadLocally(entry, tools))
      })
      loading = Promise.race([loaded.catch(noop), gone.promise]).then(() => {
        loadingNow = undefined
        current.isLoadingLocal = false
        runAs(tools, noop)
      })
      return loaded
    }
    const scope = {
      // A message may wait in the inbox until after its delivery.
      enter: (action: () => void) => runAs(far.worker, action),
      isSupervised: true,
      reportsExit: false,
      exit: noop,
      supervise: noop,
      // The heap is the program's own.
      collectGarbage: noop,
      dispatchMessage: noop,
    }
    // There is no thread to hold the process, so a timer stands in for one.
    let letGo = noop
    let isKilled = false
    const hold = (isHeld: boolean): void => {
      letGo()
      if (isHeld && !isKilled) letGo = setTimer(noop, LONGEST_TIMER_MS)
    }
    hold(true)
    near.opening = loadParts()
      .then(({ Runtime }) => {
        // Its inbox keeps the context in which it is made, so that has to be this worker's.
        const start = (): WorkerTools => new Runtime({ endpoint: far, ...scope }, load)
        if (!isKilled) far.worker = storage ? storage.run(far, start) : start()
      })
      .catch((cause) =>
        near.dispatch('close', {
          reason: asFailure(cause, 'ERR_WORKER_EXIT', 'Its code did not load'),
        }),
      )
    void near.opening.then(() => {
      near.opening = undefined
    })
    return {
      backend: 'local',
      native: undefined,
      endpoint: near,
      label: 'local',
      gone: gone.promise,
      hold,
      // Its code cannot be stopped, but its tasks' signals abort and its streams end.
      kill: () => {
        runAs(far.worker, () => far.dispatch('close'))
        isKilled = true
        letGo()
        gone.resolve(0)
      },
    }
  },
})
