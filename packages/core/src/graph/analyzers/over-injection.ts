import { type Fault, quote } from '../../errors.js'
import type { Node } from '../node.js'

export function overInjection(nodes: readonly Node[], limit: number): Fault[] {
  return nodes.flatMap(({ name, label, edges, recipe }): Fault[] => {
    // A pattern's own needs, such as the members of a group, are not a class's burden.
    const count = edges.length - (recipe.needs?.length ?? 0)
    if (count <= limit) return []
    const message =
      `${quote(label)} has ${count} dependencies, more than ${limit}. ` +
      'Move those that work together behind a facade service, or inject for each action.'
    return [{ code: 'SW_OVER_INJECTION', path: [String(name)], message }]
  })
}
