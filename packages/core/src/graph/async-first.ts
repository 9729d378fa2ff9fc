import { mayBeAsync } from '../reader/results.js'
import type { Graph } from './graph.js'
import type { Node } from './node.js'
import { perNode, reach } from './reach.js'

/**
 * An entry point's inputs and async scoped services, each with a service that needs it. None if putting off the
 * others would show: one of them might have run concurrently, or would commit at another point.
 */
export const asyncFirst = perNode((graph: Graph, entry: Node): readonly { node: Node; consumer: Node }[] => {
  const consumers = new Map<Node | undefined, Node>()
  const [, ...needed] = reach(graph, entry, (edge, from) => {
    const follows = edge.timing === 'before' && from.lifetime !== 'singleton'
    if (follows && !consumers.has(graph.target(edge))) consumers.set(graph.target(edge), from)
    return follows
  })
  const built = needed.filter((node) => consumers.has(node) && node.lifetime !== 'singleton')
  const slow = built.filter(({ recipe, lifetime }) => recipe.async && lifetime === 'scoped')
  const mustNotWait = (node: Node) => !slow.includes(node) && (mayBeAsync(node.recipe) || node.hooks?.commit)
  // An adopted container may replace a registration at any time.
  if (slow.length === 0 || built.some((node) => node.live || mustNotWait(node))) return []
  const inputs = built.filter(({ recipe }) => recipe.kind === 'input')
  return [...inputs, ...slow].map((node) => ({ node, consumer: consumers.get(node) as Node }))
})
