// For the other taskwire packages. No part of the public API.

export { ANNOUNCE_ONLINE } from './cluster.js'
export { mapConcurrently } from './map.js'
export { CLUSTER_CALL_RULES, CLUSTER_RULES } from './options.js'
