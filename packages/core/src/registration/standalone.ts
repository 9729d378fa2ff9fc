import type { AwilixContainer } from 'awilix'
import { ScopewireError } from '../errors.js'
import type { Context, Dependencies, Recipe } from './recipe.js'
import { disposeBySymbol, isDisposable, isNativePromise, noop } from './values.js'

/** Builds for a container that is no root of ours, by awilix's rules: a promise is a value. */
export function resolveStandalone(recipe: Recipe, container: AwilixContainer<object>): unknown {
  if (recipe.kind === 'alias' && recipe.needs?.[0]) return container.resolve(recipe.needs[0].name)
  if (recipe.resolver) return recipe.resolver.resolve(container)
  if (recipe.kind !== 'class' && recipe.kind !== 'function') {
    throw new ScopewireError(
      'SW_NO_SCOPE',
      `awilix alone cannot resolve a registration of kind '${recipe.kind}'. ` +
        "Resolve it from a request's scope or compose(container).run().",
    )
  }
  const dependencies = new Proxy(container.cradle as Dependencies, {
    get(cradle, name) {
      const part = recipe.source?.with?.get(name as string)
      return part ? resolveStandalone(part, container) : cradle[name]
    },
  })
  const prepare = (instance: unknown) => {
    for (const name of recipe.source?.properties ?? []) (instance as Dependencies)[name] = dependencies[name]
    const result = recipe.hooks?.init?.(instance)
    return isNativePromise(result) ? result.then(() => instance) : instance
  }
  const made = recipe.make(dependencies, {} as Context)
  return isNativePromise(made) ? made.then(prepare) : prepare(made)
}

/** awilix never commits, so the outcome is never a success. */
export function disposeStandalone(recipe: Recipe, value: unknown): unknown {
  if (isNativePromise(value)) return value.then((instance) => disposeStandalone(recipe, instance), noop)
  const dispose = recipe.hooks?.dispose
  if (dispose) return dispose(value, 'failure')
  return dispose === undefined && recipe.owns && isDisposable(value) ? disposeBySymbol(value) : undefined
}
