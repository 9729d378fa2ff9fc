import type { Node } from '../graph/node.js'
import { mayBeAsync } from '../reader/results.js'
import type { Dependencies } from '../registration/recipe.js'
import { isNativePromise, isThenable } from '../registration/values.js'
import { removeFromCache } from '../scope/cache.js'
import { channels, traced } from '../scope/channels.js'
import { isPastCommit, tooLateToCommit } from '../scope/commit.js'
import { disposeAlone } from '../scope/release.js'
import { type Build, EMPTY_LIST, type Resolved, type Scope } from '../scope/scope.js'
import type { Call } from './call.js'
import { claimDisposer } from './disposer.js'
import { releasedError, warnOnce } from './faults.js'
import { planOf } from './plan.js'
import { buildsUnderWay, runAsPartOf, stopTracking } from './starting.js'

// From the call of a target to a finished build: awaiting its result, `properties`, `init`, and choosing a disposer.

/** Each of these leaves the build done or running, or throws. */
export interface Constructor {
  /** Calls the target with `node.before`'s values, which are all ready, and takes its result. */
  construct(build: Build, dependencies: readonly Resolved[]): void
  /** Takes the result of a target that has no `init` and no `properties`. */
  accept(build: Build, made: unknown): void
}

export function constructorOf(node: Node, { make, isDisposable }: Call): Constructor {
  const { recipe, hooks, lifetime } = node
  const { kind, awaits, awaitsThenables, owns, lends } = recipe
  const properties = recipe.source?.properties
  const { init, commit, rollback } = hooks ?? {}
  const dispose = hooks?.dispose || undefined
  const { preparesInstance, hasHooks } = planOf(node)
  const isAlwaysKept = hasHooks || lifetime === 'singleton'
  const onlyDisposes = lifetime === 'scoped' && dispose !== undefined && !commit && !lends
  // We never dispose an input or the value of an awilix resolver. But we note it, so that a factory which returns it
  // does not dispose it either.
  const isForeign = kind === 'input' || kind === 'awilix'
  const hasSymbol = (scope: Scope, instance: unknown) =>
    (owns || (isForeign && scope.root.graph.hasFactories)) && isDisposable(instance)

  function accept(build: Build, made: unknown): undefined {
    if (awaits && isThenable(made) && isAwaited(made)) suspend(build, Promise.resolve(made), takeInstance)
    else if (onlyDisposes && build.scope.isDirect && !hasSymbol(build.scope, made)) {
      // A shortcut for a common case. It has the same effect as `takeInstance`.
      build.pendingHooks = { instance: made, commit: undefined, rollback, dispose }
      keep(build.scope, build)
      build.succeed(made)
    } else if (isAlwaysKept || build.scope.phase !== 'open' || hasSymbol(build.scope, made))
      takeInstance(build, made)
    // Most services need nothing more.
    else build.succeed(made)
  }

  function takeInstance(build: Build, instance: unknown): undefined {
    build.value = instance
    chooseDisposer(build)
    complete(build)
  }

  function isAwaited(thenable: unknown): boolean {
    if (awaitsThenables || isNativePromise(thenable)) return true
    if (owns && awaitsThenables === undefined) warnOnce(node, 'SW_THENABLE', THENABLE)
    return false
  }

  /** Calls the target, assigns `properties` and calls `init`. Gives something only if that must be awaited. */
  function create(build: Build, dependencies: readonly Resolved[]): Work {
    const made = make(dependencies, build)
    if (!(awaits && isThenable(made) && isAwaited(made))) return initialise(build, made, dependencies)
    return Promise.resolve(made).then((instance) => initialise(build, instance, dependencies))
  }

  function initialise(build: Build, instance: unknown, dependencies: readonly Resolved[]): Work {
    build.value = instance
    // The instance exists by now, so it is disposed even if it never becomes usable.
    try {
      for (const name of properties ?? []) {
        const place = node.before.findIndex((edge) => edge.name === name)
        ;(instance as Dependencies)[name] = dependencies[place]?.value
      }
      const result = commit && isTooLate(build.scope) ? undefined : mayStillBeUsed(build) && init?.(instance)
      if (isThenable(result)) return Promise.resolve(result).finally(() => chooseDisposer(build))
    } catch (error) {
      chooseDisposer(build)
      throw error
    }
    return chooseDisposer(build)
  }

  function chooseDisposer(build: Build): undefined {
    const instance = build.value
    const own = hasSymbol(build.scope, instance) ? claimDisposer(build, instance as object) : dispose
    if (own || hasHooks) build.pendingHooks = { instance, commit: undefined, rollback, dispose: own }
  }

  function complete(build: Build): undefined {
    const { scope, value: instance, pendingHooks } = build
    if (!mayStillBeUsed(build)) return discard(build, releasedError(scope, node.name))
    if (commit && pendingHooks) {
      if (isTooLate(scope) && !recipe.ambient) return discard(build, tooLateToCommit(node))
      pendingHooks.commit = commit
    }
    if (lends) build.value = (instance as { value: unknown }).value
    build.state = 'done'
    if (lifetime === 'singleton') {
      // A singleton must not keep the request that first asked for it in memory.
      build.consumer = undefined
      if (node.home) scope.root.bridge.shareSingleton(build)
      else node.ready = { done: true, value: build.value }
    }
    if (build.pendingHooks) keep(scope.root.bridge.keeperOf(build), build)
    if (build.waiters !== undefined) build.wake()
  }

  // Whether building the node takes a wait. Until one build has shown that, it is guessed from the source.
  let isSlow: boolean | undefined
  const mayBeSlow = () => isSlow ?? (kind === 'input' || mayBeAsync(recipe))

  function createTraced(build: Build, dependencies: readonly Resolved[]): Work {
    const step = mayBeSlow() ? 'build' : hasHooks ? 'create' : undefined
    const work = step ? traced(step, build, create, build, dependencies) : create(build, dependencies)
    isSlow ||= work !== undefined
    return work
  }

  function construct(build: Build, dependencies: readonly Resolved[]): undefined {
    const isTraced = channels.step.hasSubscribers
    if (!preparesInstance && !isTraced) return accept(build, make(dependencies, build))
    let work: Work
    try {
      work = (isTraced ? createTraced : create)(build, dependencies)
    } catch (error) {
      return reject(build, error)
    }
    return work === undefined ? complete(build) : suspend(build, work, complete, reject)
  }

  function constructSingleton(build: Build, dependencies: readonly Resolved[]): undefined {
    const { root } = build.scope
    if (!buildsUnderWay(root) && !mayBeSlow()) return construct(build, dependencies)
    build.onEnd(() => stopTracking(root))
    runAsPartOf(root, [build], () => construct(build, dependencies))
  }

  return { accept, construct: lifetime === 'singleton' ? constructSingleton : construct }
}

