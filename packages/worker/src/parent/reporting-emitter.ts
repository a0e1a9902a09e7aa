import { ASYNC_DISPOSE, guard } from '@taskwire/core/internal'
import { EMIT_HERE, MirroredEmitter } from '@taskwire/events/internal'
import { LIFECYCLE_EVENTS } from '../both/topics.js'

export const ANNOUNCE = Symbol('announce')
export const REPORT = Symbol('report')
export const HAS = Symbol('has')
export const IS_LISTENED_TO = Symbol('isListenedTo')

/** What a ProxyWorker and the clusters have in common: their own events, and their ends. */
export abstract class ReportingEmitter<Events> extends MirroredEmitter<Events> {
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
