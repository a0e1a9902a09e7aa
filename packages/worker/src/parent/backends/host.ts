import type { Endpoint, TaskwireError } from '@taskwire/core'
import type { Entry, OutputName } from '../../both/topics.js'
import type { Backend, StartOptions } from '../options.js'

/** Returns a new native worker: a browser Worker, a Node Worker or a ChildProcess. */
export type WorkerFactory = () => object

/** A running worker, as its parent sees it, whatever it runs on. */
export interface Host {
  readonly backend: Backend
  readonly native: unknown
  /** Dispatches `close` when the worker ends. */
  readonly endpoint: Endpoint
  /** The endpoint, if it can put off its reading. */
  readonly pipe?: { napMs: (() => number) | undefined; catchUp(): void }
  /** What the worker has sent is there to be read from that moment on, as in a POSIX pipe. */
  readonly drainsEachTurn?: boolean
  /** Tells the worker from others, in errors. */
  readonly label: string
  /** Resolves with the exit code when the worker is really gone. */
  readonly gone: Promise<number>
  /** What to load, for a factory's worker that runs taskwire's runtime after all. */
  readonly entry?: Entry
  /** Why it could not even be made. */
  readonly failure?: TaskwireError
  readonly stdin?: unknown
  readonly stdout?: unknown
  readonly stderr?: unknown
  /** Where to put the output that the worker should send over the connection. */
  readonly output?: Partial<Record<OutputName, { write(chunk: unknown): unknown }>>
  /** Whether the worker keeps this process alive. */
  hold(isHeld: boolean): void
  /** By the name of each stream in `output` that is a terminal, its width. */
  readonly terminals?: Partial<Record<OutputName, number>>
  /** Calls `shield` once this process handles SIGTERM, and so may want its workers to outlive one. */
  watchSigterm?(shield: () => void): void
  /** Takes a message that is Node's own. */
  takeMessage?(data: unknown): boolean
  /**
   * Stops it now. A worker that can refuse is stopped by force soon after.
   * @param isIdle It has been asked to stop, and no task keeps it from hearing that.
   */
  kill(isIdle?: boolean): void
}

/** The platform options that threads and processes both honour. */
export const NODE_OPTIONS = [
  'type',
  'env',
  'argv',
  'execArgv',
  'resourceLimits',
  'stdin',
  'stdout',
  'stderr',
  'name',
] as const

export interface BackendDriver {
  /** The platform options that it honours. */
  readonly options: readonly (keyof StartOptions)[]
  /** Throws for a value of those options that it cannot honour. */
  check?(options: StartOptions): void
  /** Starts a worker that runs taskwire's runtime and waits to be told what to load. */
  spawn(entry: Entry, options: StartOptions): Host
}

/** All that differs between the builds for Node and for browsers, on the parent's side. */
export interface Platform {
  readonly drivers: Partial<Record<Backend, BackendDriver>>
  readonly cores: number
  /** A page's main thread must not. */
  readonly maySpin: boolean
  defaultBackend(): string
  toUrl(location: string | URL): string
  /** Whether a debugger may be holding a worker that was started with these options. */
  isDebugged?(options: StartOptions): boolean
  /** Calls the factory, and takes charge of what it returns. */
  adopt(factory: WorkerFactory): Host
}

/** The method by which taskwire's own Worker class gives itself to a ProxyWorker. */
export const HAND_OVER = Symbol.for('taskwire.handOver')

export const notAWorker = (): TypeError =>
  new TypeError(
    'A factory must return a new worker, as in () => new Worker(url). To run a function in a worker, wrap it in inline().',
  )
