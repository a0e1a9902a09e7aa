// For the code that taskwire/plugin writes. Published libraries hold such code, so none of this may change.

export { Bundle, fromWorkerCall } from './parent/bundle-source.js'
export { embeddedRuntime, fromText } from './parent/embedded-source.js'
export { replaceOnReload } from './parent/hot-reload.js'
export { serveBundle } from './worker/loading/serve-bundle.js'
