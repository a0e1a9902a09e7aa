import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, isAbsolute, join, resolve } from 'node:path'

const manifestOf = (name) => {
  const file = `packages/${name}/package.json`
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { private: true }
}

/** The packages that are published. */
export const PACKAGES = readdirSync('packages').filter((name) => !manifestOf(name).private)

export const isBare = (id) =>
  !id.startsWith('.') && !isAbsolute(id) && !/^(build|packages)\W/.test(id)

export const compiled = (name, module) => resolve(`build/${name}/src/${module}.js`)

export const INTERNAL_ENTRIES = ['internal', 'internal-helpers', 'internal-transports']

export const entriesOf = (name) =>
  Object.fromEntries(
    ['index', ...INTERNAL_ENTRIES, 'cli', 'node-adapter', 'bundled']
      .filter((module) => existsSync(`packages/${name}/src/${module}.ts`))
      .map((module) => [module, compiled(name, module)]),
  )

const NODE_ONLY = ['node-endpoint', 'bullmq', 'plugin']

const rootEntries = (names) => ({
  index: compiled('taskwire', 'index'),
  'worker-bundled': compiled('worker', 'bundled'),
  ...Object.fromEntries(names.map((name) => [name, compiled(name, 'index')])),
})

export const ROOT_ENTRIES = {
  cli: { cli: compiled('bullmq', 'cli') },
  node: { ...rootEntries(PACKAGES), 'comlink-node-adapter': compiled('comlink', 'node-adapter') },
  browser: rootEntries(PACKAGES.filter((name) => !NODE_ONLY.includes(name))),
}

const require = createRequire(import.meta.url)

/** The ES module of each dependency that some bundle has inside it. */
const EMBEDDED = {
  eventemitter3: join(dirname(require.resolve('eventemitter3')), 'dist/eventemitter3.esm.js'),
  comlink: join(dirname(require.resolve('comlink')), '../esm/comlink.mjs'),
  'magic-string': join(dirname(require.resolve('magic-string')), 'magic-string.es.mjs'),
  '@jridgewell/sourcemap-codec': join(
    dirname(createRequire(require.resolve('magic-string')).resolve('@jridgewell/sourcemap-codec')),
    'sourcemap-codec.mjs',
  ),
  'p-queue': require.resolve('p-queue'),
  'p-timeout': createRequire(require.resolve('p-queue')).resolve('p-timeout'),
}

/** On Node, Comlink stays the user's own, so that its markers and handlers are theirs too. */
export const isEmbedded = (id) => id in EMBEDDED && id !== 'comlink'

/** The plugin's parser is large, so ES modules and CommonJS share one file of it. */
export const PARSER = { name: '@babel/parser', file: 'shared-parser.cjs' }

export const parserEntry = require.resolve(PARSER.name)

const licenceOf = (file) => {
  const folder = dirname(file)
  const name = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry))
  return name ? readFileSync(join(folder, name), 'utf8') : licenceOf(folder)
}

/** Writes the licences of the embedded dependencies beside the output. */
export const licenceNotices = () => ({
  name: 'licence-notices',
  writeBundle({ file }) {
    const notices = Object.entries({ ...EMBEDDED, [PARSER.name]: parserEntry }).map(
      ([name, entry]) => `${name}\n\n${licenceOf(entry)}`,
    )
    writeFileSync(join(dirname(file), '../THIRD-PARTY-LICENSES.txt'), notices.join('\n\n'))
  },
})

/**
 * Resolves `@taskwire/*` to build/. A module gives way to its first twin
 * among `twins`, as platform.js does to platform.browser.js.
 */
export const fromBuild = ({ twins = [], extension = '.js' } = {}) => ({
  name: 'from-build',
  resolveId(id, importer) {
    const [, name, entry = 'index'] = /^@taskwire\/([^/]+)(?:\/(internal[\w-]*))?$/.exec(id) ?? []
    if (name) return compiled(name, entry).replace(/\.js$/, extension)
    if (!id.startsWith('.')) return EMBEDDED[id]
    const file = resolve(dirname(importer), id)
    return twins.map((twin) => file.replace(/\.js$/, `.${twin}.js`)).find(existsSync)
  },
})

const BROWSER_RUNTIME = /\bTASKWIRE_BROWSER_RUNTIME\b/

/** Puts the text of runtime.js where embedded workers take it from. It has to be built first. */
export const includeBrowserRuntime = () => ({
  name: 'include-browser-runtime',
  renderChunk: (code, _chunk, { dir }) => {
    if (!BROWSER_RUNTIME.test(code)) return null
    const text = dir.endsWith('browser') ? readFileSync(`${dir}/runtime.js`, 'utf8') : ''
    return code.replace(BROWSER_RUNTIME, () => JSON.stringify(text))
  },
})
