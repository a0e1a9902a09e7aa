import { createContext } from 'node:vm'
import { createRequire } from './create-require.js'
import { findJestRealm } from './jest-modules.js'
import { createNodeLoader } from './node-loader.js'
import { freshUrl } from './roots.js'

/** A package or one of Node's modules is there only once. */
const isInstance = (url: string): boolean => /^(file|data):/.test(url)

const importModule = (url: string): Promise<object> =>
  import(/* @vite-ignore */ /* webpackIgnore: true */ isInstance(url) ? freshUrl(url) : url)

/** Loads a file in the calling thread, yet with state of its own, as a worker would have. */
export const loadLocally = createNodeLoader({
  importModule,
  requireModule: (path) => {
    const require = createRequire(path)
    const { cache } = require
    const ofCaller = cache[path]
    delete cache[path]
    try {
      return require(path)
    } finally {
      if (ofCaller) cache[path] = ofCaller
      else delete cache[path]
    }
  },
  ...findJestRealm(importModule),
  createGlobal: (members, tools) => {
    const global: Record<string, unknown> = { ...members, ...tools.self }
    for (const name of Object.getOwnPropertyNames(globalThis)) {
      if (name in global || name === 'globalThis') continue
      Object.defineProperty(global, name, {
        configurable: true,
        get: () => Reflect.get(globalThis, name),
        set: (value) => Object.defineProperty(global, name, { value, writable: true }),
      })
    }
    Object.defineProperty(global, 'self', { value: global, writable: true, configurable: true })
    tools.self.on('message', (data) =>
      (global.onmessage as CallableFunction | undefined)?.({ data, ports: [] }),
    )
    const context = createContext(global)
    return { global, run: (script) => script.runInContext(context, { displayErrors: false }) }
  },
})

export { startLocally } from '../local-worker.js'
