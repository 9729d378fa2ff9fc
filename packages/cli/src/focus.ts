import type { Fault, Graph, GraphEdge } from 'scopewire'
import { Failure } from './failure.js'
import { groupBy } from './group.js'
import { printable } from './text.js'

const MOST_NAMES_LISTED = 20

/** One service, all that it needs and all that needs it. The name may also be one that is missing. */
export function focusOn(graph: Graph, name: string): Graph {
  const isKnown = graph.nodes.some(({ id }) => id === name) || graph.edges.some(({ to }) => to === name)
  if (!isKnown) throw unknownName(graph, name)

  const below = reach(graph.edges, name, 'from', 'to')
  const above = reach(graph.edges, name, 'to', 'from')
  const nodes = graph.nodes.filter(({ id }) => below.has(id) || above.has(id))
  const edges = graph.edges.filter(({ from, to }) => below.has(from) || above.has(to))
  const names = new Set([...below, ...nodes.map((node) => node.name)])
  const isShown = ({ path }: Fault) => path.every((step) => names.has(step))
  return { nodes, edges, errors: graph.errors.filter(isShown), warnings: graph.warnings.filter(isShown) }
}

function reach(edges: GraphEdge[], start: string, tail: 'from' | 'to', head: 'from' | 'to'): Set<string> {
  const leaving = groupBy(edges, (edge) => edge[tail])
  const reached = new Set([start])
  for (const id of reached) for (const edge of leaving.get(id) ?? []) reached.add(edge[head])
  return reached
}

function unknownName(graph: Graph, name: string): Failure {
  const all = graph.nodes.filter(({ partOf }) => partOf === undefined).map(({ id }) => id)
  const start = name.slice(0, 3).toLowerCase()
  const near = all.filter((id) => id.toLowerCase().includes(start))
  const names = near.length > 0 ? near : all
  const listed = names.slice(0, MOST_NAMES_LISTED).map(printable).join(', ') || 'none'
  return new Failure(
    `Cannot focus on '${printable(name)}', which is not registered. ` +
      `${near.length > 0 ? 'Similar' : 'Registered'} names: ${listed}${names.length > MOST_NAMES_LISTED ? ', …' : '.'}`,
  )
}
