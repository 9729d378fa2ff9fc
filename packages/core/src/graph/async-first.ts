import type { Graph } from './graph.js'
import type { Node } from './node.js'
import { perNode, reach } from './reach.js'
import { mayBeAsync } from './results.js'

/**
 * The inputs and scoped services that an entry point may have to wait for, each with a service that needs it.
 * None if the entry point would then wait a second time, for an async transient that could have run beside them.
 */
export const asyncFirst = perNode((graph: Graph, entry: Node): readonly { node: Node; consumer: Node }[] => {
  const consumers = new Map<Node | undefined, Node>()
  const [, ...needed] = reach(graph, entry, (edge, from) => {
    const follows = edge.timing === 'before' && from.lifetime !== 'singleton'
    if (follows && !consumers.has(graph.target(edge))) consumers.set(graph.target(edge), from)
    return follows
  })
  const built = needed.filter((node) => consumers.has(node) && node.lifetime !== 'singleton')
  const slow = built.filter(({ recipe }) => mayBeAsync(recipe))
  if (slow.length === 0 || slow.some(({ lifetime }) => lifetime === 'transient')) return []
  // An adopted container may replace a registration at any time.
  if (built.some(({ live }) => live)) return []
  const inputs = built.filter(({ recipe }) => recipe.kind === 'input')
  return [...inputs, ...slow].map((node) => ({ node, consumer: consumers.get(node) as Node }))
})
