import type { Graph } from 'scopewire'
import { isKnown, unknownName } from './names.js'

/**
 * The graph without these services, the parts inside them and their edges. Every fault stays in the report.
 * Each argument is a name, or else a list of names with commas between them.
 */
export function hide(graph: Graph, args: string[]): Graph {
  const names = new Set(
    args.flatMap((arg) => (isKnown(graph, arg) ? arg : arg.split(',').map((name) => name.trim()))),
  )
  for (const name of names) if (!isKnown(graph, name)) throw unknownName(graph, 'hide', name)

  const gone = new Set(names)
  // A holder comes before its parts.
  for (const { id, partOf } of graph.nodes) if (partOf !== undefined && gone.has(partOf)) gone.add(id)
  return {
    ...graph,
    nodes: graph.nodes.filter(({ id }) => !gone.has(id)),
    edges: graph.edges.filter(({ from, to }) => !gone.has(from) && !gone.has(to)),
  }
}
