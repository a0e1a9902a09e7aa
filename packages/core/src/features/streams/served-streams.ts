import type { Channel } from '../../kernel/channel.js'
import { releaseHooks } from '../references/exports.js'
import type { ServedStream } from './ends.js'

/** The streams of this side that the peer holds, or held. */
export class ServedStreams {
  readonly open = new Set<ServedStream>()
  readonly #channel: Channel
  /**
   * Those whose proxies were collected. They must meet the connection's end as they would have
   * otherwise, for as long as their owners could tell.
   */
  readonly #dropped = new Set<WeakRef<ServedStream>>()
  readonly #droppedByStream = new WeakMap<object, ServedStream>()
  readonly #collector = new FinalizationRegistry<WeakRef<ServedStream>>((weak) =>
    this.#dropped.delete(weak),
  )
  /** Of streams that have ended, whose producers are still cleaning up. */
  readonly #cleanUps = new Set<Promise<unknown>>()
  /** Whether the connection is ending in good order, so that the peer has finished its work. */
  isGraceful = false

  constructor(channel: Channel) {
    this.#channel = channel
    channel.closers.push((reason) => {
      void this.endAll(reason)
      this.open.clear()
    })
  }

  /** Gives what the peer is to call. */
  add(served: ServedStream): object {
    this.open.add(served)
    releaseHooks.set(served.methods, (wasCollected) => {
      this.open.delete(served)
      // A stream that is not being read is still its sender's: collection must not end it.
      if (served.isActive || !wasCollected) this.#end(served, undefined)
      else this.#drop(served)
    })
    return served.methods
  }

  /** Resolves when their producers have cleaned up. */
  endAll(reason: unknown): Promise<unknown> {
    const dropped = [...this.#dropped].flatMap((weak) => weak.deref() ?? [])
    this.#dropped.clear()
    for (const served of [...this.open, ...dropped]) {
      if (served.isReturnable(this.isGraceful)) served.giveBack()
      else this.#end(served, reason)
    }
    return Promise.all(this.#cleanUps)
  }

  /** Of the times that one stream was sent, one with the most to do at the end is enough. */
  #drop(served: ServedStream): void {
    const earlier = this.#droppedByStream.get(served.stream)
    if (earlier && (served.isReturnable(false) || !earlier.isReturnable(false))) {
      return served.giveBack()
    }
    earlier?.giveBack()
    const weak = new WeakRef(served)
    this.#droppedByStream.set(served.stream, served)
    this.#dropped.add(weak)
    this.#collector.register(served, weak)
  }

  #end(served: ServedStream, reason: unknown): void {
    const cleanUp: Promise<unknown> = served
      .end(reason)
      // The end of one half of a transform fails the other with the same reason.
      .catch((error) => error === reason || this.#channel.report(error))
      .finally(() => this.#cleanUps.delete(cleanUp))
    this.#cleanUps.add(cleanUp)
  }
}
