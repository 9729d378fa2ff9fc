import { setImmediate as nextTurn } from 'node:timers/promises'
import { quote, ScopewireError } from '../errors.js'
import type { Node } from '../graph/node.js'
import { noop, RESOLVED } from '../registration/values.js'
import { channels, publish, traced } from './channels.js'
import { beginHold, endHold, hold } from './hold.js'
import { dependenciesFirst } from './order.js'
import { report } from './report.js'
import type { Scope } from './scope.js'

export function isPastCommit(scope: Scope): boolean {
  scope.nearestHost?.checkpoint()
  for (let step: Scope | undefined = scope; step; step = step.owner) if (step.reachedCommitPoint) return true
  return false
}

const failedCommits = new WeakSet<Scope>()

export function isRunningCommitHooks(scope: Scope): boolean {
  return scope.committing !== undefined && !scope.committed && !failedCommits.has(scope)
}

/** Called before a service with a `commit` hook is built. */
export function expectCommitHook(scope: Scope, node: Node): void {
  // Another service's commit hook may send the first statement of an ambient transaction.
  if (node.recipe.ambient && isRunningCommitHooks(scope)) return
  if (isPastCommit(scope)) throw tooLateToCommit(node)
  for (let step: Scope | undefined = scope; step; step = step.owner) step.commits = true
  scope.nearestHost?.expectCommit()
}

export function markFailed(scope: Scope): void {
  scope.nearestHost?.checkpoint()
  if (!scope.reachedCommitPoint) scope.failed = true
}

/** Passes the commit point without a commit, so that transactions give their connections back before the release. */
export function forgoCommit(scope: Scope): void {
  scope.reachedCommitPoint = true
  for (const child of scope.children ?? []) if (!child.reachedCommitPoint && child.commits) forgoCommit(child)
  for (const { pendingHooks } of scope.kept ?? []) {
    if (!pendingHooks?.commit) continue
    pendingHooks.rollback?.call(undefined, pendingHooks.instance)
    pendingHooks.rollback = undefined
  }
}

/**
 * Runs the `commit` hooks once, dependents first. Gives no promise where there are none,
 * and a rejected one where the scope can no longer commit.
 */
export function commit(scope: Scope): Promise<void> | undefined {
  if (scope.committed) return undefined
  if (scope.committing) return scope.committing
  const obstacle = obstacleTo(scope)
  if (obstacle) return Promise.reject(notCommitted(obstacle))
  scope.reachedCommitPoint = true
  if (!scope.commits) {
    succeed(scope)
    if (scope.children) for (const child of committingChildren(scope)) commit(child)
    return undefined
  }
  beginHold(scope)
  scope.committing = scope.root.within(scope, runHooks, scope)
  return scope.committing
}

async function runHooks(scope: Scope): Promise<void> {
  // This pause keeps the hooks out of the call that sends the response. It also lets `commit` store this function's
  // promise first, so that a hook which calls `commit` again does not start a second one.
  await RESOLVED
  try {
    if (scope.children) await commitChildren(scope)
    // Dependents go first. Ambient transactions get a second round, because any other hook may still send them
    // statements, and may even be the first to do so.
    for (let round = 1; round <= 2; round++) {
      for (const build of round === 1 ? dependenciesFirst(scope).toReversed() : (scope.kept ?? [])) {
        if (round !== (build.node.recipe.ambient ? 2 : 1)) continue
        if (scope.phase !== 'open') throw notCommitted('it has been released')
        const { pendingHooks } = build
        if (pendingHooks?.commit === undefined) continue
        scope.runningHookOf = build
        await traced('commit', build, pendingHooks.commit, pendingHooks.instance)
        pendingHooks.commit = undefined
      }
    }
    succeed(scope)
  } catch (error) {
    failedCommits.add(scope)
    if (channels.commit.hasSubscribers) publish(channels.commit, scope, { error })
    forgoCommit(scope)
    throw error
  } finally {
    if (scope.phase === 'open') scope.runningHookOf = undefined
    endHold(scope)
  }
}

async function commitChildren(scope: Scope): Promise<void> {
  for (const child of committingChildren(scope)) await commit(child)
}

function succeed(scope: Scope): void {
  scope.committed = true
  if (scope.afterCommit) runCallbacks(scope, scope.afterCommit)
  if (channels.commit.hasSubscribers) publish(channels.commit, scope)
}

type Callback = () => unknown

/** Gives the callback to queue in place of the application's. */
export type CallbackGuard = (callback: Callback) => Callback

const guards = new WeakMap<Scope, CallbackGuard[]>()

/** Lets a transaction drop the callbacks that were queued inside a savepoint which it later rolls back. */
export function guardAfterCommit(scope: Scope, guard: CallbackGuard): void {
  guards.set(scope, [...(guards.get(scope) ?? []), guard])
}

/** Queues `given` for when every commit hook has succeeded, which may be so already. */
export function afterCommit(scope: Scope, given: Callback): void {
  let callback = given
  for (let step: Scope | undefined = scope; step; step = step.owner) {
    for (const guard of guards.get(step) ?? []) callback = guard(callback)
  }
  if (scope.phase !== 'open') {
    throw new ScopewireError(
      'SW_RELEASED',
      'Cannot queue an afterCommit callback: the scope has been released.',
    )
  }
  if (!isPastCommit(scope)) scope.nearestHost?.expectCommit()
  if (scope.afterCommit) scope.afterCommit.push(callback)
  else {
    scope.afterCommit = [callback]
    if (scope.committed) runCallbacks(scope, scope.afterCommit)
  }
}

function runCallbacks(scope: Scope, callbacks: (() => unknown)[]): void {
  const run = async () => {
    // Waiting a turn lets the response be written first.
    await nextTurn()
    for (const callback of callbacks) {
      try {
        await callback()
      } catch (error) {
        report(scope, error)
      }
    }
    scope.afterCommit = undefined
  }
  hold(scope, scope.root.within(scope, run), noop)
}

function committingChildren({ children = new Set() }: Scope): Scope[] {
  return [...children].reverse().filter((child) => !obstacleTo(child) || child.committing)
}

const abortedBecause = {
  client: 'the client left',
  timeout: 'its handler ran out of time',
  shutdown: 'shutdown stopped waiting for it',
}

function obstacleTo(scope: Scope): string | undefined {
  if (scope.aborted) return abortedBecause[scope.aborted]
  if (scope.phase !== 'open') return 'it has been released'
  if (scope.failed) return 'it has been marked as failed'
  return scope.reachedCommitPoint ? 'its response was not a success' : undefined
}

function notCommitted(reason: string): Error {
  return new ScopewireError('SW_NOT_COMMITTED', `The scope cannot commit: ${reason}.`)
}

export function tooLateToCommit(node: Node): Error {
  return new ScopewireError(
    'SW_AFTER_COMMIT',
    `${quote(node.label)} has a commit hook, but its scope's commit point has passed, so it would never commit. ` +
      `Use it before the response begins, or do this work in owned(${quote(node.name)}).`,
  )
}
