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

/** What the page imports, and what its worker does. The plugin's bundle of a worker calls `serveBundle`. */
const BOTH_ENDS = {
  taskwire: [
    "export { ProxyWorker } from 'taskwire'",
    "export { serveBundle } from 'taskwire/worker/bundled'",
  ],
  'taskwire/lite': Array(2).fill("export { connect } from 'taskwire/lite'"),
  Comlink: ["export { wrap } from 'comlink'", "export { expose } from 'comlink'"],
}

export const bothEnds = async (library) => {
  const [page, worker] = await Promise.all(
    BOTH_ENDS[library].map((contents) => bundleSize(library, { contents })),
  )
  return { value: page.value + worker.value }
}
