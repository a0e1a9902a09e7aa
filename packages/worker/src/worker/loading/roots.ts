import { isObject, tagOf } from '@taskwire/core/internal-helpers'

/** Not any thenable: an API may have a `then` of its own. */
const isPromise = (value: unknown): boolean => tagOf(value) === 'Promise'

type Globals = Record<string, unknown>

/** A module's exports, and behind them the members of its default export, which may be promised. */
export const rootsOfModule = async (namespace: { default?: unknown }): Promise<object[]> => {
  if (isPromise(namespace.default)) {
    const api = await namespace.default
    return [{ default: api }, namespace, ...(isObject(api) ? [api] : [])]
  }
  return isObject(namespace.default) ? [namespace, namespace.default] : [namespace]
}

/** CommonJS exports. Where they are one function it is called `default`, as when imported. */
export const rootsOfCommonJs = async (given: unknown): Promise<object[]> => {
  const exports = isPromise(given) ? await given : given
  if (typeof exports === 'function') return [exports, { default: exports }]
  return isObject(exports) ? rootsOfModule(exports) : []
}

export const rootsOfInline = (api: unknown): object[] => {
  if (api === undefined) return []
  if (!isObject(api)) throw new TypeError('An inline function must return an object of functions.')
  return [api]
}

const AS_NAMESPACE = 'value=>value?.__esModule?value:{...value,default:value}'

/** With a DOM, Vitest rewrites what is imported to an address on its server. */
const VITEST_IMPORT = String.raw`(id,options)=>import(id.replace(/^\/@id\/(__vite-browser-external:)?/,'').replace(/^\/@fs\//,'file:///').replace(/^\/(?=node_modules\/)/,'./'),options)`

/** Tools leave calls of their helpers in a function's text. These do for them in a worker. */
const HELPERS: [name: RegExp, standIn: string][] = [
  // esbuild
  [/\b__name\b/g, 'value=>value'],
  // Istanbul's counters, one for each file. What they count here is dropped.
  [/\bcov_\w+(?=\(\)\.[sfb])/g, '(none=>()=>none)({s:[],f:[],b:new Proxy({},{get:()=>[]})})'],
  // What Vitest, Babel and TypeScript make of `import()`.
  [/\b__vite_ssr_dynamic_import__\b/g, VITEST_IMPORT],
  [/\b(_interopRequireWildcard|__importStar)\b/g, AS_NAMESPACE],
]

/** The text of an inline function, as an expression. */
export const inlineExpression = (code: string): string => {
  const helpers = new Map(
    HELPERS.flatMap(([pattern, standIn]) =>
      (code.match(pattern) ?? []).map((name) => [name, standIn] as const),
    ),
  )
  return `((${[...helpers.keys()]})=>(${code}\n))(${[...helpers.values()]})`
}

let instances = 0

/** A URL for the same file that gives a module instance of its own, as each worker must have. */
export const freshUrl = (url: string): string => {
  if (/^(data|blob):/.test(url)) return `${url}#${++instances}`
  const fresh = new URL(url)
  fresh.searchParams.set('taskwire', `${++instances}`)
  return fresh.href
}

/**
 * Runs a classic script, and gives a live view of the globals that it declared or assigned.
 * @param hasLazyGlobals Node's getters turn into values when read, which is not the script's doing.
 */
export const captureGlobals = (
  run: () => void,
  hasLazyGlobals: boolean,
  host: object = globalThis,
): object => {
  // Not descriptors of all at once: on Node that would load every lazy global.
  const global = host as Globals & { __lookupGetter__(name: string): unknown }
  const GETTER = Symbol()
  const look = (name: string): unknown => (global.__lookupGetter__(name) ? GETTER : global[name])
  const before = new Map(Object.getOwnPropertyNames(global).map((name) => [name, look(name)]))
  run()
  const api = {}
  for (const name of Object.getOwnPropertyNames(global)) {
    if (before.has(name) && Object.is(before.get(name), look(name))) continue
    const isLoadedLazily =
      hasLazyGlobals &&
      before.get(name) === GETTER &&
      Object.getOwnPropertyDescriptor(global, name)?.configurable
    if (isLoadedLazily) continue
    Object.defineProperty(api, name, {
      enumerable: true,
      get: () => global[name],
      set: (value) => Reflect.set(global, name, value),
    })
  }
  return api
}
