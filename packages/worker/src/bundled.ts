// For the code that taskwire/plugin writes.

export { Bundle, fromWorkerCall } from './parent/bundle-source.js'
export { replaceOnReload } from './parent/hot-reload.js'
export { serveBundle } from './worker/loading/serve-bundle.js'
