// Reads the items of a batch so that each succeeds or fails alone, as a call of its own would.

import type { Address } from './call.js'
import { type Header, Kind, Tag } from './protocol.js'
import type { Session } from './session.js'
import { Decoder } from './values/decoder.js'

/** No batch is as long. The limit keeps a hostile peer from having an error made for each of millions. */
const TOO_MANY_ITEMS = 4096

/** Stands in a list for an item that has failed. */
export class Failure {
  constructor(readonly reason: unknown) {}
}

/** Gives a `Failure` for each value of its message that cannot be rebuilt. */
export class ItemDecoder extends Decoder {
  #isList: boolean
  #last: Failure | undefined

  /** @param isList The message has one value, an array, and that array's members are the items. */
  constructor({ tape, at, end, encoding, importer }: Decoder, isList = false) {
    super(tape, at, end, encoding, importer)
    this.#isList = isList
  }

  override value(within?: number): unknown {
    if (within !== undefined) return super.value(within)
    if (this.#isList) {
      this.#isList = false
      this.remember(this.item())
      return this.list()
    }
    // After some failures the rest of the message cannot be read.
    if (this.#last && !this.hasMore) return this.#last
    const earlier = this.undo?.length ?? 0
    const value = super.value()
    if (!this.failure) return value
    for (const undo of this.undo?.splice(earlier) ?? []) undo()
    this.#last = new Failure(this.failure)
    this.failure = undefined
    return this.#last
  }
}

/** From now on, reads in that way the lists with which some of the peer's objects reply. */
export const readRepliesByItem = (
  { channel: { handlers }, caller }: Session,
  givesBatches: (address: Address) => unknown,
): void => {
  const receive = handlers[Kind.Resolve]
  handlers[Kind.Resolve] = (decoder, kind) => {
    const { tape, at } = decoder
    const call = caller.calls[tape[at] as number]
    const isBatch =
      call &&
      givesBatches(call.address) &&
      (tape[at + 1] as Header)?.[0] === Tag.Array &&
      (tape[at + 2] as number) < TOO_MANY_ITEMS
    receive?.(isBatch ? new ItemDecoder(decoder, true) : decoder, kind)
  }
}
