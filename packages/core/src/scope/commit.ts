import { ScopewireError } from '../errors.js'
import type { Node } from '../graph/node.js'
import { noop } from '../registration/values.js'
import { DONE } from './build.js'
import { channels } from './channels.js'
import { afterCommit } from './faults.js'
import { hold } from './hold.js'
import { dependenciesFirst } from './order.js'
import { report } from './release.js'
import { scopeOf } from './scope.js'
import { OPEN, type Store } from './store.js'

export function isPastCommit(store: Store): boolean {
  store.nearestHost?.checkpoint()
  for (let step: Store | undefined = store; step; step = step.ifRare?.owner) if (step.sealed) return true
  return false
}

/** Called before a service with a `commit` hook is built. */
export function admitCommitter(store: Store, node: Node): void {
  if (isPastCommit(store)) throw afterCommit(node)
  for (let step: Store | undefined = store; step; step = step.ifRare?.owner) step.commits = true
  store.nearestHost?.expectCommit()
}

export function fail(store: Store): void {
  store.nearestHost?.checkpoint()
  if (!store.sealed) store.failed = true
}

/**
 * Runs the `commit` hooks once, dependents first. Gives no promise where there are none,
 * and a rejected one where the scope can no longer commit.
 */
export function commit(store: Store): Promise<void> | undefined {
  if (store.committed) return undefined
  const started = store.ifRare?.committing
  if (started) return started
  const obstacle = obstacleTo(store)
  if (obstacle) return Promise.reject(notCommitted(obstacle))
  store.sealed = true
  if (!store.commits) {
    succeed(store)
    for (const child of committingChildren(store)) commit(child)
    return undefined
  }
  // Started from a microtask, so that a hook which calls `commit` again finds this promise.
  const committing = Promise.resolve().then(() => store.runtime.within(store, () => runHooks(store)))
  store.rare.committing = committing
  hold(store, committing, noop)
  return committing
}

async function runHooks(store: Store): Promise<void> {
  try {
    for (const child of committingChildren(store)) await commit(child)
    for (const { node, state, value, instance } of dependenciesFirst(store).toReversed()) {
      if (store.phase !== OPEN) throw notCommitted('it has been released')
      if (state === DONE && node.hooks?.commit) await node.hooks.commit(node.recipe.lends ? instance : value)
    }
  } catch (error) {
    if (channels.commit.hasSubscribers) channels.commit.publish({ scope: scopeOf(store), error })
    throw error
  }
  succeed(store)
}

function succeed(store: Store): void {
  store.committed = true
  const callbacks = store.ifRare?.afterCommit
  if (callbacks?.length) {
    const run = async () => {
      await new Promise(setImmediate)
      for (const callback of callbacks)
        await (async () => callback())().catch((error) => report(store, error))
    }
    hold(store, run(), noop)
  }
  if (channels.commit.hasSubscribers) channels.commit.publish({ scope: scopeOf(store) })
}

const NONE: readonly Store[] = []

function committingChildren(store: Store): readonly Store[] {
  const children = store.ifRare?.children
  return children
    ? [...children].reverse().filter((child) => !obstacleTo(child) || child.ifRare?.committing)
    : NONE
}

function obstacleTo(store: Store): string | undefined {
  if (store.aborted === 'timeout') return 'its handler ran out of time'
  if (store.aborted) return store.aborted === 'client' ? 'the client left' : 'shutdown stopped waiting for it'
  if (store.phase !== OPEN) return 'it has been released'
  if (store.failed) return 'it has been marked as failed'
  return store.sealed ? 'its response was not a success' : undefined
}

function notCommitted(reason: string): Error {
  return new ScopewireError('SW_NOT_COMMITTED', `The scope cannot commit: ${reason}.`)
}
