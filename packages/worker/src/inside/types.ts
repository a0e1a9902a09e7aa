import type { Connection, CurrentTask, Endpoint } from '@taskwire/core'
import type { UnknownApi } from '@taskwire/core/internal'
import type { TransferList } from '../messages.js'
import type { Entry, OutputName } from '../topics.js'

type Listener = (...args: UnknownApi[]) => unknown

/** The worker's end of its events and raw messages. */
export interface WorkerSelf {
  on(name: string, listener: Listener): WorkerSelf
  once(name: string, listener: Listener): WorkerSelf
  off(name: string, listener?: Listener): WorkerSelf
  /** Runs the listeners of both sides. Of taskwire's own names, only `error` may be emitted. */
  emit(name: string, ...args: unknown[]): boolean
  postMessage(data: unknown, transfer?: TransferList): void
  /** Ends the worker, with exit code 0. */
  close(): void
}

/** Calls what the parent gave as its `expose` option. */
export type Parent<Api = UnknownApi> = Pick<Connection<Api>, 'proxy' | 'with' | 'invokeTask'>

/** What a file would import from taskwire. An inline function gets it as its argument. */
export interface WorkerTools {
  readonly self: WorkerSelf
  readonly parent: Parent
  readonly workerData: UnknownApi
  /** In a Cluster, 1 to `threads`. A replacement has the number of the worker that it replaces. */
  readonly workerId: number | undefined
  onClose(hook: () => unknown): () => void
  expose(api: object): void
  currentTask<Context = unknown>(): CurrentTask<Context>
}

/** Loads an entry, and gives the objects whose members can be called. The first wins a clash. */
export type Loader = (entry: Entry, tools: WorkerTools) => Promise<object[]>

/** All that differs between threads, processes and browsers, on the worker's side. */
export interface Surroundings {
  readonly endpoint: Endpoint
  /** Whether taskwire is known to have started this worker, and so to be listening already. */
  readonly isSupervised: boolean
  /** Whether the parent learns of the worker's end from the platform. */
  readonly reportsExit: boolean
  exit(code: number): void
  collectGarbage(): void
  /** Has the endpoint dispatch what has arrived while this thread was busy. */
  readAhead?(): void
  /** Takes over the worker's end: uncaught errors go to `crash`, and `flush` runs before exit. */
  supervise(crash: (error: unknown) => void, flush: () => void): void
  forwardOutput?(name: OutputName, send: (chunk: unknown) => void): void
  /** Makes the global object look like a browser worker's, and says when the script listens. */
  imitateBrowser?(url: string, onListening: () => void): void
  /** Gives a raw message to `onmessage` and the listeners of the global object. */
  dispatchMessage(data: unknown, ports: MessagePort[]): void
}
