import { builtinModule } from '@taskwire/core/internal-helpers'

type Collect = ((isFull?: boolean) => void) | undefined

let collect: Collect

/** V8 gives `gc` to a context that is made while its flag is on. */
const findCollect = (): Collect => {
  const { setFlagsFromString } = builtinModule('v8') as typeof import('node:v8')
  const { runInNewContext } = builtinModule('vm') as typeof import('node:vm')
  if (globalThis.gc) return () => globalThis.gc?.()
  setFlagsFromString('--expose-gc')
  const gc = runInNewContext('globalThis.gc')
  setFlagsFromString('--no-expose-gc')
  return gc
}

export const collectGarbage = (): void => {
  const { Bun } = globalThis as { Bun?: { gc: Collect } }
  if (Bun) return Bun.gc?.(true)
  // Another thread may have turned the flag off in between. The next time, it is tried again.
  collect ??= findCollect()
  collect?.()
}
