import { references, type Session } from '@taskwire/core/internal'
import { isNode, now, setTimer } from '@taskwire/core/internal-helpers'
import { promptCollection } from '@taskwire/core/internal-transports'

/** So many more references than the last collection left are worth another. */
const PILE = 32
const LEAST_WAIT_MS = 100
/** Keeps collecting to a small share of the worker's time, however large its heap. */
const WAIT_PER_COLLECTING_MS = 40
/** About how much of a heap the engine collects in a millisecond. */
const BYTES_PER_MS = 1e6
/** Waiting that was not needed is saved up to this much, so that a short burst is cleared at once. */
const MOST_SAVED_MS = 10_000

/**
 * A dropped reference keeps its original alive on the other side, with all that it closes over, until
 * it is collected here. The engine sees only a few bytes and is in no hurry, so it is prompted.
 */
export const collectAsReferencesPileUp = (session: Session): void => {
  const { imports } = session.use(references)
  let floor = 0
  let dueAt = -Infinity
  let isScheduled = false
  const collect = (): void => {
    isScheduled = false
    // The engine may have got there first.
    if (imports.size < floor + PILE) return
    const start = now()
    promptCollection()
    // Most of the work comes later, unseen, and grows with the heap.
    const costMs = now() - start + (isNode ? process.memoryUsage().heapUsed / BYTES_PER_MS : 0)
    dueAt = Math.max(dueAt, start - MOST_SAVED_MS) + costMs * WAIT_PER_COLLECTING_MS
    floor = imports.size
  }
  const receive = imports.receive.bind(imports)
  imports.receive = (...arrival) => {
    const reference = receive(...arrival)
    floor = Math.min(floor, imports.size)
    if (!isScheduled && imports.size >= floor + PILE) {
      isScheduled = true
      setTimer(collect, Math.max(LEAST_WAIT_MS, dueAt - now()), false)
    }
    return reference
  }
}
