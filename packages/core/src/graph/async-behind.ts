import type { Graph } from './graph.js'
import { isDeferred, type Node } from './node.js'
import { perNode, reach } from './reach.js'

/**
 * What must be awaited before a `lazy`, `factory` or `keyed` is handed out, since their calls cannot wait:
 * the nearest async services behind it, and the inputs, whose suppliers may be async.
 */
export const asyncBehind = perNode((graph: Graph, start: Node): Node[] => {
  const found: Node[] = []
  const visited = new Set([start])
  // `asked`: the caller picks this one and can wait for it, so only what it needs is built early.
  const queue = [{ node: start, asked: false }]
  for (const { node, asked } of queue) {
    for (const edge of node.edges) {
      const target = edge.timing === 'elsewhere' ? undefined : graph.target(edge)
      if (!target || visited.has(target)) continue
      visited.add(target)
      const itself = edge.timing === 'later' || (asked && target.holder === node)
      const { kind, async, takesArgs } = target.recipe
      const early = async ? !itself && !takesArgs : awaitsItsOwn(graph, target, start)
      if (kind === 'input' || (early && !needsFirst(graph, target, start))) found.push(target)
      // An async one that is built later waits for its own dependencies then.
      else if (!async) queue.push({ node: target, asked: itself })
    }
  }
  return found
})

/** True where an async dependency cannot be built ahead of its consumer, so that the consumer is built too. */
function awaitsItsOwn(graph: Graph, node: Node, start: Node): boolean {
  if (node.lifetime === 'transient') return false
  // Built ahead in a request's scope, a singleton's transient would be disposed with that request.
  const outlivesScope = node.lifetime === 'singleton' && start.lifetime !== 'singleton'
  const needed = reach(graph, node, (edge, from) =>
    outlivesScope
      ? edge.timing !== 'elsewhere' && !from.recipe.async
      : !isDeferred(edge) && (from === node || from.lifetime === 'transient'),
  )
  // What `perConsumer` makes takes its consumer's name, which only that consumer's build can give.
  return [...needed].some(
    ({ recipe, lifetime }) => recipe.async && (outlivesScope ? lifetime === 'transient' : recipe.takesArgs),
  )
}

/** True in a cycle that `start` breaks: awaiting `node` there would wait for itself. */
function needsFirst(graph: Graph, node: Node, start: Node): boolean {
  return reach(graph, node, (edge) => !isDeferred(edge)).has(start)
}
