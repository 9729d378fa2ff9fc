import type {
  AnyNode,
  BinaryExpression,
  CallExpression,
  Identifier,
  MemberExpression,
  ObjectPattern,
} from 'acorn'
import { destinationOf } from './calls.js'
import { alwaysRuns } from './certain.js'
import { copiedBy, isCopy, isMerge, isMinifiedMerge, merged, objectMethodOf, without } from './copies.js'
import { hasDefault, isFallback, isTried, onlySetsDefault, testsForUndefined } from './defaults.js'
import { type Access, Instance } from './instance.js'
import { mayUseArguments } from './plain-forms.js'
import { type Doubt, INSTANCE, ORIGINAL, type SourceReading, type Use, type View } from './reading.js'
import { type FunctionNode, isFunction, isNullish, isWritten, keyOf, literalKey, parentOf } from './syntax.js'
import { type Variable, Variables } from './variables.js'

/** The dependencies; or, with an index, a list such as `arguments` that holds them there. */
interface Value {
  readonly view: View
  readonly index?: number
}

/** The doubt that a step raises, if any. */
type Outcome = Doubt | undefined

/** Unlike `??`, lets both steps run, since each may find names. */
const either = (first: Outcome, second: Outcome) => first ?? second

/** Follows one parameter through a function. */
export const trace = (root: FunctionNode, parameter: number, source: string): SourceReading =>
  new Tracer(root, new Set()).readParameter(root, parameter, source)

/** Follows the dependencies through one text. Any use that is not known to be harmless is a doubt. */
export class Tracer {
  readonly #root: AnyNode
  /** The functions and field initialisers that are known to run. */
  readonly #entries: Set<AnyNode>
  #mayUseArguments = true
  #losesCopy = false
  #hasFallback = false
  readonly #uses: Use[] = []
  readonly #followed = new Map<AnyNode, Value>()
  #index: Variables | undefined

  constructor(root: AnyNode, entries: Set<AnyNode>, variables?: Variables) {
    this.#root = root
    this.#entries = entries
    this.#index = variables
  }

