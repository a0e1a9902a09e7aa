import {
  isFunction,
  isNamed,
  type NewExpression,
  type Node,
  type Place,
  type Program,
  rangeOf,
  textOf,
} from './syntax.js'

const LIBRARY = /^(taskwire|@?taskwire\/(worker|cluster|tabs))$/
export const CLASSES = ['ProxyWorker', 'Cluster', 'TabWorker']

/** One `new` of those classes. */
export interface Use {
  node: NewExpression
  /** Where the source is `new URL(path, import.meta.url)`. */
  url?: { node: Node; path: string }
  isFactory: boolean
  /** What the first argument is, or was declared as. */
  source: Node | undefined
  /** Whether the worker belongs to the module, and not to a caller of one of its functions. */
  isModuleState: boolean
}

interface Uses {
  uses: Use[]
  /** Whether the classes also go where they cannot be followed: a subclass, an export, `require`. */
  escapes: boolean
}

const nameOf = (node: Node): string | undefined =>
  node.type === 'Identifier' ? node.name : textOf(node)

/** What the module calls those classes, and the whole library. */
const findImports = ({ body }: Program): { classes: Set<string>; namespaces: Set<string> } => {
  const [classes, namespaces] = [new Set<string>(), new Set<string>()]
  for (const node of body) {
    if (node.type !== 'ImportDeclaration' || !LIBRARY.test(node.source.value)) continue
    for (const specifier of node.specifiers) {
      const { name } = specifier.local
      if (specifier.type !== 'ImportSpecifier') namespaces.add(name)
      else if (CLASSES.includes(nameOf(specifier.imported) ?? '')) classes.add(name)
    }
  }
  return { classes, namespaces }
}

/** Whether it is a variable, and not a property's name or part of an import. */
const isVariable = ({ node, parent }: Place): boolean => {
  if (node.type !== 'Identifier' || !parent || /^Import.*Specifier$/.test(parent.node.type))
    return false
  const { computed, key, property } = parent.node as {
    computed?: boolean
    key?: Node
    property?: Node
  }
  return computed || (node !== key && node !== property)
}

const passesLibraryOn = ({ node }: Place): boolean => {
  if (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration') {
    return LIBRARY.test(textOf(node.source) ?? '')
  }
  if (node.type !== 'CallExpression') return false
  const {
    callee,
    arguments: [name],
  } = node
  return (
    (callee.type === 'Import' || isNamed(callee as Node, 'require')) &&
    LIBRARY.test(textOf(name) ?? '')
  )
}

/** What `node` is, but for its type, or for being turned into text or a path. */
const unwrap = (node: Node | undefined): Node | undefined => {
  if (node && /^TS(As|Satisfies|NonNull)Expression$/.test(node.type))
    return unwrap((node as { expression: Node }).expression)
  if (node?.type === 'MemberExpression' && isNamed(node.property as Node, 'href'))
    return node.object as Node
  return node?.type === 'CallExpression' && isNamed(node.callee as Node, 'fileURLToPath')
    ? node.arguments[0]
    : node
}

const urlOf = (source: Node | undefined): Use['url'] => {
  const node = unwrap(source)
  if (node?.type !== 'NewExpression' || !isNamed(node.callee, 'URL')) return undefined
  const [path, base] = [textOf(node.arguments[0]), node.arguments[1]]
  const isOwnUrl =
    base?.type === 'MemberExpression' &&
    base.object.type === 'MetaProperty' &&
    isNamed(base.property as Node, 'url')
  return path && isOwnUrl ? { node: source as Node, path } : undefined
}

/** What a variable was declared as, if its block uses it for nothing but these sources. */
const follow = (
  name: string,
  from: Place,
  places: Place[],
  sources: Set<Node>,
): Node | undefined => {
  for (let block = from.parent; block; block = block.parent) {
    const { node } = block
    if (node.type !== 'Program' && node.type !== 'BlockStatement') continue
    const declaration = node.body
      .flatMap((statement): Node[] =>
        statement.type === 'VariableDeclaration' ? statement.declarations : [statement],
      )
      .find((candidate) => 'id' in candidate && isNamed(candidate.id as Node, name))
    if (!declaration) continue
    const [start, end] = rangeOf(node)
    const others = places.filter((place) => {
      const [at] = rangeOf(place.node)
      return (
        at >= start &&
        at < end &&
        isNamed(place.node, name) &&
        isVariable(place) &&
        !sources.has(place.node)
      )
    })
    // The one is the declaration's own.
    if (others.length > 1) return undefined
    return declaration.type === 'VariableDeclarator' ? (declaration.init ?? undefined) : declaration
  }
}

const isModuleState = ({ parent }: Place, { body }: Program): boolean => {
  if (parent?.node.type === 'AssignmentExpression') {
    const { left } = parent.node
    const isTopVariable = body
      .map((node) => (node.type === 'ExportNamedDeclaration' ? node.declaration : node))
      .flatMap((node) => (node?.type === 'VariableDeclaration' ? node.declarations : []))
      .some(({ id }) => id.type === 'Identifier' && isNamed(left as Node, id.name))
    // One that is put on an object, as on `globalThis`, may be meant to outlive the module.
    return isTopVariable
  }
  for (let place = parent; place; place = place.parent) {
    if (
      isFunction(place.node) ||
      place.node.type === 'ClassExpression' ||
      place.node.type === 'ClassDeclaration'
    )
      return false
  }
  return true
}

export const findUses = (program: Program, places: Place[]): Uses => {
  const { classes, namespaces } = findImports(program)
  let escapes = places.some(passesLibraryOn)
  const made: [Place, NewExpression][] = []
  for (const place of places.filter(isVariable)) {
    const name = nameOf(place.node) ?? ''
    let reference = place
    if (namespaces.has(name)) {
      const member = place.parent
      if (member?.node.type !== 'MemberExpression' || member.node.computed) {
        escapes = true
        continue
      }
      if (!CLASSES.includes(nameOf(member.node.property as Node) ?? '')) continue
      reference = member
    } else if (!classes.has(name)) continue
    const { node, parent } = reference
    if (parent?.node.type === 'NewExpression' && parent.node.callee === node)
      made.push([parent, parent.node])
    // Beside `instanceof`, it makes no worker.
    else escapes ||= parent?.node.type !== 'BinaryExpression'
  }
  const sources = new Set<Node>(made.map(([, node]) => node.arguments[0]))
  const uses = made.map(([place, node]) => {
    const [given] = node.arguments
    const source = given?.type === 'Identifier' ? follow(given.name, place, places, sources) : given
    return {
      node,
      source,
      url: urlOf(source),
      isFactory: !!source && isFunction(source),
      isModuleState: isModuleState(place, program),
    }
  })
  return { uses, escapes }
}
