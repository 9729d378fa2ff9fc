import type { AwilixContainer } from 'awilix'
import type { Node } from '../graph/node.js'
import { BUILDING, type Build, DONE, type Resolved } from './build.js'
import { shareSingleton } from './container-cache.js'
import { enter } from './enter.js'
import { cycle, unresolvable } from './faults.js'
import { obtain, reuse, singleton, start } from './resolve.js'
import type { Store } from './store.js'

// awilix's own rules, for the plain resolvers of an adopted container.

const lengthOf = ({ lifetime }: Node) => (lifetime === 'singleton' ? 2 : lifetime === 'scoped' ? 1 : 0)

function isAdopted(store: Store, node: Node): boolean {
  return node.isPlain && (node.live || node.local) && store.runtime.graph.containers.length > 0
}

export function optionsOf(store: Store, node: Node | undefined): AwilixContainer['options'] {
  const container = node?.home ?? store.runtime.graph.containers[0]
  return container?.options ?? { injectionMode: 'PROXY', strict: false }
}

/** The service that will keep what this build makes: a transient belongs to its consumer. */
function holderOf(build: Build | undefined): Build | undefined {
  let above = build
  while (above?.node.lifetime === 'transient') above = above.parent
  return above
}

function singletonAbove(build: Build | undefined): Build | undefined {
  const holder = holderOf(build)
  return holder?.node.lifetime === 'singleton' ? holder : undefined
}

/** The store that disposes a build: the root's, if a singleton was built with a request's services. */
export function keeperOf(build: Build): Store | undefined {
  const holder = holderOf(build)
  if (holder === undefined || (holder.node.lifetime === 'scoped' && !holder.store.isRoot)) return build.store
  // A singleton may read a plain transient on every call, and the root would keep them all.
  if (holder.state === DONE && holder !== build && isAdopted(build.store, build.node)) return undefined
  return build.store.runtime.singletons
}

/** Where a consumer's reads go. A plain singleton may use the asking scope only while it is being built. */
export function storeFor(consumer: Build): Store {
  const { store } = consumer
  const holder = store.isRoot ? undefined : singletonAbove(consumer)
  return holder !== undefined && holder.state !== BUILDING ? store.runtime.singletons : store
}

/** As `obtain`, for a name that was not known in advance. */
export function obtainByName(store: Store, node: Node, consumer: Build | undefined): Resolved {
  if (node.ready !== undefined && !store.isRoot) return node.ready
  if (!isAdopted(store, node)) {
    if (consumer === undefined) return enter(store, node)
    return obtain(singletonAbove(consumer) ? store.runtime.singletons : store, node, consumer)
  }
  // The two usual cases, in which no ancestor can matter: a strict singleton builds in the root's store.
  if (!node.shadowed) {
    if (node.lifetime === 'scoped' && !store.isRoot) return obtain(store, node, consumer)
    const entry = node.lifetime === 'singleton' ? node.home?.cache.get(node.name) : undefined
    if (entry !== undefined) return { done: true, value: entry.value }
  }
  const { strict } = optionsOf(store, node)
  if (consumer !== undefined) checkAncestors(node, consumer, strict)
  if (node.lifetime === 'singleton')
    return singleton(strict ? store.runtime.singletons : store, node, consumer)
  const holder = node.lifetime === 'scoped' && store.isRoot ? holderOf(consumer) : undefined
  if (holder && node.home && isAdopted(store, holder.node))
    return scopedInRoot(store, node, node.home, consumer)
  return obtain(store, node, consumer)
}

/** To awilix, the root container is a scope like any other. */
function scopedInRoot(root: Store, node: Node, home: AwilixContainer, consumer: Build | undefined): Resolved {
  const entry = home.cache.get(node.name)
  if (entry !== undefined) return { done: true, value: entry.value }
  const known = root.cached(node.slot)
  if (known !== undefined) return reuse(known, consumer)
  const build = start(root, node, consumer, undefined)
  shareSingleton(build, home)
  return build
}

function checkAncestors(node: Node, consumer: Build, strict: boolean | undefined): void {
  const own = strict ? lengthOf(node) : Number.POSITIVE_INFINITY
  let outermost: Node | undefined
  for (let above: Build | undefined = consumer; above !== undefined; above = above.parent) {
    const ancestor = above.node
    if (above.state !== BUILDING || !ancestor.isPlain) continue
    // By name, as in awilix: a scope's registration cannot reach the one that it shadows.
    if (ancestor.name === node.name && ancestor.resolver !== undefined) throw cycle(node, consumer)
    if (lengthOf(ancestor) > own) outermost = ancestor
  }
  if (outermost === undefined || node.recipe.resolver?.isLeakSafe) return
  const detail = `Dependency '${node.label}' has a shorter lifetime than its ancestor: '${outermost.label}'`
  throw unresolvable('SW_CAPTIVE', node.name, consumer, detail)
}
