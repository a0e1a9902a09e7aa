import { builtinModule } from '@taskwire/core/internal-helpers'

/** Absent in a browser. */
export const threads =
  /* @__PURE__ */ builtinModule<typeof import('node:worker_threads')>('worker_threads')
