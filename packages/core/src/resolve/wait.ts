import type { Node } from '../graph/node.js'
import type { Build, Resolved } from '../scope/scope.js'
import { abandon } from './construct.js'
import { released } from './faults.js'

export type Construct = (build: Build, dependencies: readonly Resolved[]) => void

/** The services that are being built ahead of their use, each with whether its consumer fails with it. */
export type Ahead = Map<Build, boolean>

/** Async transients that were awaited for the deferred builds under a consumer. */
export const awaited = new WeakMap<Build, Map<Node, Build>>()

/** Constructs once the last dependency is ready. Within one scope that takes a callback, and no promise. */
export function constructLater(
  construct: Construct,
  build: Build,
  dependencies: Resolved[],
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
  if (!build.done || build.node.lifetime !== 'transient') return
  awaited.set(consumer, (awaited.get(consumer) ?? new Map()).set(build.node, build))
}
