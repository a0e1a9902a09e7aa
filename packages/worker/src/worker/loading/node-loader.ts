import { readFileSync, realpathSync, statSync } from 'node:fs'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import * as vm from 'node:vm'
import type { ScriptType } from '../../both/topics.js'
import { PLACE_IN_STACK } from '../../both/topics.js'
import type { Loader, WorkerTools } from '../types.js'
import { compile } from './compile.js'
import { createRequire } from './create-require.js'
import { evaluate, inlinePath } from './evaluate.js'
import {
  captureGlobals,
  inlineExpression,
  rootsOfCommonJs,
  rootsOfInline,
  rootsOfModule,
} from './roots.js'
import { type ImportModule, importAnyModule } from './typescript.js'

/** How files are run: in a worker of their own, or beside the caller's code. */
export interface Realm {
  importModule: ImportModule
  requireModule(path: string): unknown
  /** Gives the classic script's global object, with `members` on it, and a way to run code there. */
  createGlobal(
    members: object,
    tools: WorkerTools,
  ): { global: object; run(script: vm.Script): void }
}

const ALWAYS_MODULE = /\.(mjs|[cm]?tsx?|jsx)$/
const COMMENTS_AND_STRINGS =
  /\/\*[\s\S]*?\*\/|\/\/.*|(["'])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\.|[^\\`])*`/g
const USES_EXPORTS = /\bmodule\s*\.\s*exports\b|(?<![.\w$])exports\s*[.[,)]/
/** For when a regular expression in the file looks like the start of a comment or a string. */
const ASSIGNS_EXPORTS = /^(module\.exports|exports\.[\w$]+) *=/m
const REQUIRES_TASKWIRE = /\brequire\s*\(\s*["']@?taskwire\b/

const readSource = (path: string): string => {
  const text = readFileSync(path, 'utf8')
  // With a byte order mark, or without.
  if (!/^(\uFFFD\uFFFD)?(.\0|\0.)/s.test(text)) return text
  throw new SyntaxError(`${path} is saved as UTF-16. Save it as UTF-8.`)
}

const readDataUrl = (url: string): string => {
  const comma = url.indexOf(',')
  // Leniently, as a browser does: a stray % stays.
  const body = url.slice(comma + 1).replace(/(%[\da-f]{2})+/gi, decodeURIComponent)
  return /;base64$/i.test(url.slice(0, comma)) ? Buffer.from(body, 'base64').toString() : body
}

/** A file is a classic script if it parses as one and has no other way to name its API. */
const detect = (text: string, path: string): vm.Script | 'commonjs' | 'module' => {
  if (ALWAYS_MODULE.test(path)) return 'module'
  if (path.endsWith('.cjs')) return 'commonjs'
  let script: vm.Script
  try {
    script = compile(text, path)
  } catch {
    return 'module'
  }
  const isCommonJs =
    USES_EXPORTS.test(text.replace(COMMENTS_AND_STRINGS, '')) ||
    ASSIGNS_EXPORTS.test(text) ||
    REQUIRES_TASKWIRE.test(text)
  return isCommonJs ? 'commonjs' : script
}

const runClassic = (
  script: vm.Script,
  path: string,
  realm: Realm,
  tools: WorkerTools,
): object[] => {
  const importScripts = (...urls: string[]): void => {
    for (const url of urls) {
      const { href } = new URL(url, pathToFileURL(path))
      const file = !href.startsWith('data:') && fileURLToPath(href)
      run(file ? compile(readSource(file), file) : compile(readDataUrl(href), 'data:'))
    }
  }
  const require = createRequire(path)
  const members = { importScripts, require, __filename: path, __dirname: dirname(path) }
  const { global, run } = realm.createGlobal(members, tools)
  return [captureGlobals(() => run(script), true, global)]
}

const loadFile = async (
  url: string,
  type: ScriptType | undefined,
  realm: Realm,
  tools: WorkerTools,
): Promise<object[]> => {
  if (!url.startsWith('file:')) return rootsOfModule(await realm.importModule(url))
  const path = realpathSync(fileURLToPath(url))
  if (statSync(path).isDirectory())
    throw new TypeError("It is a folder. Give the path of the worker's file.")
  const text = readSource(path)
  const kind = type === 'classic' ? compile(text, path) : (type ?? detect(text, path))
  if (kind === 'commonjs') return rootsOfCommonJs(realm.requireModule(path))
  if (kind !== 'module') return runClassic(kind, path, realm, tools)
  const namespace: { default?: unknown } = await importAnyModule(url, path, realm.importModule)
  // CommonJS that only Node could tell as such: its named exports are mere snapshots.
  const isCommonJs = createRequire(path).cache[path]?.exports === namespace.default
  return namespace.default && isCommonJs
    ? rootsOfCommonJs(namespace.default)
    : rootsOfModule(namespace)
}

/** Node knows where a module's syntax error is, but adds that to its stack only as it leaves a script. */
const throwWithPlace = (error: unknown): never => {
  if (error instanceof SyntaxError && !PLACE_IN_STACK.test(`${error.stack}`)) {
    vm.runInNewContext('throw error', { error })
  }
  throw error
}

export const createNodeLoader =
  (realm: Realm): Loader =>
  async (entry, tools) => {
    if ('url' in entry) return loadFile(entry.url, entry.type, realm, tools).catch(throwWithPlace)
    const define = evaluate(`require=>${inlineExpression(entry.code)}`)
    return rootsOfInline(await define(createRequire(inlinePath()))(tools))
  }
