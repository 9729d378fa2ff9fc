import { mayBeAsync } from '../reader/results.js'
import { asyncBehind } from './async-behind.js'
import type { Graph } from './graph.js'
import type { Node } from './node.js'
import { perNode, reach } from './reach.js'

/** What a call of this provider may have to build, with what a `factory` or `keyed` among that waits for. */
const neededByProvider = perNode((graph: Graph, provider: Node): Node[] => {
  const needed = reach(graph, provider, ({ timing }, from) =>
    timing === 'elsewhere' ? from.recipe.kind === 'provider' : timing !== 'later',
  )
  return [...needed].flatMap((node) => (node.defers ? [node, ...asyncBehind(graph, node)] : [node]))
})

/** The inputs and possibly async services that the providers behind `start` may be asked for in its scope. */
export const providedBehind = perNode((graph: Graph, start: Node): Node[] => {
  const used = [...reach(graph, start, ({ timing }) => timing !== 'elsewhere')]
  const providers = used.filter(({ recipe }) => recipe.kind === 'provider')
  const needed = new Set(providers.flatMap((provider) => neededByProvider(graph, provider)))
  // A transient is not cached, so the service that takes an async one is built ahead in its place.
  const takesAsyncTransient = (node: Node) =>
    [
      ...reach(
        graph,
        node,
        ({ timing }, from) => timing === 'before' && (from === node || from.lifetime === 'transient'),
      ),
    ].some(({ recipe, lifetime }) => lifetime === 'transient' && recipe.async)
  return [...needed].filter(
    (node) =>
      node.lifetime !== 'transient' &&
      (node.recipe.kind === 'input' || mayBeAsync(node.recipe) || takesAsyncTransient(node)),
  )
})
