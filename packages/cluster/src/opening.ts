import { callHead, Encoder, type Message, type Path, type Rules } from '@taskwire/core/internal'
import { forEveryWorker } from '@taskwire/worker/internal'

/** The call that gives a worker what all the items of one `each` have in common. */
export interface Opening {
  readonly id: number
  readonly path: Path
  readonly message: Message
}

let lastId = 0

export const writeOpening = (
  rules: Rules,
  path: Path,
  rest: readonly unknown[],
  isSettled: boolean | undefined,
): Opening => {
  const id = ++lastId
  const head = callHead([isSettled ? 'openSettledEach' : 'openEach'])
  // One walk for all the arguments, so that an object which two of them share stays one.
  const encoder = new Encoder([...head, rest.length + 2, id], rules).add('', path)
  for (const [index, value] of rest.entries()) encoder.add('args', value, 'copy', index)
  return { id, path, message: forEveryWorker(encoder.settle()) }
}
