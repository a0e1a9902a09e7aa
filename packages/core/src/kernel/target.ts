import type { CallKind } from './protocol.js'

export type Path = readonly string[]

/** The options of a call, for `with` and `invokeTask`. */
export interface CallOptions {
  /**
   * Aborting it rejects the call with its reason, and aborts the task's own signal. Default: none.
   */
  signal?: AbortSignal
  /**
   * Milliseconds before the call rejects with `ERR_TIMEOUT`. Loading a worker and waiting in a
   * pool's queue do not count. Default: the `timeout` of the worker or cluster, or else none.
   */
  timeout?: number
  /** Any value that can be sent. The task reads it as `currentTask().context`. Default: none. */
  context?: unknown
}

/** Where a proxy's calls go: a connection, one remote object, or a pool. */
export interface Target<Options = CallOptions> {
  /** Never throws: a failure is a rejection. */
  invoke(kind: CallKind, path: Path, args: readonly unknown[], options?: Options): Promise<unknown>
  /** Present on references. */
  release?(): void
  readonly released?: boolean
  /** Whether the root itself may be a function or a class. */
  readonly isCallable?: boolean
  readonly isIntercepted?: boolean
}

/** What a proxy stands for. */
export interface Place {
  readonly target: Target
  readonly path: Path
  readonly options?: CallOptions
}

export const PLACE = Symbol.for('taskwire.place')
// Where the language lacks these, as WebKit's does, compilers of `using` fall back on the same.
export const DISPOSE: symbol = Symbol.dispose ?? Symbol.for('Symbol.dispose')
export const ASYNC_DISPOSE: typeof Symbol.asyncDispose =
  Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')

export const placeOf = (value: unknown): Place | undefined =>
  (value as { [PLACE]?: Place } | null | undefined)?.[PLACE]

/** Whether the path may mean `Function.prototype.call` or `apply` of the method before it. */
export const isCallOrApply = (path: Path): boolean => {
  const last = path.length > 1 && path[path.length - 1]
  return last === 'call' || last === 'apply'
}
