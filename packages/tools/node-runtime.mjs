// Builds the runtime of Node's workers as one text in several parts, of which a worker compiles
// only those that it uses.

import { readFileSync } from 'node:fs'

export const NODE_RUNTIME_FILE = 'build/node-runtime.json'

/** The modules that a plain task on a thread never needs, by the part that has them. */
const LATER = {
  streams: /streams\/(?!streams|served-streams)/,
  values:
    /values\/(write-other|read-other|attachments|emulated-blobs|error-classes|losses|refusal|type-of)|kernel\/stacks/,
  lending: /lending\/scan/,
  calling: /kernel\/(call|call-options|connection|proxy)\.js|references\/reference\.js/,
  links: /link-table|kernel\/(abort|reference-limit)/,
  events: /eventemitter3|mirrored-emitter|worker\/emitter/,
  process:
    /node-endpoint\/src\/(fram|pipe-|process-)|worker\/(node-pipe|node-signals|orphan-watch)/,
  items: /worker\/(chunk|each)\.js|kernel\/items/,
  contexts: /references\/contexts/,
  subtasks: /worker\/subtasks/,
  rare: /worker\/look-ahead|kernel\/json|loading\/evaluate|transports\/garbage|interceptors|transports\/locks/,
}

export const partOf = (id) => {
  const path = id.replaceAll('\\', '/')
  // Apart from what it starts, which must have loaded before any later part can.
  if (path.endsWith('/main-node.js')) return undefined
  return Object.keys(LATER).find((name) => LATER[name].test(path)) ?? 'base'
}

/**
 * Runs in the worker. Each part is a CommonJS module, whose exports are an empty object until the
 * first of them is read.
 */
const loader = (parts, importModule) => {
  const modules = {}
  const require = (name) => {
    if (name.startsWith('node:')) return process.getBuiltinModule(name)
    const load = (_, key) => {
      const exports = {}
      const options = { filename: 'taskwire-runtime' }
      require('node:vm').runInThisContext(parts[name], options)(exports, require, importModule)
      // Only now, so that a load that fails, as on a stack that is full, is tried again.
      return Object.assign(Object.setPrototypeOf(modules[name], null), exports)[key]
    }
    modules[name] ??= Object.create(new Proxy({}, { get: load }))
    return modules[name]
  }
  return require('./main.js').default
}

/** Replaces the chunks of a build with one file of JSON that has them all. */
export const packParts = (fileName) => ({
  name: 'pack-parts',
  generateBundle(_options, bundle) {
    const parts = { loader: `${loader}`.replace(/^\s+/gm, '') }
    for (const [name, { code }] of Object.entries(bundle)) {
      parts[`./${name}`] = `(function(exports,require,importModule){${code}})`
      delete bundle[name]
    }
    this.emitFile({ type: 'asset', fileName, source: JSON.stringify(parts) })
  },
})

const PLACEHOLDER = /\bTASKWIRE_NODE_RUNTIME\b/

/** Puts the parts into the library's code or, given a `fileName`, into a file that it requires. */
export const includeParts = (fileName) => ({
  name: 'include-parts',
  renderChunk(code) {
    if (!PLACEHOLDER.test(code)) return null
    const source = readFileSync(NODE_RUNTIME_FILE, 'utf8')
    if (fileName) this.emitFile({ type: 'asset', fileName, source })
    return code.replace(PLACEHOLDER, () => (fileName ? `require('./${fileName}')` : source))
  },
})
