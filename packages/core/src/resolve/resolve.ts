import { asyncBehind } from '../graph/async-behind.js'
import type { Edge, Node } from '../graph/node.js'
import { isRead, storedBehind } from '../graph/stored-behind.js'
import { admitCommitter } from '../scope/commit.js'
import { BUILDING, Build, DONE, GONE, OPEN, type Resolved, type Scope, WAITING } from '../scope/scope.js'
import { abandon, type Construct, constructorOf, mayBuildLate } from './construct.js'
import { captive, cycle, missing, pending, released, unlessTooDeep } from './faults.js'
import { isAsyncInput, mayBeAsyncInput } from './inputs.js'
import { fromInside } from './starting.js'

type Args = readonly unknown[] | undefined
type Builder = (scope: Scope, consumer: Build | undefined, canWait: boolean, args: Args) => Build

/**
 * The node's value in this scope, or the build that will have it.
 * @param canWait whether the caller will wait for such a build, so that async work may be done ahead
 */
export function resolve(
  scope: Scope,
  node: Node,
  consumer: Build | undefined,
  canWait: boolean,
  args?: Args,
): Resolved {
  if (node.ready !== undefined) return node.ready
  if (node.lifetime === 'singleton') return resolveSingleton(scope.root, node, consumer, canWait)
  if (node.lifetime === 'transient') {
    const awaited = checkTransient(scope, node, consumer, args)
    if (awaited !== undefined) return reuse(awaited, consumer)
  } else {
    const known = scope.cached(node)
    if (known === undefined) {
      if (scope.isRoot) throw captive(node, consumer)
    } else if (known.value === undefined && asksAgain(known, canWait)) scope.forget(known)
    else return reuse(known, consumer)
  }
  return builderOf(node)(scope, consumer, canWait, args)
}

/** An optional input may have come since, as a user does once signed in. An async supplier needs a caller that waits. */
function asksAgain({ node, done, waiters }: Build, canWait: boolean): boolean {
  return done && node.recipe.optional === true && (canWait || waiters === undefined)
}

/** Gives the instance that was awaited ahead for this consumer, if there is one. Throws at a cycle. */
function checkTransient(
  scope: Scope,
  node: Node,
  consumer: Build | undefined,
  args: Args,
): Build | undefined {
  for (let above = consumer; above !== undefined && node.recipe.async; above = above.consumer) {
    const awaited = above.awaited?.get(node)
    if (awaited !== undefined) return awaited
  }
  // A factory may call itself: its arguments decide when that ends.
  for (let above = args ? undefined : consumer; above?.state === BUILDING; above = above.consumer) {
    if (above.node === node) throw cycle(scope, node, consumer)
    if (above.args) break
  }
  return undefined
}

/** `scope` differs from the root's only for a plain singleton that awilix would build in the asking scope. */
export function resolveSingleton(
  scope: Scope,
  node: Node,
  consumer: Build | undefined,
  canWait: boolean,
): Resolved {
  const { root } = scope
  const known = root.cached(node)
  if (known !== undefined) return (known.state < DONE && fromInside(known)) || reuse(known, consumer)
  const shared = node.home && root.bridge.sharedSingleton(root, node)
  if (shared !== undefined) return shared
  if (root.phase !== OPEN && !mayBuildLate(root, node, consumer)) throw released(root, node.name)
  // Outside the request, so that neither it nor the timers that it starts can see one.
  return root.within(undefined, () => builderOf(node)(scope, consumer, canWait, undefined))
}

export function reuse(build: Build, consumer: Build | undefined): Resolved {
  if (build.state === BUILDING) throw cycle(build.scope, build.node, consumer)
  if (build.state === GONE) throw released(build.scope, build.node.name)
  return build
}

/** The function that makes a new instance of a node. Made on first use, so that start-up pays for none. */
export function builderOf(node: Node): Builder {
  node.builder ??= compile(node)
  return node.builder as Builder
}

