import type { AnyNode } from 'acorn'

export type FunctionNode = Extract<
  AnyNode,
  { type: 'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression' }
>

type Linked = AnyNode & { parent?: AnyNode }

/** Visits every node in source order, parents first, and links each to its parent. */
export function walk(node: AnyNode, visit: (node: AnyNode) => void): void {
  visit(node)
  for (const key in node) {
    const value: unknown = node[key as keyof AnyNode]
    if (typeof value !== 'object' || key === 'parent') continue
    for (const child of (Array.isArray(value) ? value : [value]) as (Linked | null)[]) {
      if (!child?.type) continue
      child.parent = node
      walk(child, visit)
    }
  }
}

/** Known for the nodes below one that was walked. */
export const parentOf = (node: AnyNode): AnyNode | undefined => (node as Linked).parent

export const isFunction = (node: AnyNode | undefined): node is FunctionNode =>
  node?.type === 'FunctionExpression' ||
  node?.type === 'ArrowFunctionExpression' ||
  node?.type === 'FunctionDeclaration'

/** The function or class member that `this`, `super` and `arguments` belong to at this node. */
export function ownerOf(node: AnyNode): AnyNode | undefined {
  for (let child = node, up = parentOf(node); up; child = up, up = parentOf(up)) {
    if (up.type === 'FunctionExpression' || up.type === 'FunctionDeclaration') return up
    if (up.type === 'StaticBlock' || (up.type === 'PropertyDefinition' && up.value === child)) return up
  }
  return undefined
}

export const isNamed = (node: AnyNode | null | undefined, name: string): boolean =>
  node?.type === 'Identifier' && node.name === name

export const isUndefined = (node: AnyNode | undefined): boolean =>
  isNamed(node, 'undefined') || (node?.type === 'UnaryExpression' && node.operator === 'void')

export const isNullish = (node: AnyNode | undefined): boolean =>
  isUndefined(node) || (node?.type === 'Literal' && node.raw === 'null')

export const isEmptyObject = (node: AnyNode | null | undefined): boolean =>
  node?.type === 'ObjectExpression' && node.properties.length === 0

/** The property key that a literal stands for. */
export function literalKey(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'Literal') return node.regex ? undefined : String(node.value)
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return node.quasis[0]?.value.cooked ?? undefined
}

/** The key of a member access, property or field, unless it is only known at run time. */
export function keyOf(node: AnyNode): string | undefined {
  if (!('computed' in node)) return undefined
  const key = node.type === 'MemberExpression' ? node.property : node.key
  if (key.type === 'PrivateIdentifier') return `#${key.name}`
  return key.type === 'Identifier' && !node.computed ? key.name : literalKey(key)
}

/** The value of `(a, b, value)`, which is how coverage counters are added to an expression. */
export const lastOf = (node: AnyNode): AnyNode =>
  node.type === 'SequenceExpression' ? lastOf(node.expressions.at(-1) ?? node) : node

/** The outermost expression that has this node's value and adds no condition. */
export function outermost(node: AnyNode): AnyNode {
  const up = parentOf(node)
  const same =
    up?.type === 'ChainExpression' || (up?.type === 'SequenceExpression' && up.expressions.at(-1) === node)
  return same ? outermost(up) : node
}

/** Whether a value is put into this variable or member. */
export function isWritten(node: AnyNode): boolean {
  const up = parentOf(node)
  switch (up?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return up.left === node
    case 'UpdateExpression':
    case 'RestElement':
    case 'ArrayPattern':
      return true
    case 'UnaryExpression':
      return up.operator === 'delete'
    case 'Property':
      return up.value === node && parentOf(up)?.type === 'ObjectPattern'
    default:
      return false
  }
}
