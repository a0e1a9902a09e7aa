import { existsSync, readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { beforeAll, expect, it } from 'vitest'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

const ENTRIES = readdirSync(join(ROOT, 'packages'))
  .map((name) => join(ROOT, 'packages', name, 'src/index.ts'))
  .filter((file) => existsSync(file))

const MAIN_NAMES = `
  ProxyWorker Cluster RemoteCluster serve connect each map with expose inline copy transfer remote
  registerType currentTask mirror nodeEndpoint sharedWorkerEndpoint webSocketEndpoint windowEndpoint
  TabWorker sync onCall streamEndpoint extensionEndpoint serviceWorkerEndpoint
`.match(/\w+/g)

const isOurs = (node) => !node.getSourceFile().fileName.includes('/node_modules/')

/** A name that starts with `~` only tells types apart, and editors sort it out of sight. */
const isPublic = (node) =>
  !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
  !/^(#|'~)/.test(node.name?.getText() ?? '')

/** As in `(): { name: string }`. The comment of the function itself speaks for such a member. */
const isSpelledInSignature = (node) =>
  ts.isTypeLiteralNode(node.parent) &&
  !node.questionToken &&
  !!ts.findAncestor(node.parent, ts.isFunctionLike)

/** Each export of the entries, and each member of a type that those have, take or give. */
const findPublicNames = () => {
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile)
  const program = ts.createProgram(
    ENTRIES,
    ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options,
  )
  const checker = program.getTypeChecker()
  const found = new Map()
  const seenTypes = new Set()

  const visitSymbol = (symbol) => {
    const node = symbol.declarations?.[0]
    if (!node || found.has(node) || !isOurs(node) || !isPublic(node)) return
    if (isSpelledInSignature(node)) return
    const name = node.name?.getText() ?? symbol.name
    const owner = node.parent.name?.getText()
    found.set(node, {
      name,
      label: `${relative(ROOT, node.getSourceFile().fileName)}: ${owner ? `${owner}.` : ''}${name}`,
      text: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      hasExample: symbol.getJsDocTags(checker).some((tag) => tag.name === 'example'),
      isOptional: !!node.questionToken,
      isInOptions: /Options$/.test(owner),
    })
    if (symbol.flags & ts.SymbolFlags.Type) visitType(checker.getDeclaredTypeOfSymbol(symbol))
    if (symbol.flags & ts.SymbolFlags.Value) visitType(checker.getTypeOfSymbol(symbol))
  }

  const visitType = (type) => {
    if (seenTypes.has(type)) return
    seenTypes.add(type)
    if (type.isUnionOrIntersection()) return type.types.forEach(visitType)
    if (!(type.flags & ts.TypeFlags.Object)) return
    if (type.objectFlags & ts.ObjectFlags.Reference) {
      checker.getTypeArguments(type).forEach(visitType)
    }
    type.getProperties().forEach(visitSymbol)
    for (const signature of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
      if (!signature.declaration || !isOurs(signature.declaration)) continue
      // The build leaves these out of the published types.
      if (signature.getJsDocTags().some(({ name }) => name === 'internal')) continue
      for (const parameter of signature.parameters) visitType(checker.getTypeOfSymbol(parameter))
      visitType(signature.getReturnType())
    }
  }

  for (const entry of ENTRIES) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry))
    for (const symbol of checker.getExportsOfModule(module)) {
      visitSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
    }
  }
  return [...found.values()]
}

let names
beforeAll(() => {
  names = findPublicNames()
})

const labelsOf = (list) => list.map(({ label }) => label)

it('gives every public name and member a doc comment', () => {
  expect(labelsOf(names)).toContain('packages/cluster/src/cluster.ts: Cluster.lease')
  expect(labelsOf(names.filter(({ text }) => !text))).toEqual([])
})

it('states the default of every option', () => {
  const options = names.filter(({ isOptional, isInOptions }) => isOptional && isInOptions)
  expect(labelsOf(options)).toContain('packages/cluster/src/options.ts: ClusterOptions.threads')
  expect(labelsOf(options.filter(({ text }) => !text.includes('Default:')))).toEqual([])
})

it('has an example for each of the main names', () => {
  expect(names.map(({ name }) => name)).toEqual(expect.arrayContaining(MAIN_NAMES))
  const main = names.filter(({ name, isOptional }) => MAIN_NAMES.includes(name) && !isOptional)
  expect(labelsOf(main.filter(({ hasExample }) => !hasExample))).toEqual([])
})
