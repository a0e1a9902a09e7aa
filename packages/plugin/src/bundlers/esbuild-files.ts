// The files that the plugin has esbuild emit, and the code for their URLs.

import { createHash } from 'node:crypto'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, extname, relative } from 'node:path'
import { URL_IN_COMMONJS, writeUrlSource } from '../generated.js'
import { importPath } from '../worker-file.js'
import type { Build, BuildOptions, BuildResult, Loaded, OutputFile } from './esbuild-types.js'
import {
  asLoaded,
  type Built,
  extensionOf,
  formatOf,
  isForBrowser,
  pathIn,
  SOURCE,
  type WorkerBuilder,
} from './esbuild-workers.js'

const BUNDLE = 'taskwire-bundle'
const COPY = 'taskwire-copy'
const EMITTED = /^taskwire-(bundle|copy):/
const SCRIPT_URL = 'taskwire-script-url'

/** A page knows its current script only while that first runs. A library may be loaded on Node too. */
const SCRIPT_URL_MODULE = `export default globalThis.document?.currentScript?.src || globalThis.location?.href || ${URL_IN_COMMONJS}`

/** esbuild gives the path of an emitted file from the script that imports it. This is that script's URL. */
const scriptUrl = (options: BuildOptions): string => {
  if (formatOf(options) === 'esm') return 'import.meta.url'
  return isForBrowser(options) ? 'script' : URL_IN_COMMONJS
}

/** Long enough for a path to fit in its place, so that source maps stay true. */
const markerOf = (options: BuildOptions, input: string): string => {
  const hash = createHash('sha256').update(
    relative(pathIn(options, ''), input.replace(EMITTED, '')),
  )
  return `taskwire:${hash.digest('hex')}`.padEnd(100, '_')
}

const MARKED_PATH = /[\w$.]+\s*\|\|\s*"(taskwire:[\da-f]{64}_+)"/g

/** The imports that the URL of an emitted file needs, and its code. */
const writeUrl = (options: BuildOptions, input: string): [imports: string, url: string] => {
  const path = options.publicPath ? 'path' : `path || "${markerOf(options, input)}"`
  const base = scriptUrl(options)
  return [
    `import path from ${JSON.stringify(input)}\n${base === 'script' ? `import script from '${SCRIPT_URL}'\n` : ''}`,
    `new URL(${path}, ${base})`,
  ]
}

/** The module that makes the source of a bundled worker. */
export const writeBundleSource = (options: BuildOptions, file: string): string => {
  const [imports, url] = writeUrl(options, `${BUNDLE}:${file}${extensionOf(options)}`)
  return imports + writeUrlSource(file, url)
}

/** The module that makes the URL of a file's copy. */
export const writeCopySource = (options: BuildOptions, file: string): string => {
  const [imports, url] = writeUrl(options, `${COPY}:${file}`)
  return `${imports}export default () => ${url}`
}

/**
 * esbuild keeps a file's path in a variable, where the next bundler cannot see it. So the path is written
 * out once it is known. What esbuild serves from memory never comes here, and works by the variable.
 */
const writePathsOut = (options: BuildOptions, result: Partial<BuildResult>): void => {
  const outputs = Object.entries(result.metafile?.outputs ?? {}).map(([name, { inputs }]) => ({
    path: pathIn(options, name),
    inputs: Object.keys(inputs),
  }))
  const emitted = new Map(
    outputs
      .filter(({ inputs }) => inputs.length === 1 && EMITTED.test(inputs[0]))
      .map(({ path, inputs }) => [markerOf(options, inputs[0]), path]),
  )
  for (const { path, inputs } of outputs) {
    if (!inputs.some((input) => input.startsWith(`${SOURCE}:`))) continue
    const file = result.outputFiles?.find((output) => output.path === path)
    if (!file && options.write === false) continue
    const code = Buffer.from(file?.contents ?? readFileSync(path))
      .toString()
      .replace(MARKED_PATH, (marked, marker) => {
        const other = emitted.get(marker)
        return other ? JSON.stringify(importPath(path, other)).padEnd(marked.length) : marked
      })
    if (file) file.contents = Buffer.from(code)
    else writeFileSync(path, code)
  }
}

/** A bundle gets another name as it is emitted, and tsup looks for a file's map by that file's name. */
const extrasOf = (
  options: BuildOptions,
  { bundle, extras }: Built,
  { outputFiles }: Partial<BuildResult>,
): OutputFile[] => {
  const map =
    options.define?.TSUP_FORMAT && extras.find(({ path }) => path === `${bundle.path}.map`)
  const emitted =
    map && outputFiles?.find(({ contents }) => !Buffer.compare(contents, bundle.contents))
  if (emitted) map.path = `${emitted.path}.map`
  return extras
}

export const emitFiles = (build: Build, builder: WorkerBuilder): void => {
  const options = build.initialOptions
  let workers: Built[] = []
  build.onStart(() => {
    workers = []
  })
  for (const namespace of [BUNDLE, COPY, SCRIPT_URL]) {
    // An emitted file takes its name and extension from this path.
    build.onResolve({ filter: new RegExp(`^${namespace}(:|$)`) }, ({ path }) => ({
      path: path.replace(`${namespace}:`, ''),
      namespace,
    }))
  }
  build.onLoad({ filter: /^/, namespace: SCRIPT_URL }, () => ({ contents: SCRIPT_URL_MODULE }))
  build.onLoad({ filter: /^/, namespace: COPY }, ({ path }) => ({
    contents: readFileSync(path),
    loader: 'file',
    watchFiles: [path],
  }))
  const loadBundle = async (file: string): Promise<Loaded> => {
    const worker = await builder.bundle(file)
    workers.push(worker)
    const { bundle, watchFiles, warnings } = worker
    return { contents: bundle.contents, loader: 'file', watchFiles, warnings }
  }
  build.onLoad({ filter: /^/, namespace: BUNDLE }, ({ path }) => {
    const file = path.slice(0, -extname(path).length)
    return loadBundle(file).catch(asLoaded(options, file))
  })
  build.onEnd((result) => {
    writePathsOut(options, result)
    const extras = workers.flatMap((worker) => extrasOf(options, worker, result))
    if (options.write === false) return void result.outputFiles?.push(...extras)
    for (const { path, contents } of extras) {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, contents)
    }
  })
}
