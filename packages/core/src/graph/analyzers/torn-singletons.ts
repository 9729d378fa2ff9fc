import { type Fault, quote } from '../../errors.js'
import type { Target } from '../../registration/recipe.js'
import type { Node } from '../node.js'

export function tornSingletons(nodes: readonly Node[]): Fault[] {
  const faults: Fault[] = []
  const firsts = new Map<Target, Node>()
  for (const node of nodes) {
    const { kind, source } = node.recipe
    // `with` shows that a second instance is meant.
    if (node.lifetime !== 'singleton' || kind !== 'class' || !source || source.with) continue
    const first = firsts.get(source.target)
    if (!first) {
      firsts.set(source.target, node)
      continue
    }
    faults.push({
      code: 'SW_TORN_SINGLETON',
      path: [String(first.name), String(node.name)],
      message:
        `The class ${quote(source.target.name)} is registered as two singletons, ${quote(first.label)} and ` +
        `${quote(node.label)}, so there will be two instances. For one, use alias(${quote(first.name)}).`,
    })
  }
  return faults
}