function compile(node: Node): Builder {
  const { before: edges, lifetime, hooks } = node
  const construct = constructorOf(node)
  const commits = hooks?.commit !== undefined
  const reads = node.edges.some((edge) => isRead(edge, node))
  const looksAhead = node.defers || reads || commits
  const usesLater = node.defers || (commits && node.open)

  return (scope, consumer, canWait, args) => {
    if (scope.phase !== OPEN && (commits || !mayBuildLate(scope, node, consumer)))
      throw released(scope, node.name)
    if (commits) admitCommitter(scope, node)
    if (usesLater) scope.unordered = true
    const build = new Build(scope, node, consumer, args)
    if (lifetime === 'scoped') scope.remember(build)
    else if (lifetime === 'singleton') scope.root.remember(build)
    try {
      const values = new Array<unknown>(edges.length)
      let waits: Wait[] | undefined
      for (let i = 0; i < edges.length; i++) {
        const target = targetOf(build, edges[i] as Edge)
        if (target === undefined) continue
        const dependency = resolve(scope, target, build, canWait)
        if (dependency.done) values[i] = dependency.value
        else if (waits === undefined) waits = [{ dependency, place: i }]
        else waits.push({ dependency, place: i })
      }
      if (looksAhead) waits = beginAhead(build, canWait, waits)
      if (waits === undefined) construct(build, values)
      else constructAfter(waits, construct, build, values)
      return build
    } catch (error) {
      abandon(build, error)
      throw unlessTooDeep(error, build)
    }
  }
}

/** The node that an edge leads to in the consumer's scope; undefined for an absent optional one. */
export function targetOf(consumer: Build, edge: Edge): Node | undefined {
  const { scope } = consumer
  const isPlainScope = scope.locals === undefined && scope.parent === undefined
  if (edge.node !== undefined && isPlainScope && !edge.node.live) return edge.node
  const node = edge.part ?? scope.find(edge.name)
  if (node === undefined && !edge.optional) throw missing(scope, edge.name, consumer)
  if (isPlainScope) edge.node = node
  return node
}

/** A dependency that is not ready, with its place among the consumer's values or the reason that it has none. */
interface Wait {
  readonly dependency: Build
  readonly place: number | 'deferred' | 'stored'
}

/** Begins the async services that a later synchronous call or read will need. */
function beginAhead(build: Build, canWait: boolean, waits: Wait[] | undefined): Wait[] | undefined {
  const { scope, node } = build
  const { graph } = scope.root
  const begin = (behind: Node, place: Wait['place']) => {
    if (!behind.holder && (scope.locals || scope.parent) && scope.find(behind.name)?.local) return
    const dependency = resolve(scope, behind, build, canWait)
    if (!dependency.done) waits = [...(waits ?? []), { dependency, place }]
  }
  for (const behind of node.defers ? asyncBehind(graph, node) : []) {
    if (behind.recipe.kind !== 'input' || isAsyncInput(scope, behind)) begin(behind, 'deferred')
  }
  const stored = storedBehind(graph, node)
  for (const behind of stored) {
    if (behind.ready) stored.delete(behind)
    if (!canWait && !(node.hooks?.commit && behind.hooks?.commit && !behind.recipe.async)) continue
    try {
      if (behind.recipe.kind !== 'input' || mayBeAsyncInput(scope, behind)) begin(behind, 'stored')
    } catch {
      // The consumer may never read it. If it does, the read tries again and throws.
    }
  }
  return waits
}

/** Constructs once the last dependency is ready. Within one scope that takes callbacks, and no promise. */
function constructAfter(waits: Wait[], construct: Construct, build: Build, values: unknown[]): void {
  const { scope, node } = build
  let left = waits.length
  build.state = WAITING
  for (const { dependency, place } of waits) {
    const proceed = () => {
      if (build.state !== WAITING) return
      try {
        if (!dependency.done && place !== 'stored') throw dependency.value
        if (typeof place === 'number') values[place] = dependency.value
        else if (dependency.done)
          build.awaited = (build.awaited ?? new Map()).set(dependency.node, dependency)
        if (--left > 0) return
        if (scope.phase !== OPEN) throw released(scope, node.name)
        build.state = BUILDING
        construct(build, values)
      } catch (error) {
        abandon(build, error)
      }
    }
    // A promise brings this build's own async context back, which another scope's callback would not.
    if (dependency.scope === scope && node.lifetime !== 'singleton') dependency.onEnd(proceed)
    else dependency.promise.then(proceed, proceed)
  }
}

/** For a reader that cannot wait. */
export function valueNow(result: Resolved, reader: Build | undefined): unknown {
  if (!result.done) throw pending(result, reader)
  return result.value
}

/** The value, or a promise of it. */
export function valueWhenReady(result: Resolved): unknown {
  return result.done ? result.value : result.promise.then(() => result.value)
}
