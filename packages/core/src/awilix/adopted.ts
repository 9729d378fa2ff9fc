import type { AwilixContainer } from 'awilix'
import type { Node } from '../graph/node.js'
import { cycleError } from '../resolve/faults.js'
import { plainBuilder, resolve, resolveSingleton } from '../resolve/resolve.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { shareSingleton } from './container-cache.js'
import { unresolvable } from './resolution-error.js'

// awilix's own rules on lifetimes and cycles, for the resolvers in an adopted container. "Plain" in this folder means
// made by awilix's `asClass` or `asFunction`, and not by our `singleton`, `scoped` or `transient`.

const lengthOf = ({ lifetime }: Node) => (lifetime === 'singleton' ? 2 : lifetime === 'scoped' ? 1 : 0)

export function isAdopted(scope: Scope, node: Node): boolean {
  return node.isPlain && (node.live || node.local) && scope.root.graph.containers.length > 0
}

export function optionsOf(scope: Scope, node: Node | undefined): AwilixContainer['options'] {
  const container = node?.home ?? scope.root.graph.containers[0]
  return container?.options ?? { injectionMode: 'PROXY', strict: false }
}

/** The service that will keep what this build makes: a transient belongs to its consumer. */
function holderOf(build: Build | undefined): Build | undefined {
  let above = build
  while (above?.node.lifetime === 'transient') above = above.consumer
  return above
}

export function singletonAbove(build: Build | undefined): Build | undefined {
  const holder = holderOf(build)
  return holder?.node.lifetime === 'singleton' ? holder : undefined
}

/** The scope that disposes a build: the root's, if a singleton was built with a request's services. */
export function keeperOf(build: Build): Scope | undefined {
  const holder = holderOf(build)
  if (holder === undefined || (holder.node.lifetime === 'scoped' && !holder.scope.isRoot)) return build.scope
  // A singleton may read a plain transient on every call, and the root would keep them all.
  if (holder.done && holder !== build && isAdopted(build.scope, build.node)) return undefined
  return build.scope.root
}

/** Where a consumer's reads go. A plain singleton may use the asking scope only while it is being built. */
export function scopeFor(consumer: Build): Scope {
  const holder = singletonAbove(consumer)
  return holder !== undefined && holder.state !== 'building' ? consumer.scope.root : consumer.scope
}

export function resolveAdopted(
  scope: Scope,
  node: Node,
  consumer: Build | undefined,
  canWait: boolean,
): Resolved {
  // Unless a scope has registered this name again, the two usual cases need no look at the chain of consumers.
  if (!node.shadowed) {
    if (node.lifetime === 'scoped' && !scope.isRoot) return resolve(scope, node, consumer, canWait)
    const entry = node.lifetime === 'singleton' ? node.home?.cache.get(node.name) : undefined
    if (entry !== undefined) return { done: true, value: entry.value }
  }
  const { strict } = optionsOf(scope, node)
  if (consumer !== undefined) checkAncestors(node, consumer, strict)
  if (node.lifetime === 'singleton') return resolveSingleton(node, !strict, scope, consumer, canWait)
  const holder = node.lifetime === 'scoped' && scope.isRoot ? holderOf(consumer) : undefined
  if (!holder || !node.home || !isAdopted(scope, holder.node)) return resolve(scope, node, consumer, canWait)
  // awilix caches a scoped service in the root container too, if that is where it was asked for.
  const entry = node.home.cache.get(node.name)
  if (entry !== undefined) return { done: true, value: entry.value }
  const build = plainBuilder(node, 'transient')(scope, consumer, false) as Build
  shareSingleton(build)
  return build
}

function checkAncestors(node: Node, consumer: Build, strict: boolean | undefined): void {
  const own = strict ? lengthOf(node) : Number.POSITIVE_INFINITY
  let outermost: Node | undefined
  for (let above: Build | undefined = consumer; above !== undefined; above = above.consumer) {
    const ancestor = above.node
    if (above.state !== 'building' || !ancestor.isPlain) continue
    // awilix finds cycles by name, so a scope's registration cannot use the container's one of the same name.
    if (ancestor.name === node.name && ancestor.resolver !== undefined)
      throw cycleError(consumer.scope, node, consumer)
    if (lengthOf(ancestor) > own) outermost = ancestor
  }
  if (outermost === undefined || node.recipe.resolver?.isLeakSafe) return
  const detail = `Dependency '${node.label}' has a shorter lifetime than its ancestor: '${outermost.label}'`
  throw Object.assign(unresolvable(consumer.scope, node.name, consumer, detail), { code: 'SW_CAPTIVE' })
}
