import type { Node } from '../graph/node.js'
import type { Name } from '../registration/recipe.js'
import { resolveAfterRelease } from '../resolve/after-release.js'
import { missingError, releasedError } from '../resolve/faults.js'
import { resolve } from '../resolve/resolve.js'
import { cachedBuild } from '../scope/cache.js'
import { tooLateToCommit } from '../scope/commit.js'
import type { Build, Resolved, Scope } from '../scope/scope.js'
import { isAdopted, resolveAdopted, scopeFor, singletonAbove } from './adopted.js'

/** Resolves a name that the consumer's source did not show, or that the application asks a scope for. */
export function resolveName(
  scope: Scope,
  name: Name,
  consumer: Build | undefined,
  canWait: boolean,
): Resolved {
  const result = resolveIfRegistered(scope, name, consumer, canWait)
  if (result === undefined) throw missingError(scope, name, consumer)
  return result
}

export function resolveIfRegistered(
  asked: Scope,
  name: Name,
  consumer: Build | undefined,
  canWait: boolean,
): Resolved | undefined {
  const scope = consumer === undefined ? asked : scopeFor(consumer)
  const node = consumer === undefined ? scope.find(name) : findFor(scope, consumer, name)
  if (node === undefined) return undefined
  if (scope.phase === 'released') {
    const lasting = consumer && resolveAfterRelease(scope, node)
    if (lasting) return lasting
    throw releasedError(scope, name)
  }
  if (scope.runningHookOf !== undefined && scope.runningHookOf === consumer) refuseCommitted(scope, node)
  if (node.ready !== undefined && !scope.isRoot) return node.ready
  if (isAdopted(scope, node)) return resolveAdopted(scope, node, consumer, canWait)
  return resolve(singletonAbove(consumer) ? scope.root : scope, node, consumer, canWait)
}

/** Commit hooks are ordered by known dependencies. One that reads any other name may find that service committed. */
function refuseCommitted(scope: Scope, node: Node): void {
  const build = scope.phase === 'open' && node.hooks?.commit ? cachedBuild(scope, node) : undefined
  if (build?.done && build.pendingHooks?.commit === undefined) throw tooLateToCommit(node)
}

function findFor(scope: Scope, { node: reader, state }: Build, name: Name): Node | undefined {
  if (state !== 'building') scope.unordered = true
  const seen = reader.seen?.get(name)
  return seen !== undefined && !seen.shadowed && isCurrent(seen)
    ? seen
    : findAndNote(scope, reader, name, seen)
}

/** Notes what an unverified service uses: so that it is still disposed first, and to find it faster next time. */
function findAndNote(scope: Scope, reader: Node, name: Name, seen: Node | undefined): Node | undefined {
  const node = substituteFor(reader, name) ?? scope.find(name)
  // A scope's own registrations must not pile up on the root's nodes.
  if (node === undefined || node.local || node === seen) return node
  reader.seen = (reader.seen ?? new Map()).set(name, node)
  if (!reader.local) scope.root.graph.version++
  return node
}

function substituteFor({ edges }: Node, name: Name): Node | undefined {
  for (const edge of edges) if (edge.name === name) return edge.part
  return undefined
}

function isCurrent({ live, home, name, resolver }: Node): boolean {
  return !live || home?.getRegistration(name) === resolver
}
