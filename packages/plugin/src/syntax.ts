import { type ParserPlugin, parse } from '@babel/parser'

export type Program = ReturnType<typeof parse>['program']

/** Babel's node types, reached through the parser, which does not export them by name. */
type Statement = Program['body'][number]
type Expression = Extract<Statement, { type: 'ExpressionStatement' }>['expression']
type Declarator = Extract<Statement, { type: 'VariableDeclaration' }>['declarations'][number]
export type NewExpression = Extract<Expression, { type: 'NewExpression' }>
export type Node =
  Program | Statement | Declarator | Expression | NewExpression['arguments'][number]

/** A node, and the way up from it. */
export interface Place {
  node: Node
  parent?: Place
}

/** Gives nothing for a file that is no script. If it should be one, the bundler says what is wrong. */
export const parseScript = (code: string, file: string): Program | undefined => {
  const plugins: ParserPlugin[] = ['decorators', 'decoratorAutoAccessors']
  if (/\.[cm]?tsx?$/.test(file)) plugins.push('typescript')
  if (!/\.[cm]?ts$/.test(file)) plugins.push('jsx')
  try {
    return parse(code, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      plugins,
    }).program
  } catch {
    return undefined
  }
}

const ONLY_TYPES = /^TS(Type|Interface|Declare|ExpressionWithTypeArguments)/

/** Every node that is left when types are erased, outermost first. */
export const placesIn = (root: Node): Place[] => {
  const places: Place[] = [{ node: root }]
  for (const parent of places) {
    for (const node of Object.values(parent.node).flat()) {
      if (
        typeof node?.type === 'string' &&
        !ONLY_TYPES.test(node.type) &&
        node.exportKind !== 'type'
      )
        places.push({ node, parent })
    }
  }
  return places
}

export const rangeOf = ({ start, end }: Node): [number, number] => [start ?? 0, end ?? 0]

export const isNamed = (node: Node | undefined, name: string): boolean =>
  node?.type === 'Identifier' && node.name === name

/** The value of a string that is written out in full. */
export const textOf = (node: Node | null | undefined): string | undefined => {
  if (node?.type === 'StringLiteral') return node.value
  if (node?.type === 'TemplateLiteral' && !node.expressions.length)
    return node.quasis[0].value.cooked
}

export const isFunction = ({ type }: Node): boolean => /Function|Method$/.test(type)

const isInFunction = ({ parent }: Place): boolean =>
  !!parent && (isFunction(parent.node) || isInFunction(parent))

/** Whether a module does more than declare things. */
export const actsWhenLoaded = (program: Program): boolean =>
  placesIn(program).some(
    (place) =>
      /^(Call|New|Member|Await|Assignment|Throw)/.test(place.node.type) && !isInFunction(place),
  )
