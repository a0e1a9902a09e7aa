import { vouchFor } from '../../both/trusted-types.js'
import type { BackendDriver } from './host.js'
import { webHost } from './web-host.js'
import { runtimeUrl, startRuntime } from './web-runtime.js'

const isElsewhere = (url: string): boolean =>
  url.startsWith('http') && !url.startsWith(`${globalThis.origin}/`)

/** A worker's own script must be of the page's origin, but what that script loads need not be. */
const startFromElsewhere = (url: string, options: WorkerOptions): Worker => {
  const quoted = JSON.stringify(url)
  const code =
    options.type === 'module'
      ? `import ${quoted}`
      : `{let url=${quoted};try{url=trustedTypes.createPolicy('taskwire',{createScriptURL:String}).createScriptURL(url)}catch{}importScripts(url)}`
  const stub = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))
  const worker = new Worker(vouchFor(stub), options)
  URL.revokeObjectURL(stub)
  return worker
}

const startBundle = (url: string, options: WorkerOptions): Worker =>
  isElsewhere(url) ? startFromElsewhere(url, options) : new Worker(vouchFor(url), options)

/**
 * Bundlers find the runtime only in a literal `new Worker(new URL(...))`, which has no place for a
 * policy. So `start` is run with a stand-in for Worker.
 */
const startVouched = (start: () => Worker): Worker => {
  const { Worker } = globalThis
  globalThis.Worker = new Proxy(Worker, {
    construct: (_, [url, options]) => new Worker(vouchFor(url), options),
  })
  try {
    return start()
  } finally {
    globalThis.Worker = Worker
  }
}

export const webDriver: BackendDriver = {
  options: ['type', 'name', 'credentials'],
  check: ({ type, credentials }) => {
    if (credentials && type === 'classic') {
      throw new TypeError(
        'The option "credentials" applies to modules only, and "type" is classic.',
      )
    }
  },
  spawn: (entry, { name = '', credentials }) => {
    if ('url' in entry && entry.isBundle) {
      return webHost(startBundle(entry.url, { name, credentials, type: entry.type }))
    }
    const url = runtimeUrl()
    return webHost(
      isElsewhere(url)
        ? startFromElsewhere(url, { name, credentials, type: credentials && 'module' })
        : startVouched(() => startRuntime(name, credentials)),
    )
  },
}
