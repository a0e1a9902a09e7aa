import type { EventEmitter } from 'node:events'
import { natives, noop, setTimer } from '@taskwire/core/internal-helpers'
import { EmitterEndpoint, exitError, type NativeListeners } from './emitter-endpoint.js'
import { FrameReader, isFrame, writeFrames } from './frames.js'

/** A ChildProcess, or `process` in a child. */
export interface ProcessLike extends EventEmitter {
  send(message: unknown, callback: () => void): boolean
  connected: boolean
  pid?: number
  exitCode: number | null
  signalCode?: string | null
}

/** A dying child disconnects and exits in either order. The second is waited for this long. */
const LAST_WORDS_MS = 1000

const isPort = (item: object): boolean => item instanceof natives.MessagePort

export class ProcessEndpoint extends EmitterEndpoint<ProcessLike> {
  readonly traits = { bytesOnly: true }
  readonly #frames = new FrameReader()
  readonly #isChild = (this.target as unknown) !== process
  #hasDisconnected = false

  protected readonly nativeListeners: NativeListeners = {
    message: (message) => this.#receive(message),
    disconnect: () => {
      this.#hasDisconnected = true
      this.#peerIsGoing()
    },
    ...(this.#isChild && {
      exit: () => this.#peerIsGoing(),
      // Without a pid it never started, and no other event follows.
      error: (error) => this.target.pid === undefined && this.close(exitError(1, null, error)),
    }),
  }

  postMessage(message: unknown, transfer?: object[]): void {
    if (transfer?.some(isPort)) throw new TypeError('A port cannot cross between processes.')
    writeFrames(message, this.#send)
  }

  protected checkPeer(): void {
    if (!this.target.connected) this.nativeListeners.disconnect()
  }

  // With a callback, a broken pipe is not thrown at the process. The close that follows reports it.
  readonly #send = (frame: string): unknown =>
    this.target.connected && this.target.send(frame, noop)

  #receive(message: unknown): void {
    let event: { data: unknown } | undefined
    try {
      event = isFrame(message) ? this.#frames.read(message) : { data: message }
    } catch (reason) {
      this.dispatch('messageerror', { reason })
    }
    if (event) this.dispatch('message', event)
  }

  #peerIsGoing(): void {
    const { target } = this
    const hasExited = (): boolean =>
      this.#isChild && (target.exitCode ?? target.signalCode) !== null
    const finish = (): void =>
      this.close(hasExited() ? exitError(target.exitCode, target.signalCode ?? null) : undefined)
    if (this.#hasDisconnected && (hasExited() || !this.#isChild)) finish()
    else setTimer(finish, LAST_WORDS_MS, false)
  }
}
