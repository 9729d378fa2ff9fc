import { type Fault, quote } from '../../errors.js'
import type { Graph } from '../graph.js'
import type { Node } from '../node.js'

const FIX = 'Name the services that it needs, or give it factory(), keyed(), provider() or owned().'
const CONTAINER_NAMES = new Set<unknown>(['container', 'diContainer', 'diScope', 'cradle'])

export function serviceLocator(graph: Graph, nodes: readonly Node[]): Fault[] {
  const faults: Fault[] = []
  for (const node of nodes) {
    const report = (path: string[], how: string) => {
      const message = `${quote(node.label)} ${how}, which makes the container a service locator. ${FIX}`
      faults.push({ code: 'SW_SERVICE_LOCATOR', path: [String(node.name), ...path], message })
    }
    if (node.doubt === 'computed') report([], 'looks up its dependencies by computed names')
    for (const edge of node.edges) {
      const target = graph.target(edge)
      if (target && givesContainer(target)) report([String(target.name)], `takes ${quote(target.label)}`)
    }
  }
  return faults
}

/** A value shows what it is. Of what is not built yet, only the name can tell. */
function givesContainer({ recipe, name, ready }: Node): boolean {
  if (recipe.kind !== 'value') return recipe.kind !== 'class' && CONTAINER_NAMES.has(name)
  const value = ready?.value
  if (typeof value !== 'object' || value === null) return false
  return 'createScope' in value && ('cradle' in value || 'override' in value)
}
