import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { releasedBuild } from '../../tools/released.mjs'
import { RELEASED } from '../released.js'

/** Kilobytes of what a page imports, minified and gzipped. */
export const bundleSize = async (library, { contents }) => {
  // Within the release's folder, 'taskwire' names the release itself.
  const resolveDir =
    library === RELEASED ? releasedBuild() : fileURLToPath(new URL('.', import.meta.url))
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return { value: gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000 }
}
