// Messages that may have to be sent again, to another worker.

import { TaskwireError } from '@taskwire/core'
import { type Message, ReferenceKind, type Rules } from '@taskwire/core/internal'

/** Copying this much costs less than the round trip for which a task that cannot go ahead waits. */
const SMALL_ENOUGH_TO_KEEP = 512 * 1024

/**
 * The message as it is kept while it waits: where possible, able to be sent again.
 * Posting moves what is in `transfer`, so a message that must keep its buffers lists none.
 */
export const messageToKeep = (message: Message, mustKeep: boolean, rules?: Rules): Message => {
  const { tape, transfer, exports, isFragile, bytes = 0 } = message
  // Nothing moves to a process, so its tasks lose nothing by staying whole.
  const isKept = mustKeep || rules?.bytesOnly || bytes <= SMALL_ENOUGH_TO_KEEP
  const moving = isKept ? transfer?.filter((item) => !(item instanceof ArrayBuffer)) : transfer
  return { tape, transfer: moving?.length ? moving : undefined, exports, isFragile, bytes }
}

/** A copy of a kept message for one worker, since sending writes that worker's id into the tape. */
export const copyToSend = (kept: Message): Message => ({ ...kept, tape: kept.tape.slice() })

/** Whether sending the message leaves it whole. A stream or a port has only one reader. */
export const isReusable = ({ transfer, exports }: Message): boolean =>
  !transfer &&
  !exports?.some(({ kind }) => kind > ReferenceKind.Object && kind !== ReferenceKind.Signal)

export const forEveryWorker = (message: Message): Message => {
  const kept = messageToKeep(message, true)
  if (isReusable(kept)) return kept
  throw new TaskwireError(
    'ERR_UNCLONEABLE',
    'A stream or a port cannot go to every worker. Send each its own, as in setup.',
  )
}
