import type { Lifetime } from '../registration/recipe.js'
import type { Node, Targets } from './node.js'
import { reach } from './reach.js'

/**
 * Gives a function that finds the lifetime at the end of a chain of aliases and wrappers, and walks each chain
 * once. A value lasts as long as the root. `pass` may change the answer at each link, innermost first.
 */
export function targetLifetimes(graph: Targets, pass = (_: Node, lifetime: Lifetime) => lifetime) {
  const known = new Map<Node, Lifetime>()
  return (from: Node): Lifetime => {
    const chain = new Set<Node>()
    let node: Node | undefined = from
    while (node?.recipe.lifetime === 'target' && node.lifetime === 'transient') {
      if (chain.has(node) || known.has(node)) break
      chain.add(node)
      node = node.edges[0] && graph.target(node.edges[0])
    }
    let lifetime = node ? (known.get(node) ?? ownLifetime(node)) : 'transient'
    for (const link of [...chain].reverse()) {
      lifetime = pass(link, lifetime)
      known.set(link, lifetime)
    }
    return lifetime
  }
}

const ownLifetime = ({ recipe, lifetime }: Node) => (recipe.kind === 'value' ? 'singleton' : lifetime)

/** A wrapper round an alias lives as long as the target, or for one scope if it needs a scope's services. */
export function settleLifetimes(graph: Targets, wrappers: ReadonlySet<Node>): void {
  const settle = targetLifetimes(graph, (node, lifetime) => {
    if (!wrappers.has(node)) return lifetime
    node.lifetime = lifetime === 'singleton' && needsScope(graph, node) ? 'scoped' : lifetime
    return node.lifetime
  })
  for (const node of wrappers) settle(node)
}

function needsScope(graph: Targets, node: Node): boolean {
  const used = reach(
    graph,
    node,
    (edge, from) => from.lifetime === 'transient' && edge.timing !== 'elsewhere',
  )
  // Owned work has a scope of its own, but takes its inputs from the one that asks.
  const usedApart = reach(graph, node, (_, from) => from.lifetime !== 'singleton')
  return (
    [...used].some((other) => other.lifetime === 'scoped') ||
    [...usedApart].some(({ recipe }) => recipe.kind === 'input' && !recipe.optional)
  )
}
