export { type NodeTarget, nodeEndpoint } from './node-endpoint.js'
export { type StreamEndpointOptions, type StreamTarget, streamEndpoint } from './stream-endpoint.js'
