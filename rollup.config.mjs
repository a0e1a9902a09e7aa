// One TypeScript compilation writes build/. Every bundle is then made from that, with no need for
// pnpm's links, so that plain npm can build the root package from a git URL.

import { readdirSync, rmSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import terser from '@rollup/plugin-terser'
import typescript from '@rollup/plugin-typescript'
import { dts } from 'rollup-plugin-dts'
import {
  compiled,
  entriesOf,
  fromBuild,
  INTERNAL_ENTRIES,
  includeBrowserRuntime,
  isBare,
  isEmbedded,
  licenceNotices,
  PACKAGES,
  PARSER,
  parserEntry,
  ROOT_ENTRIES,
} from './packages/tools/bundling.mjs'
import { dropIdleFields } from './packages/tools/class-fields.mjs'
import { COMMONJS, commonJsTypes } from './packages/tools/commonjs.mjs'
import { createChunkOf, facades, loadLazily } from './packages/tools/node-entries.mjs'
import {
  includeParts,
  NODE_RUNTIME_FILE,
  packParts,
  partOf,
} from './packages/tools/node-runtime.mjs'

for (const folder of ['build', 'dist', ...PACKAGES.map((name) => `packages/${name}/dist`)]) {
  rmSync(folder, { recursive: true, force: true })
}

const sources = readdirSync('packages')
  .filter((name) => readdirSync(`packages/${name}`).includes('src'))
  .flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => `packages/${name}/src/${file}`),
  )

const compile = {
  input: sources,
  // File by file: were imports followed, a re-export would bypass a module's browser twin.
  external: (_id, importer) => !!importer,
  makeAbsoluteExternalsRelative: false,
  treeshake: false,
  plugins: [
    typescript({
      outDir: 'build',
      declaration: true,
      noEmitOnError: true,
      transformers: { after: [dropIdleFields] },
    }),
  ],
  output: { dir: 'build', preserveModules: true, preserveModulesRoot: 'packages' },
  onwarn: (warning, warn) => warning.code !== 'EMPTY_BUNDLE' && warn(warning),
}

const KEPT_COMMENTS = /@vite-ignore|webpackIgnore|^!/

const minify = () => terser({ ecma: 2020, format: { comments: KEPT_COMMENTS } })

/** Quick for Node to read, with one byte to a character. It keeps what users and bundlers see. */
const minifyForNode = () =>
  terser({
    ecma: 2020,
    keep_classnames: true,
    // Joining functions would change what is measured, and what V8 inlines by itself.
    compress: { inline: false, reduce_funcs: false },
    // Node prints the line of an uncaught error, so lines end where semicolons would stand.
    format: {
      comments: KEPT_COMMENTS,
      semicolons: false,
      ascii_only: true,
      preserve_annotations: true,
    },
  })

/** Still readable, for whoever steps through it in a browser. */
const dropComments = () =>
  terser({
    ecma: 2020,
    compress: {
      inline: false,
      reduce_funcs: false,
      sequences: false,
      passes: 2,
      pure_getters: true,
    },
    mangle: false,
    format: {
      comments: KEPT_COMMENTS,
      beautify: true,
      // taskwire/plugin finds the runtime's URL by its text.
      quote_style: 3,
      indent_level: 1,
      preserve_annotations: true,
    },
  })

const nodeRuntime = {
  input: compiled('worker', 'worker/main-node'),
  external: /^node:/,
  plugins: [fromBuild()],
  output: {
    dir: dirname(NODE_RUNTIME_FILE),
    format: 'cjs',
    entryFileNames: 'main.js',
    chunkFileNames: '[name].js',
    manualChunks: partOf,
    hoistTransitiveImports: false,
    minifyInternalExports: true,
    plugins: [minify(), packParts(basename(NODE_RUNTIME_FILE))],
  },
}

const browserRuntime = {
  input: compiled('worker', 'worker/main-browser'),
  plugins: [fromBuild({ twins: ['browser'] }), licenceNotices()],
  output: ['dist/browser', 'packages/worker/dist/browser'].map((folder) => ({
    file: `${folder}/runtime.js`,
    format: 'iife',
    plugins: [minify()],
  })),
}

const LINKING = {
  minifyInternalExports: false,
  hoistTransitiveImports: false,
  // By a private name, which an alias of `comlink` to taskwire/comlink leaves alone.
  paths: { comlink: '#comlink' },
}

/** ES modules and, unless they are for browsers only, the same as CommonJS beside them. */
const modules = (input, dir, { external, browser, output, commonJs }) => ({
  input,
  external,
  // As package.json declares. Otherwise chunks import others for nothing, and esbuild warns of that.
  treeshake: { moduleSideEffects: !browser },
  plugins: [fromBuild({ twins: browser ? ['browser'] : [] })],
  output: [
    {
      ...LINKING,
      dir,
      chunkFileNames: 'shared-[hash].js',
      banner: ({ name, isEntry }) => (isEntry && name === 'cli' ? '#!/usr/bin/env node' : ''),
      ...output,
      plugins: [includeParts(), includeBrowserRuntime(), ...(output?.plugins ?? [])],
    },
    !browser && {
      ...LINKING,
      dir,
      ...COMMONJS,
      ...commonJs,
      plugins: [...COMMONJS.plugins, ...(commonJs?.plugins ?? [includeParts()])],
    },
  ].filter(Boolean),
})

