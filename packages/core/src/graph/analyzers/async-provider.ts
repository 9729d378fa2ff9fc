import { type Fault, quote } from '../../errors.js'
import { asyncBehind } from '../async-behind.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'
import { reach } from '../reach.js'

/**
 * The call of a provider cannot wait, so an entry point builds the async services behind its providers first.
 * This finds the providers for which that may not happen.
 */
export function asyncProviders(graph: Graph, nodes: readonly Node[]): Fault[] {
  // awilix's own handlers resolve without an entry point, and an unverified service hides the providers that it uses.
  const mayBeMissed = graph.containers.length > 0 || nodes.some(({ doubt }) => doubt)
  return nodes.flatMap((provider): Fault[] => {
    if (provider.recipe.kind !== 'provider') return []
    // A scoped service that is built ahead waits for its own dependencies.
    const isBuiltByCall = ({ lifetime }: Node) =>
      lifetime === 'transient' || (lifetime === 'scoped' && mayBeMissed)
    const needed = reach(
      graph,
      provider,
      ({ timing }, from) => from === provider || (timing === 'before' && isBuiltByCall(from)),
    )
    const awaited = [...needed].flatMap((node) =>
      node.defers && isBuiltByCall(node) ? asyncBehind(graph, node) : [],
    )
    const slow = [...needed, ...awaited].find((node) => node.recipe.async && isBuiltByCall(node))
    if (!slow) return []
    const name = quote(slow.label)
    const advice =
      slow.lifetime === 'transient'
        ? `A transient is built anew by each call, so make ${name} scoped.`
        : `It is ready where inject(), action() or run() is seen to use the provider. Elsewhere, first await scope.resolveAsync(${name}).`
    const message = `The provider ${quote(provider.label)} cannot wait for ${name}, which is async. ${advice}`
    return [{ code: 'SW_PENDING', path: [String(provider.name), String(slow.name)], message }]
  })
}
