import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { cachedValue } from '../scope/cache.js'
import { channels } from '../scope/channels.js'
import type { Scope } from '../scope/scope.js'
import type { Direct } from './call.js'
import { mayBeDirect } from './plan.js'

// A `Build` lets an instance wait, be disposed, and tell its dependencies who asked for them. Most scoped services
// need none of that. Such a service gets a direct function, which calls the direct functions of its dependencies,
// then its target, and puts the value in the scope's cache. It gives up, returning undefined, at a dependency that
// must wait or needs its consumer's build. All that it made is cached by then, so the node's builder can carry on.

/**
 * What a node's direct function calls for each dependency, or undefined if the node can have no direct function.
 * @param directOf gives a dependency's own direct function, if it has one
 */
export function directDependencies(
  graph: Graph,
  node: Node,
  directOf: (node: Node) => Direct | undefined,
): Direct[] | undefined {
  if (!mayBeDirect(graph, node)) return undefined
  const dependencies: Direct[] = []
  for (const edge of node.before) {
    const target = graph.target(edge)
    if (target === undefined || target.live) return undefined
    const isShared = target.lifetime === 'singleton' || target.ready !== undefined
    const direct = isShared ? () => target.ready?.value : directOf(target)
    // A transient is not cached, so giving up after it was made would make it twice.
    if (direct === undefined && target.lifetime === 'transient') return undefined
    dependencies.push(direct ?? ((scope) => valueIfBuilt(scope, target)))
  }
  return dependencies
}

/** An optional input that was `null` may have a value by now, so it counts as not built. */
export const valueIfBuilt = (scope: Scope, node: Node) => cachedValue(scope, node) ?? undefined

/** Tracing needs a build for each service, so it turns direct functions off. */
export const allowsDirect = (scope: Scope) => scope.isDirect && !channels.step.hasSubscribers
