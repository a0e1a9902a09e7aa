// What Node itself loads of the root package. An ES module cannot leave out what it imports, so here
// the code is CommonJS, behind ES modules that only name its exports. A worker's file that imports
// taskwire then compiles a few kilobytes, and the rest if it ever uses that.

import { compiled, entriesOf } from './bundling.mjs'

/** The modules behind `self`, `transfer`, `currentTask` and the like, which every entry loads. */
const LIGHT = new RegExp(
  `/(${[
    'kernel/(async-storage|builtin-module|errors|options|platform|target|task|values/marks)',
    'features/[\\w-]+/(current-task|register-type|remote)',
    'src/both/(node-flavour|share-env)',
    'src/worker/(api|current|role)',
  ].join('|')})\\.js$`,
)

const isLight = (id) => LIGHT.test(id.replaceAll('\\', '/'))

/** What a pool loads only for a feature that is used. Of these it may take only functions and classes. */
const FEATURES = new RegExp(
  `/(${[
    'cluster/src/(each|groups|items|mapping|opening|pool-each|producers|rate-limit|results|subtasks|weigh)',
    'worker/src/(parent/(backends/(web-host|yarn-pnp)|setup-view)|worker/(chunk|each|subtasks))',
  ].join('|')})\\.js$`,
)

/** What `core` has only for the endpoints of other packages, and for workers. */
const NOT_FOR_PARENTS = /(byte-endpoint|crowding|garbage|internal-transports)\.js$/

const reachedFrom = (entries, getModuleInfo) => {
  const ids = new Set(entries)
  for (const id of ids)
    if (!isLight(id)) for (const next of getModuleInfo(id).importedIds) ids.add(next)
  return ids
}

/** A file takes time to load, however short, so a pool's code is in only five. */
export const createChunkOf = () => {
  let reached
  return (id, { getModuleInfo }) => {
    reached ??= [
      // Not the index of node-endpoint, which would bring streamEndpoint to all.
      [...Object.values(entriesOf('core')), compiled('node-endpoint', 'internal')],
      ['worker', 'cluster'].map((name) => compiled(name, 'index')),
      ['runtime', 'scope'].map((name) => compiled('worker', `worker/${name}`)),
    ].map((entries) => reachedFrom(entries, getModuleInfo))
    const [inCore, inParent, inWorker] = reached.map((ids) => ids.has(id))
    if (isLight(id)) return 'light'
    if (FEATURES.test(id.replaceAll('\\', '/'))) return 'features'
    if (NOT_FOR_PARENTS.test(id)) return undefined
    if (inCore || (inParent && inWorker)) return 'core'
    return inParent ? 'parent' : inWorker ? 'worker' : undefined
  }
}

/** Runs in the built package. Stands in for a chunk's functions and classes until one is used. */
const standInsFor = (load) => {
  const forward = (name) => {
    const traps = Object.getOwnPropertyNames(Reflect).map((trap) => [
      trap,
      (_shell, ...args) => Reflect[trap](load()[name], ...args),
    ])
    // These two must agree with the shell, which as a bound function has no `prototype`.
    const { ownKeys, getOwnPropertyDescriptor, ...handler } = Object.fromEntries(traps)
    return new Proxy(class {}.bind(), handler)
  }
  return new Proxy({}, { get: (known, name) => (known[name] ??= forward(name)) })
}

const LAZY_FILE = 'shared-lazy.cjs'

const LAZY_SOURCE = `const standInsFor = ${standInsFor}
const chunks = new Map()
exports.later = (name, load) => chunks.get(name) ?? chunks.set(name, standInsFor(load)).get(name)
`

/** The entries that only name what the chunks export. */
const LIGHT_ENTRIES = ['index', 'core', 'worker', 'cluster']

const REQUIRE_CHUNK = /^(const [\w$]+ = )?(require\('\.\/shared-(\w+)\.cjs'\));$/gm

/**
 * The light chunk always puts off loading the others, and those entries do so in a worker. The
 * parent's and the worker's chunks put off the features.
 */
export const loadLazily = () => ({
  name: 'load-lazily',
  renderChunk(code, { name, isEntry }) {
    const isLazy = isEntry ? LIGHT_ENTRIES.includes(name) : name === 'light'
    if (!isLazy && !['parent', 'worker'].includes(isEntry || name)) return null
    const lazy = code.replace(REQUIRE_CHUNK, (line, declaration, load, chunk) => {
      if (chunk === 'light' || (!isLazy && chunk !== 'features')) return line
      if (!declaration) return ''
      const later = `require('./${LAZY_FILE}').later('${chunk}', () => ${load})`
      const isWorker = "require('./shared-light.cjs').isWorker()"
      return `${declaration}${isEntry ? `${isWorker} ? ${later} : ${load}` : later};`
    })
    const isWorker = 'exports.isWorker = () => !!current.runtime || mayBeFactoryWorker;'
    return isEntry || !isLazy ? lazy : `${lazy}\n${isWorker}`
  },
  generateBundle() {
    this.emitFile({ type: 'asset', fileName: LAZY_FILE, source: LAZY_SOURCE })
  },
})

/** These change when a worker starts. */
const LIVE = ['workerData', 'workerId', 'isMainThread']

const facadeOf = ({ fileName, exports }) => {
  const load = `require('./${fileName}')`
  const live = exports.filter((name) => LIVE.includes(name))
  const fixed = exports.filter((name) => !LIVE.includes(name) && name !== 'default')
  return [
    // To import it would have Node search its text for exports, which takes 3 ms. A bundler that
    // comes this way, as Bun's does, gives the module a `require` of its own, and follows that.
    "import { createRequire } from 'node:module'",
    `const load = () => { const require = createRequire(import.meta.url); return ${load} }`,
    `const library = typeof require === 'function' && require !== globalThis.require ? ${load} : load()`,
    exports.includes('default') && 'export default library.default',
    fixed.length && `export const { ${fixed.join(', ')} } = library`,
    live.length && `export let { ${live.join(', ')} } = library`,
    live.length &&
      `globalThis[Symbol.for('taskwire.worker')].observers.push(() => ({ ${live.join(', ')} } = library))`,
  ]
}

/** Tools that copy the files which a program needs, as Vercel's does, may not know `module-sync`. */
const traceableOf = ({ name, exports }) => [
  `export * from './${name}.js'`,
  exports.includes('default') && `export { default } from './${name}.js'`,
  `if (import.meta.url) new URL('./${name}.node.js', import.meta.url)`,
]

/** Writes the ES modules that Node takes by `module-sync`, and those for tools without a condition. */
export const facades = () => ({
  name: 'facades',
  generateBundle(_options, bundle) {
    for (const entry of Object.values(bundle).filter(({ isEntry }) => isEntry)) {
      for (const [suffix, write] of Object.entries({ node: facadeOf, default: traceableOf })) {
        const source = `${write(entry).filter(Boolean).join('\n')}\n`
        this.emitFile({ type: 'asset', fileName: `${entry.name}.${suffix}.js`, source })
      }
    }
  },
})
