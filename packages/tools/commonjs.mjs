// The CommonJS build: a second output of the bundles for Node, so nothing is compiled twice.

/** Rollup's own answer looks for a `document` first, and jsdom has one. */
const ownUrl = {
  name: 'own-url',
  resolveImportMeta: (property) =>
    property === 'url' ? "require('node:url').pathToFileURL(__filename).href" : null,
}

/** The command is only ever run, and as an ES module. */
const withoutCommand = {
  name: 'without-command',
  generateBundle(_options, bundle) {
    delete bundle['cli.cjs']
  },
}

export const COMMONJS = {
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: 'shared-[hash].cjs',
  exports: 'named',
  esModule: true,
  generatedCode: { preset: 'es2015', symbols: false },
  plugins: [ownUrl, withoutCommand],
}

/** Writes a .d.cts beside each .d.ts. */
export const commonJsTypes = () => ({
  name: 'commonjs-types',
  generateBundle(_options, bundle) {
    for (const { fileName, code } of Object.values(bundle)) {
      this.emitFile({
        type: 'asset',
        fileName: fileName.replace(/\.d\.ts$/, '.d.cts'),
        source: code.replace(/^((?:import|export) .*'\.\/[^']+)\.js';$/gm, "$1.cjs';"),
      })
    }
  },
})
