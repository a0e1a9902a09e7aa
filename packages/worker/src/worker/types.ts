import type { Connection, CurrentTask, Endpoint, Interceptor } from '@taskwire/core'
import type { UnknownApi } from '@taskwire/core/internal'
import type { TransferList } from '../both/messages.js'
import type { Entry, OutputName } from '../both/topics.js'

/** Beside its own events, a worker hears raw messages and may emit `error`. */
type Heard<Events> = Events & { message: [data: UnknownApi] }
type Emitted<Events> = Events & { error: [error: unknown] }

type ArgsOf<Events, Name extends keyof Events> = Extract<Events[Name], unknown[]>
type Listener<Events, Name extends keyof Heard<Events>> = (
  ...args: string extends keyof Events ? UnknownApi[] : ArgsOf<Heard<Events>, Name>
) => unknown

/**
 * The worker's end of its events and raw messages. To have events checked, give it the type that the
 * parent gave its ProxyWorker: `const events: WorkerSelf<Events> = self`.
 */
export interface WorkerSelf<Events = UnknownApi> {
  /** Adds a listener for an event, or with `message` for the parent's raw messages. */
  on<Name extends keyof Heard<Events> & string>(name: Name, listener: Listener<Events, Name>): this
  /** Adds a listener that is removed when it first runs. */
  once<Name extends keyof Heard<Events> & string>(
    name: Name,
    listener: Listener<Events, Name>,
  ): this
  /** Removes a listener. Without one, it removes all of the worker's listeners for the event. */
  off<Name extends keyof Heard<Events> & string>(
    name: Name,
    listener?: Listener<Events, Name>,
  ): this
  /** Runs the listeners of both sides. Of taskwire's own names, only `error` may be emitted. */
  emit<Name extends keyof Emitted<Events> & string>(
    name: Name,
    ...args: string extends keyof Events ? unknown[] : ArgsOf<Emitted<Events>, Name>
  ): boolean
  /** Sends a raw message to the parent's `message` listeners. Only what `transfer` lists moves. */
  postMessage(data: unknown, transfer?: TransferList): void
  /** Ends the worker, with exit code 0. */
  close(): void
}

/** Calls what the parent gave as its `expose` option. */
export type Parent<Api = UnknownApi> = Pick<Connection<Api>, 'proxy' | 'with' | 'invokeTask'> & {
  /** In a Cluster, calls the workers' own API as subtasks. Elsewhere it is `undefined`. */
  readonly pool?: Pick<Connection<UnknownApi>, 'proxy' | 'with' | 'invokeTask'>
}

/** What a file would import from taskwire. An inline function gets it as its argument. */
export interface WorkerTools {
  /** The worker's end of its events and raw messages. */
  readonly self: WorkerSelf
  /** Calls what the parent gave as its `expose` option. */
  readonly parent: Parent
  /** The parent's `workerData` option. */
  readonly workerData: UnknownApi
  /** In a Cluster, 1 to `threads`. A replacement has the number of the worker that it replaces. */
  readonly workerId: number | undefined
  /**
   * Wraps each call to this worker's API. Returns a function that undoes it.
   *
   * @example
   * onCall((call, next) => next().finally(() => console.log(call.path)))
   */
  onCall(interceptor: Interceptor): () => void
  /**
   * Runs `hook`, and awaits it, when the parent calls `close()`. Returns a function that undoes it.
   */
  onClose(hook: () => unknown): () => void
  /**
   * Lets the parent call the members of `api` too.
   *
   * @example
   * inline(({ expose }) => {
   *   expose({ ping: () => 'pong' })
   *   return { add: (a: number, b: number) => a + b }
   * })
   */
  expose(api: object): void
  /**
   * The signal and context of the call being served.
   *
   * @example
   * inline(({ currentTask }) => ({ whoAsks: () => currentTask().context }))
   */
  currentTask<Context = unknown>(): CurrentTask<Context>
}

/** Loads an entry, and gives the objects whose members can be called. The first wins a clash. */
export type Loader = (entry: Entry, tools: WorkerTools) => Promise<object[]>

/** All that differs between threads, processes and browsers, on the worker's side. */
export interface WorkerScope {
  /** For workers that share a thread: runs what a message sets off as this worker's code. */
  enter?(action: () => void): void
  readonly endpoint: Endpoint
  /** Whether taskwire is known to have started this worker, and so to be listening already. */
  readonly isSupervised: boolean
  /** Whether the parent learns of the worker's end from the platform. */
  readonly reportsExit: boolean
  exit(code: number): void
  /** Has the endpoint dispatch what has arrived while this thread was busy. */
  readAhead?(): void
  /** Takes over the worker's end: uncaught errors go to `crash`, and `leave` runs before exit. */
  supervise(crash: (error: unknown) => void, leave: (code: number) => void): void
  /** @param columns Present if the stream ends in a terminal. */
  forwardOutput?(name: OutputName, send: (chunk: unknown) => void, columns?: number): void
  /** For a process: see `Topic.Shield` and `Topic.Stop`. */
  shield?(): void
  stop?(): void
  /** Whether waiting for the parent keeps the worker alive. */
  hold?(isHeld: boolean): void
  /** Makes the global object look like a browser worker's, and says when the script listens. */
  imitateBrowser?(url: string, onListening: () => void): void
  /** Gives a raw message to `onmessage` and the listeners of the global object. */
  dispatchMessage(data: unknown, ports: MessagePort[]): void
}
