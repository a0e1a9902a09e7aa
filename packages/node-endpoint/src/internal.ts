// For the other taskwire packages. No part of the public API.

export { nodeEndpoint } from './node-endpoint.js'
export { PipeEndpoint } from './pipe-endpoint.js'