const types = (input, dir, external) => ({
  input: Object.fromEntries(
    Object.entries(input).map(([name, file]) => [name, file.replace(/\.js$/, '.d.ts')]),
  ),
  external,
  plugins: [fromBuild({ extension: '.d.ts' }), dts(), commonJsTypes()],
  output: {
    dir,
    chunkFileNames: 'shared-[hash].d.ts',
    // For `using`, whichever libraries the user's compiler is set to.
    // Comlink's own types need those of the DOM.
    banner: ({ imports }) =>
      ['esnext.disposable', ...(imports.includes('comlink') ? ['dom'] : [])]
        .map((lib) => `/// <reference lib="${lib}" />`)
        .join('\n'),
  },
})

const isThirdParty = (id) => isBare(id) && !id.startsWith('@taskwire/')

const packages = PACKAGES.flatMap((name) => {
  const dist = `packages/${name}/dist`
  const all = entriesOf(name)
  const pick = (isInternal) =>
    Object.fromEntries(
      Object.entries(all).filter(
        ([entry]) => entry !== 'cli' && INTERNAL_ENTRIES.includes(entry) === isInternal,
      ),
    )
  return [
    modules(all, dist, { external: isBare }),
    ...(name === 'worker'
      ? [modules(all, `${dist}/browser`, { external: isBare, browser: true })]
      : []),
    // Apart from the internal ones, so that users' compilers never have to read those.
    types(pick(false), dist, (id) => isBare(id) && !id.includes('/internal')),
    ...(all.internal ? [types(pick(true), dist, isBare)] : []),
  ]
})

/** Of the ES modules for Node, which bundlers and test runners take. */
const NODE_CHUNKS = {
  core: [
    ...['core', 'events'].flatMap((name) => Object.values(entriesOf(name))),
    // Not its index, which would bring streamEndpoint to those who never import it.
    compiled('node-endpoint', 'internal'),
  ],
  workers: ['worker', 'cluster'].map((name) => compiled(name, 'index')),
}

const browserChunkOf = (id) => {
  // A Vite app fetches the whole of the core's chunk, and only taskwire/web-endpoint and taskwire/tabs need these.
  if (/(byte-endpoint|crowding|internal-transports|watch-lock)\.js$/.test(id)) return undefined
  if (/[\\/]build[\\/](core|transfer)[\\/]/.test(id)) return 'core'
  // A page and its workers both have these, and share the core's chunk.
  if (/[\\/]both[\\/](blocking|messages|topics)\.js$/.test(id)) return 'core'
  // It holds the text of runtime.js, which webpack would keep unless it minifies.
  if (id === compiled('worker', 'parent/embedded-source')) return 'embedded'
  // It acts when it is loaded, which would keep the worker's half in every page.
  if (id === compiled('worker', 'worker/api')) return 'inside'
}

const NODE_PATHS = { ...LINKING.paths, [PARSER.name]: `./${PARSER.file}` }

// Its small dependencies are inside it: Node then starts sooner, and a page needs no import map.
const root = [
  modules({ ...ROOT_ENTRIES.node, ...ROOT_ENTRIES.cli }, 'dist/node', {
    external: (id) => isThirdParty(id) && !isEmbedded(id),
    output: { manualChunks: NODE_CHUNKS, paths: NODE_PATHS, plugins: [minifyForNode()] },
    commonJs: {
      manualChunks: createChunkOf(),
      onlyExplicitManualChunks: true,
      chunkFileNames: 'shared-[name].cjs',
      paths: NODE_PATHS,
      plugins: [includeParts('shared-runtime.json'), loadLazily(), facades(), minifyForNode()],
    },
  }),
  modules(ROOT_ENTRIES.browser, 'dist/browser', {
    browser: true,
    external: ['@opentelemetry/api'],
    output: {
      manualChunks: browserChunkOf,
      onlyExplicitManualChunks: true,
      // taskwire/plugin looks for the core by this name, to share it between a page and its workers.
      chunkFileNames: ({ name }) => (name === 'core' ? 'shared-core.js' : 'shared-[hash].js'),
      plugins: [dropComments()],
    },
  }),
  {
    input: parserEntry,
    treeshake: false,
    output: { file: `dist/node/${PARSER.file}`, plugins: [minifyForNode()] },
  },
  types(ROOT_ENTRIES.node, 'dist/types', isThirdParty),
]

const umd = {
  input: compiled('taskwire', 'umd'),
  plugins: [fromBuild({ twins: ['umd', 'browser'] })],
  output: {
    file: 'dist/taskwire.umd.js',
    format: 'umd',
    inlineDynamicImports: true,
    name: 'taskwire',
    plugins: [minify()],
  },
}

export default [compile, nodeRuntime, browserRuntime, ...packages, ...root, umd]
