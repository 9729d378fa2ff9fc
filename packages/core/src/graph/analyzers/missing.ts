import { type Fault, quote } from '../../errors.js'
import type { Name } from '../../registration/recipe.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'
import { suggestion } from '../suggest.js'

// Each suggestion reads every name, so without a limit a large broken root would take quadratic time.
const MAX_SUGGESTIONS = 25

export function missing(graph: Graph, nodes: readonly Node[]): Fault[] {
  const faults: Fault[] = []
  const hints = new Map<Name, string>()
  for (const node of nodes) {
    for (const edge of node.edges) {
      if (edge.optional || graph.target(edge)) continue
      const { name } = edge
      if (!hints.has(name) && hints.size < MAX_SUGGESTIONS) hints.set(name, suggestion(name, graph.names()))
      faults.push({
        code: 'SW_MISSING',
        path: [String(node.name), String(name)],
        message:
          `${quote(node.label)} needs ${quote(name)}, which is not registered.${hints.get(name) ?? ''} ` +
          'Register it, or correct the name.',
      })
    }
  }
  return faults
}
