import type { Build, Resolved } from '../scope/scope.js'
import { noteResult } from './ahead-results.js'
import { abandon } from './construct.js'
import { releasedError } from './faults.js'
import { buildsUnderWay } from './starting.js'

/** Calls a build's target, with dependencies that are all ready. */
export type Construct = (build: Build, dependencies: readonly Resolved[]) => void

/**
 * The builds that were started ahead of their use (see ahead.ts). The consumer waits for all of them, and fails
 * with one that is `required`. It survives the failure of an `optional` one, which it may never read.
 */
export type Ahead = Map<Build, 'required' | 'optional'>

/** A build that cannot be constructed yet, and what it waits for. */
interface Wait {
  readonly construct: Construct
  readonly build: Build
  readonly dependencies: readonly Resolved[]
  readonly ahead: Ahead | undefined
  /** How many of those are unfinished. */
  left: number
}

/** Only the waits that `stopWaitingAhead` could cut short are listed. */
const waitsWithAhead = new WeakMap<Build, Wait>()

const isDone = ({ done }: Resolved) => done

/** Constructs once the last dependency is ready, which may be at once. */
export function constructWhenReady(
  construct: Construct,
  build: Build,
  dependencies: readonly Resolved[],
  ahead?: Ahead,
): void {
  if (ahead === undefined && dependencies.every(isDone)) construct(build, dependencies)
  else startWaiting({ construct, build, dependencies, ahead, left: 0 })
}

function startWaiting(wait: Wait): void {
  const { build, dependencies, ahead } = wait
  if (ahead) waitsWithAhead.set(build, wait)
  build.state = 'waiting'
  build.scope.hasWaited = true
  const onEnd = onDependencyEnd.bind(undefined, wait)
  for (const dependency of ahead ? [...dependencies, ...ahead.keys()] : dependencies) {
    if (dependency.done) continue
    wait.left++
    // A callback is cheaper than a promise, but runs in the async context of the dependency.
    if (sharesAsyncContext(build, dependency)) dependency.onEnd(onEnd)
    else void dependency.promise.then(onEnd.bind(undefined, dependency), onEnd.bind(undefined, dependency))
  }
}

function sharesAsyncContext({ scope, node }: Build, dependency: Build): boolean {
  return dependency.scope === scope && node.lifetime !== 'singleton' && !buildsUnderWay(scope.root)
}

function onDependencyEnd(wait: Wait, ended: Build): void {
  const { build, dependencies, ahead } = wait
  if (build.state !== 'waiting') return
  const mayFail = ahead?.get(ended) === 'optional' && !dependencies.includes(ended)
  if (ended.done || mayFail) {
    if (ahead?.has(ended)) noteResult(build, ended)
    if (--wait.left === 0) stopWaiting(wait)
  } else abandon(build, ended.value)
}

function stopWaiting({ construct, build, dependencies }: Wait): void {
  try {
    if (build.scope.phase !== 'open') throw releasedError(build.scope, build.node.name)
    build.state = 'building'
    construct(build, dependencies)
  } catch (error) {
    abandon(build, error)
  }
}

/** Constructs a build now, for a reader that cannot wait, if it waits only for services that it may never read. */
export function stopWaitingAhead(build: Build | undefined): void {
  const wait = build?.state === 'waiting' ? waitsWithAhead.get(build) : undefined
  if (!build || !wait?.ahead || !wait.dependencies.every(isDone)) return
  if ([...wait.ahead].some(([early, need]) => need === 'required' && !early.done)) return
  for (const early of wait.ahead.keys()) if (early.done) noteResult(build, early)
  build.scope.root.within(build.scope, stopWaiting, wait)
}

/** The value, or a promise of it. */
export function valueWhenReady(result: Resolved): unknown {
  return result.done ? result.value : result.promise.then(() => result.value)
}
