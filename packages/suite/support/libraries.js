// Builds libraries with each tool, as ES modules and CommonJS at once, and installs them.

import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { outcomeOf, toolUrl } from './bundled.js'
import { start, writeFiles } from './scripts.js'

/** Their later releases need a later Node. */
export const LIBRARY_TOOLS = ['tsup@8.5.1', 'tsdown@0.21.8', 'typescript@5.9.3']

/** Each builds src/index.js to dist/index.mjs and dist/index.cjs, and leaves its dependencies external. */
const BUILDERS = {
  vite: (plugin) => `import { build } from ${toolUrl('vite/dist/node/index.js')}
    import { vite as taskwire } from 'taskwire/plugin'
    await build({
      plugins: [${plugin}],
      logLevel: 'warn',
      build: {
        lib: { entry: 'src/index.js', formats: ['es', 'cjs'], fileName: (format) => format === 'es' ? 'index.mjs' : 'index.cjs' },
        rollupOptions: { external: ['taskwire', 'decimal.js'] },
      },
    })`,
  tsup: (plugin, more) => `import { build } from 'tsup'
    import { esbuild as taskwire } from 'taskwire/plugin'
    await build({
      entry: ['src/index.js'],
      format: ['esm', 'cjs'],
      outExtension: ({ format }) => ({ js: format === 'esm' ? '.mjs' : '.cjs' }),
      esbuildPlugins: [${plugin}],
      ${more}
    })`,
  tsdown: (plugin, more) => `import { build } from 'tsdown'
    import { rollup as taskwire } from 'taskwire/plugin'
    await build({ entry: ['src/index.js'], format: ['esm', 'cjs'], logLevel: 'warn', plugins: [${plugin}], ${more} })`,
  rollup: (plugin) => `import { rollup } from ${toolUrl('rollup/dist/es/rollup.js')}
    import { rollup as taskwire } from 'taskwire/plugin'
    const built = await rollup({ input: 'src/index.js', external: ['taskwire', 'decimal.js'], plugins: [${plugin}] })
    await built.write({ dir: 'dist', format: 'es', entryFileNames: '[name].mjs' })
    await built.write({ dir: 'dist', format: 'cjs', entryFileNames: '[name].cjs' })`,
}

export const LIBRARY_BUILDERS = Object.keys(BUILDERS)

/** Only what would be published goes to node_modules, so that no app can reach the sources. */
export const installLibrary = async (project, name, builder, plugin, sources, more = '') => {
  const folder = join(project, 'libraries', name)
  const manifest = {
    name,
    exports: { import: './dist/index.mjs', require: './dist/index.cjs' },
    dependencies: { taskwire: '*', 'decimal.js': '*' },
  }
  writeFiles(join(folder, 'src'), sources)
  writeFiles(folder, {
    'package.json': JSON.stringify(manifest),
    'build.mjs': BUILDERS[builder](plugin, more),
  })
  const outcome = await outcomeOf(start(process.execPath, ['build.mjs'], { cwd: folder }))
  expect({ name, ...outcome }).toEqual({ name, code: 0, stderr: '' })
  for (const part of ['package.json', 'dist'])
    cpSync(join(folder, part), join(project, 'node_modules', name, part), { recursive: true })
}
