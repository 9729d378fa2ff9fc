import type { AnyNode, CallExpression } from 'acorn'
import {
  type FunctionNode,
  isFunction,
  isNamed,
  isNullish,
  isUndefined,
  keyOf,
  lastOf,
  outermost,
  ownerOf,
  parentOf,
} from './syntax.js'

/** Where a call's arguments end up, when the source shows it. */
export interface Destination {
  /** A function written in place, or the base class. */
  readonly callee: FunctionNode | 'base'
  /** The call goes to the base class only if the base class has this name. */
  readonly baseName?: string | undefined
  /** The position of the first argument that is passed on. */
  readonly from: number
  /** That argument is the whole list, as for `apply`. */
  readonly asList: boolean
}

/** Sees through `super`, `call`, `apply`, and what tsc, esbuild and swc emit for `super` and `async`. */
export function destinationOf(call: CallExpression, root: AnyNode): Destination | undefined {
  const { callee } = call
  const [first, second, third, fourth] = call.arguments
  const count = call.arguments.length
  const inRoot = ownerOf(call) === root
  if (callee.type === 'Super') return inRoot ? { callee: 'base', from: 0, asList: false } : undefined
  if (isFunction(callee)) return { callee, from: 0, asList: false }

  const onThis = first?.type === 'ThisExpression'
  const method = keyOf(callee)
  if (callee.type === 'MemberExpression' && (method === 'call' || method === 'apply')) {
    const passing = { from: 1, asList: method === 'apply' }
    const inner = isFunction(callee.object) ? callee.object : asyncBody(callee.object)
    if (inner) return { callee: inner, ...passing }
    if (!inRoot || !onThis || callee.object.type !== 'Identifier') return undefined
    return { callee: 'base', baseName: fallsBackToThis(call) ? undefined : callee.object.name, ...passing }
  }

  // swc: _call_super(this, Class, arguments)
  if (inRoot && onThis && count === 3 && isFunction(root) && root.id && isNamed(second, root.id.name)) {
    return { callee: 'base', from: 2, asList: true }
  }
  if (!onThis && !isNullish(first)) return undefined
  // esbuild: __async(this, arguments, function* () {})
  if (count === 3 && isCoroutine(third)) return { callee: third, from: 1, asList: true }
  // tsc: __awaiter(this, arguments, void 0, function* () {})
  if (count === 4 && (isUndefined(third) || isNamed(third, 'Promise')) && isCoroutine(fourth)) {
    return { callee: fourth, from: 1, asList: true }
  }
  return undefined
}

/** swc: _async_to_generator(function* () {}) */
function asyncBody(node: AnyNode): FunctionNode | undefined {
  if (node.type !== 'CallExpression' || node.arguments.length !== 1) return undefined
  const [body] = node.arguments
  return isCoroutine(body) ? body : undefined
}

/** A generator, or its ES5 form, which ends in `return __generator(this, function (state) {})`. */
function isCoroutine(node: AnyNode | undefined): node is FunctionNode {
  if (node?.type !== 'FunctionExpression') return false
  if (node.generator) return true
  const last = node.body.body.at(-1)
  const result = last?.type === 'ReturnStatement' && last.argument ? lastOf(last.argument) : undefined
  if (result?.type !== 'CallExpression' || result.arguments.length !== 2) return false
  return result.arguments[0]?.type === 'ThisExpression' && isFunction(result.arguments[1])
}

/** tsc: `_super.call(this, x) || this` and `_super !== null && _super.apply(this, arguments) || this` */
function fallsBackToThis(call: AnyNode): boolean {
  const up = parentOf(outermost(call))
  if (up?.type !== 'LogicalExpression') return false
  return up.operator === '&&' ? fallsBackToThis(up) : lastOf(up.right).type === 'ThisExpression'
}
