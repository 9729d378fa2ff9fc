import type { LifetimeType, Resolver } from 'awilix'
import type { Name, Target } from './recipe.js'

// Registered symbols, since `scopewire/awilix` may be loaded as another copy than the root that reads them.
const ORIGIN = Symbol.for('scopewire.origin')

/** On `singleton`, `scoped` and `transient`: gives the one of the three that has this lifetime. */
export const FOR_LIFETIME = Symbol.for('scopewire.forLifetime')
export type ForLifetime = { [FOR_LIFETIME]?: (lifetime: LifetimeType | undefined) => unknown }

/** What an awilix resolver was made from. */
export type Origin = { readonly target: Target; readonly constructs: boolean } | { readonly alias: Name }

/**
 * Marks the function `resolve`, not the resolver: each chained option copies the resolver but keeps that
 * function, and code that replaces it has made a resolver of its own.
 */
export function remember<R extends Resolver<unknown>>(resolver: R, origin: Origin): R {
  Object.assign(resolver.resolve, { [ORIGIN]: origin })
  return resolver
}

export const originOf = (resolver: Resolver<unknown> | undefined): Origin | undefined =>
  (resolver?.resolve as { [ORIGIN]?: Origin } | undefined)?.[ORIGIN]
