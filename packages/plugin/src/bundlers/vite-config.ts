import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { HELPERS } from '../library.js'
import { scanWorkers } from './vite-scan.js'

export interface UserConfig {
  root?: string
  base?: string
  build?: { lib?: unknown; assetsDir?: string }
  worker?: { format?: 'es' | 'iife'; rollupOptions?: unknown; rolldownOptions?: unknown }
}

const isModulePackage = (root = ''): boolean => {
  const manifest = join(root, 'package.json')
  return existsSync(manifest) && /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'))
}

const outputInLibrary = ({ root, build, worker }: UserConfig, isRolldown: boolean): object => {
  if (!build?.lib || worker?.rollupOptions || worker?.rolldownOptions) return {}
  // Node has to know a library's worker for an ES module.
  const name = `${build.assetsDir ?? 'assets'}/[name]-[hash].mjs`.replace(/^\//, '')
  const names = !isModulePackage(root) && { entryFileNames: name, chunkFileNames: name }
  // Apps on Vite 7 take a worker only as one file. Rollup would then run the worker's file too soon.
  return { rollupOptions: { output: { ...names, ...(isRolldown && { codeSplitting: false }) } } }
}

/** What the plugin adds to the user's config. */
export const configure = (
  config: UserConfig,
  isRolldown: boolean,
  forWorkers: () => object,
): object => ({
  // A library cannot know where it will be served.
  ...(config.build?.lib ? { base: config.base ?? './' } : {}),
  worker: {
    // The default format allows no `await` at the top of a worker's file.
    format: config.worker?.format ?? 'es',
    plugins: () => [forWorkers()],
    ...outputInLibrary(config, isRolldown),
  },
  // Were the dev server to come upon the helpers or a worker's packages late, it would reload the page.
  optimizeDeps: { exclude: Object.values(HELPERS), rolldownOptions: { plugins: [scanWorkers] } },
})

/**
 * The plugin has to follow those that make scripts of components, and to come before Vite takes a
 * worker's URL for an asset. Neither `enforce` nor `order` has a name for that place.
 */
export const moveAfterOthers = (plugins: { name: string }[], plugin: { name: string }): void => {
  const from = plugins.indexOf(plugin)
  const to = plugins.findIndex(({ name }) => name === 'vite:worker-import-meta-url')
  if (from >= 0 && from < to) plugins.splice(to - 1, 0, ...plugins.splice(from, 1))
}
