import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { type Direct, itself } from './call.js'

// A build lets an instance wait, be disposed, and tell its dependencies who asked. Most need none of that, so a
// node's direct function only calls those of its dependencies and then its target. It stops short, giving undefined,
// at a dependency that must wait or needs its consumer's build. All that it made is cached by then, so the node's
// builder can carry on.

/**
 * What a node's direct function calls for each dependency, or undefined if it can have none.
 * @param directOf gives a dependency's own direct function, if it has one
 */
export function directDependencies(
  graph: Graph,
  node: Node,
  directOf: (node: Node) => Direct | undefined,
): Direct[] | undefined {
  if (!isOneCall(graph, node)) return undefined
  const dependencies: Direct[] = []
  for (const edge of node.before) {
    const target = graph.target(edge)
    if (target === undefined || target.live) return undefined
    const isShared = target.lifetime === 'singleton' || target.ready !== undefined
    const direct = isShared ? () => target.ready?.value : directOf(target)
    // A transient is not cached, so stopping short would make it twice.
    if (direct === undefined && target.lifetime === 'transient') return undefined
    dependencies.push(direct ?? ((scope) => scope.valueIfDone(target)))
  }
  return dependencies
}

function isOneCall(graph: Graph, { recipe, hooks, lifetime, isPlain, live, edges, before }: Node): boolean {
  // An entry point and an alias make nothing, so they need no cache.
  if (lifetime !== 'scoped' && recipe.make !== itself && recipe.kind !== 'alias') return false
  const readsLater = isPlain || edges.length > before.length || (hooks?.commit && graph.hasReads)
  return !(readsLater || live || recipe.optional || hooks?.init || recipe.source?.properties)
}
