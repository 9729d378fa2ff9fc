import type { Node } from '../graph/node.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { abandon } from './construct.js'
import { released } from './faults.js'

export type Construct = (build: Build, dependencies: readonly Resolved[]) => void

/** The services that are being built ahead of their use, each with whether its consumer fails with it. */
export type Ahead = Map<Build, boolean>

/** Async transients that were awaited for the deferred builds under a consumer. */
export const awaited = new WeakMap<Build, Map<Node, Build>>()

/** Constructs once the last dependency is ready, which may be at once. */
export function constructWhenReady(
  construct: Construct,
  build: Build,
  dependencies: readonly Resolved[],
  ahead?: Ahead,
): void {
  if (ahead === undefined && dependencies.every(isDone)) construct(build, dependencies)
  else constructLater(construct, build, dependencies, ahead)
}

const isDone = ({ done }: Resolved) => done

/** Within one scope, waiting takes a callback and no promise. */
function constructLater(
  construct: Construct,
  build: Build,
  dependencies: readonly Resolved[],
  ahead?: Ahead,
): void {
  let left = 0
  const proceed = (ended: Build) => {
    if (build.state !== 'waiting') return
    if (!ended.done && (ahead?.get(ended) !== false || dependencies.includes(ended)))
      return abandon(build, ended.value)
    if (ahead?.has(ended)) keepForLater(build, ended)
    if (--left === 0) stopWaiting(construct, build, dependencies)
  }
  if (ahead) waitingAhead.set(build, { construct, dependencies, ahead })
  build.state = 'waiting'
  build.scope.hasWaited = true
  for (const dependency of ahead ? [...dependencies, ...ahead.keys()] : dependencies) {
    if (dependency.done) continue
    left++
    if (dependency.scope === build.scope && build.node.lifetime !== 'singleton') dependency.onEnd(proceed)
    else afterPromise(dependency, proceed)
  }
}

function stopWaiting(construct: Construct, build: Build, dependencies: readonly Resolved[]): void {
  try {
    if (build.scope.phase !== 'open') throw released(build.scope, build.node.name)
    build.state = 'building'
    construct(build, dependencies)
  } catch (error) {
    abandon(build, error)
  }
}

const waitingAhead = new WeakMap<
  Build,
  { construct: Construct; dependencies: readonly Resolved[]; ahead: Ahead }
>()

/** Constructs a build that waits only for what it may read later, because a reader needs it now. */
export function hurry(build: Build | undefined): void {
  const wait = build?.state === 'waiting' ? waitingAhead.get(build) : undefined
  if (!build || !wait?.dependencies.every(isDone)) return
  if ([...wait.ahead].some(([early, isNeeded]) => isNeeded && !early.done)) return
  for (const early of wait.ahead.keys()) if (early.hasEnded) keepForLater(build, early)
  build.scope.root.within(build.scope, () => stopWaiting(wait.construct, build, wait.dependencies))
}

/** A promise brings the consumer's own async context back, which another scope's callback would not. */
function afterPromise(dependency: Build, proceed: (ended: Build) => void): void {
  const ended = () => proceed(dependency)
  dependency.promise.then(ended, ended)
}

function keepForLater(consumer: Build, build: Build): void {
  const { node, scope } = build
  if (!build.done) failedAhead.set(scope, (failedAhead.get(scope) ?? new Map()).set(node, build.value))
  else if (node.lifetime === 'transient')
    awaited.set(consumer, (awaited.get(consumer) ?? new Map()).set(node, build))
}

/** The errors of services that were built ahead for a stored object, which their consumers survived. */
export const failedAhead = new WeakMap<Scope, Map<Node, unknown>>()

/** The value, or a promise of it. */
export function valueWhenReady(result: Resolved): unknown {
  return result.done ? result.value : result.promise.then(() => result.value)
}
