import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { itself } from './call.js'

/**
 * What building a node takes besides calling its target. Every shortcut in this folder asks here, so a new option
 * that adds a step to a build needs a change in this file alone to turn those shortcuts off.
 */
export interface Plan {
  /** The instance is not usable until its `properties` are assigned or its `init` has run. */
  readonly preparesInstance: boolean
  /** Something that the instance uses later may have to be built before it: see ahead.ts. */
  readonly buildsAhead: boolean
  /** Neither of the above: once the dependencies are ready, one call of the target gives the instance. */
  readonly isOneCall: boolean
  /** The scope must keep the instance, to commit, stop or dispose it. */
  readonly hasHooks: boolean
}

export function planOf({ recipe, hooks, defers, reads }: Node): Plan {
  const preparesInstance = Boolean(hooks?.init || recipe.source?.properties)
  const buildsAhead = defers || reads || hooks?.commit !== undefined
  return {
    preparesInstance,
    buildsAhead,
    isOneCall: !preparesInstance && !buildsAhead,
    hasHooks: Boolean(hooks?.dispose || hooks?.commit || hooks?.stop),
  }
}

/** Whether the node can be built without a `Build`, by a direct function: see direct.ts. */
export function mayBeDirect(graph: Graph, node: Node): boolean {
  const { recipe, lifetime, edges } = node
  // An entry point and an alias make no instance, so they need no place in the cache.
  const makesNothing = recipe.make === itself || recipe.kind === 'alias'
  if (lifetime !== 'scoped' && (!makesNothing || node.open)) return false
  // An optional input is asked for again while it has no value, and awilix has rules of its own for its resolvers.
  if (recipe.optional || node.isPlain || node.live) return false
  if (planOf(node).preparesInstance || node.doubt) return false
  // A commit hook may read from a stored object, and what it reads must be built ahead.
  if (node.hooks?.commit && (graph.hasReads || node.open)) return false
  return edges.every(({ timing }) => timing === 'before' || timing === 'stored')
}
