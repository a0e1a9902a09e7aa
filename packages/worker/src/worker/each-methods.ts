import { type Path, runningTask } from '@taskwire/core/internal'
import { isNode } from '@taskwire/core/internal-helpers'
import type { EachService } from './each.js'

/** The methods of a worker's service that `each` calls. The rest of its code waits for their first use. */
export const serveEach = (getService: () => EachService): object => {
  const opener =
    (isSettled: boolean) =>
    (id: number, path: Path, ...rest: unknown[]): void =>
      void getService().open.set(id, {
        path,
        rest,
        isSettled,
        ...(isNode && { opener: runningTask() }),
      })
  return {
    openEach: opener(false),
    // By a name of its own, so that a worker of an earlier release refuses it.
    openSettledEach: opener(true),
    closeEach: (id: number) => void getService().open.delete(id),
    each: (id: number, ...items: unknown[]) => getService().run(id, items),
  }
}
