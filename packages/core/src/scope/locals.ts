import { AwilixRegistrationError } from 'awilix'
import { quote } from '../errors.js'
import type { Name } from '../registration/recipe.js'
import { type AnyResolver, recipeOf } from '../registration/resolver.js'
import { optionsOf } from './adopted.js'
import type { Store } from './store.js'

/** Gives a name a meaning of its own in one scope and those nested in it. */
export function registerLocal(store: Store, name: Name, resolver: unknown): void {
  const { graph } = store.runtime
  const recipe = recipeOf(typeof name === 'string' ? name : quote(name), resolver)
  const node = graph.detached(recipe, name)
  if (recipe.lifetime === 'singleton') {
    // Unless it is strict, awilix keeps such a singleton in the root container.
    node.home = recipe.resolver && !optionsOf(store, undefined).strict ? graph.containers[0] : undefined
    if (!node.home)
      throw new AwilixRegistrationError(name, 'Cannot register a singleton on a scoped container.')
  }
  node.resolver = resolver as AnyResolver
  node.slot = store.find(name)?.slot ?? node
  store.rare.locals = (store.rare.locals ?? new Map()).set(name, node)
  store.hasLocals = true
}
