import { setImmediate as nextTurn } from 'node:timers/promises'
import type { AwilixContainer } from 'awilix'
import { keepCached } from '../awilix/container-cache.js'
import { disposeFailed, quote, ScopewireError } from '../errors.js'
import { noop } from '../registration/values.js'
import { cachedBuilds } from '../scope/cache.js'
import { dependenciesFirst } from '../scope/order.js'
import { release, takeErrors } from '../scope/release.js'
import type { RootScope, Scope } from '../scope/scope.js'
import { abort, beginClosing } from '../scope/signal.js'
import { Deadline } from './deadline.js'

// A root closes in two halves. `stopAndDrain` runs the stop hooks and ends the open scopes. `closeRoot` then
// disposes the singletons.

/**
 * The time that commits and disposers still get after the deadline, so that even `timeoutMs: 0` releases in order.
 */
const GRACE_MS = 500
/** The least time that the singletons' disposers get. */
const MIN_SINGLETON_MS = 1000

/** Runs the singletons' `stop` hooks one at a time, dependents first. Gives their failures. */
export async function runStopHooks(root: RootScope, deadline?: Deadline): Promise<unknown[]> {
  const errors: unknown[] = []
  for (const { node, state, value } of dependenciesFirst(root).toReversed()) {
    const stop = state === 'done' ? node.hooks?.stop : undefined
    if (!stop) continue
    const stopping = (async () => stop(value))().catch((error) => void errors.push(error))
    if (!deadline) await stopping
    else if (!(await deadline.meets(stopping))) errors.push(timedOut(`The stop hook of ${quote(node.label)}`))
  }
  return errors
}

/** Resolves once no singleton is being built. */
export async function whenBuilt(root: RootScope): Promise<void> {
  const unfinished = () => cachedBuilds(root).filter(({ hasEnded }) => !hasEnded)
  while (unfinished().length > 0) await Promise.allSettled(unfinished().map(({ promise }) => promise))
}

/**
 * Gives the failures of stop hooks and disposers.
 * @param starting the root's start, if that is still under way
 */
export async function stopAndDrain(root: RootScope, starting: Promise<void> | undefined, timeoutMs: number) {
  const deadline = new Deadline(timeoutMs)
  for (const scope of [root, ...root.scopes()]) beginClosing(scope)
  if (starting) await deadline.meets(starting.catch(noop))
  // The root still opens scopes while the stop hooks run, so that a queue's worker can finish the jobs it has taken.
  const stops = root.kept?.some(({ node }) => node.hooks?.stop)
  const errors = stops ? await runStopHooks(root, deadline) : []
  root.stage = 'draining'
  errors.push(...(await drainScopes(root, () => true, deadline)))
  // A request may have begun an async singleton and ended without it. Its factory still uses other singletons.
  await deadline.meets(whenBuilt(root))
  deadline.clear()
  return errors
}

/** Waits for the chosen scopes; at the deadline, aborts and releases those that are left. */
export async function drainScopes(root: RootScope, chosen: (scope: Scope) => boolean, deadline: Deadline) {
  const left = () => [...root.scopes()].filter(chosen)
  for (const scope of left()) beginClosing(scope)
  if (await deadline.meets(whenNoneOpen(root, chosen))) return []
  await letCommitsFinish(left())
  for (const scope of left()) {
    scope.nearestHost?.checkpoint()
    abort(scope, 'shutdown')
  }
  // Work that listens to its signal gets one turn of the event loop in which to end by itself.
  await nextTurn()
  const scopes = left()
  for (const scope of scopes) {
    scope.nearestHost?.cut()
    abort(scope, 'shutdown')
  }
  const grace = new Deadline(GRACE_MS)
  await grace.meets(Promise.all(scopes.map(release)))
  grace.clear()
  // A request logs the failures of its own disposers.
  const errors = scopes.flatMap((scope) => (scope.nearestHost ? [] : (takeErrors(scope) ?? [])))
  return [...errors, ...left().flatMap(stuckDisposer)]
}

/**
 * Waits briefly for commits that are running. Otherwise a client's connection could be reset though its work is
 * stored.
 */
async function letCommitsFinish(scopes: Scope[]): Promise<void> {
  const commits = scopes.flatMap(
    ({ phase, committed, committing }) => (phase === 'open' && !committed && committing) || [],
  )
  if (commits.length === 0) return
  const grace = new Deadline(GRACE_MS)
  await grace.meets(Promise.allSettled(commits))
  grace.clear()
  await nextTurn()
}

/** Resolves once none of the chosen scopes is open. */
export function whenNoneOpen(root: RootScope, chosen: (scope: Scope) => boolean): Promise<void> {
  return new Promise((resolve) => {
    const watchers = root.watchers ?? new Set()
    root.watchers = watchers
    const check = () => {
      for (const scope of root.scopes()) if (chosen(scope)) return
      watchers.delete(check)
      resolve()
    }
    watchers.add(check)
    check()
  })
}

/** Disposes the singletons. Throws their failures, together with the `errors` that `stopAndDrain` met. */
export async function closeRoot(
  root: RootScope,
  containers: Iterable<AwilixContainer>,
  errors: unknown[],
  timeoutMs: number,
): Promise<void> {
  for (const container of containers) keepCached(root, container)
  const deadline = new Deadline(Math.max(timeoutMs, MIN_SINGLETON_MS))
  // An async singleton that is still being built is disposed as it finishes.
  const building = (root.running ?? []).map(({ promise }) => promise)
  const finished = await deadline.meets(Promise.allSettled([release(root), ...building]))
  deadline.clear()
  root.end()
  const all = [...errors, ...(takeErrors(root) ?? []), ...(finished ? [] : stuckDisposer(root))]
  if (all.length > 0) throw disposeFailed(all)
}

/** An error that names the disposer which is still running, if there is one. */
function stuckDisposer(scope: Scope): Error[] {
  return scope.runningHookOf && scope.phase !== 'open'
    ? [timedOut(`The disposer of ${quote(scope.runningHookOf.node.label)}`)]
    : []
}

function timedOut(what: string): Error {
  return new ScopewireError('SW_CLOSE_TIMEOUT', `${what} did not finish before the deadline of close()`)
}
