import type { Fault, Graph, GraphEdge } from 'scopewire'
import { groupBy } from './group.js'
import { isKnown, unknownName } from './names.js'

/** One service, all that it needs and all that needs it. The name may also be one that is missing. */
export function focusOn(graph: Graph, name: string): Graph {
  if (!isKnown(graph, name)) throw unknownName(graph, 'focus on', name)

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
