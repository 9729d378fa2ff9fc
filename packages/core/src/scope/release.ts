import { disposeFailed } from '../errors.js'
import { reach } from '../graph/reach.js'
import type { Outcome } from '../registration/recipe.js'
import { isThenable } from '../registration/values.js'
import { cachedBuilds } from './cache.js'
import { channels, publish, traced } from './channels.js'
import { wake, whenIdle } from './hold.js'
import { dependenciesFirst } from './order.js'
import { report } from './report.js'
import { type Build, Scope } from './scope.js'

/**
 * Disposes a scope's services, dependents first, one at a time. It does not wait for holds.
 * Gives a promise only if a disposer does. It never rejects: see `takeFailure`.
 */
export function release(scope: Scope): Promise<void> | undefined {
  if (scope.phase !== 'open') return scope.releasing
  scope.phase = 'releasing'
  scope.isDirect = false
  wake(scope)
  const dispose = scope.children?.size ? releaseChildrenFirst : disposeKept
  scope.releasing = scope.root.within(scope, dispose, scope)
  return scope.releasing
}

/** Waits for what holds the scope, then releases it. */
export function releaseWhenIdle(scope: Scope): Promise<void> | undefined {
  return scope.holds === 0 ? release(scope) : whenIdle(scope).then(() => release(scope))
}

/** The failures of a released scope's disposers, each handed out once. */
export function takeErrors(scope: Scope): unknown[] | undefined {
  const { errors } = scope
  scope.errors = undefined
  return errors
}

export function takeFailure(scope: Scope): Error | undefined {
  const errors = takeErrors(scope)
  return errors && disposeFailed(errors)
}

/** Disposes an instance that will never be used. */
export async function disposeAlone(build: Build): Promise<void> {
  try {
    await disposeOne(build, build.scope.outcome)
  } catch (error) {
    report(build.scope, disposeFailed([error]))
  }
}

function disposeOne(build: Build, outcome: Outcome): unknown {
  const { pendingHooks, node } = build
  // A service that came too late, or whose `init` failed, was not committed with the others.
  const own = outcome === 'success' && !build.done && node.hooks?.commit ? 'failure' : outcome
  if (pendingHooks?.dispose === undefined) return undefined
  const { dispose, instance } = pendingHooks
  return channels.step.hasSubscribers
    ? traced('release', build, dispose, instance, own)
    : dispose(instance, own)
}

async function releaseChildrenFirst(scope: Scope): Promise<void> {
  for (const child of [...(scope.children ?? [])].reverse()) {
    // If the application is disposing this child itself, its own call gets the errors.
    const isOurs = child.phase === 'open'
    await release(child)
    for (const error of (isOurs && takeErrors(child)) || []) recordError(scope, error)
  }
  await disposeKept(scope)
}

function disposeKept(scope: Scope): Promise<void> | undefined {
  if (scope.running?.length && scope.aborted !== 'shutdown' && !scope.isRoot)
    keepForRunningFactories(scope, scope.running)
  if (scope.unordered) scope.kept = dependenciesFirst(scope)
  return disposeRest(scope, scope.outcome)
}

function disposeRest(scope: Scope, outcome: Outcome): Promise<void> | undefined {
  // A disposer may add to `kept`, by reading a stored dependency for the first time.
  for (let build = scope.kept?.pop(); build !== undefined; build = scope.kept?.pop()) {
    scope.runningHookOf = build
    try {
      const result = disposeOne(build, outcome)
      if (isThenable(result)) {
        return Promise.resolve(result).then(
          afterAsyncDisposer.bind(undefined, scope, outcome, false),
          afterAsyncDisposer.bind(undefined, scope, outcome, true),
        )
      }
    } catch (error) {
      recordError(scope, error)
    }
    markDisposed(scope)
  }
  return finishRelease(scope)
}

function afterAsyncDisposer(
  scope: Scope,
  outcome: Outcome,
  hasFailed: boolean,
  error: unknown,
): Promise<void> | undefined {
  if (hasFailed) recordError(scope, error)
  markDisposed(scope)
  return disposeRest(scope, outcome)
}

function markDisposed(scope: Scope): void {
  const build = scope.runningHookOf as Build
  scope.runningHookOf = undefined
  build.state = 'gone'
  if (build.scope.isRoot) build.node.ready = undefined
}

/** The scopes that `keepForRunningFactories` made. Subscribers have heard of the original's release already. */
const remainders = new WeakSet<Scope>()

/**
 * An async factory that is still running at the release may be using its dependencies. So those move to a new
 * scope, which is released when the factory ends. Until then, `close` and `idle` wait for it as for any other.
 */
function keepForRunningFactories(scope: Scope, running: Build[]): void {
  const { root, committed, reachedCommitPoint, aborted, openedAt } = scope
  const nodes = running.map(({ node }) => node)
  const used = reach(root.graph, nodes, () => true)
  const all = dependenciesFirst(scope)
  const kept = all.filter(({ node }) => used.has(node))
  const label = scope.label ?? scope.nearestHost?.describe().route
  const rest: Scope = Object.assign(new Scope(root), {
    committed,
    reachedCommitPoint,
    aborted,
    openedAt,
    label,
    kept,
    running,
  })
  scope.kept = all.filter(({ node }) => !used.has(node))
  remainders.add(rest)
  root.link(rest)
  void Promise.allSettled(running.map(({ promise }) => promise)).then(async () => {
    await scope.releasing
    rest.running = undefined
    await release(rest)
    const failure = takeFailure(rest)
    if (failure) report(scope, failure)
  })
}

function recordError(scope: Scope, error: unknown): void {
  scope.errors = [...(scope.errors ?? []), error]
}

function finishRelease(scope: Scope): undefined {
  scope.phase = 'released'
  if (scope.isRoot) {
    for (const { node } of cachedBuilds(scope)) node.ready = undefined
    return
  }
  scope.owner?.children?.delete(scope)
  scope.root.unlink(scope)
  if (channels.release.hasSubscribers && !remainders.has(scope)) {
    publish(channels.release, scope, { outcome: scope.outcome, errors: scope.errors ?? [] })
  }
}
