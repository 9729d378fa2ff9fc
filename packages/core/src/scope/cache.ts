import { CACHE_LENGTH, type Node } from '../graph/node.js'
import { Build, type Scope } from './scope.js'

// `scope.cache` is a small hash table of the scope's services, because making a Map costs more than a small request.
// A bucket is two places in that array, and is in one of these states:
//
//   [undefined, undefined]  It is empty.
//   [build, undefined]      It holds builds, which are chained through `build.next`.
//   [node, undefined]       The direct function of `node` is calling its target.
//   [node, value]           That call gave `value`. A build is made for it only if somebody asks for one.
//
// Generated code reads and writes the last two states by itself: see resolve/generate.ts.

/** The scope's build of a node, finished or not. */
export function cachedBuild(scope: Scope, { slot }: Node): Build | undefined {
  let build = firstBuildIn(scope, slot.bucket)
  while (build !== undefined && build.node.slot !== slot) build = build.next
  return build
}

/** The scope's value for a node, or undefined if that is not built yet. */
export function cachedValue(scope: Scope, node: Node): unknown {
  if (scope.cache[node.bucket] === node) return scope.cache[node.bucket + 1]
  const build = cachedBuild(scope, node)
  return build?.state === 'done' ? build.value : undefined
}

export function cachedBuilds(scope: Scope): Build[] {
  const builds: Build[] = []
  for (let bucket = 0; bucket < CACHE_LENGTH; bucket += 2)
    for (let build = firstBuildIn(scope, bucket); build; build = build.next) builds.push(build)
  return builds
}

export function addToCache(scope: Scope, build: Build): Build {
  const { bucket } = build.node.slot
  build.next = firstBuildIn(scope, bucket)
  scope.cache[bucket] = build
  return build
}

export function removeFromCache(scope: Scope, build: Build): void {
  const { bucket } = build.node.slot
  let previous = firstBuildIn(scope, bucket)
  if (previous === build) scope.cache[bucket] = build.next
  while (previous !== undefined && previous.next !== build) previous = previous.next
  if (previous !== undefined) previous.next = build.next
}

function firstBuildIn(scope: Scope, bucket: number): Build | undefined {
  const first = scope.cache[bucket] as Node | Build | undefined
  return first === undefined || 'next' in first ? first : replaceWithBuild(scope, first)
}

/** Turns the node and value that a direct function left in a bucket into a build. */
function replaceWithBuild(scope: Scope, node: Node): Build {
  const { cache } = scope
  const build = new Build(scope, node)
  if (cache[node.bucket + 1] !== undefined) build.succeed(cache[node.bucket + 1])
  cache[node.bucket] = build
  cache[node.bucket + 1] = undefined
  return build
}
