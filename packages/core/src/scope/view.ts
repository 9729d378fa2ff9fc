import type { Node } from '../graph/node.js'
import type { Dependencies } from '../registration/recipe.js'

/** What the view of the target being called shows: its dependency `i` is `values[places[i]]`. */
export const lent = { values: [] as readonly unknown[], places: [] as readonly number[] }

/**
 * One object of getters for all calls of a target that is done with its dependencies when it returns.
 * Filling a new object by computed keys would cost more than the constructor.
 */
export function viewOf({ before }: Node): Dependencies {
  const getters = before.map(({ name }, index) => [
    name,
    { get: () => lent.values[lent.places[index] as number] },
  ])
  return Object.create(Object.defineProperties({}, Object.fromEntries(getters)))
}
