import { AsyncLocalStorage } from 'node:async_hooks'
import { quote, ScopewireError } from '../errors.js'
import { reach } from '../graph/reach.js'
import { Build, type Resolved, type RootScope } from '../scope/scope.js'

// A singleton's factory or `init` may call `root.run`, whose work may ask for that very singleton.

/** For each root, the singletons whose construction the current code is part of. */
const marks = new WeakMap<RootScope, { storage: AsyncLocalStorage<readonly Build[]>; users: number }>()

/** Undefined outside `start` and outside every singleton's construction. */
export const buildsUnderWay = (root: RootScope) => marks.get(root)?.storage.getStore()

/** Runs `work` as part of `builds`. Call `stopTracking` once it has ended. */
export function runAsPartOf<T>(root: RootScope, builds: Build[], work: () => T): T {
  const entry = marks.get(root) ?? { storage: new AsyncLocalStorage(), users: 0 }
  marks.set(root, entry)
  entry.users++
  return entry.storage.run([...(entry.storage.getStore() ?? []), ...builds], work)
}

export function stopTracking(root: RootScope): void {
  const entry = marks.get(root)
  if (!entry || --entry.users > 0) return
  marks.delete(root)
  // Left enabled, it would slow every promise in the process on Node 20.
  entry.storage.disable()
}

// If the factory awaits that work, each waits for the other. If it does not, the singleton will be ready soon.
// Nothing shows which it is, so the work waits this long and then reports a cycle.
const CYCLE_AFTER_MS = 1000

/** For code inside a singleton's construction that asks for an unfinished singleton. Undefined if it can just wait. */
export function askedFromOwnBuild(known: Build): Resolved | undefined {
  const { root } = known.scope
  const inside = buildsUnderWay(root)?.filter(({ hasEnded }) => !hasEnded) ?? []
  const isOwn = known.state === 'building' || inside.includes(known)
  // The instance exists, and only its `init` is unfinished.
  if (isOwn && known.value !== undefined) return { done: true, value: known.value }
  if (known.state === 'building' || inside.length === 0) return undefined
  const needed = reach(root.graph, known.node, ({ timing }) => timing !== 'elsewhere')
  const caller = inside.find(
    (build) => build === known || (known.state !== 'running' && needed.has(build.node)),
  )
  return caller && waitOrReportCycle(known, caller)
}

function waitOrReportCycle(known: Build, caller: Build): Build {
  const wait = new Build(known.scope, known.node)
  const end = (state: Build['state'], value: unknown) => {
    clearTimeout(timer)
    if (wait.hasEnded) return
    Object.assign(wait, { state, value })
    wait.wake()
  }
  const message =
    `The construction of ${quote(caller.node.label)} began work that needs ${quote(known.node.label)}, and each ` +
    `has waited ${CYCLE_AFTER_MS} ms for the other. Pass that work what it needs, or run it after root.start().`
  const timer = setTimeout(() => end('gone', new ScopewireError('SW_CYCLE', message)), CYCLE_AFTER_MS)
  known.onEnd(() => end(known.state, known.value))
  wait.state = 'running'
  return wait
}
