import { type Fault, quote } from '../../errors.js'
import { namesAskedBy } from '../edges.js'
import type { Node } from '../node.js'
import { suggestion } from '../suggest.js'

/** A mistyped `with` key leaves the consumer with the shared service that it was meant to replace. */
export function unusedWith(nodes: readonly Node[]): Fault[] {
  return nodes.flatMap(({ name, label, edges, recipe, doubt }) => {
    const { source } = recipe
    if (!source?.with) return []
    // A target that keeps its object has an edge for every key, whether it reads it or not.
    const asked =
      doubt || source.needs
        ? edges.map((edge) => edge.name)
        : [...namesAskedBy({ ...source, with: undefined }).names.keys()]
    return [...source.with.keys()]
      .filter((key) => !asked.includes(key))
      .map(
        (key): Fault => ({
          code: 'SW_UNUSED_WITH',
          path: [String(name), key],
          message:
            `${quote(label)} is given ${quote(key)} by 'with', but does not ask for it.` +
            `${suggestion(key, asked)} Correct the name, or remove it.`,
        }),
      )
  })
}
