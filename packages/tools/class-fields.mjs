// TypeScript declares every field, even one that the constructor sets at once. Those lines do nothing,
// and no minifier dares to remove them, so each page would fetch them.

import ts from 'typescript'

/** The names in the constructor's own statements of the form `this.name = value`. */
const setByConstructor = ({ members }) =>
  (members.find(ts.isConstructorDeclaration)?.body?.statements ?? []).flatMap(({ expression }) => {
    const isAssignment = expression?.operatorToken?.kind === ts.SyntaxKind.EqualsToken
    const { expression: owner, name } = isAssignment ? expression.left : {}
    return owner?.kind === ts.SyntaxKind.ThisKeyword && name && ts.isIdentifier(name)
      ? name.text
      : []
  })

/** A transformer for TypeScript's output. */
export const dropIdleFields = (context) => (file) => {
  const visit = (node) => {
    const visited = ts.visitEachChild(node, visit, context)
    if (!ts.isClassDeclaration(visited)) return visited
    const names = setByConstructor(visited)
    const members = visited.members.filter(
      (member) =>
        !ts.isPropertyDeclaration(member) ||
        member.initializer ||
        !names.includes(member.name.text),
    )
    const { modifiers, name, heritageClauses } = visited
    return ts.factory.updateClassDeclaration(
      visited,
      modifiers,
      name,
      undefined,
      heritageClauses,
      members,
    )
  }
  return ts.visitNode(file, visit)
}
