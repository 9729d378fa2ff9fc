import { type Edge, type Node, nextBucket } from '../graph/node.js'
import type { Lifetime } from '../registration/recipe.js'
import { addToCache, cachedBuild, removeFromCache } from '../scope/cache.js'
import { channels } from '../scope/channels.js'
import { expectCommitHook } from '../scope/commit.js'
import { Build, type Resolved, type RootScope, type Scope } from '../scope/scope.js'
import { isReadyForReads, startAhead } from './ahead.js'
import { transientBuiltAhead } from './ahead-results.js'
import { ABSENT, type Args, type Builder, type Call, type Direct, plainCall, type Steps } from './call.js'
import { abandon, constructorOf, mayBuildLate } from './construct.js'
import { allowsDirect, directDependencies } from './direct.js'
import { captiveError, cycleError, missingError, releasedError, unlessTooDeep } from './faults.js'
import { generatedCall, generation } from './generate.js'
import { planOf } from './plan.js'
import { askedFromOwnBuild } from './starting.js'
import { constructWhenReady } from './wait.js'

/** How far generating code recurses into a node's dependencies. Deeper ones get theirs when they are next built. */
const MAX_DEPTH = 50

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
  const found = valueOrBuilder(scope, node, consumer)
  return typeof found === 'function' ? found(scope, consumer, canWait, args) : found
}

function valueOrBuilder(scope: Scope, node: Node, consumer: Build | undefined): Resolved | Builder {
  if (node.ready !== undefined) return node.ready
  const builder = (node.builder as Builder | undefined) ?? makeBuilder(scope.root, node)
  const direct = node.direct as Direct | undefined
  const value = direct && allowsDirect(scope) ? direct(scope, consumer) : undefined
  return value === undefined ? builder : { done: true, value }
}

/** A node gets its builder on first use, so that start-up pays for none, and a faster one after many builds. */
function makeBuilder(root: RootScope, node: Node): Builder {
  if (node.timesBuilt >= generation.afterBuilds && mayGenerateFor(node)) generateBuilder(root, node, 0)
  else if (node.lifetime === 'singleton') node.builder = resolveSingleton.bind(undefined, node, false)
  else {
    chooseBucket(node)
    node.builder = plainBuilder(node, node.lifetime)
  }
  return node.builder as Builder
}

/** A registration made on one scope ends with it, so its code would be wasted. A handler is `local` but has no resolver. */
const mayGenerateFor = (node: Node) =>
  !node.isGenerated && node.lifetime !== 'singleton' && !(node.local && node.resolver)

/** Services that are first used together get different buckets, however far apart they were registered. */
function chooseBucket(node: Node): void {
  const mayBeCached = node.builder !== undefined || node.timesBuilt > 0 || node.live || node.shadowed
  if (node.lifetime === 'scoped' && !node.local && !mayBeCached) node.bucket = nextBucket()
}

/** Also generates code for the node's dependencies, since its direct function calls theirs. */
function generateBuilder(root: RootScope, node: Node, depth: number): void {
  chooseBucket(node)
  node.isGenerated = true
  const call = generatedCall(node) ?? plainCall(node)
  const steps = stepsOf(node, node.lifetime, call)
  node.builder = call.builder(steps)
  const directOf = (target: Node) => {
    if (mayGenerateFor(target) && depth < MAX_DEPTH) generateBuilder(root, target, depth + 1)
    return target.direct as Direct | undefined
  }
  const dependencies = call.direct && directDependencies(root.graph, node, directOf)
  if (dependencies === undefined) return
  const placeholder = new Build(root, node)
  const direct = call.direct?.(steps, dependencies, placeholder) as Direct
  node.direct = node.directForRead = direct
  if (!node.reads) return
  // A direct function cannot wait, so it leaves a class to its builder while anything must be built ahead for it.
  // A read builds nothing ahead in any case.
  node.direct = (scope: Scope, consumer?: Build) =>
    isReadyForReads(scope, node) ? direct(scope, consumer) : undefined
  const targets = node.edges
    .map((edge) => root.graph.target(edge))
    .map((target) => (target?.live ? undefined : target))
  node.traps = call.quickRead && root.bridge.trapsWith(call.quickRead(targets, placeholder))
}

export function plainBuilder(node: Node, lifetime: Lifetime): Builder {
  const call = plainCall(node)
  return call.builder(stepsOf(node, lifetime, call))
}

/** An optional input that had no value may have one by now, as the user does once a hook has signed them in. */
function asksAgain({ node: { recipe }, done, value, waiters }: Build, canWait: boolean): boolean {
  if (!done || !recipe.optional) return false
  const wasAsync = waiters !== undefined
  // @fastify/jwt's `request.user` is null until sign-in, so a null is asked for again. But one from an async supplier
  // is kept, or each consumer would repeat its query. See test/sign-in.test.ts.
  if (value === null) return !recipe.nullable && !wasAsync
  return value === undefined && (canWait || !wasAsync)
}

