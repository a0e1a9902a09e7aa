import type { EventEmitter } from 'node:events'
import { TaskwireError } from '@taskwire/core'
import { messageOf, microtask } from '@taskwire/core/internal-helpers'
import { BaseEndpoint, type EndpointEvent } from '@taskwire/core/internal-transports'

type Listener = (event: EndpointEvent) => void

// biome-ignore lint/suspicious/noExplicitAny: as Node types its listeners
export type NativeListeners = Record<string, (...args: any[]) => void>

/** Listens to its target only while it has listeners itself, since listening keeps Node alive. */
export abstract class EmitterEndpoint<Target extends EventEmitter> extends BaseEndpoint {
  protected abstract readonly nativeListeners: NativeListeners
  protected readonly target: Target
  #isAttached = false
  #closeEvent: EndpointEvent | undefined

  constructor(target: Target) {
    super()
    this.target = target
  }

  /** Called on attaching, to notice a peer that has gone already. */
  protected abstract checkPeer(): void

  override addEventListener(type: string, listener: Listener): void {
    super.addEventListener(type, listener)
    const closeEvent = this.#closeEvent
    if (type === 'close' && closeEvent) microtask(() => listener(closeEvent))
    this.#attach(true)
  }

  override removeEventListener(type: string, listener: Listener): void {
    super.removeEventListener(type, listener)
    if (!this.hasListeners('message') && !this.hasListeners('close')) this.#attach(false)
  }

  protected close(reason?: TaskwireError): void {
    if (this.#closeEvent) return
    this.#closeEvent = { reason }
    this.dispatch('close', this.#closeEvent)
  }

  #attach(isAttached: boolean): void {
    if (isAttached === this.#isAttached) return
    this.#isAttached = isAttached
    for (const [type, listener] of Object.entries(this.nativeListeners)) {
      this.target[isAttached ? 'on' : 'off'](type, listener)
    }
    if (isAttached) microtask(() => this.checkPeer())
  }
}

export const exitError = (
  exitCode: number | null,
  signal: string | null,
  cause?: unknown,
): TaskwireError => {
  const how = signal ? `was killed by ${signal}` : `exited with code ${exitCode}`
  const why =
    cause !== undefined
      ? `: ${messageOf(cause)}`
      : signal === 'SIGABRT'
        ? ', as Node is when it runs out of memory. See its standard error.'
        : '.'
  return new TaskwireError('ERR_WORKER_EXIT', `The worker ${how}${why}`, {
    exitCode,
    signal,
    cause,
  })
}
