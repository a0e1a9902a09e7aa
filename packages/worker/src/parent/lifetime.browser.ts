import { type Session, streams } from '@taskwire/core/internal'
import type { Host } from './backends/host.js'

/** A page lives for as long as it is open, so a worker has no process to hold. */
export class Lifetime {
  readonly #streams: ReadonlySet<{ readonly isActive: boolean }>

  constructor(_host: Host, session: Session) {
    this.#streams = session.use(streams).open
  }

  get isStreaming(): boolean {
    return [...this.#streams].some(({ isActive }) => isActive)
  }

  noteSent(): void {}
  holdUntilStopped(): void {}
  setWanted(): void {}
  update(): void {}
}
