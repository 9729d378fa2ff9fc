import type { AwilixContainer, CacheEntry } from 'awilix'
import { Node } from '../graph/node.js'
import type { Recipe } from '../registration/recipe.js'
import { isNativePromise, noop } from '../registration/values.js'
import { Build, DONE, type Resolved, RUNNING } from './build.js'
import { keep } from './construct.js'
import { suspend } from './resolve.js'
import type { Store } from './store.js'

// An adopted container and its root have one instance of each singleton, whichever of them built it.

/** What the container already holds under a singleton's name. */
export function sharedSingleton(root: Store, node: Node, home: AwilixContainer): Resolved | undefined {
  const entry = home.cache.get(node.name)
  if (entry === undefined) return undefined
  if (node.isPlain || !isNativePromise(entry.value)) return { done: true, value: entry.value }
  // awilix built one of our async registrations, and kept the promise.
  const build = new Build(root, node, undefined, undefined)
  build.state = RUNNING
  const settled = entry.value.then((value) => {
    entry.value = build.value = value
    build.state = DONE
  })
  return suspend(build, settled)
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
