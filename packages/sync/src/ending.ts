import { TaskwireError } from '@taskwire/core'
import { Decoder } from '@taskwire/core/internal'
import { Unpacker } from '@taskwire/core/internal-transports'
import { type Blocking, Status, type Supervision } from '@taskwire/worker/internal'

/** Where the value stands in the note that reports a crash. */
const CRASH_FIELD = 5

const readCrash = ({ session }: Blocking, status: Int32Array): { error: unknown } | undefined => {
  const length = Atomics.load(status, Status.CrashLength)
  if (!length) return undefined
  const tape = new Unpacker().read(new Uint8Array(status.buffer, Status.Crash * 4, length).slice())
  const decoder = new Decoder(tape, CRASH_FIELD, tape.length, session.channel.rules)
  const error = decoder.value()
  return { error: decoder.failure ?? error }
}

/**
 * The error for a call to a worker that has ended. The connection is left open: the worker's last
 * replies and output are still on their way, and its end will follow them as it always does.
 */
export const explainEnding = (
  blocking: Blocking,
  supervision: Supervision,
  status: Int32Array,
): TaskwireError => {
  const hasExited = Atomics.load(status, Status.HasExited)
  const exitCode = hasExited ? Atomics.load(status, Status.ExitCode) : 1
  blocking.wasFoundGone = true
  const crash = readCrash(blocking, status)
  const message = hasExited
    ? `The worker exited with code ${exitCode}.`
    : 'The worker ended without a word, as when it runs out of memory or its script cannot be run. Its "error" event will say why.'
  // Otherwise the event knows more, and is still worth logging.
  blocking.hasToldEnd = !!crash || (!!hasExited && exitCode !== 1)
  return supervision.explain(new TaskwireError('ERR_WORKER_EXIT', message, { exitCode }), crash)
}
