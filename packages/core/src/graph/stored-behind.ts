import { mayBeAsync } from '../reader/results.js'
import { folded } from './fold.js'
import type { Graph } from './graph.js'
import { isRead, type Node } from './node.js'
import { perNode, reach } from './reach.js'

/** `hasRead`: a node, or one that it may use, reads a stored object. Nodes of one cycle have the same answer. */
const outlookOf = folded<{ hasRead: boolean; isCycle: boolean }>((group, below) => ({
  isCycle: group.length > 1,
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
      // An entry point looks behind a built singleton too, for the sake of `storedLast`.
      if (!target || (target.ready && !start.local) || seen.has(target)) continue
      if (!read && !outlookOf(graph, target).hasRead) continue
      const { lifetime, recipe } = target
      if (lifetime === 'scoped' && (keeper || start.lifetime === 'singleton')) continue
      seen.add(target)
      const isSlow = lifetime === 'transient' ? recipe.async : recipe.kind === 'input' || mayBeAsync(recipe)
      const isEarly = read && edge.timing !== 'later' && (isSlow || (commits && target.hooks?.commit))
      if (isEarly && !recipe.takesArgs && !mayUse(graph, target, start)) {
        found.add(lifetime === 'transient' ? (keeper ?? target) : target)
      }
      queue.push({ node: target, wasRead: read, keeper: lifetime === 'singleton' ? target : keeper })
    }
  }
  return found
})

/** What an entry point builds last, because `storedBehind` leaves it out for a consumer in the same cycle. */
export const storedLast = perNode((graph: Graph, entry: Node): Set<Node> => {
  const stored = [...storedBehind(graph, entry)]
  return new Set(stored.filter((node) => node.lifetime !== 'transient' && outlookOf(graph, node).isCycle))
})

/** Whether building `node` may take `start`. An async factory or `init` may follow any edge meanwhile. */
function mayUse(graph: Graph, node: Node, start: Node): boolean {
  if (outlookOf(graph, node) !== outlookOf(graph, start)) return false
  const needed = reach(graph, node, ({ timing }) => timing === 'before')
  return needed.has(start) || [...needed].some(({ recipe }) => mayBeAsync(recipe))
}
