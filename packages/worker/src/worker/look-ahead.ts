import { CallField, type Channel, Kind, type Path, TargetId } from '@taskwire/core/internal'

/**
 * Without shared memory, the news that a call is no longer wanted waits behind the call. This looks
 * at packets as they arrive, so that such a call need not start.
 */
export class LookAhead {
  /** The ids of the calls that were given up. */
  readonly cancelled = new Set<unknown>()
  /** Whether the pool's tasks go back, up to the `recall` that follows them. */
  isRecalled = false

  /** @param read Takes in what has arrived while this thread was busy. */
  constructor(
    channel: Channel,
    readonly read: (() => void) | undefined,
  ) {
    channel.beforeArrival = (packet) => {
      const tape = packet?.taskwire ?? []
      for (let at = 0; (tape[at] as number) > 0; at += tape[at] as number) {
        const kind = tape[at + CallField.Kind] as Kind
        const id = tape[at + CallField.Id]
        if (kind === Kind.Cancel) this.cancelled.add(id)
        if (kind < Kind.InvokeTask || kind > Kind.Construct) continue
        // The id now stands for a new call.
        if (this.cancelled.size) this.cancelled.delete(id)
        if (tape[at + CallField.Target] === TargetId.Service) {
          this.isRecalled ||= (tape[at + CallField.Path] as Path)[0] === 'recall'
        }
      }
    }
  }
}
