import type { Node } from '../graph/node.js'
import { reach } from '../graph/reach.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { abandon } from './construct.js'
import { pending, released } from './faults.js'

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
    try {
      if (!ended.done && (ahead?.get(ended) !== false || dependencies.includes(ended))) throw ended.value
      if (ahead?.has(ended)) keepForLater(build, ended)
      if (--left > 0) return
      if (build.scope.phase !== 'open') throw released(build.scope, build.node.name)
      build.state = 'building'
      construct(build, dependencies)
    } catch (error) {
      abandon(build, error)
    }
  }
  build.state = 'waiting'
  build.scope.hasWaited = true
  for (const dependency of ahead ? [...dependencies, ...ahead.keys()] : dependencies) {
    if (dependency.done) continue
    left++
    if (dependency.scope === build.scope && build.node.lifetime !== 'singleton') dependency.onEnd(proceed)
    else afterPromise(dependency, proceed)
  }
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
const failedAhead = new WeakMap<Scope, Map<Node, unknown>>()

/** For a reader that cannot wait. If what it waits for has failed before, that failure says more than "not ready". */
export function valueNow(result: Resolved, reader: Build | undefined): unknown {
  if (result.done) return result.value
  const { scope } = result
  for (const node of reach(scope.root.graph, result.node, ({ timing }) => timing === 'before')) {
    const home = node.lifetime === 'singleton' ? scope.root : scope
    const failures = failedAhead.get(home)
    if (failures?.has(node) && !home.cached(node)?.done) throw failures.get(node)
  }
  throw pending(result, reader)
}

/** The value, or a promise of it. */
export function valueWhenReady(result: Resolved): unknown {
  return result.done ? result.value : result.promise.then(() => result.value)
}
