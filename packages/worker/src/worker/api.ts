import type { Interceptor } from '@taskwire/core'
import type { UnknownApi } from '@taskwire/core/internal'
import { addMissingGlobals, current, installGlobalSelf, refreshExports } from './current.js'
import { isMainThread as isPlatformMainThread, mayBeFactoryWorker } from './role.js'
import { Runtime } from './runtime.js'
import { findScope } from './scope.js'
import type { Parent, WorkerSelf, WorkerTools } from './types.js'

/** Started on first use: merely importing the library must not speak on someone else's channel. */
const runtime = (member: string): WorkerTools => {
  const known = current.findLocal?.() ?? current.runtime
  if (known) return known
  const scope = findScope()
  if (!scope) {
    throw new Error(`${member} works only inside a worker. Check isMainThread before using it.`)
  }
  const started = new Runtime(scope)
  started.onStart = refreshExports
  current.runtime = started
  // So that the parent hears of it. The platform's postMessage stays: other code may depend on it.
  installGlobalSelf({ close: started.self.close })
  return started
}

/**
 * Lets the parent call the members of `api`. In a factory's worker, this also makes it ready.
 *
 * @example
 * expose({ add: (a: number, b: number) => a + b })
 */
export const expose = (api: object): void => runtime('expose()').expose(api)

/** Runs `hook`, and awaits it, when the parent calls `close()`. Returns a function that undoes it. */
export const onClose = (hook: () => unknown): (() => void) => runtime('onClose()').onClose(hook)

/**
 * Wraps each call to this worker's API. The first to be added is the outermost. Returns a function
 * that undoes it.
 *
 * @example
 * onCall((call, next) => (call.context?.user ? next() : Promise.reject(new Error('Sign in.'))))
 */
export const onCall = (interceptor: Interceptor): (() => void) =>
  runtime('onCall()').onCall(interceptor)

/**
 * Inside a worker, its end of the events and raw messages that it shares with its parent.
 *
 * @example
 * self.on('resize', (width) => self.emit('resized', width * 2))
 */
export const self: WorkerSelf = {
  on: (name, listener) => runtime('self').self.on(name, listener),
  once: (name, listener) => runtime('self').self.once(name, listener),
  off: (name, listener) => runtime('self').self.off(name, listener),
  emit: (name, ...args) => runtime('self').self.emit(name, ...args),
  postMessage: (data, transfer) => runtime('self').self.postMessage(data, transfer),
  close: () => runtime('self').self.close(),
}

/**
 * Inside a worker, calls what the parent gave as its `expose` option, and by `pool` its Cluster.
 *
 * @example
 * const zoom = await parent.proxy.zoom()
 */
export const parent: Parent = {
  get proxy() {
    return runtime('parent').parent.proxy
  },
  get pool() {
    return (current.findLocal?.() ?? current.runtime)?.parent.pool
  },
  with: (options) => runtime('parent').parent.with(options),
  invokeTask: (request) => runtime('parent').parent.invokeTask(request),
}

/** The parent's `workerData` option. In a factory's worker it is set before the first call. */
export let workerData: UnknownApi

/** In a Cluster, 1 to `threads`. A replacement has the number of the worker that it replaces. */
export let workerId: number | undefined

/** False in a worker, so that one file can be both the parent and its worker. */
export let isMainThread: boolean = isPlatformMainThread

const refresh = (): void => {
  const tools = current.findLocal?.() ?? current.runtime
  workerData = tools?.workerData
  workerId = tools?.workerId
  isMainThread = !current.runtime && !current.isLoadingLocal && isPlatformMainThread
}

refresh()
current.observers.push(refresh)

if (!current.runtime && mayBeFactoryWorker) addMissingGlobals(self)