/** Gives the instance that was awaited ahead for this consumer, if there is one. Throws at a cycle. */
function checkTransient(
  scope: Scope,
  node: Node,
  consumer: Build | undefined,
  args: Args,
): Build | undefined {
  const known = node.recipe.async ? transientBuiltAhead(consumer, node) : undefined
  if (known !== undefined) return reuse(known, consumer)
  // A factory may call itself: its arguments decide when that ends.
  for (let above = args ? undefined : consumer; above?.state === 'building'; above = above.consumer) {
    if (above.node === node) throw cycleError(scope, node, consumer)
    if (above.args) break
  }
  return undefined
}

/** @param usesScope true for a singleton from an awilix resolver that awilix would build in the asking scope */
export function resolveSingleton(
  node: Node,
  usesScope: boolean,
  asking: Scope,
  consumer: Build | undefined,
  canWait: boolean,
): Resolved {
  const { root } = asking
  const scope = usesScope ? asking : root
  const known = cachedBuild(root, node)
  if (known !== undefined) return (!known.hasEnded && askedFromOwnBuild(known)) || reuse(known, consumer)
  const shared = node.home && root.bridge.sharedSingleton(root, node)
  if (shared !== undefined) return shared
  if (root.phase !== 'open' && !mayBuildLate(root, node, consumer)) throw releasedError(root, node.name)
  const build = plainBuilder(node, 'singleton')
  if (root.current() === undefined) return build(scope, consumer, canWait)
  // Outside the request, so that neither it nor the timers that it starts can see one.
  return root.within(root, build.bind(undefined, scope, consumer, canWait, undefined))
}

function reuse(build: Build, consumer: Build | undefined): Build {
  if (build.state === 'building') throw cycleError(build.scope, build.node, consumer)
  if (build.state === 'gone') throw releasedError(build.scope, build.node.name)
  return build
}

function stepsOf(node: Node, lifetime: Lifetime, call: Call): Steps {
  const { construct, accept } = constructorOf(node, call)
  const { buildsAhead, isOneCall } = planOf(node)

  function findOrStart(scope: Scope, consumer: Build | undefined, canWait = false, args?: Args): Build {
    if (lifetime === 'scoped') {
      const known = cachedBuild(scope, node)
      if (known !== undefined && !asksAgain(known, canWait)) return reuse(known, consumer)
      if (known !== undefined) removeFromCache(scope, known)
    } else if (lifetime === 'transient') {
      const known = checkTransient(scope, node, consumer, args)
      if (known !== undefined) return known
    }
    if (buildsAhead || !scope.isDirect) checkMayBuild(scope, node, consumer, lifetime === 'scoped')
    // Dropping the builder makes the next use of the node generate a new one.
    if (!node.isGenerated && ++node.timesBuilt === generation.afterBuilds) node.builder = undefined
    const build = new Build(scope, node, consumer, args)
    return lifetime === 'transient' ? build : addToCache(lifetime === 'scoped' ? scope : scope.root, build)
  }

  const proceed: Steps['proceed'] = (build, dependencies, canWait) => {
    const ahead =
      buildsAhead && (node.defers || build.scope.root.graph.hasReads)
        ? startAhead(resolve, build, canWait)
        : undefined
    constructWhenReady(construct, build, dependencies, ahead)
  }
  return {
    findOrStart,
    dependency,
    proceed,
    isOneCall: () => isOneCall && !channels.step.hasSubscribers,
    accept,
    failBuild,
  }
}

function dependency(consumer: Build, edge: Edge): Resolved | Builder {
  const node = followEdge(consumer, edge)
  return node === undefined ? ABSENT : valueOrBuilder(consumer.scope, node, consumer)
}

function failBuild(build: Build, error: unknown): unknown {
  abandon(build, error)
  return unlessTooDeep(error, build)
}

function checkMayBuild(scope: Scope, node: Node, consumer: Build | undefined, isScoped: boolean): void {
  if (isScoped && scope.isRoot) throw captiveError(scope, node, consumer)
  const commits = node.hooks?.commit !== undefined
  if (scope.phase !== 'open' && (commits || !mayBuildLate(scope, node, consumer)))
    throw releasedError(scope, node.name)
  if (node.reads && scope.phase === 'open') refuseRetry(node, consumer)
  if (commits) expectCommitHook(scope, node)
  if (node.defers || (commits && node.open)) scope.unordered = true
}

/** Two async `init` hooks that read each other would otherwise fail and begin each other again for ever. */
function refuseRetry(node: Node, consumer: Build | undefined): void {
  for (let above = consumer; above !== undefined && !above.done; above = above.consumer) {
    if (above.node === node && above.state === 'gone') throw above.value
  }
}

/** The node that an edge leads to in the consumer's scope; undefined for an absent optional one. */
export function followEdge(consumer: Build, edge: Edge): Node | undefined {
  const { scope } = consumer
  if (edge.node?.live === false && !scope.hasLocals) return edge.node
  const node = edge.part ?? scope.find(edge.name)
  if (node === undefined && !edge.optional) throw missingError(scope, edge.name, consumer)
  if (!scope.hasLocals) edge.node = node
  return node
}
