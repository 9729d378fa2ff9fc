import type { Node } from '../graph/node.js'
import { Build, type RootScope, type Scope } from '../scope/scope.js'
import { type Call, type Direct, itself } from './call.js'
import { abandon } from './construct.js'

export function directOf(
  root: RootScope,
  node: Node,
  call: Call,
  {
    begin,
    accept,
  }: { begin(scope: Scope, consumer: Build | undefined): void; accept(build: Build, made: unknown): void },
  ofDependency: (node: Node) => Direct | undefined,
): Direct | undefined {
  const { graph } = root
  const { recipe, hooks, before } = node
  if (!call.direct || (node.lifetime !== 'scoped' && recipe.make !== itself)) return undefined
  if (node.isPlain || node.live || node.edges.length > before.length || recipe.async || recipe.optional)
    return undefined
  if (hooks?.init || recipe.source?.properties || (hooks?.commit && graph.hasReads)) return undefined
  const dependencies: Direct[] = []
  for (const edge of before) {
    const target = graph.target(edge)
    if (target === undefined || target.live) return undefined
    if (target.ready || target.lifetime === 'singleton') dependencies.push(() => target.ready?.value)
    else if (target.lifetime === 'transient') return undefined
    else dependencies.push(ofDependency(target) ?? ((scope) => valueIfDone(scope.cached(target))))
  }
  return call.direct({
    dependencies,
    standIn: new Build(root, node),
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

const valueIfDone = (build: Build | undefined) => (build?.done ? build.value : undefined)
