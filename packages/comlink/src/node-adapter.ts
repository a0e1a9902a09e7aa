// What `comlink/dist/esm/node-adapter.mjs` leads to, where `comlink` is an alias of this package.

export { nodeEndpoint as default } from '@taskwire/node-endpoint'
