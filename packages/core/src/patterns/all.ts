import { describe, invalid } from '../errors.js'
import type { Recipe } from '../registration/recipe.js'
import { type AnyResolver, partOf } from '../registration/resolver.js'
import type { All } from '../types/patterns.js'
import type { Resolvable } from '../types/registration.js'
import { toResolver } from './to-resolver.js'

/** An array of services. Modules that each give `all` under one name are joined in order. */
export function all<Members extends readonly Resolvable[] | []>(members: Members): All<Members[number]>
export function all(members: readonly unknown[]): AnyResolver {
  if (!Array.isArray(members)) {
    throw invalid(`all() takes an array of registrations, but got ${describe(members)}.`)
  }
  return toResolver(group(Array.from(members, (member, index) => partOf(`all(): member ${index}`, member))))
}

function group(members: readonly Recipe[]): Recipe {
  return {
    kind: 'all',
    lifetime: 'transient',
    needs: members.map((part, index) => ({ name: `${index}`, member: `${index}`, timing: 'before', part })),
    mapMembers: (change) => group(members.map(change)),
    join: ({ kind, needs = [] }) =>
      kind === 'all'
        ? toResolver(group([...members, ...needs.flatMap((need) => need.part ?? [])]))
        : undefined,
    make: (dependencies) => members.map((_, index) => dependencies[index]),
  }
}
