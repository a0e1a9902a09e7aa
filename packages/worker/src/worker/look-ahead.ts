import {
  CallField,
  CallFlag,
  Kind,
  type Path,
  type Session,
  TargetId,
} from '@taskwire/core/internal'
import { isNode, nextTurn, now, setTimer } from '@taskwire/core/internal-helpers'

/** In a browser a timer, since WebKit's own messages wait for the page's thread, which may be blocked. */
const takeTurn = (callback: () => void): unknown =>
  isNode ? nextTurn(callback) : setTimer(callback, 0)

/** The longest that a call waits while packets keep coming behind it. */
const CATCH_UP_MS = 5

/**
 * Without shared memory, the news that a call is no longer wanted waits behind the call. This looks
 * at packets as they arrive, so that such a call need not start.
 */
export class LookAhead {
  /** Whether the pool's tasks go back, up to the `recall` that follows them. */
  declare isRecalled?: boolean

  /**
   * @param read Takes in what has arrived while this thread was busy. Without it, a call that can
   * be given up waits until the platform has handed that over.
   */
  constructor(
    { channel, options }: Session,
    readonly read?: () => void,
  ) {
    const { inbox } = channel
    const cancelled = new Set<unknown>()
    let hasArrived = false
    // Node and Firefox read nothing before the first turn, and Firefox one message of a port in each.
    const catchUp = (done: () => void, until = now() + CATCH_UP_MS): void => {
      hasArrived = false
      takeTurn(() => takeTurn(() => (hasArrived && now() < until ? catchUp(done, until) : done())))
    }
    options.isCancelled = ({ id }) => {
      if (isNode && read) {
        inbox.postpone(nextTurn)
        read()
      }
      return cancelled.has(id)
    }
    channel.beforeArrival = (packet) => {
      const tape = packet?.taskwire ?? []
      hasArrived = true
      for (let at = 0; (tape[at] as number) > 0; at += tape[at] as number) {
        const kind = tape[at + CallField.Kind] as Kind
        const id = tape[at + CallField.Id]
        if (kind === Kind.Cancel) cancelled.add(id)
        if (kind < Kind.InvokeTask || kind > Kind.Construct) continue
        // The id now stands for a new call.
        if (cancelled.size) cancelled.delete(id)
        if (!read && (tape[at + CallField.Flags] as number) & CallFlag.Tracked)
          inbox.postpone(catchUp)
        if (isNode && tape[at + CallField.Target] === TargetId.Service) {
          this.isRecalled ||= (tape[at + CallField.Path] as Path)[0] === 'recall'
        }
      }
    }
  }
}
