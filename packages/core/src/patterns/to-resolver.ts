import type { Recipe } from '../registration/recipe.js'
import { type AnyResolver, RECIPE } from '../registration/resolver.js'
import { disposeStandalone, resolveStandalone } from './standalone.js'

/** Wraps a recipe in an awilix resolver, which is what `scoped` and the other patterns return. */
export function toResolver(recipe: Recipe): AnyResolver {
  return {
    [RECIPE]: recipe,
    lifetime: recipe.lifetime === 'target' ? 'TRANSIENT' : awilixLifetimes[recipe.lifetime],
    isLeakSafe: recipe.lifetime === 'target',
    resolve: (container) => resolveStandalone(recipe, container),
    dispose: (value) => disposeStandalone(recipe, value),
  }
}

const awilixLifetimes = { singleton: 'SINGLETON', scoped: 'SCOPED', transient: 'TRANSIENT' } as const
