// For the other taskwire packages. No part of the public API.

export { ANNOUNCE_ONLINE, RUN_EACH } from './cluster.js'
export {
  type Chunk,
  type ChunkReply,
  createEachProxy,
  EachRun,
  type EachSettings,
  type Items,
  outcomeOfChunk,
} from './each.js'
export { asThrown } from './each-results.js'
export { mapConcurrently } from './map.js'
export { CLUSTER_RULES } from './options.js'
export { Tallies } from './stats.js'
