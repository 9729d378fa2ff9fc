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
      const early = async && !itself && !takesArgs && !needsFirst(graph, target, start)
      if (early || kind === 'input') found.push(target)
      else queue.push({ node: target, asked: itself })
    }
  }
  return found
})

/** True in a cycle that `start` breaks: awaiting `node` there would wait for itself. */
function needsFirst(graph: Graph, node: Node, start: Node): boolean {
  return reach(graph, node, (edge) => !isDeferred(edge)).has(start)
}
