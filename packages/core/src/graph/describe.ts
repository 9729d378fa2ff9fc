import type { Report } from '../errors.js'
import type { Kind, Lifetime } from '../registration/recipe.js'
import { classOrFunctionOf } from './edges.js'
import type { Graph as LiveGraph } from './graph.js'
import { targetLifetimes } from './lifetime.js'
import { isDeferred, type Node } from './node.js'

export interface GraphNode {
  /** Unique. A registered node's id is its name. */
  id: string
  /** What the paths of faults call it. */
  name: string
  kind: Kind
  lifetime: Lifetime
  /** The name of its class or function. */
  target?: string
  /** Known to be built asynchronously. */
  async: boolean
  /** Whether all of its dependencies are known. */
  verified: boolean
  /** For a registration held inside another, the holder's id. */
  partOf?: string
}

export interface GraphEdge {
  from: string
  /** No node has this id if the name is missing. */
  to: string
  /** Followed after the consumer is built. */
  deferred: boolean
  optional: boolean
}

/** A root's wiring as plain data, with its faults. */
export interface Graph extends Report {
  nodes: GraphNode[]
  edges: GraphEdge[]
}

export function describeGraph(graph: LiveGraph, report: Report): Graph {
  const nodes = graph.nodes()
  const places = placeNodes(nodes)
  const lifetimeOf = targetLifetimes(graph)
  const idOf = (node: Node) => places.get(node)?.id ?? node.label
  return {
    nodes: nodes.map((node) => {
      const target = classOrFunctionOf(node)?.target.name
      const partOf = places.get(node)?.partOf
      return {
        id: idOf(node),
        name: String(node.name),
        kind: node.recipe.kind,
        lifetime: lifetimeOf(node),
        ...(target && typeof target === 'string' ? { target } : {}),
        async: node.recipe.async === true,
        verified: node.doubt === undefined,
        ...(partOf === undefined ? {} : { partOf }),
      }
    }),
    edges: nodes.flatMap((node) =>
      node.edges.map((edge) => ({
        from: idOf(node),
        to: edge.part ? idOf(edge.part) : String(edge.name),
        deferred: isDeferred(edge),
        optional: edge.optional,
      })),
    ),
    ...report,
  }
}

/** Gives each part an id under its holder's. Holders come before their parts in `nodes`. */
function placeNodes(nodes: readonly Node[]): Map<Node, { id: string; partOf: string }> {
  const places = new Map<Node, { id: string; partOf: string }>()
  const taken = new Set(nodes.map((node) => String(node.name)))
  for (const node of nodes) {
    const partOf = places.get(node)?.id ?? node.label
    for (const { part, name } of node.edges) {
      if (!part || places.has(part)) continue
      const member = part.holder ? part.label.slice(node.label.length) : ''
      let id = partOf + (member || `/${typeof name === 'symbol' ? name.description : name}`)
      while (taken.has(id)) id += "'"
      taken.add(id)
      places.set(part, { id, partOf })
    }
  }
  return places
}
