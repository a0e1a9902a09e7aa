/** As a thread's `env`: it reads and writes the parent's own environment. It is Node's own symbol. */
export const SHARE_ENV: symbol = /* @__PURE__ */ Symbol.for('nodejs.worker_threads.SHARE_ENV')
