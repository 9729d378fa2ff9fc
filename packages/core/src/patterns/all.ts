import { describe, invalid } from '../errors.js'
import type { Recipe } from '../registration/recipe.js'
import { type AnyResolver, nestedRecipeOf } from '../registration/resolver.js'
import type { All } from '../types/patterns.js'
import type { Resolvable } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/**
 * Registers an array of services. Where several modules give `all` under one name, their arrays are joined in
 * order.
 *
 * @example
 * ```ts
 * import { all, compose, singleton } from 'scopewire'
 *
 * const database = { checks: all([singleton(() => () => 'database is up')]) }
 * const mail = { checks: all([singleton(() => () => 'mail is up')]) }
 *
 * await compose(database, mail).run({}, ({ checks }) => checks.map((check) => check()))
 * ```
 */
export function all<Members extends readonly Resolvable[] | []>(members: Members): All<Members[number]>
export function all(members: readonly unknown[]): AnyResolver {
  if (!Array.isArray(members)) {
    throw invalid(`all() takes an array of registrations, but got ${describe(members)}.`)
  }
  return toResolver(
    allRecipe(Array.from(members, (member, index) => nestedRecipeOf(`all(): member ${index}`, member))),
  )
}

function allRecipe(members: readonly Recipe[]): Recipe {
  return {
    kind: 'all',
    lifetime: 'transient',
    needs: members.map((part, index) => ({ name: `${index}`, member: `${index}`, timing: 'before', part })),
    mapMembers: (change) => allRecipe(members.map(change)),
    join: ({ kind, needs = [] }) =>
      kind === 'all'
        ? toResolver(allRecipe([...members, ...needs.flatMap((need) => need.part ?? [])]))
        : undefined,
    make: (dependencies) => members.map((_, index) => dependencies[index]),
  }
}
