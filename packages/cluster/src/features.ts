// What a page fetches only when a pool first uses it. See load-features.browser.ts.

export { Mapping } from './mapping.js'
export { PoolEach } from './pool-each.js'
export { Subtasks } from './subtasks.js'
