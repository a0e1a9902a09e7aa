import type { Session } from '@taskwire/core/internal'
import { EMIT_HERE, MirroredEmitter, SEND, sendEvent } from '@taskwire/events/internal'
import { refuseLifecycleEvent } from '../both/topics.js'

/** The worker's end of the events that it shares with its parent. */
export class WorkerEmitter extends MirroredEmitter {
  readonly #session: Session

  constructor(session: Session) {
    super()
    this.#session = session
  }

  protected [SEND](name: string, args: unknown[]): void {
    if (name !== 'error') refuseLifecycleEvent(name)
    sendEvent(this.#session, name, args)
  }

  receive(name: string, ...args: unknown[]): void {
    this[EMIT_HERE](name, ...args)
  }
}
