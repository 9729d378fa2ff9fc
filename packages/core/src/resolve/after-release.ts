import { followWrappers, type Node } from '../graph/node.js'
import { cachedBuild } from '../scope/cache.js'
import type { Resolved, Scope } from '../scope/scope.js'
import { resolve } from './resolve.js'

/**
 * Singletons, values and inputs are not a scope's to release, so code that outlasts the response, such as a `catch`
 * that logs, can still read them. Gives undefined for anything else.
 */
export function resolveAfterRelease(scope: Scope, asked: Node | undefined): Resolved | undefined {
  const node = followWrappers(['alias'], scope, asked)
  if (node === undefined || node.ready) return node?.ready
  if (node.recipe.kind === 'input') return resolve(scope, node, undefined, false)
  if (node.lifetime !== 'singleton') return undefined
  // Once the root has closed, this is the disposed instance, which a destructuring constructor would have kept too.
  const build = cachedBuild(scope.root, node)
  return build?.hasEnded ? { done: true, value: build.value } : resolve(scope.root, node, undefined, false)
}
