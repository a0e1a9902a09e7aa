// For the other taskwire packages. No part of the public API.

export { ANNOUNCE_ONLINE, RUN_EACH } from './cluster.js'
export { type ChunkReply, EachRun, outcomeOfChunk } from './each.js'
export { createEachProxy, type EachSettings } from './each-proxy.js'
export type { Items } from './iterable.js'
export { mapConcurrently } from './map.js'
export { CLUSTER_RULES } from './options.js'
export { asThrown } from './results.js'
export { Tallies } from './stats.js'
export { weigh } from './weigh.js'
