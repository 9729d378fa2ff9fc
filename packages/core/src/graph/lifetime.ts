import type { Lifetime } from '../registration/recipe.js'
import type { Graph } from './graph.js'
import type { Node } from './node.js'
import { reach } from './reach.js'

/** The lifetime at the end of a chain of aliases and wrappers. A value lasts as long as the root. */
export function targetLifetime(graph: Graph, from: Node): Lifetime {
  const passed = new Set<Node>()
  let node: Node | undefined = from
  while (node?.recipe.lifetime === 'target' && node.lifetime === 'transient' && !passed.has(node)) {
    passed.add(node)
    node = node.edges[0] && graph.target(node.edges[0])
  }
  return node?.recipe.kind === 'value' ? 'singleton' : (node?.lifetime ?? 'transient')
}

/** A wrapper round an alias lives as long as the target, or for one scope if it needs a scope's services. */
export function settleLifetime(graph: Graph, node: Node): void {
  const lifetime = targetLifetime(graph, node)
  const used = reach(
    graph,
    node,
    (edge, from) => from.lifetime === 'transient' && edge.timing !== 'elsewhere',
  )
  // Owned work has a scope of its own, but takes its inputs from the one that asks.
  const usedApart = reach(graph, node, (_, from) => from.lifetime !== 'singleton')
  const needsScope =
    [...used].some((other) => other.lifetime === 'scoped') ||
    [...usedApart].some(({ recipe }) => recipe.kind === 'input' && !recipe.optional)
  node.lifetime = lifetime === 'singleton' && needsScope ? 'scoped' : lifetime
}
