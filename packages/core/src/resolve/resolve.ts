import { asyncBehind } from '../graph/async-behind.js'
import type { Edge, Node } from '../graph/node.js'
import { storedBehind } from '../graph/stored-behind.js'
import type { Lifetime } from '../registration/recipe.js'
import { channels } from '../scope/channels.js'
import { admitCommitter } from '../scope/commit.js'
import { Build, type Resolved, type Scope } from '../scope/scope.js'
import { ABSENT, type Args, type Builder, callOf, type Steps } from './call.js'
import { abandon, constructorOf, mayBuildLate } from './construct.js'
import { captive, cycle, missing, released, unlessTooDeep } from './faults.js'
import { isAsyncInput, mayBeAsyncInput } from './inputs.js'
import { fromInside } from './starting.js'
import { type Ahead, awaited, type Construct, constructWhenReady } from './wait.js'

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
  return (
    node.ready ?? ((node.resolve as Builder | undefined) ?? compile(node))(scope, consumer, canWait, args)
  )
}

/** A node becomes a function on first use, so that start-up pays for none. */
function compile(node: Node): Builder {
  // What a scope registers for itself is built once. A handler is local too, but comes again.
  const isRepeated = !node.local || node.wasBuilt
  const builder: Builder =
    node.lifetime === 'singleton' || node.ready
      ? (scope, consumer, canWait) => node.ready ?? resolveSingleton(node, false, scope, consumer, canWait)
      : builderOf(node, node.lifetime, isRepeated)
  node.wasBuilt = true
  if (isRepeated) node.resolve = builder
  return builder
}

/** An optional input may have come since, as a user does once signed in. An async supplier needs a caller that waits. */
function asksAgain({ node, done, value, waiters }: Build, canWait: boolean): boolean {
  return done && value === undefined && node.recipe.optional === true && (canWait || waiters === undefined)
}

/** Gives the instance that was awaited ahead for this consumer, if there is one. Throws at a cycle. */
function checkTransient(
  scope: Scope,
  node: Node,
  consumer: Build | undefined,
  args: Args,
): Build | undefined {
  for (let above = consumer; above !== undefined && node.recipe.async; above = above.consumer) {
    const known = awaited.get(above)?.get(node)
    if (known !== undefined) return reuse(known, consumer)
  }
  // A factory may call itself: its arguments decide when that ends.
  for (let above = args ? undefined : consumer; above?.state === 'building'; above = above.consumer) {
    if (above.node === node) throw cycle(scope, node, consumer)
    if (above.args) break
  }
  return undefined
}

/** @param usesScope true for a plain singleton that awilix would build in the asking scope, not in the root's */
export function resolveSingleton(
  node: Node,
  usesScope: boolean,
  asking: Scope,
  consumer: Build | undefined,
  canWait: boolean,
): Resolved {
  const { root } = asking
  const scope = usesScope ? asking : root
  const known = root.cached(node)
  if (known !== undefined) return (!known.hasEnded && fromInside(known)) || reuse(known, consumer)
  const shared = node.home && root.bridge.sharedSingleton(root, node)
  if (shared !== undefined) return shared
  if (root.phase !== 'open' && !mayBuildLate(root, node, consumer)) throw released(root, node.name)
  const build = builderOf(node, 'singleton', false)
  if (root.current() === undefined) return build(scope, consumer, canWait)
  // Outside the request, so that neither it nor the timers that it starts can see one.
  return root.within(undefined, build.bind(undefined, scope, consumer, canWait, undefined))
}

function reuse(build: Build, consumer: Build | undefined): Build {
  if (build.state === 'building') throw cycle(build.scope, build.node, consumer)
  if (build.state === 'gone') throw released(build.scope, build.node.name)
  return build
}

