import { disposeFailed } from '../errors.js'
import { reach } from '../graph/reach.js'
import type { Outcome } from '../registration/recipe.js'
import { isThenable } from '../registration/values.js'
import { type Build, GONE } from './build.js'
import { channels } from './channels.js'
import { wake, whenIdle } from './hold.js'
import { dependenciesFirst } from './order.js'
import { scopeOf } from './scope.js'
import { OPEN, RELEASED, RELEASING, Store } from './store.js'

/**
 * Disposes what a scope keeps, dependents first, one at a time, whatever still holds it.
 * Gives a promise only if a disposer does. It never rejects: see `takeFailure`.
 */
export function release(store: Store): Promise<void> | undefined {
  if (store.phase !== OPEN) return store.ifRare?.releasing
  store.phase = RELEASING
  const rare = store.ifRare
  let work: Promise<void> | undefined
  if (rare === undefined && !store.runtime.graph.usesCurrentScope) work = disposeKept(store)
  else {
    wake(store)
    work = store.runtime.within(store.isRoot ? undefined : store, () =>
      rare?.children?.size ? releaseChildrenFirst(store, rare.children) : disposeKept(store),
    )
  }
  if (work !== undefined) store.rare.releasing = work
  return work
}

/** Waits for what holds the scope, then releases it. */
export function releaseWhenIdle(store: Store): Promise<void> | undefined {
  return store.holds === 0 ? release(store) : whenIdle(store).then(() => release(store))
}

/** The failures of a released scope's disposers, each handed out once. */
export function takeErrors(store: Store): unknown[] | undefined {
  const rare = store.ifRare
  const errors = rare?.errors
  if (rare) rare.errors = undefined
  return errors
}

export function takeFailure(store: Store): Error | undefined {
  const errors = takeErrors(store)
  return errors && disposeFailed(errors)
}

/** For a failure that no caller is waiting to hear of. */
export function report(store: Store, error: unknown): void {
  const host = store.nearestHost
  if (host) host.report(error)
  else process.emitWarning(error instanceof Error ? error : String(error))
}

/** Disposes an instance that will never be used. */
export async function disposeAlone(build: Build): Promise<void> {
  const { store, dispose, value } = build
  try {
    await dispose?.(value, outcomeOfUnusable(build, store.outcome))
  } catch (error) {
    report(store, disposeFailed([error]))
  }
}

/** A service that came too late, or whose `init` failed, was not committed with the others. */
function outcomeOfUnusable({ node }: Build, outcome: Outcome): Outcome {
  return outcome === 'success' && node.hooks?.commit ? 'failure' : outcome
}

async function releaseChildrenFirst(store: Store, children: Set<Store>): Promise<void> {
  for (const child of [...children].reverse()) {
    // One that is being disposed by hand reports to whoever asked.
    const isOurs = child.phase === OPEN
    await release(child)
    for (const error of (isOurs && takeErrors(child)) || []) record(store, error)
  }
  await disposeKept(store)
}

function disposeKept(store: Store): Promise<void> | undefined {
  const running = store.ifRare?.running
  if (running?.size && store.aborted !== 'shutdown' && !store.isRoot) setAside(store, [...running])
  return store.kept === undefined
    ? finish(store)
    : disposeEach(store, dependenciesFirst(store), store.outcome)
}

function disposeEach(store: Store, builds: Build[], outcome: Outcome): Promise<void> | undefined {
  store.kept = builds
  for (let build = builds.pop(); build !== undefined; build = builds.pop()) {
    const { dispose, value, state } = build
    try {
      const result = dispose?.(value, state === GONE ? outcomeOfUnusable(build, outcome) : outcome)
      if (isThenable(result)) return disposeRest(store, build, result, builds, outcome)
    } catch (error) {
      record(store, error)
    }
    retire(build)
  }
  return finish(store)
}

async function disposeRest(
  store: Store,
  build: Build,
  work: PromiseLike<unknown>,
  rest: Build[],
  outcome: Outcome,
) {
  store.rare.disposing = build
  try {
    await work
  } catch (error) {
    record(store, error)
  }
  retire(build)
  return disposeEach(store, rest, outcome)
}

function retire(build: Build): void {
  build.state = GONE
  if (build.store.isRoot) build.node.ready = undefined
}

/** An async factory that is still running keeps its dependencies. They count as an open scope until it ends. */
function setAside(store: Store, running: Build[]): void {
  const { runtime } = store
  const used = reach(
    runtime.graph,
    running.map(({ node }) => node),
    () => true,
  )
  const isInUse = ({ node }: Build) => used.has(node)
  const kept = dependenciesFirst(store)
  const { committed, sealed, aborted } = store
  const rest = Object.assign(new Store(runtime, undefined, false), { committed, sealed, aborted })
  rest.kept = kept.filter(isInUse)
  rest.rare.silent = true
  store.kept = kept.filter((build) => !isInUse(build))
  runtime.link(rest)
  void Promise.allSettled(running.map(({ promise }) => promise)).then(async () => {
    await store.ifRare?.releasing
    await release(rest)
    const failure = takeFailure(rest)
    if (failure) report(store, failure)
  })
}

function record(store: Store, error: unknown): void {
  store.rare.errors ??= []
  store.rare.errors.push(error)
}

function finish(store: Store): undefined {
  store.phase = RELEASED
  if (store.isRoot) {
    for (const { node } of store.builds()) node.ready = undefined
    return
  }
  const rare = store.ifRare
  rare?.owner?.ifRare?.children?.delete(store)
  store.runtime.unlink(store)
  if (channels.release.hasSubscribers && !rare?.silent) {
    channels.release.publish({ scope: scopeOf(store), outcome: store.outcome, errors: rare?.errors ?? [] })
  }
}
