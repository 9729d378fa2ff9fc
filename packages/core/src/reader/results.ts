import type { AnyNode } from 'acorn'
import { sourceOf } from '../registration/is-class.js'
import type { Recipe, Target } from '../registration/recipe.js'
import { isAsyncFunction } from '../registration/values.js'
import { parseFunction } from './parse.js'
import {
  type FunctionNode,
  isFunction,
  isNamed,
  isUndefined,
  keyOf,
  lastOf,
  parentOf,
  walk,
} from './syntax.js'

// What a function's source shows of its result, before it has ever been called.

interface Returns {
  /** Each expression that it may give, with conditions taken apart. */
  readonly results: readonly AnyNode[]
  /** The same, with each variable of the function replaced by what is assigned to it. */
  readonly values: readonly AnyNode[]
  readonly parameter: AnyNode | undefined
}

const known = new WeakMap<Target, Returns | undefined>()

/** Undefined for a bound or native function, which has no source. */
export function returnsOf(target: Target): Returns | undefined {
  if (!known.has(target)) known.set(target, read(target))
  return known.get(target)
}

function read(target: Target): Returns | undefined {
  let own: FunctionNode
  try {
    own = parseFunction(sourceOf(target))
  } catch {
    return undefined
  }
  const returned: AnyNode[] = own.body.type === 'BlockStatement' ? [] : [own.body]
  const assigned = new Map<string, AnyNode[]>()
  const constants = new Set<string>()
  const assign = (to: AnyNode, value: AnyNode) =>
    to.type === 'Identifier' && assigned.set(to.name, [...(assigned.get(to.name) ?? []), value])
  walk(own, (node) => {
    if (node.type === 'AssignmentExpression') assign(node.left, node.right)
    if (enclosing(parentOf(node)) !== own) return
    if (node.type === 'ReturnStatement') returned.push(node.argument ?? node)
    if (node.type === 'FunctionDeclaration' && node.id) {
      assign(node.id, node)
      constants.add(node.id.name)
    }
    if (node.type !== 'VariableDeclaration') return
    for (const { id, init } of node.declarations) {
      if (init) assign(id, init)
      if (init && id.type === 'Identifier' && node.kind === 'const') constants.add(id.name)
    }
  })
  const results = returned.flatMap(alternatives)
  const values = new Set(results)
  for (const node of values) {
    if (node.type !== 'Identifier') continue
    for (const value of assigned.get(node.name)?.flatMap(alternatives) ?? []) values.add(value)
  }
  // Any other variable may also hold what the source does not show, so it stays in the list.
  const isReplaced = (node: AnyNode) => node.type === 'Identifier' && constants.has(node.name)
  return { results, values: [...values].filter((node) => !isReplaced(node)), parameter: own.params[0] }
}

function enclosing(node: AnyNode | undefined): AnyNode | undefined {
  return !node || isFunction(node) ? node : enclosing(parentOf(node))
}

function alternatives(expression: AnyNode): AnyNode[] {
  const node = lastOf(expression)
  if (node.type === 'ChainExpression') return alternatives(node.expression)
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(alternatives)
  return node.type === 'LogicalExpression' ? [node.left, node.right].flatMap(alternatives) : [node]
}

/** The expressions that can never be a promise. A `return` without a value stands for `undefined`. */
const NEVER_A_PROMISE = new Set<AnyNode['type']>([
  'Literal',
  'TemplateLiteral',
  'ObjectExpression',
  'ArrayExpression',
  'FunctionExpression',
  'FunctionDeclaration',
  'ArrowFunctionExpression',
  'ClassExpression',
  'UnaryExpression',
  'UpdateExpression',
  'BinaryExpression',
  'ReturnStatement',
])

const CALLS = new Set<AnyNode['type']>(['CallExpression', 'ImportExpression', 'TaggedTemplateExpression'])

/** `new Promise`, `new globalThis.Promise` or `new CancelablePromise`. */
function isNewPromise(node: AnyNode): boolean {
  if (node.type !== 'NewExpression') return false
  const { callee } = node
  return (callee.type === 'Identifier' ? callee.name : keyOf(callee))?.includes('Promise') === true
}

/** A function may give a promise unless all that it returns is literals and `new` instances. */
function mayGivePromise(target: Target): boolean {
  const isReady = (node: AnyNode) =>
    node.type === 'NewExpression' ? !isNewPromise(node) : NEVER_A_PROMISE.has(node.type) || isUndefined(node)
  return isAsyncFunction(target) || !returnsOf(target)?.values.every(isReady)
}

/**
 * The rule for an input's supplier: it may give a promise if it returns the result of a call. One that returns a
 * property, as `(request) => request.user` does, must not be asked early, because a later hook may set that.
 */
export function maySupplyPromise(supplier: Target): boolean {
  return isAsyncFunction(supplier) || (returnsOf(supplier)?.values.some(isCall) ?? true)
}

const isCall = (node: AnyNode) => CALLS.has(node.type) || isNewPromise(node)

/** Whether building may have to wait, declared or not. The option `async: false` says that it does not. */
export function mayBeAsync({ async, awaits, awaitsThenables, source, hooks }: Recipe): boolean {
  if (async) return true
  if (awaitsThenables === false) return false
  if (hooks?.init && mayGivePromise(hooks.init)) return true
  return awaits === true && source !== undefined && mayGivePromise(source.target)
}

/** True of `() => new Session()`, also where a constant holds the instance in between. */
export function givesNewInstance(target: Target): boolean {
  const { values = [] } = returnsOf(target) ?? {}
  const isNew = (node: AnyNode) =>
    node.type === 'NewExpression' && !isNamed(node.callee, 'Proxy') && !isNewPromise(node)
  return values.length > 0 && values.every(isNew)
}

/** The dependencies whose members are all that a function gives, as `db` in `({ db }) => db.replicas[0]`. */
export function givesMembersOf(target: Target): string[] {
  const { results = [], parameter } = returnsOf(target) ?? {}
  const owners = results.map((result) => {
    if (result.type !== 'MemberExpression') return undefined
    let first = result
    while (first.object.type === 'MemberExpression') first = first.object
    const { object } = first
    if (object.type !== 'Identifier') return undefined
    if (isNamed(parameter, object.name)) return first === result ? undefined : keyOf(first)
    const properties = parameter?.type === 'ObjectPattern' ? parameter.properties : []
    const property = properties.find((one) => one.type === 'Property' && isNamed(one.value, object.name))
    return property && keyOf(property)
  })
  return owners.every((name) => name !== undefined) ? owners : []
}
