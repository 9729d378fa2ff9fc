import type { Graph } from '../graph/graph.js'
import type { Node } from '../graph/node.js'
import { Build, type RootScope, type Scope } from '../scope/scope.js'
import { type Call, type Direct, type DirectSteps, itself } from './call.js'
import { abandon } from './construct.js'

// A build lets an instance wait, be disposed, and tell its dependencies who asked. Most need none of that, so a
// node's direct function only calls those of its dependencies and then its target. It stops short, giving undefined,
// at a dependency that needs its consumer's build. All that it made is cached by then, so the resolver carries on.

/** @param ofDependency gives a dependency's own direct function, if it has one */
export function directOf(
  root: RootScope,
  node: Node,
  call: Call,
  { begin, accept }: Pick<DirectSteps, 'begin'> & { accept(build: Build, made: unknown): void },
  ofDependency: (node: Node) => Direct | undefined,
): Direct | undefined {
  if (call.direct === undefined || !isOneCall(root.graph, node)) return undefined
  const dependencies: Direct[] = []
  for (const edge of node.before) {
    const target = root.graph.target(edge)
    if (target === undefined || target.live) return undefined
    const isShared = target.lifetime === 'singleton' || target.ready !== undefined
    const direct = isShared ? () => target.ready?.value : ofDependency(target)
    // A transient is not cached, so stopping short would make it twice.
    if (direct === undefined && target.lifetime === 'transient') return undefined
    dependencies.push(direct ?? cachedValue(target))
  }
  return call.direct({
    dependencies,
    standIn: new Build(root, node),
    cached: cachedValue(node),
    begin,
    accept(scope, made) {
      const build = scope.cached(node) as Build
      accept(build, made)
      return scope.isDirect ? valueIfDone(build) : undefined
    },
    fail(scope, error) {
      abandon(scope.cached(node) as Build, error)
      return error
    },
  })
}

function isOneCall(graph: Graph, { recipe, hooks, lifetime, isPlain, live, edges, before }: Node): boolean {
  // An entry point and an alias make nothing, so they need no cache.
  if (lifetime !== 'scoped' && recipe.make !== itself && recipe.kind !== 'alias') return false
  const readsLater = isPlain || edges.length > before.length || (hooks?.commit && graph.hasReads)
  return !(readsLater || live || recipe.optional || hooks?.init || recipe.source?.properties)
}

const cachedValue = (node: Node) => (scope: Scope) => valueIfDone(scope.cached(node))

const valueIfDone = (build: Build | undefined) => (build?.done ? build.value : undefined)
