import { setImmediate as nextTurn } from 'node:timers/promises'
import type { AwilixContainer } from 'awilix'
import { disposeFailed, quote, ScopewireError } from '../errors.js'
import { noop } from '../registration/values.js'
import { DONE } from '../scope/build.js'
import { keepCached } from '../scope/container-cache.js'
import { dependenciesFirst } from '../scope/order.js'
import { release, takeErrors } from '../scope/release.js'
import type { Runtime } from '../scope/runtime.js'
import { abort } from '../scope/signal.js'
import type { Store } from '../scope/store.js'
import { Deadline } from './deadline.js'

// What disposers get once the deadline has passed, so that even `timeoutMs: 0` releases in order.
const GRACE_MS = 500
const MIN_SINGLETON_MS = 1000

export async function runStopHooks(singletons: Store, deadline?: Deadline): Promise<unknown[]> {
  const errors: unknown[] = []
  for (const { node, state, value } of dependenciesFirst(singletons).toReversed()) {
    const stop = state === DONE ? node.hooks?.stop : undefined
    if (!stop) continue
    const stopping = (async () => stop(value))().catch((error) => void errors.push(error))
    if (!deadline) await stopping
    else if (!(await deadline.meets(stopping))) errors.push(timedOut(`The stop hook of ${quote(node.label)}`))
  }
  return errors
}

export async function whenBuilt(singletons: Store): Promise<void> {
  const unfinished = () => singletons.builds().filter(({ state }) => state < DONE)
  while (unfinished().length > 0) await Promise.allSettled(unfinished().map(({ promise }) => promise))
}

export async function stopAndDrain(runtime: Runtime, starting: Promise<void> | undefined, timeoutMs: number) {
  const deadline = new Deadline(timeoutMs)
  if (starting) await deadline.meets(starting.catch(noop))
  // Stop hooks may still open scopes, to finish what they had taken on.
  const stops = runtime.singletons.kept?.some(({ node }) => node.hooks?.stop)
  const errors = stops ? await runStopHooks(runtime.singletons, deadline) : []
  runtime.phase = 'draining'
  errors.push(...(await drainScopes(runtime, () => true, deadline)))
  // A singleton that a scope began and left is still using its dependencies.
  await deadline.meets(whenBuilt(runtime.singletons))
  deadline.clear()
  return errors
}

/** Waits for the chosen scopes; at the deadline, aborts and releases those that are left. */
export async function drainScopes(runtime: Runtime, chosen: (store: Store) => boolean, deadline: Deadline) {
  if (await deadline.meets(whenNone(runtime, chosen))) return []
  const left = () => [...runtime.stores()].filter(chosen)
  for (const store of left()) {
    store.nearestHost?.checkpoint()
    abort(store, 'shutdown')
  }
  // One turn, in which work that listens to its signal can end by itself.
  await nextTurn()
  const stores = left()
  for (const store of stores) {
    store.nearestHost?.cut()
    abort(store, 'shutdown')
  }
  const grace = new Deadline(GRACE_MS)
  await grace.meets(Promise.all(stores.map(release)))
  grace.clear()
  const errors = stores.flatMap((store) => (store.nearestHost ? [] : (takeErrors(store) ?? [])))
  return [...errors, ...left().flatMap(stuckDisposer)]
}

function whenNone(runtime: Runtime, chosen: (store: Store) => boolean): Promise<void> {
  return new Promise((resolve) => {
    const watchers = runtime.watchers ?? new Set()
    runtime.watchers = watchers
    const check = () => {
      for (const store of runtime.stores()) if (chosen(store)) return
      watchers.delete(check)
      resolve()
    }
    watchers.add(check)
    check()
  })
}

export async function closeRoot(
  runtime: Runtime,
  containers: Iterable<AwilixContainer>,
  errors: unknown[],
  timeoutMs: number,
): Promise<void> {
  const { singletons } = runtime
  for (const container of containers) keepCached(singletons, container)
  const deadline = new Deadline(Math.max(timeoutMs, MIN_SINGLETON_MS))
  // An async singleton that is still being built is disposed as it finishes.
  const building = [...(singletons.ifRare?.running ?? [])].map(({ promise }) => promise)
  const finished = await deadline.meets(Promise.allSettled([release(singletons), ...building]))
  deadline.clear()
  runtime.end()
  const all = [...errors, ...(takeErrors(singletons) ?? []), ...(finished ? [] : stuckDisposer(singletons))]
  if (all.length > 0) throw disposeFailed(all)
}

function stuckDisposer(store: Store): Error[] {
  const build = store.ifRare?.disposing
  return build?.state === DONE ? [timedOut(`The disposer of ${quote(build.label)}`)] : []
}

function timedOut(what: string): Error {
  return new ScopewireError('SW_CLOSE_TIMEOUT', `${what} did not finish before the deadline of close()`)
}
