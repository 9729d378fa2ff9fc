import type { AnyNode } from 'acorn'
import { sourceOf } from '../registration/is-class.js'
import type { Recipe, Target } from '../registration/recipe.js'
import { isAsyncFunction } from '../registration/values.js'
import { parseFunction } from './read/parse.js'
import { type FunctionNode, isFunction, isNamed, keyOf, lastOf, parentOf, walk } from './read/syntax.js'

// What a function's source shows of its result, before it has ever been called.

interface Returns {
  /** Each expression that it may give, with conditions taken apart. */
  readonly results: readonly AnyNode[]
  readonly parameter: AnyNode | undefined
  /** The value of each constant at the top of its body. */
  readonly constants: ReadonlyMap<string, AnyNode>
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
  const results: AnyNode[] = own.body.type === 'BlockStatement' ? [] : [own.body]
  walk(own, (node) => {
    if (node.type === 'ReturnStatement' && enclosing(node) === own) results.push(node.argument ?? node)
  })
  const constants = new Map<string, AnyNode>()
  for (const statement of own.body.type === 'BlockStatement' ? own.body.body : []) {
    if (statement.type !== 'VariableDeclaration' || statement.kind !== 'const') continue
    for (const { id, init } of statement.declarations)
      if (id.type === 'Identifier' && init) constants.set(id.name, init)
  }
  return { results: results.flatMap(alternatives), parameter: own.params[0], constants }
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

/** True of `() => pool.connect()`, and false of `() => ({})` and `(request) => request.user`. */
export function mayGivePromise(target: Target): boolean {
  const isCall = (node: AnyNode) =>
    node.type === 'NewExpression'
      ? isNamed(node.callee, 'Promise')
      : /^(Call|Import|TaggedTemplate)/.test(node.type)
  return isAsyncFunction(target) || (returnsOf(target)?.results.some(isCall) ?? true)
}

/** Whether building may take more than one turn, though nothing declares that. */
export function mayBeAsync({ async, awaits, source, hooks }: Recipe): boolean {
  if (async || (hooks?.init && mayGivePromise(hooks.init))) return true
  return awaits === true && source !== undefined && mayGivePromise(source.target)
}

/** True of `() => new Session()`, also where a constant holds the instance in between. */
export function givesNewInstance(target: Target): boolean {
  const { results = [], constants } = returnsOf(target) ?? {}
  const isNew = (node: AnyNode | undefined) =>
    node?.type === 'NewExpression' && !isNamed(node.callee, 'Proxy') && !isNamed(node.callee, 'Promise')
  return (
    results.length > 0 &&
    results.every((node) => isNew(node.type === 'Identifier' ? constants?.get(node.name) : node))
  )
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
