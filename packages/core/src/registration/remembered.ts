import type { LifetimeType, Resolver } from 'awilix'
import type { Name, Target } from './recipe.js'

// awilix's resolvers hide their class or function in a closure, where `verify` cannot read it. The resolvers of
// `scopewire/awilix` record it here. The symbols come from `Symbol.for`, because that entry may be loaded from
// another copy of this package than the root is.
const ORIGIN = Symbol.for('scopewire.origin')

/** On `singleton`, `scoped` and `transient`: gives the one of the three that has this lifetime. */
export const FOR_LIFETIME = Symbol.for('scopewire.forLifetime')
export type ForLifetime = { [FOR_LIFETIME]?: (lifetime: LifetimeType | undefined) => unknown }

/** What an awilix resolver was made from. */
export type Origin = { readonly target: Target; readonly constructs: boolean } | { readonly alias: Name }

/**
 * Records the origin on the function `resolve`, not on the resolver. awilix's chained options, such as `.scoped()`,
 * copy the resolver but keep that function. Code that replaces `resolve` rightly loses the origin.
 */
export function remember<R extends Resolver<unknown>>(resolver: R, origin: Origin): R {
  Object.assign(resolver.resolve, { [ORIGIN]: origin })
  return resolver
}

export const originOf = (resolver: Resolver<unknown> | undefined): Origin | undefined =>
  (resolver?.resolve as { [ORIGIN]?: Origin } | undefined)?.[ORIGIN]
