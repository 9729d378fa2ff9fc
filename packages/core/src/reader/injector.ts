import type { AnyNode } from 'acorn'
import { type Callable, sourceOf } from '../registration/is-class.js'
import { alwaysRuns } from './certain.js'
import { parseFunction } from './parse.js'
import type { Read, Reading } from './reading.js'
import { returnsOf } from './results.js'
import { type FunctionNode, keyOf, literalKey, parentOf } from './syntax.js'
import { Tracer } from './trace.js'
import { Variables } from './variables.js'

/** What the function given to awilix's `.inject()` takes from its container, and what it supplies. */
export interface InjectorReading extends Reading {
  readonly supplies: readonly string[]
  /** It may supply other names too. */
  readonly suppliesMore: boolean
}

const UNREADABLE: InjectorReading = { names: [], doubt: 'unreadable', supplies: [], suppliesMore: true }
const MOST_SOURCES = 500

// By text, since an app may register a fresh closure on each request.
const cache = new Map<string, InjectorReading>()

export function readInjector(injector: Callable): InjectorReading {
  const source = sourceOf(injector)
  let reading = cache.get(source)
  if (reading) return reading
  try {
    reading = read(parseFunction(source), returnsOf(injector)?.results ?? [])
  } catch {
    reading = UNREADABLE
  }
  if (cache.size >= MOST_SOURCES) cache.clear()
  cache.set(source, reading)
  return reading
}

function read(fn: FunctionNode, results: readonly AnyNode[]): InjectorReading {
  const variables = new Variables(fn)
  const keys = results.flatMap((result) =>
    result.type === 'ObjectExpression' ? result.properties.map(keyOf) : [undefined],
  )
  const supplies = keys.filter((key) => key !== undefined)
  const suppliesMore = supplies.length < keys.length
  const { names, doubt } = takenBy(fn, variables)
  return { names, doubt: suppliesMore ? 'unreadable' : doubt, supplies, suppliesMore }
}

/** Follows `container.resolve('name')` and `container.cradle.name`, also where the parameter is destructured. */
function takenBy(fn: FunctionNode, variables: Variables): Reading {
  const [container] = fn.params
  const readsOf = (node: AnyNode) => (node.type === 'Identifier' && variables.of(node)?.reads) || []
  const entries = new Set<AnyNode>([fn])
  const cradles: { node: AnyNode; does: 'read' | 'destructure' }[] = []
  const resolves: AnyNode[] = []
  let escapes =
    container !== undefined && container.type !== 'Identifier' && container.type !== 'ObjectPattern'

  for (const member of container ? readsOf(container).map(parentOf) : []) {
    const key = member?.type === 'MemberExpression' ? keyOf(member) : undefined
    if (member && key === 'cradle') cradles.push({ node: member, does: 'read' })
    else if (member && key === 'resolve') resolves.push(member)
    else escapes = true
  }
  for (const property of container?.type === 'ObjectPattern' ? container.properties : []) {
    const key = keyOf(property)
    if (property.type === 'Property' && key === 'cradle')
      cradles.push({ node: property.value, does: 'destructure' })
    else if (property.type === 'Property' && key === 'resolve') resolves.push(...readsOf(property.value))
    else escapes = true
  }

  const { uses, doubt } = new Tracer(fn, entries, variables).readFrom(cradles)
  const names: Read[] = uses.filter((use) => 'name' in use)
  escapes ||= names.length < uses.length
  for (const callee of resolves) {
    const call = parentOf(callee)
    const [first, options] = call?.type === 'CallExpression' && call.callee === callee ? call.arguments : []
    const name = literalKey(first)
    const moment = alwaysRuns(callee, entries) ? 'always' : 'maybe'
    if (name === undefined) escapes = true
    // The one option of `resolve` is `allowUnregistered`.
    else names.push({ name, moment, optional: options !== undefined, isProbed: options !== undefined })
  }
  return { names, doubt: doubt ?? (escapes ? 'escapes' : undefined) }
}
