import { folded } from './fold.js'
import type { Graph } from './graph.js'
import { type Edge, isDeferred, isRead, type Node } from './node.js'
import { perNode, reach } from './reach.js'

const isAsyncTransient = ({ recipe, lifetime }: Node) => recipe.async === true && lifetime === 'transient'

/** What a node is or may use. Nodes that lead to each other have the same object. */
interface Outlook {
  readonly hasAsyncOrInput: boolean
  readonly hasAsyncTransient: boolean
  readonly isAlone: boolean
  /** The answer of `asyncBehind`, where it holds for the node's consumers too. */
  behind?: readonly Node[]
}

const outlookOf = folded<Outlook>((group, below) => ({
  isAlone: group.length === 1,
  hasAsyncOrInput:
    group.some(({ recipe }) => recipe.async || recipe.kind === 'input') ||
    below.some((outlook) => outlook.hasAsyncOrInput),
  hasAsyncTransient: group.some(isAsyncTransient) || below.some((outlook) => outlook.hasAsyncTransient),
}))

/**
 * What must be awaited before a `lazy`, `factory` or `keyed` is handed out, since their calls cannot wait:
 * the nearest async services behind it, and the inputs, whose suppliers may be async.
 */
export const asyncBehind = perNode((graph: Graph, start: Node): Node[] => {
  const found = new Set<Node>()
  const visited = new Set([start])
  const outlook = outlookOf(graph, start)
  // Seldom true, and without it each node would be searched for one.
  const { hasAsyncTransient } = outlook
  // `asked`: the caller picks this one and can wait for it, so only what it needs is built early.
  const queue = [{ node: start, asked: false }]
  for (const { node, asked } of queue) {
    const known = asked || hasAsyncTransient ? undefined : outlookOf(graph, node).behind
    for (const behind of known ?? []) found.add(behind)
    for (const edge of known ? [] : node.edges) {
      const target = edge.timing === 'elsewhere' || isRead(edge, node) ? undefined : graph.target(edge)
      if (!target || visited.has(target) || !outlookOf(graph, target).hasAsyncOrInput) continue
      visited.add(target)
      const itself = edge.timing === 'later' || (asked && target.holder === node)
      const { kind, async, takesArgs } = target.recipe
      const early = async ? !itself && !takesArgs : hasAsyncTransient && awaitsItsOwn(graph, target, start)
      if (kind === 'input' || (early && !needsFirst(graph, target, start))) found.add(target)
      // An async one that is built later waits for its own dependencies then.
      else if (!async) queue.push({ node: target, asked: itself })
    }
  }
  const answer = [...found]
  if (outlook.isAlone) outlook.behind = answer
  return answer
})

/** True where an async dependency cannot be built ahead of its consumer, so that the consumer is built too. */
function awaitsItsOwn(graph: Graph, node: Node, start: Node): boolean {
  if (node.lifetime === 'transient') return false
  const outlivesScope = node.lifetime === 'singleton' && start.lifetime !== 'singleton'
  return outlivesScope ? mayKeepAsyncTransient(graph, node) : needsAsyncByName(graph, node)
}

/** Built ahead in a request's scope, a singleton's transient would be disposed with that request. */
const mayKeepAsyncTransient = perNode((graph, node) => {
  const needed = reach(graph, node, (edge, from) => edge.timing !== 'elsewhere' && !from.recipe.async)
  return [...needed].some(isAsyncTransient)
})

/** What `perConsumer` makes takes its consumer's name, which only that consumer's build can give. */
const needsAsyncByName = perNode((graph, node) => {
  const needed = reach(
    graph,
    node,
    (edge, from) => !isDeferred(edge) && (from === node || from.lifetime === 'transient'),
  )
  return [...needed].some(({ recipe }) => recipe.async && recipe.takesArgs)
})

/** True in a cycle that `start` breaks: awaiting `node` there would wait for itself. */
function needsFirst(graph: Graph, node: Node, start: Node): boolean {
  const waits = (edge: Edge) =>
    !isDeferred(edge) || (edge.timing === 'lazily' && edge.part?.recipe.async === true)
  return outlookOf(graph, node) === outlookOf(graph, start) && reach(graph, node, waits).has(start)
}
