import MagicString, { type SourceMap } from 'magic-string'
import { findBuilt } from './find-built.js'
import { findUses } from './find-uses.js'
import { hasEmbedded } from './generated.js'
import { findLibrary, isLibraryFile } from './library.js'
import { isNamed, type Node, parseScript, placesIn, rangeOf } from './syntax.js'
import * as warnings from './warnings.js'
import { findWorkerFile, importPath, isClassicScript, isInstalled } from './worker-file.js'

/** Lets generated code name things in the module that is being rewritten. */
export interface Scope {
  importer: string
  isCommonJs: boolean
  /** The code for an export of taskwire/worker/bundled. */
  helper(name: 'Bundle' | 'embeddedRuntime' | 'fromWorkerCall' | 'replaceOnReload'): string
  /** The code for a module's default export. */
  importDefault(specifier: string): string
}

/** What differs between bundlers. */
export interface Target {
  /** Has the worker's file bundled, and gives the code of its source. */
  bundle(file: string, scope: Scope): string
  /** Has a file copied, and gives the code of its URL. */
  copy(file: string, scope: Scope): string
  warn(message: string): void
  embeds?: boolean
  /** Whether the workers of built libraries are left for the bundler, or Node, to find. */
  leavesBuilt?: boolean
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

const createScope = (importer: string, text: MagicString, isCommonJs: boolean): Scope => {
  const names = new Map<string, string>()
  let index = 0
  // At the end, where they move no line and come after any 'use client'.
  const add = (name: string, specifier: string): string => {
    if (isCommonJs) return `(require(${JSON.stringify(specifier)}).${name})`
    const key = `${name} ${specifier}`
    const known = names.get(key)
    if (known) return known
    // A built library may have such names already.
    while (text.original.includes(`__taskwire${index}`)) index++
    const local = `__taskwire${index++}`
    names.set(key, local)
    text.append(`\nimport { ${name} as ${local} } from ${JSON.stringify(specifier)};`)
    return local
  }
  return {
    importer,
    isCommonJs,
    helper: (name) => add(name, findLibrary(importer).helpers),
    importDefault: (specifier) => add('default', specifier),
  }
}

/** Turns each worker that a module names by its URL into a bundle. */
export const rewrite = (code: string, id: string, target: Target): Rewritten | undefined => {
  const importer = fileOf(id)
  // tsdown bundles declarations as if they were code.
  if (/\.d\.[cm]?ts$/.test(importer)) return undefined
  const text = new MagicString(code)
  const managesRuntime = target.isBrowser && !target.isDev
  if (isLibraryFile(importer))
    return managesRuntime ? finish(dropRuntime(text), importer) : undefined
  const warn = (message: string): unknown =>
    target.isDev || warnings.isIgnored(importer) || target.warn(message)
  const program = parseScript(code, importer)
  if (!program && warnings.STARTS_WORKER.test(code)) warn(warnings.cannotParse(importer))
  if (!program?.body.length) return undefined

  const places = placesIn(program)
  const isCommonJs =
    program.sourceType === 'script' && places.some(({ node }) => isNamed(node, 'require'))
  const scope = createScope(importer, text, isCommonJs)
  const prepend = (statement: string): unknown =>
    text.appendLeft(rangeOf(program.body[0])[0], `;${statement};`)
  const built = findBuilt(places, importer)
  if (!target.leavesBuilt)
    for (const [call, file] of built) text.update(...rangeOf(call), target.bundle(file, scope))

  const { uses, escapes } = findUses(program, places)
  const isOwn = !built.length && !hasEmbedded(code)
  if (escapes && isOwn && !isInstalled(importer) && warnings.mayStartFile(code))
    warn(warnings.classEscapes(importer))
  let needsRuntime = escapes
  const replaced = new Set<Node>()
  for (const use of uses) {
    const { url, isFactory, node } = use
    if (isFactory || (url && replaced.has(url.node))) continue
    const file = url && findWorkerFile(url.path, importer)
    const isBundled = file && !isClassicScript(file)
    needsRuntime ||= !isBundled
    if (!file) {
      if (isOwn && !warnings.needsNoBundle(use, importer, code))
        warn(warnings.cannotFollow(importer, code.slice(...rangeOf(node))))
      continue
    }
    if (!isBundled && target.embeds) warn(warnings.notEmbedded(file))
    else if (!isBundled && warnings.loadsNeighbours(file)) warn(warnings.copiedAlone(file))
    replaced.add(url.node)
    text.update(...rangeOf(url.node), target[isBundled ? 'bundle' : 'copy'](file, scope))
  }
  if (needsRuntime && managesRuntime) {
    const url = target.embeds
      ? `${scope.helper('embeddedRuntime')}()`
      : target.copy(findLibrary(importer).runtime, scope)
    // A built library may go on to name its own copy, which this build may not have.
    prepend(`${GIVEN_RUNTIME_URL} ??= ${url}`)
  }

  const owned = uses.filter((use) => use.isModuleState)
  if (target.isBrowser && target.isDev && uses.length) {
    prepend(`const __taskwireOwn = ${scope.helper('replaceOnReload')}(${JSON.stringify(id)})`)
    for (const [start, end] of owned.map(({ node }) => rangeOf(node))) {
      text.prependRight(start, '__taskwireOwn(').appendLeft(end, ')')
    }
  }
  return finish(text, importer)
}
