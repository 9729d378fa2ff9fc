import type { AwilixContainer, CacheEntry } from 'awilix'
import { Node } from '../graph/node.js'
import type { Recipe } from '../registration/recipe.js'
import { isNativePromise, noop } from '../registration/values.js'
import { keep, suspend } from '../resolve/construct.js'
import { removeFromCache } from '../scope/cache.js'
import { Build, type Resolved, type RootScope } from '../scope/scope.js'

// An adopted container and its root have one instance of each singleton, whichever of them built it.

/** What the container already holds under a singleton's name. */
export function sharedSingleton(root: RootScope, node: Node): Resolved | undefined {
  const entry = node.home?.cache.get(node.name)
  if (entry === undefined) return undefined
  if (node.isPlain || !isNativePromise(entry.value)) return { done: true, value: entry.value }
  // awilix built one of our async registrations, and kept the promise.
  const build = new Build(root, node)
  suspend(build, entry.value, (_, value) => {
    entry.value = value
    build.succeed(value)
  })
  return build
}

const FOREIGN: Recipe = { kind: 'awilix', lifetime: 'singleton', make: noop }

const seenEntries = new WeakMap<
  RootScope,
  { entries: WeakSet<CacheEntry>; sizes: Map<AwilixContainer, number> }
>()

function seenBy(root: RootScope) {
  const seen = seenEntries.get(root) ?? { entries: new WeakSet(), sizes: new Map() }
  seenEntries.set(root, seen)
  return seen
}

/** Puts a finished singleton where `container.resolve` finds it. From then on that cache is the only one. */
export function shareSingleton(build: Build): void {
  const { node, value, scope } = build
  const home = node.home as AwilixContainer
  if (seenBy(scope.root).sizes.get(home) !== home.cache.size) keepCached(scope.root, home)
  const entry = { resolver: node.resolver, value } as CacheEntry
  home.cache.set(node.name, entry)
  removeFromCache(scope.root, build)
  // Even with no disposer it is kept, so that closing the root removes it from the container's cache.
  build.pendingHooks ??= { instance: value, commit: undefined, rollback: undefined, dispose: undefined }
  track(build, home, entry)
}

/** Makes the root dispose the instances that the application resolved from the container directly. */
export function keepCached(root: RootScope, container: AwilixContainer): void {
  const { entries } = seenBy(root)
  for (const [name, entry] of container.cache) {
    if (entries.has(entry)) continue
    const named = root.graph.find(name)
    const build = new Build(root, named?.resolver === entry.resolver ? named : new Node(FOREIGN, name))
    const resolver = entry.resolver as { dispose?: (value: unknown) => unknown }
    build.state = 'done'
    build.value = entry.value
    build.pendingHooks = {
      instance: entry.value,
      commit: undefined,
      rollback: undefined,
      dispose: () => resolver.dispose?.(entry.value),
    }
    track(build, container, entry)
    keep(root, build)
  }
}

function track(build: Build, container: AwilixContainer, entry: CacheEntry): void {
  const { entries, sizes } = seenBy(build.scope.root)
  const { cache } = container
  const { pendingHooks, node } = build
  entries.add(entry)
  sizes.set(container, cache.size)
  if (!pendingHooks) return
  const { dispose } = pendingHooks
  pendingHooks.dispose = async (instance, outcome) => {
    // If the entry is gone, `container.dispose()` has disposed it already.
    if (cache.get(node.name) !== entry) return
    try {
      await dispose?.(instance, outcome)
    } finally {
      cache.delete(node.name)
    }
  }
}
