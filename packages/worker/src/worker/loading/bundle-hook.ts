/** Imports the worker's own file, from inside its bundle. */
export type ImportWorker = () => Promise<{ default?: unknown }>

/** The global by which a bundle reaches a runtime that is up already. Not every bundler lets it export. */
export const BUNDLE_HOOK = /* @__PURE__ */ Symbol.for('taskwire.bundle')