  /** Built on demand: a destructured parameter needs no look at the body. */
  get #variables(): Variables {
    this.#index ??= new Variables(this.#root)
    return this.#index
  }

  get #instance(): Instance {
    return new Instance(this.#root, this.#variables)
  }

  readParameter(fn: FunctionNode, index: number, source: string): SourceReading {
    this.#mayUseArguments = mayUseArguments(source)
    this.#entries.add(fn)
    const doubt = this.#enter(fn, { view: ORIGINAL, index })
    return { ...this.#result(doubt), hasFallback: this.#hasFallback }
  }

  /** Each of these expressions or patterns has the dependencies as its value. */
  readFrom(places: readonly Pick<Access, 'node' | 'does'>[]): SourceReading {
    const value = { view: ORIGINAL }
    const doubts = places.map(({ node, does }) =>
      does === 'read' ? this.#flow(node, value) : this.#bind(node, value),
    )
    return this.#result(doubts.find(Boolean))
  }

  #result(doubt: Outcome): SourceReading {
    return {
      losesCopy: this.#losesCopy,
      uses: this.#uses.sort((a, b) => a.at - b.at),
      doubt: this.#index?.dynamic ? 'unreadable' : doubt,
    }
  }

  #use(node: AnyNode, view: View, name: string, optional: boolean): undefined {
    const moment = alwaysRuns(node, this.#entries) ? 'always' : 'maybe'
    this.#uses.push({ at: node.start, view, name, optional, moment, isProbed: isTried(node) })
  }

  /** `outcome` is what became of a copy. */
  #copied(outcome: Outcome): Outcome {
    if (outcome !== undefined && outcome !== 'rest') this.#losesCopy = true
    return 'rest'
  }

  #orElse(fallback: AnyNode, { view, index }: Value): void {
    if (view === ORIGINAL && index === undefined && isFallback(fallback)) this.#hasFallback = true
  }

  /** The function is called with this list of arguments. */
  #enter(fn: FunctionNode, list: Value): Outcome {
    const doubt = this.#bindList(fn.params, list)
    if (!this.#mayUseArguments || fn.type === 'ArrowFunctionExpression') return doubt
    return either(doubt, this.#follow(this.#variables.in(fn, 'arguments'), fn, list))
  }

  #bindList(patterns: readonly (AnyNode | null)[], { view, index = 0 }: Value): Outcome {
    const last = patterns.at(-1)
    if (last?.type === 'RestElement' && index >= patterns.length - 1) {
      return this.#bind(last.argument, { view, index: index - (patterns.length - 1) })
    }
    return patterns[index] ? this.#bind(patterns[index], { view }) : undefined
  }

  #bind(pattern: AnyNode, value: Value): Outcome {
    const isList = value.index !== undefined
    if (pattern.type === 'AssignmentPattern') {
      this.#orElse(pattern.right, value)
      return this.#bind(pattern.left, value)
    }
    if (pattern.type === 'Identifier') return this.#store(pattern, value)
    if (pattern.type === 'ObjectPattern' && !isList) return this.#destructure(pattern, value.view)
    return pattern.type === 'ArrayPattern' && isList ? this.#bindList(pattern.elements, value) : 'escapes'
  }

  #destructure(pattern: ObjectPattern, view: View): Outcome {
    const taken: string[] = []
    let doubt: Outcome
    for (const property of pattern.properties) {
      const name = keyOf(property)
      if (property.type === 'RestElement') {
        doubt = this.#copied(this.#bind(property.argument, { view: without(view, taken) }))
      } else if (name === undefined) doubt = 'computed'
      else {
        taken.push(name)
        this.#use(property, view, name, property.value.type === 'AssignmentPattern')
      }
    }
    return doubt
  }

  #store(target: Identifier, value: Value): Outcome {
    const variable = this.#variables.of(target)
    if (!variable) return 'escapes'
    const doubt = this.#follow(variable, target, value)
    // In sloppy mode, assigning to a parameter also changes `arguments`.
    const aliased = this.#mayUseArguments && isFunction(variable.scope) && variable.writes.includes(target)
    return doubt ?? (aliased && !onlySetsDefault(target) ? 'escapes' : undefined)
  }

  /** The variable gets the value at `origin`. */
  #follow({ reads, writes }: Variable, origin: AnyNode, value: Value): Outcome {
    const earlier = this.#followed.get(origin)
    if (earlier) return earlier.view === value.view && earlier.index === value.index ? undefined : 'escapes'
    this.#followed.set(origin, value)

    // A variable that also holds something else is followed only up to its next write.
    const others = writes.filter((write) => write !== origin && !onlySetsDefault(write))
    for (const write of writes) {
      const up = parentOf(write)
      const setsDefault = write !== origin && !others.includes(write) && up?.type === 'AssignmentExpression'
      // The flow of the old value finds the default in `x = x || fallback`.
      if (setsDefault && !/^(Logical|Conditional)/.test(up.right.type)) this.#orElse(up.right, value)
    }
    const next = others.find((write) => write.start > origin.start)
    const from = others.length > 0 ? origin.start : 0
    const to = (next && parentOf(next)?.end) ?? Number.POSITIVE_INFINITY
    const doubts = reads
      .filter(({ start }) => start >= from && start < to)
      .map((read) => this.#flow(read, value))
    return doubts.find(Boolean) ?? (others.length > 0 ? 'escapes' : undefined)
  }

  /** The expression has the value: what does the code around it do with that? */
  #flow(node: AnyNode, value: Value): Outcome {
    const up = parentOf(node)
    const mayStore =
      value.index === undefined && /^(AssignmentExpression|CallExpression|Property)$/.test(up?.type ?? '')
    const field = mayStore ? this.#instance.fieldGiven(node) : undefined
    if (field !== undefined) {
      this.#uses.push({ at: node.start, view: value.view, field })
      return up?.type === 'AssignmentExpression' ? this.#flow(up, value) : undefined
    }
    switch (up?.type) {
      case 'MemberExpression':
        return up.object === node ? this.#member(up, value) : 'escapes'
      case 'VariableDeclarator':
        return this.#bind(up.id, value)
      case 'AssignmentExpression':
        if (!/^(\?\?|\|\||&&)?=$/.test(up.operator)) return 'escapes'
        return either(up.right === node ? this.#bind(up.left, value) : undefined, this.#flow(up, value))
      case 'ChainExpression':
        return this.#flow(up, value)
      case 'SequenceExpression':
        return up.expressions.at(-1) === node ? this.#flow(up, value) : undefined
      case 'ConditionalExpression':
        if (up.test === node) return undefined
        if (testsForUndefined(up.test))
          this.#orElse(up.consequent === node ? up.alternate : up.consequent, value)
        return this.#flow(up, value)
      case 'LogicalExpression':
        if (up.operator !== '&&' && up.left === node) this.#orElse(up.right, value)
        return up.operator === '&&' && up.left === node ? undefined : this.#flow(up, value)
      case 'UnaryExpression':
        return ['!', 'typeof', 'void'].includes(up.operator) ? undefined : 'escapes'
      case 'BinaryExpression':
        return this.#compare(up, node, value)
      case 'ExpressionStatement':
      case 'IfStatement':
        return undefined
      case 'ForInStatement':
        this.#losesCopy = true
        return 'escapes'
      case 'ReturnStatement':
        return this.#return(up, value)
      case 'SpreadElement':
        return this.#spread(up, value)
      case 'ArrayExpression':
      case 'CallExpression':
        return this.#item(node, value)
      default:
        return 'escapes'
    }
  }

  /** Only a getter that does nothing else is followed: it is another name for the field. */
  #return(statement: AnyNode, { view }: Value): Outcome {
    const block = parentOf(statement)
    const fn = block?.type === 'BlockStatement' && block.body.length === 1 ? parentOf(block) : undefined
    const member = fn && parentOf(fn)
    const isGetter = member?.type === 'MethodDefinition' && member.kind === 'get' && !member.static
    const getter = isGetter ? keyOf(member) : undefined
    if (getter === undefined || view !== ORIGINAL) return 'escapes'
    this.#uses.push({ at: statement.start, view, getter })
    return undefined
  }

  #member(member: MemberExpression, { view, index }: Value): Outcome {
    const name = keyOf(member)
    if (isWritten(member)) return 'escapes'
    if (name === undefined) {
      return index !== undefined && this.#countsFrom(member.property) > index ? undefined : 'computed'
    }
    if (index !== undefined) {
      if (name === String(index)) return this.#flow(member, { view })
      return /^(length|\d+)$/.test(name) ? undefined : 'escapes'
    }
    const up = parentOf(member)
    const asksForKey = name === 'hasOwnProperty' && up?.type === 'CallExpression' && up.callee === member
    if (asksForKey) return this.#probe(up.arguments[0], view)
    return this.#use(member, view, name, hasDefault(member, this.#variables))
  }

  /** The least value of a counter that only goes up, as in the loop that a rest parameter is lowered to. */
  #countsFrom(counter: AnyNode): number {
    const variable = counter.type === 'Identifier' ? this.#variables.of(counter) : undefined
    if (!variable || isFunction(variable.scope)) return 0
    const [first, ...steps] = variable.writes.map(parentOf)
    const start = first?.type === 'VariableDeclarator' && first.init?.type === 'Literal' && first.init.value
    const goesUp = steps.every((step) => step?.type === 'UpdateExpression' && step.operator === '++')
    return goesUp && typeof start === 'number' ? start : 0
  }

  #compare({ operator, left, right }: BinaryExpression, node: AnyNode, value: Value): Outcome {
    if (operator === 'in' && right === node && value.index === undefined) return this.#probe(left, value.view)
    const loosely = (operator === '==' || operator === '!=') && (isNullish(left) || isNullish(right))
    return loosely || operator === '===' || operator === '!==' ? undefined : 'escapes'
  }

  /** The code asks whether a name is there. */
  #probe(key: AnyNode | undefined, view: View): Outcome {
    const name = literalKey(key)
    if (!key || name === undefined) return 'computed'
    this.#uses.push({ at: key.start, view, name, optional: true, moment: 'maybe', isProbed: true })
    return undefined
  }

  #spread(spread: AnyNode, value: Value): Outcome {
    const up = parentOf(spread)
    if (value.index !== undefined) return this.#item(spread, value)
    if (up?.type !== 'ObjectExpression') return 'escapes'
    const parts: readonly AnyNode[] = up.properties
    return this.#copied(this.#flow(up, { view: merged(value.view, parts, parts.indexOf(spread)) }))
  }

  /** The value is an item of an array or an argument of a call, or is spread into one. */
  #item(node: AnyNode, { view, index }: Value): Outcome {
    const up = parentOf(node)
    if (up?.type !== 'ArrayExpression' && up?.type !== 'CallExpression') return 'escapes'
    const items: readonly (AnyNode | null)[] = up.type === 'ArrayExpression' ? up.elements : up.arguments
    const place = items.indexOf(node)
    if (place < 0 || items.slice(0, place).some((item) => item?.type === 'SpreadElement')) return 'escapes'
    const isSpread = node.type === 'SpreadElement'
    const position = isSpread ? place + (index ?? 0) : place
    const item: Value = isSpread ? { view } : { view, index }
    if (up.type === 'CallExpression') return this.#pass(up, position, item)
    return item.index === undefined ? this.#flow(up, { view, index: position }) : 'escapes'
  }

  #pass(call: CallExpression, position: number, { view, index }: Value): Outcome {
    const to = destinationOf(call, this.#root)
    const { callee } = call
    const method =
      callee.type === 'MemberExpression' && this.#instance.is(callee.object) ? keyOf(callee) : undefined
    if (!to && method !== undefined && index === undefined && view === ORIGINAL) {
      this.#uses.push({ at: call.start, view, method, parameter: position })
      return undefined
    }
    if (!to) return index === undefined ? this.#copyBy(call, position, view) : 'escapes'
    if (to.asList !== (index !== undefined) || (to.asList ? position !== to.from : position < to.from))
      return 'escapes'
    const parameter = index ?? position - to.from
    if (to.callee !== 'base') {
      if (alwaysRuns(call, this.#entries)) this.#entries.add(to.callee)
      return this.#enter(to.callee, { view, index: parameter })
    }
    this.#uses.push({ at: call.start, view, baseParameter: parameter, baseName: to.baseName })
    return undefined
  }

  #copyBy(call: CallExpression, position: number, view: View): Outcome {
    const [receiver, ...parts] = call.arguments
    if (position > 0 && isMerge(call) && this.#instance.is(receiver)) {
      this.#uses.push({ at: call.start, view: merged(view, parts, position - 1), field: INSTANCE })
      return 'rest'
    }
    const method = objectMethodOf(call) ?? ''
    if (view !== ORIGINAL && /^(freeze|seal)$/.test(method)) return this.#flow(call, { view })
    if (/^(keys|values|entries)$/.test(method)) this.#losesCopy = true
    const copy = copiedBy(call, position, view)
    const outcome = copy && this.#flow(call, { view: copy })
    if (!copy) return 'escapes'
    if (!isCopy(call)) return isMinifiedMerge(call) || view !== ORIGINAL ? this.#copied(outcome) : 'escapes'
    // `Object.assign(other, deps)` leaves a copy in `other`.
    const changesAnother = position > 0 && !/^(Object|Call)Expression$/.test(receiver?.type ?? '')
    return this.#copied(changesAnother ? 'escapes' : outcome)
  }
}
