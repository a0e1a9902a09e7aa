// For the other taskwire packages. No part of the public API.

export { PipeEndpoint } from './pipe-endpoint.js'
