import { type Fault, quote } from '../../errors.js'
import type { Target } from '../../registration/recipe.js'
import { classOrFunctionOf } from '../edges.js'
import type { Node } from '../node.js'

export function tornSingletons(nodes: readonly Node[]): Fault[] {
  const faults: Fault[] = []
  const firsts = new Map<Target, Node>()
  for (const node of nodes) {
    const { source, resolver } = node.recipe
    const built = classOrFunctionOf(node)
    // Dependencies of its own show that a second instance is meant.
    const isSetApart =
      source?.with || source?.args?.length || (resolver && 'injector' in resolver && resolver.injector)
    if (node.lifetime !== 'singleton' || !built?.constructs || isSetApart) continue
    const first = firsts.get(built.target)
    if (!first) {
      firsts.set(built.target, node)
      continue
    }
    faults.push({
      code: 'SW_TORN_SINGLETON',
      path: [String(first.name), String(node.name)],
      message:
        `The class ${quote(built.target.name)} is registered as two singletons, ${quote(first.label)} and ` +
        `${quote(node.label)}, so there will be two instances. For one, use alias(${quote(first.name)}).`,
    })
  }
  return faults
}
