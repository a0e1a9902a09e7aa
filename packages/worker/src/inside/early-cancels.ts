import type { Endpoint } from '@taskwire/core'
import { CallField, isPacket, Kind, type Task } from '@taskwire/core/internal'

/**
 * Without shared memory, the news that a call was given up waits behind the call. This looks at
 * packets as they arrive, so that such a call need not start. Gives the test for a task.
 */
export const watchEarlyCancels = (
  endpoint: Endpoint,
  readAhead: (() => void) | undefined,
): ((task: Task) => boolean) => {
  const cancelled = new Set<unknown>()
  endpoint.addEventListener('message', ({ data }) => {
    const tape = isPacket(data) ? data.taskwire : []
    for (let at = 0; (tape[at] as number) > 0; at += tape[at] as number) {
      const [kind, id] = [tape[at + CallField.Kind] as Kind, tape[at + CallField.Id]]
      if (kind === Kind.Cancel) cancelled.add(id)
      // The id now stands for a new call.
      else if (cancelled.size && kind >= Kind.InvokeTask && kind <= Kind.Construct)
        cancelled.delete(id)
    }
  })
  return ({ id }) => {
    readAhead?.()
    return cancelled.has(id)
  }
}
