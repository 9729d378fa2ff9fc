import type { AnyNode, CallExpression } from 'acorn'
import { isNullish, isWritten, keyOf, lastOf, literalKey, outermost, ownerOf, parentOf } from './syntax.js'
import type { Variables } from './variables.js'

/** One mention of a field of the instance. A private field that a compiler lowered has its WeakMap's name. */
export type Access = { readonly key: string; readonly node: AnyNode } & (
  | { readonly does: 'read' | 'destructure' | 'declare' }
  | { readonly does: 'write'; readonly value: AnyNode | undefined }
  /** A private method or accessor that a compiler moved out of the class. */
  | { readonly does: 'hide' }
)

/** Recognises `this` and its fields in a class or function, as written and as compilers emit them. */
export class Instance {
  readonly #root: AnyNode
  readonly #variables: Variables

  constructor(root: AnyNode, variables: Variables) {
    this.#root = root
    this.#variables = variables
  }

  /** Whether the expression is `this`, or a variable such as `_this` that holds it. */
  is(node: AnyNode | null | undefined, depth = 0): boolean {
    if (!node || depth > 6) return false
    const is = (inner: AnyNode | null | undefined) => this.is(inner, depth + 1)
    switch (node.type) {
      case 'ThisExpression':
        return this.#isOurs(node)
      case 'Identifier':
        return this.#variables.of(node)?.writes.some((write) => is(valueGivenTo(write))) ?? false
      case 'SequenceExpression':
        return is(lastOf(node))
      case 'AssignmentExpression':
      case 'LogicalExpression':
        return is(node.right)
      case 'CallExpression':
        // swc: _call_super(this, Class, arguments) and _assert_this_initialized(_this)
        return (
          node.callee.type === 'Super' ||
          (this.#root.type === 'FunctionExpression' &&
            isSuperHelper(node, this.#root.id?.name) &&
            is(node.arguments[0]))
        )
      default:
        return false
    }
  }

  /** What this node does with a field, if anything. */
  accessAt(node: AnyNode): Access | undefined {
    if (node.type === 'CallExpression') return this.#lowered(node)
    const key = keyOf(node)
    const up = parentOf(node)
    if (key === undefined || !up) return undefined
    if (node.type === 'MemberExpression') {
      if (!this.is(node.object)) return undefined
      return isWritten(node) ? written(key, node, valueGivenTo(node)) : { key, node, does: 'read' }
    }
    if (node.type === 'PropertyDefinition') {
      if (node.static || parentOf(up) !== this.#root) return undefined
      return node.value ? written(key, node, node.value) : { key, node, does: 'declare' }
    }
    const isTaken = node.type === 'Property' && up.type === 'ObjectPattern' && this.is(valueGivenTo(up))
    return isTaken ? { key, node: node.value, does: 'destructure' } : undefined
  }

  /** The field that this expression's value is put into. */
  fieldGiven(value: AnyNode): string | undefined {
    const up = parentOf(value)
    const descriptor = up?.type === 'Property' ? parentOf(up) : undefined
    const site = up?.type === 'AssignmentExpression' ? up.left : descriptor ? parentOf(descriptor) : up
    const access = site && this.accessAt(site)
    return access?.does === 'write' && access.value === value ? access.key : undefined
  }

  /** An inner function is taken to be called on the instance, unless it is a method of something else. */
  #isOurs(node: AnyNode): boolean {
    for (let owner = ownerOf(node); owner && owner !== this.#root; owner = ownerOf(owner)) {
      const member = owner.type === 'FunctionExpression' ? parentOf(owner) : owner
      if (member?.type === 'Property' || member?.type === 'StaticBlock') return false
      if (member?.type !== 'MethodDefinition' && member?.type !== 'PropertyDefinition') continue
      return !member.static && parentOf(parentOf(member) as AnyNode) === this.#root
    }
    return true
  }

  /** `helper(this, key, value?)`, Babel's `helper(key, this, value?)`, and `key.set(this, value)`. */
  #lowered(call: CallExpression): Access | undefined {
    const { callee } = call
    const method = keyOf(callee)
    if (method === 'call' || method === 'apply' || method === 'bind' || method === 'assign') return undefined
    const onMap = callee.type === 'MemberExpression' && (method === 'get' || method === 'set')
    const [first, second, ...others] = onMap ? [callee.object, ...call.arguments] : call.arguments
    if (!second) return undefined
    const name = this.is(first) ? second : this.is(second) ? first : undefined
    const isPrivate = name?.type === 'Identifier' && this.#isOuter(name)
    const key = isPrivate ? `#${name.name}` : name === second ? literalKey(name) : undefined
    if (key === undefined) return undefined

    // tsc adds the kind of member: "f", "m" or "a".
    const [value, getter] = others.filter((other) => !(isPrivate && /^[fma]$/.test(literalKey(other) ?? '')))
    const isUsed = parentOf(outermost(call))?.type !== 'ExpressionStatement' && !isDropped(call)
    if (!value) return { key, node: call, does: isPrivate && isUsed ? 'read' : 'declare' }
    const described = (part: string) =>
      value.type === 'ObjectExpression'
        ? value.properties.find((property) => keyOf(property) === part)
        : undefined
    if (isPrivate && (described('get') || (isUsed && this.#isOuter(getter ?? value)))) {
      return { key, node: call, does: 'hide' }
    }
    const inner = described('writable') && described('value')
    return written(key, call, inner?.type === 'Property' ? inner.value : value)
  }

  #isOuter(node: AnyNode): boolean {
    return node.type === 'Identifier' && !isNullish(node) && !this.#variables.of(node)
  }
}

const written = (key: string, node: AnyNode, value: AnyNode | undefined): Access =>
  isNullish(value) ? { key, node, does: 'declare' } : { key, node, does: 'write', value }

const isDropped = (node: AnyNode) => parentOf(outermost(node))?.type === 'SequenceExpression'

function isSuperHelper(
  { callee, arguments: [, second, , more] }: CallExpression,
  name: string | undefined,
): boolean {
  return (
    callee.type === 'Identifier' &&
    !more &&
    (!second || (second.type === 'Identifier' && second.name === name))
  )
}

function valueGivenTo(target: AnyNode): AnyNode | undefined {
  const up = parentOf(target)
  if (up?.type === 'VariableDeclarator' && up.id === target) return up.init ?? undefined
  return up?.type === 'AssignmentExpression' && up.left === target ? up.right : undefined
}
