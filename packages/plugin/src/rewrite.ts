import MagicString, { type SourceMap } from 'magic-string'
import { findUses } from './find-uses.js'
import { findLibrary, isLibraryFile } from './library.js'
import { type Node, parseScript, rangeOf } from './syntax.js'
import { findWorkerFile, importPath, isClassicScript } from './worker-file.js'

/** Lets generated code name things in the module that is being rewritten. */
export interface Scope {
  importer: string
  /** The local name of an export of taskwire/worker/bundled. */
  helper(name: 'Bundle' | 'fromWorkerCall' | 'replaceOnReload'): string
  /** The local name of a module's default export. */
  importDefault(specifier: string): string
}

/** What differs between bundlers. */
export interface Target {
  /** Has the worker's file bundled, and gives the code of its source. */
  bundle(file: string, scope: Scope): string
  /** Has a file copied, and gives the code of its URL. Default: `new URL(path, import.meta.url)`. */
  copy?(file: string, scope: Scope): string
  isBrowser: boolean
  /** A dev server runs modules again, and emits no files that would be worth leaving out. */
  isDev: boolean
}

export interface Rewritten {
  code: string
  map: SourceMap
}

/** No other module needs to be parsed. */
export const MENTIONS_TASKWIRE = /taskwire|'\.\/runtime\.js'/

const RUNTIME_URL = /new URL\('\.\/runtime\.js', import\.meta\.url\)/g
const GIVEN_RUNTIME_URL = "globalThis[Symbol.for('taskwire.runtimeUrl')]"
const NO_RUNTIME =
  "This build has no runtime.js, since taskwire/plugin did not see the module that starts this worker. Apply the plugin to that module's file too."

export const fileOf = (id: string): string => id.replace(/\?.*/s, '')

export const urlBeside = (importer: string, file: string, query = ''): string =>
  `new URL(${JSON.stringify(importPath(importer, file) + query)}, import.meta.url)`

const finish = (text: MagicString, source: string): Rewritten | undefined =>
  text.hasChanged()
    ? {
        code: text.toString(),
        map: text.generateMap({ source, hires: 'boundary', includeContent: true }),
      }
    : undefined

/** Bundlers emit runtime.js wherever they see its URL. So only modules that need it are to name it. */
const dropRuntime = (text: MagicString): MagicString =>
  text.replaceAll(
    RUNTIME_URL,
    () => `${GIVEN_RUNTIME_URL} ?? (() => { throw new Error(${JSON.stringify(NO_RUNTIME)}) })()`,
  )

const createScope = (importer: string, text: MagicString): Scope => {
  const names = new Map<string, string>()
  // At the end, where they move no line and come after any 'use client'.
  const add = (name: string, specifier: string): string => {
    const key = `${name} ${specifier}`
    const known = names.get(key)
    if (known) return known
    const local = `__taskwire${names.size}`
    names.set(key, local)
    text.append(`\nimport { ${name} as ${local} } from ${JSON.stringify(specifier)};`)
    return local
  }
  return {
    importer,
    helper: (name) => add(name, findLibrary(importer).helpers),
    importDefault: (specifier) => add('default', specifier),
  }
}

/** Turns each worker that a module names by its URL into a bundle. */
export const rewrite = (code: string, id: string, target: Target): Rewritten | undefined => {
  const importer = fileOf(id)
  const text = new MagicString(code)
  const managesRuntime = target.isBrowser && !target.isDev
  if (isLibraryFile(importer))
    return managesRuntime ? finish(dropRuntime(text), importer) : undefined
  const program = parseScript(code, importer)
  if (!program?.body.length) return undefined

  const scope = createScope(importer, text)
  const copy = (file: string): string => target.copy?.(file, scope) ?? urlBeside(importer, file)
  const prepend = (statement: string): unknown =>
    text.appendLeft(rangeOf(program.body[0])[0], `;${statement};`)
  const { uses, escapes } = findUses(program)
  let needsRuntime = escapes
  const replaced = new Set<Node>()
  for (const { url, isFactory } of uses) {
    if (isFactory || (url && replaced.has(url.node))) continue
    const file = url && findWorkerFile(url.path, importer)
    const isBundled = file && !isClassicScript(file)
    needsRuntime ||= !isBundled
    if (!file) continue
    replaced.add(url.node)
    text.update(...rangeOf(url.node), isBundled ? target.bundle(file, scope) : copy(file))
  }
  if (needsRuntime && managesRuntime)
    prepend(`${GIVEN_RUNTIME_URL} = ${copy(findLibrary(importer).runtime)}`)

  const owned = uses.filter((use) => use.isModuleState)
  if (target.isBrowser && target.isDev && uses.length) {
    prepend(`const __taskwireOwn = ${scope.helper('replaceOnReload')}(${JSON.stringify(id)})`)
    for (const [start, end] of owned.map(({ node }) => rangeOf(node))) {
      text.prependRight(start, '__taskwireOwn(').appendLeft(end, ')')
    }
  }
  return finish(text, importer)
}
