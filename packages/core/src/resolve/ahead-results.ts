import type { Node } from '../graph/node.js'
import { cachedBuild } from '../scope/cache.js'
import { type Build, ownerOf, type Scope } from '../scope/scope.js'
import { endOutage, noteOutage } from './outages.js'

// The results of building ahead that no scope's cache holds: failures, and the instances of transients.

const transients = new WeakMap<Build, Map<Node, Build>>()
const failures = new WeakMap<Scope, Map<Node, unknown>>()

/** `early` was started ahead for `consumer`, and has ended. */
export function noteResult(consumer: Build, early: Build): void {
  const { node } = early
  if (early.done) {
    endOutage(node)
    if (node.lifetime === 'transient')
      transients.set(consumer, (transients.get(consumer) ?? new Map()).set(node, early))
  } else {
    noteFailure(early.scope, node, early.value)
    noteOutage(consumer, node, early.value)
  }
}

export function noteFailure(scope: Scope, node: Node, error: unknown): void {
  const owner = ownerOf(scope, node)
  failures.set(owner, (failures.get(owner) ?? new Map()).set(node, error))
}

/** Why a node that was to be built ahead is not ready, unless it has been built since. */
export function failureAhead(scope: Scope, node: Node): { error: unknown } | undefined {
  const owner = ownerOf(scope, node)
  const errors = failures.get(owner)
  return errors?.has(node) && !cachedBuild(owner, node)?.done ? { error: errors.get(node) } : undefined
}

/** The instance of an async transient that was built ahead for `consumer`, or for a build that asked for it. */
export function transientBuiltAhead(consumer: Build | undefined, node: Node): Build | undefined {
  for (let above = consumer; above !== undefined; above = above.consumer) {
    const build = transients.get(above)?.get(node)
    if (build !== undefined) return build
  }
  return undefined
}
