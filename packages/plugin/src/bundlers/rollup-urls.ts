import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import MagicString from 'magic-string'
import type { NormalizedOutputOptions, PluginContext } from 'rollup'
import { URL_IN_COMMONJS, writeUrlSource } from '../generated.js'
import { entryOf } from './rollup-modules.js'

type Emitter = Pick<PluginContext, 'emitFile'>

const urlOf = (reference: string): string => `new URL(import.meta.ROLLUP_FILE_URL_${reference})`

/** Makes a worker one more chunk of the same build, and gives the module of its source. */
export const emitChunk = (context: Emitter, file: string): string => {
  const chunk = context.emitFile({ type: 'chunk', id: entryOf(file), preserveSignature: false })
  return writeUrlSource(file, urlOf(chunk))
}

export const emitCopy = (context: Emitter, file: string): string =>
  urlOf(context.emitFile({ type: 'asset', name: basename(file), source: readFileSync(file) }))

const WRAPPED_URL =
  /(\(globalThis, \(\) => new Worker\()[^;{]*?new URL\((["'`])([^"'`]+)\2, import\.meta\.url\)\.href[^;{]*?(?=,\s*\{)/g

/** Bundlers wrap a worker's URL in more code, and the next bundler would not know it then. */
export const unwrapUrls = (code: string): { code: string; map: string } | undefined => {
  if (!code.includes('(globalThis, () => new Worker(')) return undefined
  const text = new MagicString(code).replaceAll(WRAPPED_URL, (_, start, quote, path) => {
    const relative = path.replace(/^(?!\.\.?\/)/, './')
    return `${start}new URL(${quote}${relative}${quote}, import.meta.url)`
  })
  return text.hasChanged()
    ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() }
    : undefined
}

/** The code for the URL of an emitted file, on Node. */
export const urlOnNode = (path: string, format: NormalizedOutputOptions['format']): string => {
  const base = format === 'cjs' ? URL_IN_COMMONJS : 'import.meta.url'
  return `new URL(${JSON.stringify(path)}, ${base}).href`
}
