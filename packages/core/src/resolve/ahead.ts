import { asyncBehind } from '../graph/async-behind.js'
import type { Node } from '../graph/node.js'
import { storedBehind } from '../graph/stored-behind.js'
import { cachedBuild, cachedValue } from '../scope/cache.js'
import { type Build, ownerOf, type Resolved, type Scope } from '../scope/scope.js'
import { noteFailure } from './ahead-results.js'
import { isAsyncInput, mayBeAsyncInput } from './inputs.js'
import { skipForOutage } from './outages.js'
import { unlessRecursive } from './recursion.js'
import type { Ahead } from './wait.js'

// A read of `this.deps.name`, the first use of a `lazy` and the call of a `factory` or `provider` cannot wait. So
// the async services that they may need are built ahead: before their consumer, which waits for them.

/** `resolve`, which is passed in because its file imports this one. */
type Resolve = (scope: Scope, node: Node, consumer: Build, canWait: boolean) => Resolved

/** Starts the async services that the instance of `build` may use later. Undefined if none must be waited for. */
export function startAhead(resolve: Resolve, build: Build, canWait: boolean): Ahead | undefined {
  const { scope, node } = build
  const { graph } = scope.root
  let ahead: Ahead | undefined
  for (const behind of node.defers ? asyncBehind(graph, node) : []) {
    if (isReplaced(scope, behind) || (behind.recipe.kind === 'input' && !isAsyncInput(scope, behind)))
      continue
    const early = resolve(scope, behind, build, canWait)
    if (!early.done) ahead = (ahead ?? new Map()).set(early, 'required')
  }
  return startOptional(resolve, build, storedBehind(graph, node), canWait, ahead)
}

/** Starts services that `build` may never use, and adds those that turn out to be async to `ahead`. */
export function startOptional(
  resolve: Resolve,
  build: Build,
  nodes: Iterable<Node>,
  canWait: boolean,
  ahead?: Ahead,
): Ahead | undefined {
  const { scope } = build
  for (const node of nodes) {
    if (node.ready || isReplaced(scope, node) || !(canWait || commitsTogether(build.node, node))) continue
    if (node.recipe.kind === 'input' && !mayBeAsyncInput(scope, node)) continue
    const start = () => tryToStart(resolve, build, node, canWait)
    const outage = skipForOutage(build, node, start)
    if (outage) noteFailure(scope, node, outage.error)
    const early = outage ? undefined : start()
    if (early && !ahead?.has(early)) ahead = (ahead ?? new Map()).set(early, 'optional')
  }
  return ahead
}

/** Gives the build, if there is one to wait for. */
function tryToStart(resolve: Resolve, consumer: Build, node: Node, canWait: boolean): Build | undefined {
  const { scope } = consumer
  const start = () => resolve(scope, node, consumer, canWait)
  const isBuilt = node.lifetime !== 'transient' && cachedBuild(ownerOf(scope, node), node)?.done
  try {
    const early = isBuilt || node.recipe.kind === 'input' ? start() : unlessRecursive(scope, node, start)
    return early?.done ? undefined : early
  } catch {
    // The consumer may never read it. If it does, the read tries again and throws.
    return undefined
  }
}

/** Whether the scope has a registration of its own under the node's name. */
const isReplaced = (scope: Scope, node: Node) =>
  !node.holder && scope.hasLocals && scope.find(node.name)?.local

/** A service with a commit hook cannot be first built during another's commit hook, so it is always built ahead. */
const commitsTogether = (consumer: Node, node: Node) =>
  consumer.hooks?.commit && node.hooks?.commit && !node.recipe.async

/** Whether nothing is left to build ahead for the reads of a class that stores its dependencies. */
export function isReadyForReads(scope: Scope, reader: Node): boolean {
  for (const node of storedBehind(scope.root.graph, reader)) {
    if (node.ready !== undefined) continue
    if (node.recipe.kind === 'input' ? mayBeAsyncInput(scope, node) : cachedValue(scope, node) === undefined)
      return false
  }
  return true
}
