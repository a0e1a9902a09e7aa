import type { BackendDriver } from './host.js'
import { webHost } from './web-host.js'
import { runtimeUrl, startRuntime } from './web-runtime.js'

const isElsewhere = (url: string): boolean =>
  url.startsWith('http') && !url.startsWith(`${globalThis.origin}/`)

/** A worker's own script must be of the page's origin, but what that script loads need not be. */
const startFromElsewhere = (url: string, options: WorkerOptions): Worker => {
  const quoted = JSON.stringify(url)
  const code = options.type === 'module' ? `import ${quoted}` : `importScripts(${quoted})`
  const stub = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }))
  const worker = new Worker(stub, options)
  URL.revokeObjectURL(stub)
  return worker
}

const startBundle = (url: string, options: WorkerOptions): Worker =>
  isElsewhere(url) ? startFromElsewhere(url, options) : new Worker(url, options)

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
        : startRuntime(name, credentials),
    )
  },
}
