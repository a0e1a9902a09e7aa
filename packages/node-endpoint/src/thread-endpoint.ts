import type { EventEmitter } from 'node:events'
import { EmitterEndpoint, exitError, type NativeListeners } from './emitter-endpoint.js'

/** A Worker or a MessagePort. */
export interface ThreadLike extends EventEmitter {
  postMessage(message: unknown, transfer?: object[]): void
  threadId?: number
}

const STOPPED_THREAD_ID = -1

export class ThreadEndpoint extends EmitterEndpoint<ThreadLike> {
  readonly traits = { sharesMemory: true }
  readonly clones = true
  #crash: unknown

  protected readonly nativeListeners: NativeListeners = {
    message: this.deliver,
    messageerror: (reason) => this.dispatch('messageerror', { reason }),
    error: (error) => {
      this.#crash = error
    },
    // Node delivers the worker's last messages before this.
    exit: (code) => this.close(exitError(code, null, this.#crash)),
    close: () => this.target.threadId === undefined && this.close(),
  }

  readonly postMessage = this.target.postMessage.bind(this.target)

  protected checkPeer(): void {
    if (this.target.threadId === STOPPED_THREAD_ID) this.close()
  }
}
