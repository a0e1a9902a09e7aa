// For the code that taskwire/plugin writes.

export { serveBundle } from './loading/serve-bundle.js'
export { Bundle, fromWorkerCall } from './parent/bundle-source.js'
export { replaceOnReload } from './parent/hot-reload.js'