type Work = PromiseLike<unknown> | undefined

const THENABLE =
  'gave a thenable that is not a promise, such as a query builder, and its consumers get it unawaited. ' +
  'Say { async: true } to await it, or { async: false } to pass it on as it is.'

const isTooLate = (scope: Scope) => scope.phase !== 'open' || isPastCommit(scope)

const mayStillBeUsed = (build: Build) =>
  build.scope.phase === 'open' || mayBuildLate(build.scope, build.node, build.consumer)

/** Once the release has begun, a scope builds only inputs, and what a disposer reads from a stored object. */
export function mayBuildLate({ runningHookOf }: Scope, node: Node, consumer: Build | undefined): boolean {
  if (node.recipe.kind === 'input' || node.recipe.kind === 'alias') return true
  let [asked, reader] = [node, consumer]
  for (; reader && !reader.hasEnded; reader = reader.consumer) asked = reader.node
  const isStored = reader?.node.edges.some(({ timing, name }) => timing === 'stored' && name === asked.name)
  return runningHookOf !== undefined && reader?.done === true && isStored === true
}

/** Leaves a build running until `work` settles. A failure of either callback is the build's. */
export function suspend(
  build: Build,
  work: PromiseLike<unknown>,
  onValue: Next,
  onFailure: Next = abandon,
): undefined {
  const { scope } = build
  scope.running = scope.running ? [...scope.running, build] : [build]
  scope.hasWaited = true
  build.state = 'running'
  build.waiters ??= EMPTY_LIST
  work.then(resume.bind(undefined, build, onValue), resume.bind(undefined, build, onFailure))
}

type Next = (build: Build, result: unknown) => void

function resume(build: Build, next: Next, result: unknown): void {
  const { scope } = build
  scope.running = scope.running?.length === 1 ? undefined : scope.running?.filter((other) => other !== build)
  try {
    next(build, result)
  } catch (error) {
    abandon(build, error)
  }
}

/** The target or its `init` failed. Throws the error, unless an instance must be disposed first. */
function reject(build: Build, error: unknown): undefined {
  if (build.pendingHooks?.dispose === undefined) throw error
  if (build.scope.phase !== 'open') return discard(build, error)
  const { root } = build.scope
  const keeper = root.bridge.keeperOf(build)
  // Dispose a failed singleton at once, or the root would keep one instance for each request that tried again.
  // During `start` that is not needed, since a failed start disposes all that it built.
  if (keeper === root && !root.isStarting) void disposeAlone(build)
  else keep(keeper, build)
  throw error
}

/** Disposes an instance that came too late to be used, and then fails its build. */
function discard(build: Build, error: unknown): undefined {
  suspend(build, disposeAlone(build), () => abandon(build, error))
}

/** Fails a build. A failure is not cached, so the next consumer tries again. */
export function abandon(build: Build, error: unknown): void {
  const { node, scope } = build
  build.state = 'gone'
  build.value = error
  if (node.lifetime !== 'transient')
    removeFromCache(node.lifetime === 'singleton' ? scope.root : scope, build)
  build.wake()
}

/** Adds a build to those that the scope will commit, stop or dispose. */
export function keep(scope: Scope | undefined, build: Build): void {
  if (scope === undefined) return
  if (scope.kept === undefined) scope.kept = [build]
  else scope.kept.push(build)
}
