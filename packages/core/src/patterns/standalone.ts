import type { AwilixContainer } from 'awilix'
import { ScopewireError } from '../errors.js'
import { namesOf } from '../graph/edges.js'
import type { Context, Dependencies, Name, Recipe, Source } from '../registration/recipe.js'
import { recipeOf } from '../registration/resolver.js'
import { disposeBySymbol, isDisposable, isNativePromise, isThenable, noop } from '../registration/values.js'

type Container = AwilixContainer<object>

/** Builds for a container that is no root of ours. Gives a promise if the target or a dependency is async. */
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
  const { dependencies, waits } = gather(source, container)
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

/** Resolves the names that are known now, and any others as they are read. */
function gather(source: Source, container: Container) {
  const { names, open } = namesOf(source)
  const known: Dependencies = {}
  const waits: Promise<unknown>[] = []
  for (const [name, { optional, stored }] of names) {
    if (stored) {
      const get = () => container.resolve(name, { allowUnregistered: optional })
      // A copy reads every name that is enumerable.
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
    // A later name may throw before anything waits for this one.
    wait.catch(noop)
    waits.push(wait)
  }
  const get = (_: unknown, name: Name) =>
    (Object.hasOwn(known, name) ? known : (container.cradle as Dependencies))[name]
  return { dependencies: open ? new Proxy<Dependencies>(known, { get }) : known, waits }
}

const recipeIn = (container: Container, name: Name) => recipeOf('', container.getRegistration(name))

/** A plain resolver's promise is a value. */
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
