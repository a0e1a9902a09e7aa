import { noop, sharedState } from '@taskwire/core/internal-helpers'

/** Time for calls that the old code has made. One that never ends must not keep the worker. */
const DRAIN_MS = 1000

/**
 * Called each time the module `id` runs on a dev server's page. Closes the workers of its last
 * run, and gives a function that notes those of this one.
 */
export const replaceOnReload = (
  id: string,
): (<Worker extends { close(options: { timeout: number }): Promise<unknown> }>(
  worker: Worker,
) => Worker) => {
  const closersById = sharedState('hot', new Map<string, (() => void)[]>())
  for (const close of closersById.get(id) ?? []) close()
  const closers: (() => void)[] = []
  closersById.set(id, closers)
  return (worker) => {
    closers.push(() => worker.close({ timeout: DRAIN_MS }).catch(noop))
    return worker
  }
}
