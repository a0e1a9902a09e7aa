// What the plugin says of the workers that it cannot bundle.

import { existsSync, readFileSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { CLASSES, type Use } from './find-uses.js'
import { isNamed, type Node, textOf } from './syntax.js'
import { isAddress, isInstalled } from './worker-file.js'

const IGNORE = 'taskwire-ignore'
const CURE = `Write the class and the URL in one place, as in new ProxyWorker(new URL('./worker.js', import.meta.url)), and pass on the worker or a function that makes it. If you put the worker's file in place yourself, add the comment ${IGNORE} to this file.`

const CLASS = `(?:[\\w$]+\\.)?(?:${CLASSES.join('|')})\\b`

/** For code that cannot be parsed. */
export const STARTS_WORKER = new RegExp(`\\bnew\\s+${CLASS}`)

/** From the file itself, since compilers drop comments. */
export const isIgnored = (file: string): boolean =>
  existsSync(file) && readFileSync(file, 'utf8').includes(IGNORE)

/** Whether `call` is of that export of taskwire, by whatever name `code` has imported it. */
const calls = ({ callee }: { callee: unknown }, name: string, code: string): boolean => {
  const [, local = name] = new RegExp(`\\b${name}\\s+as\\s+([\\w$]+)`).exec(code) ?? []
  return isNamed(callee as Node, local) || isNamed((callee as { property?: Node }).property, name)
}

/** Whether a source that is not bundled was never meant to be. */
export const needsNoBundle = ({ source, url }: Use, importer: string, code: string): boolean => {
  // A package, or what a server has at that address.
  if (url) return isAddress(url.path)
  const path = textOf(source)
  if (path)
    return !path.startsWith('.') && !(extname(path) && existsSync(join(dirname(importer), path)))
  if (source?.type !== 'CallExpression') return false
  // In a built library, the plugin's own work looks so.
  return (
    ['inline', 'fromComlink'].some((name) => calls(source, name, code)) || isInstalled(importer)
  )
}

export const cannotFollow = (file: string, code: string): string =>
  `taskwire/plugin cannot follow the source of a worker in ${file}, so its file is not in the build: ${code.replace(/\s+/g, ' ').slice(0, 80)}. ${CURE}`

export const classEscapes = (file: string): string =>
  `taskwire/plugin cannot follow a class of workers that ${file} extends, passes on, requires or imports dynamically, so the files of those workers are not in the build. Import it straight from taskwire. ${CURE}`

export const cannotParse = (file: string): string =>
  `taskwire/plugin cannot parse ${file}, so its workers are not in the build. Put the plugin after the one that compiles this file, or start the worker from a .js or .ts file.`

export const notEmbedded = (file: string): string =>
  `taskwire/plugin cannot embed ${file}, since it is a classic script, and copies it instead. Export its functions.`

export const copiedAlone = (file: string): string =>
  `taskwire/plugin copies ${file} without the files that it loads, since it is a classic script. Export its functions, and import those files.`

export const loadsNeighbours = (file: string): boolean =>
  /\bimport(Scripts)?\s*\(\s*["'`](?!\w+:|\/)/.test(readFileSync(file, 'utf8')) && !isIgnored(file)

/** The taking of a class from `require` or `import()`, and a `new` whose source has no file. */
const HARMLESS = new RegExp(
  `\\b(?:const|let|var)\\s*\\{[^{}:]*\\}|\\bnew\\s+${CLASS}\\s*\\(\\s*(?:(?:[\\w$]+\\.)?inline\\b|\\(\\s*\\)\\s*=>)`,
  'g',
)

/** A module that loads all of taskwire may want only `connect`, `self` or `inline`. */
export const mayStartFile = (code: string): boolean =>
  new RegExp(`\\b${CLASS}|export\\s*\\*`).test(code.replace(HARMLESS, ''))
