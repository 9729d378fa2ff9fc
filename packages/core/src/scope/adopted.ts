import type { AwilixContainer, CacheEntry } from 'awilix'
import { Node } from '../graph/node.js'
import type { Lifetime, Recipe } from '../registration/recipe.js'
import { isNativePromise, noop } from '../registration/values.js'
import { BUILDING, Build, DONE, RUNNING } from './build.js'
import { keep } from './construct.js'
import { cycle, unresolvable } from './faults.js'
import { obtain, reuse, singleton, start, suspend } from './resolve.js'
import type { Store } from './store.js'

// awilix's own rules, for the plain resolvers of an adopted container.

const length: Record<Lifetime, number> = { transient: 0, scoped: 1, singleton: 2 }

function isAdopted(store: Store, node: Node): boolean {
  return (
    node.recipe.resolver !== undefined &&
    (node.live || node.local) &&
    store.runtime.graph.containers.length > 0
  )
}

export function optionsOf(store: Store, node: Node | undefined): AwilixContainer['options'] {
  const container = node?.home ?? store.runtime.graph.containers[0]
  return container?.options ?? { injectionMode: 'PROXY', strict: false }
}

/** The singleton that will keep what this build makes, if there is one. */
function singletonAbove(build: Build | undefined): Build | undefined {
  let above = build
  while (above?.node.lifetime === 'transient') above = above.parent
  return above?.node.lifetime === 'singleton' ? above : undefined
}

/** The store that disposes a build: the root's, if a singleton was built with a request's services. */
export function keeperOf(build: Build): Store {
  return build.node.lifetime !== 'scoped' && singletonAbove(build)
    ? build.store.runtime.singletons
    : build.store
}

/** Where a consumer's reads go. A plain singleton may use the asking scope only while it is being built. */
export function storeFor(consumer: Build): Store {
  const { store } = consumer
  const holder = store.isRoot ? undefined : singletonAbove(consumer)
  return holder && holder.state !== BUILDING ? store.runtime.singletons : store
}

/** As `obtain`, for a name that was not known in advance. */
export function obtainByName(store: Store, node: Node, consumer: Build | undefined): unknown {
  if (node.ready) return node.value
  if (!isAdopted(store, node)) {
    return obtain(singletonAbove(consumer) ? store.runtime.singletons : store, node, consumer)
  }
  if (optionsOf(store, node).strict) checkStrict(node, consumer)
  else if (node.lifetime === 'singleton') return singleton(store, node, consumer)
  const holder = node.lifetime === 'scoped' && store.isRoot ? singletonAbove(consumer) : undefined
  if (holder === undefined || !isAdopted(store, holder.node)) return obtain(store, node, consumer)
  // To awilix, the root container is a scope like any other.
  const known = store.cached(node.slot)
  return known ? reuse(known, consumer) : start(store, node, consumer, undefined)
}

function checkStrict(node: Node, consumer: Build | undefined): void {
  let outermost: Build | undefined
  for (let above = consumer; above?.state === BUILDING; above = above.parent) {
    if (above.node === node) throw cycle(node, consumer)
    if (above.node.recipe.resolver && length[above.node.lifetime] > length[node.lifetime]) outermost = above
  }
  if (outermost === undefined || node.recipe.resolver?.isLeakSafe) return
  const detail = `Dependency '${node.label}' has a shorter lifetime than its ancestor: '${outermost.label}'`
  throw unresolvable('SW_CAPTIVE', node.name, consumer, detail)
}

/** What the container already holds under a singleton's name. */
export function sharedSingleton(
  root: Store,
  node: Node,
  home: AwilixContainer,
): { value: unknown } | undefined {
  const entry = home.cache.get(node.name)
  if (entry === undefined || node.recipe.resolver || !isNativePromise(entry.value)) return entry
  // awilix built one of our async registrations, and kept the promise.
  const build = new Build(root, node, undefined, undefined)
  build.state = RUNNING
  const settled = entry.value.then((value) => {
    entry.value = build.value = value
    build.state = DONE
  })
  return { value: suspend(build, settled) }
}

const FOREIGN: Recipe = { kind: 'awilix', lifetime: 'singleton', make: noop }

const seenEntries = new WeakMap<
  Store,
  { entries: WeakSet<CacheEntry>; sizes: Map<AwilixContainer, number> }
>()

function seenBy(root: Store) {
  const seen = seenEntries.get(root) ?? { entries: new WeakSet(), sizes: new Map() }
  seenEntries.set(root, seen)
  return seen
}

/** Puts a finished singleton where `container.resolve` finds it. From then on that cache is the only one. */
export function shareSingleton(build: Build, home: AwilixContainer): void {
  const { singletons } = build.store.runtime
  const { node, value } = build
  if (seenBy(singletons).sizes.get(home) !== home.cache.size) keepCached(singletons, home)
  const entry = { resolver: node.resolver, value } as CacheEntry
  home.cache.set(node.name, entry)
  singletons.forget(build)
  track(build, home, entry)
}

/** Takes on the disposal of what awilix built by itself, in the order of building. */
export function keepCached(root: Store, container: AwilixContainer): void {
  const { entries } = seenBy(root)
  for (const [name, entry] of container.cache) {
    if (entries.has(entry)) continue
    const named = root.runtime.graph.find(name)
    const node = named?.resolver === entry.resolver ? named : new Node(FOREIGN, name)
    const build = new Build(root, node, undefined, undefined)
    const resolver = entry.resolver as { dispose?: (value: unknown) => unknown }
    build.state = DONE
    build.value = entry.value
    build.dispose = () => resolver.dispose?.(entry.value)
    track(build, container, entry)
    keep(root, build)
  }
}

function track(build: Build, container: AwilixContainer, entry: CacheEntry): void {
  const { entries, sizes } = seenBy(build.store.runtime.singletons)
  const { cache } = container
  const { dispose, node } = build
  entries.add(entry)
  sizes.set(container, cache.size)
  build.dispose = async (value, outcome) => {
    // Otherwise `container.dispose()` has been here first.
    if (cache.get(node.name) !== entry) return
    try {
      await dispose?.(value, outcome)
    } finally {
      cache.delete(node.name)
    }
  }
}
