import type { AwilixContainer } from 'awilix'
import { ScopewireError } from '../errors.js'
import { namesAskedBy } from '../graph/edges.js'
import type { Context, Dependencies, Name, Recipe, Source } from '../registration/recipe.js'
import { recipeOf } from '../registration/resolver.js'
import { disposeBySymbol, isDisposable, isNativePromise, isThenable, noop } from '../registration/values.js'

// Our registrations are awilix resolvers too. This file is what they do when awilix itself resolves them, in a
// container that was never given to `compose`.

type Container = AwilixContainer<object>

/** Builds the service. Gives a promise if the target or a dependency is async. */
export function resolveStandalone(recipe: Recipe, container: Container): unknown {
  const { kind, needs, resolver, source } = recipe
  if (kind === 'alias' && needs?.[0]) return container.resolve(needs[0].name)
  if (resolver) return resolver.resolve(container)
  if (!source || (kind !== 'class' && kind !== 'function')) {
    throw new ScopewireError(
      'SW_NO_SCOPE',
      `awilix alone cannot resolve a registration of kind '${kind}'. ` +
        "Resolve it from a request's scope or compose(container).run().",
    )
  }
  const { dependencies, waits } = gatherDependencies(source, container)
  const prepare = (instance: unknown) => {
    for (const name of source.properties ?? []) (instance as Dependencies)[name] = dependencies[name]
    const result = recipe.hooks?.init?.(instance)
    return isThenable(result) ? Promise.resolve(result).then(() => instance) : instance
  }
  const make = () => {
    const made = recipe.make(dependencies, {} as Context)
    const waits = recipe.awaitsThenables ? isThenable(made) : isNativePromise(made)
    return waits ? Promise.resolve(made).then(prepare) : prepare(made)
  }
  return waits.length > 0 ? Promise.all(waits).then(make) : make()
}

/**
 * The object of dependencies for a target, and the promises to await before it is complete. Names that the source
 * shows are resolved now, and any others when they are read.
 */
function gatherDependencies(source: Source, container: Container) {
  const { names, open } = namesAskedBy(source)
  const known: Dependencies = {}
  const waits: Promise<unknown>[] = []
  for (const [name, { optional, stored }] of names) {
    if (stored) {
      const get = () => container.resolve(name, { allowUnregistered: optional })
      // `{ ...deps }` reads every enumerable key, and would throw at a name that is not registered.
      Object.defineProperty(known, name, { get, enumerable: container.hasRegistration(name) })
      continue
    }
    const part = source.with?.get(name)
    const value = part
      ? resolveStandalone(part, container)
      : container.resolve(name, { allowUnregistered: optional })
    known[name] = value
    if (!isNativePromise(value) || isPlain(part ?? recipeIn(container, name), container)) continue
    const wait = value.then((settled) => Reflect.set(known, name, settled))
    // If a later name throws, nothing will await this promise, and its rejection would be unhandled.
    wait.catch(noop)
    waits.push(wait)
  }
  const get = (_: unknown, name: Name) =>
    (Object.hasOwn(known, name) ? known : (container.cradle as Dependencies))[name]
  return { dependencies: open ? new Proxy<Dependencies>(known, { get }) : known, waits }
}

const recipeIn = (container: Container, name: Name) => recipeOf('', container.getRegistration(name))

/**
 * Whether the recipe is, or is an alias of, one of awilix's own resolvers. Their promises are passed on unawaited.
 */
function isPlain({ kind, needs, resolver }: Recipe, container: Container): boolean {
  return kind === 'alias' && needs?.[0] ? isPlain(recipeIn(container, needs[0].name), container) : !!resolver
}

/** awilix never commits, so the outcome is never a success. */
export function disposeStandalone(recipe: Recipe, value: unknown): unknown {
  if (isNativePromise(value)) return value.then((instance) => disposeStandalone(recipe, instance), noop)
  const dispose = recipe.hooks?.dispose
  if (dispose) return dispose(value, 'failure')
  return dispose === undefined && recipe.owns && isDisposable(value) ? disposeBySymbol(value) : undefined
}
