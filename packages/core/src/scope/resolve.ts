import { asyncBehind } from '../graph/async-behind.js'
import type { Edge, Node } from '../graph/node.js'
import type { Dependencies } from '../registration/recipe.js'
import { noop } from '../registration/values.js'
import { sharedSingleton } from './adopted.js'
import { BUILDING, Build, DONE, GONE, RUNNING, WAITING } from './build.js'
import { admitCommitter } from './commit.js'
import { construct } from './construct.js'
import { captive, cycle, missing, released, unlessTooDeep } from './faults.js'
import { isAsyncInput } from './inputs.js'
import { OPEN, type Store } from './store.js'

/** A dependency that is not ready, and the key to put it under, if any. */
type Wait = readonly [build: Build, name?: string | symbol]

/** The node's value in this scope, or the `Build` that will have it. */
export function obtain(
  store: Store,
  node: Node,
  consumer: Build | undefined,
  args?: readonly unknown[],
): unknown {
  if (node.ready) return node.value
  if (node.lifetime === 'scoped') {
    const known = store.cached(node.slot)
    if (known !== undefined) return reuse(known, consumer)
    if (store.isRoot) throw captive(node, consumer)
    return start(store, node, consumer, args)
  }
  if (node.lifetime === 'singleton') return singleton(store.runtime.singletons, node, consumer)

  if (node.recipe.async) {
    for (let above = consumer; above; above = above.parent) {
      if (above.awaited?.has(node)) return above.awaited.get(node)
    }
  }
  // A factory may call itself: its arguments decide when that ends.
  for (let above = args ? undefined : consumer; above?.state === BUILDING; above = above.parent) {
    if (above.node === node) throw cycle(node, consumer)
    if (above.args) break
  }
  return start(store, node, consumer, args)
}

/** `store` differs from the root's only for a plain singleton that awilix would build in the asking scope. */
export function singleton(store: Store, node: Node, consumer: Build | undefined): unknown {
  const { runtime } = store
  const known = runtime.singletons.cached(node.slot)
  if (known !== undefined) {
    // Work that a singleton's own `init` awaits cannot wait for that `init`.
    const isOwnInit =
      known.state === RUNNING && known.value !== undefined && runtime.starting?.getStore() === known
    return isOwnInit ? known.value : reuse(known, consumer)
  }
  if (node.home !== undefined) {
    const shared = sharedSingleton(runtime.singletons, node, node.home)
    if (shared !== undefined) return shared.value
  }
  if (runtime.singletons.phase !== OPEN) throw released(runtime.singletons, node.name)
  // Outside the request, so that neither it nor the timers that it starts can see one.
  return runtime.within(undefined, () => start(store, node, consumer, undefined))
}

export function reuse(build: Build, consumer: Build | undefined): unknown {
  if (build.state === DONE) return build.value
  if (build.state === BUILDING) throw cycle(build.node, consumer)
  if (build.state === GONE) throw released(build.store, build.node.name)
  return build
}

/** The node that an edge leads to in the consumer's scope; undefined for an absent optional one. */
export function locate(consumer: Build, edge: Edge): Node | undefined {
  const { store } = consumer
  const known = edge.node
  if (known !== undefined && !known.live && !store.hasLocals) return known
  if (edge.part !== undefined) return edge.part
  const node = store.find(edge.name)
  if (node === undefined && !edge.optional) throw missing(store, edge.name, consumer)
  if (!store.hasLocals) edge.node = node
  return node
}

export function start(
  store: Store,
  node: Node,
  consumer: Build | undefined,
  args: readonly unknown[] | undefined,
) {
  if (store.phase !== OPEN) throw released(store, node.name)
  if (node.hooks?.commit !== undefined) admitCommitter(store, node)
  const build = new Build(store, node, consumer, args)
  if (node.lifetime !== 'transient') cacheOf(build).remember(build)
  try {
    const dependencies: Dependencies = {}
    let waits: Wait[] | undefined
    const edges = node.before
    for (let i = 0; i < edges.length; i++) {
      const edge = edges[i] as Edge
      const target = locate(build, edge)
      if (target === undefined) continue
      const value = obtain(store, target, build)
      dependencies[edge.name] = value
      if (value instanceof Build) {
        waits ??= []
        waits.push([value, edge.name])
      }
    }
    if (node.defers) waits = prepareDeferred(build, waits)
    const work =
      waits === undefined ? construct(build, dependencies) : constructLater(build, dependencies, waits)
    return work === undefined ? build.value : suspend(build, work)
  } catch (error) {
    abandon(build)
    throw unlessTooDeep(error, build)
  }
}

/** Starts the async services that a later synchronous call will need. */
function prepareDeferred(build: Build, waits: Wait[] = []): Wait[] | undefined {
  const { store, node } = build
  store.unordered = true
  for (const behind of asyncBehind(store.runtime.graph, node)) {
    if (store.hasLocals && !behind.holder && store.find(behind.name)?.local) continue
    if (behind.recipe.kind === 'input' && !isAsyncInput(store, behind)) continue
    const value = obtain(store, behind, build)
    if (value instanceof Build) waits.push([value])
  }
  return waits.length > 0 ? waits : undefined
}

async function constructLater(build: Build, dependencies: Dependencies, waits: Wait[]): Promise<void> {
  build.state = WAITING
  await Promise.all(waits.map(([wait]) => wait.promise))
  if (build.store.phase !== OPEN) throw released(build.store, build.node.name)
  for (const [{ node, value }, name] of waits) {
    if (name !== undefined) dependencies[name] = value
    else build.awaited = (build.awaited ?? new Map()).set(node, value)
  }
  build.state = BUILDING
  const work = construct(build, dependencies)
  if (work !== undefined) await work
}

export function suspend(build: Build, work: Promise<void>): Build {
  build.promise = work
  work.then(noop, () => abandon(build))
  return build
}

/** A failure is not cached: the next consumer tries again. */
function abandon(build: Build): void {
  build.state = GONE
  if (build.node.lifetime !== 'transient') cacheOf(build).forget(build)
}

function cacheOf({ node, store }: Build): Store {
  return node.lifetime === 'singleton' ? store.runtime.singletons : store
}
