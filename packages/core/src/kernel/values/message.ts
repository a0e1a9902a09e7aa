import type { AsyncContext } from '../async-context.js'
import type { ReferenceKind, Tape } from '../protocol.js'

/** Says whether a buffer, a view or a platform object moves when nothing marks it. */
export type TransferPolicy = (value: object) => boolean

/** A class that crosses as other data. `decode` checks what it is given: a peer may send anything. */
export interface ValueType {
  /** Without a name, what `encode` gives crosses in its place, and there is nothing to decode. */
  readonly name?: string
  test(value: object, tag: string, encoding: Encoding): boolean
  /** How the value arrives, if that is plainly less than it is. */
  lossOf?(value: object): string | undefined
  // biome-ignore lint/suspicious/noExplicitAny: `test` has established the type
  encode(value: any): unknown
  // biome-ignore lint/suspicious/noExplicitAny: straight from the wire
  decode?(data: any): unknown
}

/** How values are written for one destination, and read from it. */
export interface Encoding {
  transfer: TransferPolicy | undefined
  /** Only bytes cross, so nothing moves or is shared. */
  bytesOnly: boolean
  stacks: boolean
  maxDepth: number
  types: readonly ValueType[]
  /** The sum of what both ends have, as far as is known. */
  abilities: number
  /** If set, nothing that stays behind can cross, for this reason. */
  refusesExports?: string
  /** The exceptions to that. */
  mayExport?(value: object): boolean
  /** Gives an encoder that leaves these large values to the platform's clone, if that is safe. */
  lend?(values: readonly unknown[], encoding: Encoding): Message | undefined
  /** Makes a stand-in for an instance of a type that is not registered here. */
  relay?(name: string, data: unknown): object
}

export const DEFAULT_MAX_DEPTH = 1000

/** What an item of a tape takes in memory, at the least. */
export const ITEM_BYTES = 8

/**
 * What happens to the buffers in a value. `auto` asks the policy, and a set names what moves.
 * `keep` copies, and refuses what the sender would lose, such as a stream: it is for errors' fields.
 */
export type Mode = 'auto' | 'copy' | 'transfer' | 'keep' | ReadonlySet<unknown>

/** A value that stays on this side. It gets its id only when a connection sends it. */
export class Export {
  /** Where its kind, id and path go on the tape. */
  at = 0
  /** Told when the call that has it among its arguments succeeds. */
  declare returned?: () => void
  /** On Node, the async context in which it was written down. */
  declare context?: AsyncContext
  /** While true, the peer uses it for its sender even though the call that brought it has settled. */
  declare isLasting?: boolean

  constructor(
    readonly kind: ReferenceKind,
    public value: object,
    /** Ends it, if its message is never sent. */
    public discard?: (reason: unknown) => void,
  ) {}
}

/** One message, written down. It belongs to no connection yet, so it can wait in a pool. */
export interface Message {
  tape: Tape
  /** Objects on the tape that move when it is posted. */
  transfer?: object[]
  exports?: Export[]
  /** It holds a platform object or shared memory, which an endpoint may refuse. */
  isFragile?: boolean
  /** Present if it holds what is still the sender's. Takes a snapshot, for when posting cannot. */
  reclaim?: () => void
  /** Roughly how much memory it takes, unless that is trivial. */
  readonly bytes?: number
}

/** How soon a message must leave, where messages are batched. */
export const enum Urgency {
  /** At once, with all that waits before it. */
  Now,
  /** At once if it is the first of its tick; otherwise when the tick ends. */
  Burst,
  /** When the tick ends. */
  Later,
}

/** Ends the streams in a message that will never be sent, as a failed `pipeline` would. */
export const discard = ({ exports = [] }: Message, reason: unknown): void => {
  for (const entry of exports) entry.discard?.(reason)
}

const TRIVIAL_STRING_LENGTH = 256

/** Whether a value can go on a tape as it is, with nothing to walk or to weigh. */
export const isTrivial = (value: unknown): boolean =>
  typeof value === 'number' ||
  (typeof value === 'string' ? value.length <= TRIVIAL_STRING_LENGTH : !value || value === true)
