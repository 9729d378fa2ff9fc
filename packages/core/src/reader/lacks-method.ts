import { types } from 'node:util'
import type { AnyNode } from 'acorn'
import { type Callable, hasClassSyntax, sourceOf } from '../registration/is-class.js'
import { baseOf, isBuiltIn } from './bases.js'
import { parseClass } from './parse.js'
import { isNamed, isWritten, keyOf, lastOf, literalKey, ownerOf, parentOf, walk } from './syntax.js'

/** The members that a class's own code may give an instance; `any` when the source does not show them. */
type Members = ReadonlySet<string> | 'any'

const cache = new WeakMap<Callable, Members>()

/** True only when it is certain that instances of this class have no such member. */
export function lacksMethod(target: Callable, name: string): boolean {
  if (!hasClassSyntax(target, sourceOf(target))) return false
  for (let link = target.prototype; link; link = Object.getPrototypeOf(link)) {
    if (types.isProxy(link) || Object.hasOwn(link, name)) return false
  }
  for (let link: Callable | undefined = target; link && !isBuiltIn(link); link = baseOf(link)) {
    const members = cache.get(link) ?? membersOf(link)
    cache.set(link, members)
    if (members === 'any' || members.has(name)) return false
  }
  return true
}

function membersOf(target: Callable): Members {
  const source = sourceOf(target)
  if (!hasClassSyntax(target, source)) return 'any'
  const names = new Set<string>()
  let open = false
  try {
    walk(parseClass(source), (node) => {
      const added = addedBy(node)
      if (added === undefined) open = true
      else for (const name of added) names.add(name)
    })
  } catch {
    return 'any'
  }
  return open ? 'any' : names
}

/** The members that this node may add; undefined when it could be any. */
function addedBy(node: AnyNode): string[] | undefined {
  switch (node.type) {
    case 'PropertyDefinition':
      return node.static ? [] : only(keyOf(node))
    case 'ReturnStatement':
      return node.argument && returnsFromConstructor(node) ? undefined : []
    case 'CallExpression':
      return isNamed(node.callee, 'eval') ? undefined : []
    case 'Super':
    case 'ThisExpression':
      return isStatic(ownerOf(node)) ? [] : addedThrough(node)
    default:
      return []
  }
}

function addedThrough(instance: AnyNode): string[] | undefined {
  const up = parentOf(instance)
  if (up?.type === 'MemberExpression' && up.object === instance) return isWritten(up) ? only(keyOf(up)) : []
  if (up?.type !== 'CallExpression') return undefined
  if (up.callee === instance) return []

  const callee = lastOf(up.callee)
  const [first, second] = up.arguments
  if (first !== instance) return undefined
  // Binding one of the class's own methods runs no code but the class's.
  if (callee.type === 'MemberExpression' && keyOf(callee) === 'bind') {
    return callee.object.type === 'MemberExpression' && callee.object.object.type === 'ThisExpression'
      ? []
      : undefined
  }
  const helper = (callee.type === 'Identifier' ? callee.name : keyOf(callee)) ?? ''
  if (/^_*(publicField|define_?property)\d*$/i.test(helper)) return only(literalKey(second))
  return /^_+(class_?)?private/i.test(helper) ? [] : undefined
}

const only = (name: string | undefined) => (name === undefined ? undefined : [name])

function isStatic(owner: AnyNode | undefined): boolean {
  const member = owner?.type === 'FunctionExpression' ? parentOf(owner) : owner
  return member?.type === 'StaticBlock' || (member !== undefined && 'static' in member && member.static)
}

function returnsFromConstructor(statement: AnyNode): boolean {
  let fn = parentOf(statement)
  while (fn && !fn.type.includes('Function')) fn = parentOf(fn)
  const member = fn && parentOf(fn)
  return member?.type === 'MethodDefinition' && member.kind === 'constructor'
}
