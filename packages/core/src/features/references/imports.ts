import { Kind, type ReferenceKind } from '../../kernel/protocol.js'
import { checkReferenceCount } from '../../kernel/reference-limit.js'
import type { Session } from '../../kernel/session.js'
import type { Decoder } from '../../kernel/values/decoder.js'
import { Urgency } from '../../kernel/values/message.js'
import { type Entry, Reference } from './reference.js'

const collector = /* @__PURE__ */ new FinalizationRegistry<Entry>((entry) => {
  // The same object may have arrived again since its old proxy was collected.
  if (entry.count && !entry.weak?.deref()) entry.release(entry.count, true)
})

/** The peer's objects that this side holds references to. */
export class Imports {
  readonly #session: Session
  readonly #entries = new Map<number, Entry>()

  constructor(session: Session) {
    this.#session = session
    session.channel.closers.push((reason) => {
      for (const id of this.#entries.keys()) this.find(id)?.onFail?.(reason)
      this.#entries.clear()
    })
  }

  find(id: number): Reference | undefined {
    return this.#entries.get(id)?.weak?.deref()
  }

  get size(): number {
    return this.#entries.size
  }

  /** Counts an arrival. The same object gives the same reference. */
  receive(id: number, kind: ReferenceKind, decoder: Decoder): Reference {
    const entry = this.#entries.get(id) ?? this.#add(id)
    entry.count++
    let reference = entry.weak?.deref()
    if (!reference) {
      reference = new Reference(this.#session, id, kind, entry)
      entry.weak = new WeakRef(reference)
      collector.register(reference, entry)
    }
    decoder.onFree(() => {
      reference.release(1)
      reference.isOrphan = reference.released
    })
    checkReferenceCount(this.#session, this.size, this)
    return reference
  }

  #add(id: number): Entry {
    const { channel } = this.#session
    const entry: Entry = {
      count: 0,
      release: (count, wasCollected = false) => {
        entry.count -= count
        if (!entry.count) this.#entries.delete(id)
        const tape = [0, Kind.Release, id, count, wasCollected]
        // Behind any held call that hands the reference back.
        channel.whenOpen(() => channel.send({ tape }, Urgency.Later))
        channel.owner.changed?.()
      },
    }
    this.#entries.set(id, entry)
    return entry
  }
}
