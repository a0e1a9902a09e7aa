import type { Remote, TaskRequest } from '@taskwire/core'
import type { Calls, UnknownApi } from '@taskwire/core/internal'
import { ASYNC_DISPOSE, guard } from '@taskwire/core/internal-helpers'
import { EMIT_HERE, LISTENERS_CHANGED, MirroredEmitter } from '@taskwire/events/internal'
import { LIFECYCLE_EVENTS } from '../both/topics.js'
import { TaskEvents } from './task-events.js'

export const ANNOUNCE = Symbol('announce')
export const REPORT = Symbol('report')
export const HAS = Symbol('has')
export const IS_LISTENED_TO = Symbol('isListenedTo')
export const OPEN = Symbol('open')
export const TASKS = Symbol('tasks')

/** What a ProxyWorker and the clusters have in common: their calls, their own events, and their ends. */
export abstract class Front<Api, Options, Events> extends MirroredEmitter<Events> {
  /**
   * The worker's API. Calls made before a worker is ready wait, in order. In a cluster, each call
   * goes to one worker.
   */
  readonly proxy!: Remote<Api>
  /** @internal */
  protected readonly [TASKS] = new TaskEvents((name, ...args) => this[ANNOUNCE](name, ...args))
  #calls!: Calls<Api, Options>

  /** Whether any call is pending, be it running or waiting. */
  get running(): boolean {
    return this[TASKS].pending > 0
  }

  /** Whether no call is pending. */
  get idle(): boolean {
    return !this.running
  }

  /**
   * The same proxy, with options for every call made through it.
   *
   * @example
   * await worker.with({ signal, timeout: 5000 }).add(1, 2)
   */
  with(options: Options): Remote<Api> {
    return this.#calls.with(options)
  }

  /**
   * Calls the function at `path`, as `proxy` does. Use it when the name is known only at run time.
   */
  invokeTask<Result = UnknownApi>(request: TaskRequest<Options>): Promise<Result> {
    return this.#calls.invokeTask(request)
  }

  abstract close(): Promise<void>

  abstract terminate(): Promise<void>

  /** Terminates, and drops every listener. */
  destroy(): Promise<void> {
    this.removeAllListeners()
    return this.terminate()
  }

  /** Calls `close()`, at the end of the block that has `await using`. */
  [ASYNC_DISPOSE](): Promise<void> {
    return this.close()
  }

  /** @internal A subclass calls this once it knows where its calls go. */
  protected [OPEN](calls: Calls<Api, Options>): void {
    this.#calls = calls
    Object.assign(this, { proxy: calls.proxy })
  }

  protected override [LISTENERS_CHANGED](): void {
    this[TASKS].observe((name) => this[HAS](name))
  }

  /** Emits one of the library's own events. A listener that throws cannot disturb the library. */
  protected [ANNOUNCE](name: string, ...args: unknown[]): void {
    if (this[HAS](name)) guard(() => this[EMIT_HERE](name, ...args))
  }

  /** Gives a failure to the `error` listeners. If no one has it at all, it is logged. */
  protected [REPORT](error: unknown, wasReceived = false, ...more: unknown[]): void {
    if (this[HAS]('error')) this[ANNOUNCE]('error', error, ...more)
    else if (!wasReceived) console.error('taskwire:', error)
  }

  protected [HAS](name: string): boolean {
    return this.listenerCount(name as never) > 0
  }

  /** Whether anyone listens for what a worker may say of its own accord. */
  protected get [IS_LISTENED_TO](): boolean {
    return this.eventNames().some((name) => name === 'message' || !LIFECYCLE_EVENTS.includes(name))
  }
}
