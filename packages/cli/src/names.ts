import type { Graph } from 'scopewire'
import { Failure } from './failure.js'
import { printable } from './text.js'

const MOST_NAMES_LISTED = 20

/** Whether the graph mentions the name, as a service or as a dependency that is missing. */
export const isKnown = ({ nodes, edges }: Graph, name: string): boolean =>
  nodes.some(({ id }) => id === name) || edges.some(({ to }) => to === name)

export function unknownName(graph: Graph, verb: string, name: string): Failure {
  const all = graph.nodes.filter(({ partOf }) => partOf === undefined).map(({ id }) => id)
  const start = name.slice(0, 3).toLowerCase()
  const near = all.filter((id) => id.toLowerCase().includes(start))
  const names = near.length > 0 ? near : all
  const listed = names.slice(0, MOST_NAMES_LISTED).map(printable).join(', ') || 'none'
  return new Failure(
    `Cannot ${verb} '${printable(name)}', which is not registered. ` +
      `${near.length > 0 ? 'Similar' : 'Registered'} names: ${listed}${names.length > MOST_NAMES_LISTED ? ', …' : '.'}`,
  )
}
