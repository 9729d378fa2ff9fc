import type { Recipe } from '../registration/recipe.js'
import { type AnyResolver, RECIPE } from '../registration/resolver.js'
import { disposeStandalone, resolveStandalone } from './standalone.js'

/** Dresses a recipe as an awilix resolver. */
export function toResolver(recipe: Recipe): AnyResolver {
  return {
    [RECIPE]: recipe,
    lifetime: recipe.lifetime === 'target' ? 'TRANSIENT' : upper[recipe.lifetime],
    isLeakSafe: recipe.lifetime === 'target',
    resolve: (container) => resolveStandalone(recipe, container),
    dispose: (value) => disposeStandalone(recipe, value),
  }
}

const upper = { singleton: 'SINGLETON', scoped: 'SCOPED', transient: 'TRANSIENT' } as const
