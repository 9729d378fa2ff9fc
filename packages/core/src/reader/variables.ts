import type { AnyNode, Identifier } from 'acorn'
import { isFunction, isNamed, isWritten, ownerOf, parentOf, walk } from './syntax.js'

export interface Variable {
  /** The function, for a parameter; otherwise the block that declares it. */
  readonly scope: AnyNode
  readonly reads: Identifier[]
  readonly writes: Identifier[]
}

/** Tells which mentions of a name, within one function, are the same variable. */
export class Variables {
  /** `eval` and `with` make any name mean anything. */
  dynamic = false
  readonly #mentions = new Map<string, Identifier[]>()
  readonly #declared = new Map<AnyNode, Set<string>>()
  /** Mentions that declare a name without giving it a value of their own. */
  readonly #bare = new Set<AnyNode>()

  constructor(root: AnyNode) {
    walk(root, (node) => {
      if (node.type === 'Identifier') this.#mention(node)
      else this.#declareIn(node)
      if (node.type === 'WithStatement' || (node.type === 'CallExpression' && isNamed(node.callee, 'eval'))) {
        this.dynamic = true
      }
    })
  }

  /** The variable that this mention means; undefined when it belongs to the code around the function. */
  of(mention: Identifier): Variable | undefined {
    const scope = this.#scopeOf(mention)
    return scope && this.in(scope, mention.name)
  }

  /** The names that belong to the code around the function. */
  outer(): string[] {
    return [...this.#mentions]
      .filter(([, all]) => all.some((one) => !this.#scopeOf(one)))
      .map(([name]) => name)
  }

  in(scope: AnyNode, name: string): Variable {
    const variable: Variable = { scope, reads: [], writes: [] }
    for (const mention of this.#mentions.get(name) ?? []) {
      if (this.#bare.has(mention) || this.#scopeOf(mention) !== scope) continue
      const up = parentOf(mention)
      const written = isWritten(mention) || (up !== undefined && 'id' in up && up.id === mention)
      if (written) variable.writes.push(mention)
      // `x ||= y` and its like also give the old value.
      if (!written || (up?.type === 'AssignmentExpression' && up.operator !== '='))
        variable.reads.push(mention)
    }
    return variable
  }

  #scopeOf(mention: Identifier): AnyNode | undefined {
    const { name } = mention
    for (let child: AnyNode = mention, up = parentOf(child); up; child = up, up = parentOf(up)) {
      if (up.type === 'SwitchStatement' && up.discriminant === child) continue
      if (up.type === 'FunctionDeclaration' && up.id === child) continue
      if (this.#declared.get(up)?.has(name)) return up
      if (name === 'arguments' && up === ownerOf(mention)) return up
    }
    return undefined
  }

  #mention(node: Identifier): void {
    const up = parentOf(node)
    if (up && 'label' in up) return
    if (up?.type === 'MetaProperty') return
    if (up?.type === 'MemberExpression' && up.property === node && !up.computed) return
    if (up && 'computed' in up && 'key' in up && up.key === node && !up.computed && up.value !== node) return
    const mentions = this.#mentions.get(node.name)
    if (mentions) mentions.push(node)
    else this.#mentions.set(node.name, [node])
  }

  #declareIn(node: AnyNode): void {
    if (isFunction(node)) {
      for (const name of node.params.flatMap(identifiersIn)) this.#declare(node, name, true)
      if (node.id && node.type === 'FunctionDeclaration') this.#declareNear(node, node.id, isBlock)
      // An expression's own name lies outside its `arguments`, which therefore wins.
      else if (node.id) this.#declare(node, node.id, true)
    } else if (node.type === 'VariableDeclaration') {
      const inLoopHead = /^For(In|Of)/.test(parentOf(node)?.type ?? '')
      for (const { id, init } of node.declarations) {
        for (const name of identifiersIn(id))
          this.#declareNear(node, name, node.kind === 'var' ? isBody : isBlock)
        if (!init && !inLoopHead) this.#bare.add(id)
      }
    } else if (node.type === 'ClassDeclaration' && node.id) this.#declareNear(node, node.id, isBlock)
    else if (node.type === 'ClassExpression' && node.id) this.#declare(node, node.id, true)
    else if (node.type === 'CatchClause')
      for (const name of identifiersIn(node.param)) this.#declare(node, name, true)
  }

  #declareNear(node: AnyNode, name: Identifier, isScope: (node: AnyNode) => boolean): void {
    let scope = parentOf(node)
    while (scope && !isScope(scope)) scope = parentOf(scope)
    if (!scope) return
    // A `var` that repeats a parameter or `arguments` starts out with its value.
    const fn = parentOf(scope)
    if (isFunction(fn) && fn.params.flatMap(identifiersIn).some((param) => param.name === name.name)) return
    if (isFunction(fn) && fn.type !== 'ArrowFunctionExpression' && name.name === 'arguments') return
    this.#declare(scope, name, false)
  }

  #declare(scope: AnyNode, name: Identifier, bare: boolean): void {
    this.#declared.set(scope, (this.#declared.get(scope) ?? new Set<string>()).add(name.name))
    if (bare) this.#bare.add(name)
  }
}

const isBlock = (node: AnyNode) => /^(Block|Switch|For|ForIn|ForOf)Statement$|^StaticBlock$/.test(node.type)

const isBody = (node: AnyNode) =>
  node.type === 'StaticBlock' || (node.type === 'BlockStatement' && isFunction(parentOf(node)))

function identifiersIn(pattern: AnyNode | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap(identifiersIn)
    case 'ArrayPattern':
      return pattern.elements.flatMap(identifiersIn)
    case 'Property':
      return identifiersIn(pattern.value)
    case 'AssignmentPattern':
      return identifiersIn(pattern.left)
    case 'RestElement':
      return identifiersIn(pattern.argument)
    default:
      return []
  }
}
