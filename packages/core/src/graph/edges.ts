import { invalid, quote } from '../errors.js'
import type { Name, Recipe, Source, Timing } from '../registration/recipe.js'
import { type Edge, isDeferred, type Node } from './node.js'
import { type Doubt, readDependencies } from './read/index.js'

export interface PartMaker {
  held(recipe: Recipe, holder: Node, member: string | undefined): Node
  given(recipe: Recipe, name: string): Node
}

/** Fills in a node's edges from its recipe's needs, its options and its source. */
export function connect(node: Node, parts: PartMaker): void {
  const { needs, source, kind } = node.recipe
  if (kind === 'awilix') node.doubt = 'unreadable'
  if (!needs && !source) return
  const edges = (needs ?? []).map(({ name, timing, part, member }) =>
    edge(node, name, timing, false, part && parts.held(part, node, member)),
  )
  if (source) {
    const { names, doubt } = namesOf(source)
    node.open = doubt !== undefined
    node.doubt = source.needs ? undefined : doubt
    for (const [name, optional] of names) {
      const given = source.with?.get(name)
      edges.push(edge(node, name, 'before', optional, given && parts.given(given, name)))
    }
  }
  node.edges = edges
  node.before = edges.filter(({ timing }) => timing === 'before')
  node.defers = edges.some(isDeferred)
}

/** Each name that a source and its options ask for, with whether it is optional; and why there may be more. */
export function namesOf(source: Source): { names: Map<string, boolean>; doubt: Doubt | undefined } {
  const reading = readDependencies(source.target, source.parameter)
  const names = new Map(reading.names.map(({ name, optional }) => [name, optional]))
  const given = reading.doubt ? (source.with?.keys() ?? []) : []
  for (const name of [...(source.needs ?? []), ...(source.properties ?? []), ...given]) {
    if (!names.has(name)) names.set(name, false)
  }
  return { names, doubt: reading.doubt }
}

function edge(consumer: Node, name: Name, timing: Timing, optional: boolean, part: Node | undefined): Edge {
  if (name === '__proto__' && timing === 'before') {
    throw invalid(`${quote(consumer.label)} asks for '__proto__', which cannot be a name. Choose another.`)
  }
  return { name, timing, optional, part, node: part }
}
