// For the other taskwire packages. No part of the public API.

export { ANNOUNCE_ONLINE, RUN_EACH } from './cluster.js'
export {
  type ChunkReply,
  createEachProxy,
  EachRun,
  type EachSettings,
  outcomeOfChunk,
} from './each.js'
export type { Items } from './items.js'
export { mapConcurrently } from './map.js'
export { CLUSTER_RULES } from './options.js'
export { asThrown } from './results.js'
export { Tallies } from './stats.js'
