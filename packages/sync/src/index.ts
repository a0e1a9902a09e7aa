export { sync } from './sync.js'
export type { Sync } from './types.js'
