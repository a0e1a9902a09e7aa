// Completes the entry points of each package.json. For a new one, write only `types`, `default`
// and, if browsers have a build of their own, `node`. Then run: npm run api

import { existsSync, readdirSync, readFileSync } from 'node:fs'

const asCommonJs = (file) => file.replace(/\.(js|ts)$/, '.c$1')
const plain = (target) => target?.module ?? target?.default ?? target

const conditions = (module, commonJs) => ({
  module,
  require: asCommonJs(commonJs),
  default: module,
})

/**
 * Node takes the ES module even for `require`, by `module-sync`, and bundlers by `module`, so a
 * program has one copy. That leaves CommonJS to Jest, which under jsdom does not ask for `node`.
 */
const ofPackage = (file) => ({ 'module-sync': file, ...conditions(file, file) })

/** Of the root package Node takes the CommonJS either way: see node-entries.mjs. */
const ofRoot = (file) => ({
  module: file,
  require: asCommonJs(file),
  'module-sync': file.replace(/js$/, 'node.js'),
  default: file.replace(/js$/, 'default.js'),
})

const complete = (entry, forNode) => {
  if (!entry.types) return entry
  const types = plain(entry.types)
  const onNode = plain(entry.node ?? entry)
  return {
    types: { require: asCommonJs(types), default: types },
    ...(entry.node
      ? { node: forNode(onNode), ...conditions(entry.default, onNode) }
      : forNode(onNode)),
  }
}

const completeManifest = (manifest) => {
  const forNode = manifest.name === 'taskwire' ? ofRoot : ofPackage
  const entries = Object.entries(manifest.exports).map(([path, entry]) => [
    path,
    complete(entry, forNode),
  ])
  const exports = Object.fromEntries(entries)
  const subpaths = entries
    .filter(([path, { types }]) => types && path !== '.')
    .map(([path, { types }]) => [path.slice(2), [types.require]])
  return {
    ...manifest,
    exports,
    // For `"module": "commonjs"`, under which TypeScript 5 does not read `exports`.
    main: exports['.'].require,
    types: exports['.'].types.require,
    ...(subpaths.length && { typesVersions: { '*': Object.fromEntries(subpaths) } }),
  }
}

const packages = new URL('..', import.meta.url)

/** `[file, what it should hold]` for each package that is published. */
export const manifests = () =>
  ['..', ...readdirSync(packages)]
    .map((folder) => new URL(`${folder}/package.json`, packages))
    .filter(existsSync)
    .map((file) => [file, JSON.parse(readFileSync(file, 'utf8'))])
    .filter(([, manifest]) => !manifest.private)
    .map(([file, manifest]) => [file, `${JSON.stringify(completeManifest(manifest), null, 2)}\n`])
