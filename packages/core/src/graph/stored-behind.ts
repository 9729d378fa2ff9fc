import { folded } from './fold.js'
import type { Graph } from './graph.js'
import { isRead, type Node } from './node.js'
import { perNode, reach } from './reach.js'
import { mayBeAsync } from './results.js'

/** Whether a node, or one that it may use, has such a read. */
const outlookOf = folded<{ hasRead: boolean }>((group, below) => ({
  hasRead: below.some(({ hasRead }) => hasRead) || group.some(({ reads }) => reads),
}))

/**
 * What to build ahead, so that the reads behind `start` find it ready: inputs, whatever may be async and, for
 * a commit hook, the services that commit too, since those cannot be built once the commit has begun.
 */
export const storedBehind = perNode((graph: Graph, start: Node): Set<Node> => {
  const found = new Set<Node>()
  const visited = [new Set([start]), new Set([start])]
  const commits = start.hooks?.commit !== undefined
  // `keeper`: the singleton that would own a transient at this place.
  const queue: { node: Node; wasRead: boolean; keeper?: Node }[] = [{ node: start, wasRead: false }]
  for (const { node, wasRead, keeper } of queue) {
    for (const edge of node.edges) {
      const target = edge.timing === 'elsewhere' ? undefined : graph.target(edge)
      const read = wasRead || isRead(edge, node)
      const seen = visited[Number(read)] as Set<Node>
      if (!target || target.ready || seen.has(target)) continue
      if (!read && !outlookOf(graph, target).hasRead) continue
      const { lifetime, recipe } = target
      if (lifetime === 'scoped' && (keeper || start.lifetime === 'singleton')) continue
      seen.add(target)
      const isSlow = lifetime === 'transient' ? recipe.async : recipe.kind === 'input' || mayBeAsync(recipe)
      const isEarly = read && edge.timing !== 'later' && (isSlow || (commits && target.hooks?.commit))
      if (isEarly && !recipe.takesArgs && !needs(graph, target, start)) {
        found.add(lifetime === 'transient' ? (keeper ?? target) : target)
      }
      queue.push({ node: target, wasRead: read, keeper: lifetime === 'singleton' ? target : keeper })
    }
  }
  return found
})

/** True in a cycle that `start` breaks: `node` cannot be built ahead of it. */
const needs = (graph: Graph, node: Node, start: Node) =>
  reach(graph, node, ({ timing }) => timing === 'before').has(start)
