import { setImmediate as nextTurn } from 'node:timers/promises'
import { quote, ScopewireError } from '../errors.js'
import type { Node } from '../graph/node.js'
import { noop, RESOLVED } from '../registration/values.js'
import { channels, publish, traced } from './channels.js'
import { beginHold, endHold, hold } from './hold.js'
import { dependenciesFirst } from './order.js'
import { report } from './report.js'
import type { Build, Scope } from './scope.js'

export function isPastCommit(scope: Scope): boolean {
  scope.nearestHost?.checkpoint()
  for (let step: Scope | undefined = scope; step; step = step.owner) if (step.sealed) return true
  return false
}

/** Called before a service with a `commit` hook is built. */
export function admitCommitter(scope: Scope, node: Node): void {
  if (isPastCommit(scope)) throw tooLateToCommit(node)
  for (let step: Scope | undefined = scope; step; step = step.owner) step.commits = true
  scope.nearestHost?.expectCommit()
}

export function fail(scope: Scope): void {
  scope.nearestHost?.checkpoint()
  if (!scope.sealed) scope.failed = true
}

/** Passes the commit point without a commit, so that transactions give their connections back before the release. */
export function forgoCommit(scope: Scope): void {
  scope.sealed = true
  for (const child of scope.children ?? []) if (!child.sealed && child.commits) forgoCommit(child)
  for (const { duties } of scope.kept ?? []) {
    if (!duties?.commit) continue
    duties.rollback?.call(undefined, duties.instance)
    duties.rollback = undefined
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
  scope.sealed = true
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
  // So that no hook runs inside the call that sends the response, and one that calls `commit` finds this promise.
  await RESOLVED
  try {
    if (scope.children) await commitChildren(scope)
    const builds = dependenciesFirst(scope)
    for (let i = builds.length - 1; i >= 0; i--) {
      if (scope.phase !== 'open') throw notCommitted('it has been released')
      const build = builds[i] as Build
      const { duties } = build
      if (duties?.commit === undefined) continue
      scope.busy = build
      await traced('commit', build, duties.commit, duties.instance)
      duties.commit = undefined
    }
    succeed(scope)
  } catch (error) {
    if (channels.commit.hasSubscribers) publish(channels.commit, scope, { error })
    forgoCommit(scope)
    throw error
  } finally {
    if (scope.phase === 'open') scope.busy = undefined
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

/** Queues `callback` for when every commit hook has succeeded, which may be so already. */
export function afterCommit(scope: Scope, callback: () => unknown): void {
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
    // The response goes first.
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
  return scope.sealed ? 'its response was not a success' : undefined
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
