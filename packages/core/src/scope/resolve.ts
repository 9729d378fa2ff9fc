import { asyncBehind } from '../graph/async-behind.js'
import type { Edge, Node } from '../graph/node.js'
import { noop } from '../registration/values.js'
import { BUILDING, Build, DONE, GONE, type Resolved, RUNNING, WAITING } from './build.js'
import { admitCommitter } from './commit.js'
import { construct, finish } from './construct.js'
import { sharedSingleton } from './container-cache.js'
import { captive, cycle, missing, released, unlessTooDeep } from './faults.js'
import { isAsyncInput } from './inputs.js'
import { OPEN, type Store } from './store.js'

/** A dependency that is not ready, and its place among the consumer's values, if it has one. */
type Wait = readonly [build: Build, index?: number]

/** The node's value in this scope, or the build that will have it. */
export function obtain(
  store: Store,
  node: Node,
  consumer: Build | undefined,
  args?: readonly unknown[],
): Resolved {
  if (node.ready !== undefined) return node.ready
  if (node.lifetime === 'scoped') {
    const known = store.cached(node.slot)
    if (known !== undefined) return reuse(known, consumer)
    if (store.isRoot) throw captive(node, consumer)
    return start(store, node, consumer, args)
  }
  if (node.lifetime === 'singleton') return singleton(store.runtime.singletons, node, consumer)

  if (node.recipe.async) {
    for (let above = consumer; above; above = above.parent) {
      const awaited = above.awaited?.get(node)
      if (awaited !== undefined) return reuse(awaited, consumer)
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
export function singleton(store: Store, node: Node, consumer: Build | undefined): Resolved {
  const { runtime } = store
  const known = runtime.singletons.cached(node.slot)
  if (known !== undefined) {
    // Work that a singleton's own `init` awaits cannot wait for that `init`.
    const isInside =
      known.state === BUILDING || (known.state === RUNNING && runtime.starting?.getStore() === known)
    return isInside && known.value !== undefined ? { done: true, value: known.value } : reuse(known, consumer)
  }
  if (node.home !== undefined) {
    const shared = sharedSingleton(runtime.singletons, node, node.home)
    if (shared !== undefined) return shared
  }
  if (runtime.singletons.phase !== OPEN) throw released(runtime.singletons, node.name)
  // Outside the request, so that neither it nor the timers that it starts can see one.
  return runtime.within(undefined, () => start(store, node, consumer, undefined))
}

export function reuse(build: Build, consumer: Build | undefined): Resolved {
  if (build.state === DONE) return build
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
): Build {
  if (store.phase !== OPEN) throw released(store, node.name)
  if (node.hooks?.commit !== undefined) admitCommitter(store, node)
  const build = new Build(store, node, consumer, args)
  if (node.lifetime !== 'transient') cacheOf(build).remember(build)
  try {
    const edges = node.before
    const values = new Array<unknown>(edges.length)
    let waits: Wait[] | undefined
    for (let i = 0; i < edges.length; i++) {
      const target = locate(build, edges[i] as Edge)
      if (target === undefined) continue
      const result = obtain(store, target, build)
      if (result.done) values[i] = result.value
      else if (waits === undefined) waits = [[result, i]]
      else waits.push([result, i])
    }
    if (node.defers) waits = prepareDeferred(build, waits)
    const work = waits === undefined ? construct(build, values) : constructLater(build, values, waits)
    return work === undefined ? build : suspend(build, work)
  } catch (error) {
    abandon(build)
    throw unlessTooDeep(error, build)
  }
}

/** Takes over a build whose target has been called already. */
export function resume(build: Build, made: unknown): Build {
  const work = finish(build, made)
  return work === undefined ? build : suspend(build, work)
}

/** Starts the async services that a later synchronous call will need. */
function prepareDeferred(build: Build, waits: Wait[] = []): Wait[] | undefined {
  const { store, node } = build
  store.unordered = true
  for (const behind of asyncBehind(store.runtime.graph, node)) {
    if (store.hasLocals && !behind.holder && store.find(behind.name)?.local) continue
    if (behind.recipe.kind === 'input' && !isAsyncInput(store, behind)) continue
    const result = obtain(store, behind, build)
    if (!result.done) waits.push([result])
  }
  return waits.length > 0 ? waits : undefined
}

async function constructLater(build: Build, values: unknown[], waits: Wait[]): Promise<void> {
  build.state = WAITING
  await (waits.length === 1 ? waits[0]?.[0].promise : Promise.all(waits.map(([wait]) => wait.promise)))
  if (build.store.phase !== OPEN) throw released(build.store, build.node.name)
  for (const [wait, index] of waits) {
    if (index !== undefined) values[index] = wait.value
    else build.awaited = (build.awaited ?? new Map()).set(wait.node, wait)
  }
  build.state = BUILDING
  const work = construct(build, values)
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