export function builderOf(node: Node, lifetime: Lifetime, isRepeated: boolean): Builder {
  const { hooks, recipe } = node
  const call = callOf(node, isRepeated)
  const { construct, accept } = constructorOf(node, call)
  const commits = hooks?.commit !== undefined
  const looksAhead = node.defers || commits || node.reads
  const isSimple =
    !node.defers && !node.reads && lifetime !== 'singleton' && !hooks?.init && !recipe.source?.properties

  // V8 inlines only so much code into a builder, so the usual case of each step has a function of its own.
  const { step } = channels
  const isDirect: Steps['isDirect'] =
    isSimple && !commits
      ? () => !step.hasSubscribers
      : ({ scope }) => isSimple && !scope.root.graph.hasReads && !step.hasSubscribers
  const constructReady: Construct = (build, dependencies) =>
    isDirect(build) ? accept(build, call.make(dependencies, build)) : construct(build, dependencies)

  const beginScoped: Steps['begin'] = (scope, consumer, canWait, args) => {
    const known = scope.cached(node)
    if (known !== undefined) {
      if (known.state === 'done' && known.value !== undefined) return known
      if (!asksAgain(known, canWait)) return reuse(known, consumer)
      scope.forget(known)
    }
    if (looksAhead || scope.phase !== 'open' || scope.isRoot) admit(scope, node, consumer, true)
    return scope.remember(new Build(scope, node, consumer, args))
  }

  const beginUsual: Steps['begin'] = (scope, consumer, canWait, args) =>
    scope.phase === 'open' && scope !== scope.root && scope.cached(node) === undefined
      ? scope.remember(new Build(scope, node, consumer, args))
      : beginScoped(scope, consumer, canWait, args)

  const beginOther: Steps['begin'] = (scope, consumer, _, args) => {
    const known = lifetime === 'transient' ? checkTransient(scope, node, consumer, args) : undefined
    if (known !== undefined) return known
    if (looksAhead || scope.phase !== 'open') admit(scope, node, consumer, false)
    const build = new Build(scope, node, consumer, args)
    return lifetime === 'singleton' ? scope.root.remember(build) : build
  }

  return call.builder({
    begin: lifetime !== 'scoped' ? beginOther : looksAhead ? beginScoped : beginUsual,
    builderFor,
    proceed: (build, dependencies, canWait) =>
      constructWhenReady(
        constructReady,
        build,
        dependencies,
        looksAhead ? beginAhead(build, canWait) : undefined,
      ),
    isDirect,
    accept,
    fail,
  })
}

function admit(scope: Scope, node: Node, consumer: Build | undefined, isScoped: boolean): void {
  if (isScoped && scope.isRoot) throw captive(node, consumer)
  const commits = node.hooks?.commit !== undefined
  if (scope.phase !== 'open' && (commits || !mayBuildLate(scope, node, consumer)))
    throw released(scope, node.name)
  if (node.reads && scope.phase === 'open') refuseRetry(node, consumer)
  if (commits) admitCommitter(scope, node)
  if (node.defers || (commits && node.open)) scope.unordered = true
}

/** Two async `init` hooks that read each other would otherwise fail and begin each other again for ever. */
function refuseRetry(node: Node, consumer: Build | undefined): void {
  for (let above = consumer; above !== undefined && !above.done; above = above.consumer) {
    if (above.node === node && above.state === 'gone') throw above.value
  }
}

function fail(build: Build, error: unknown): unknown {
  abandon(build, error)
  return unlessTooDeep(error, build)
}

function builderFor(consumer: Build, edge: Edge): Builder {
  const { node } = edge
  const isKnown = node !== undefined && !node.live && !consumer.scope.hasLocals
  return (isKnown && (node.resolve as Builder | undefined)) || findBuilder(consumer, edge)
}

function findBuilder(consumer: Build, edge: Edge): Builder {
  const node = targetOf(consumer, edge)
  return node === undefined ? absent : ((node.resolve as Builder | undefined) ?? compile(node))
}

const absent = () => ABSENT

/** The node that an edge leads to in the consumer's scope; undefined for an absent optional one. */
export function targetOf(consumer: Build, edge: Edge): Node | undefined {
  const { scope } = consumer
  const node = edge.part ?? scope.find(edge.name)
  if (node === undefined && !edge.optional) throw missing(scope, edge.name, consumer)
  if (!scope.hasLocals) edge.node = node
  return node
}

/** Begins the async services that a later synchronous call or read will need. */
function beginAhead(build: Build, canWait: boolean): Ahead | undefined {
  const { scope, node } = build
  const { graph } = scope.root
  let ahead: Ahead | undefined
  for (const behind of node.defers ? asyncBehind(graph, node) : []) {
    if (behind.recipe.kind === 'input' && !isAsyncInput(scope, behind)) continue
    const early = begin(build, behind, canWait)
    if (early) ahead = (ahead ?? new Map()).set(early, true)
  }
  return beginStored(build, storedBehind(graph, node), canWait, ahead)
}

/** Adds to `ahead` those of `stored` that turn out to be async. */
export function beginStored(
  build: Build,
  stored: Set<Node>,
  canWait: boolean,
  ahead?: Ahead,
): Ahead | undefined {
  for (const behind of stored) {
    if (behind.ready) stored.delete(behind)
    if (!canWait && !(build.node.hooks?.commit && behind.hooks?.commit && !behind.recipe.async)) continue
    if (behind.recipe.kind === 'input' && !mayBeAsyncInput(build.scope, behind)) continue
    try {
      const early = begin(build, behind, canWait)
      if (early && !ahead?.has(early)) ahead = (ahead ?? new Map()).set(early, false)
    } catch {
      // The consumer may never read it. If it does, the read tries again and throws.
    }
  }
  return ahead
}

/** Gives the build, if there is one to wait for. */
function begin(consumer: Build, node: Node, canWait: boolean): Build | undefined {
  const { scope } = consumer
  if (!node.holder && scope.hasLocals && scope.find(node.name)?.local) return undefined
  const early = resolve(scope, node, consumer, canWait)
  return early.done ? undefined : early
}
