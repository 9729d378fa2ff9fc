import { type AwilixContainer, AwilixRegistrationError } from 'awilix'
import { quote } from '../errors.js'
import type { Name } from '../registration/recipe.js'
import { createContainer } from '../registration/remembering.js'
import { type AnyResolver, recipeOf } from '../registration/resolver.js'
import type { Scope } from '../scope/scope.js'
import { optionsOf } from './adopted.js'

/** Gives a name a meaning of its own in one scope and those nested in it. */
export function registerLocal(scope: Scope, name: Name, resolver: unknown): void {
  const { graph } = scope.root
  const recipe = recipeOf(typeof name === 'string' ? name : quote(name), resolver)
  graph.hasLocals = true
  const node = graph.detached(recipe, name)
  if (recipe.lifetime === 'singleton') {
    // Unless it is strict, awilix keeps such a singleton in the root container.
    node.home = recipe.resolver && !optionsOf(scope, undefined).strict ? graph.containers[0] : undefined
    if (!node.home) refuseSingleton(scope, name, resolver as AnyResolver)
  }
  node.resolver = resolver as AnyResolver
  const shadowed = scope.find(name)
  node.shadowed = true
  if (shadowed !== undefined) {
    shadowed.shadowed = true
    node.slot = shadowed.slot
  }
  scope.isDirect = false
  scope.locals = (scope.locals ?? new Map()).set(name, node)
}

function refuseSingleton(scope: Scope, name: Name, resolver: AnyResolver): never {
  // A strict container refuses by itself, with the class from the application's copy of awilix.
  scope.root.graph.containers[0]?.createScope().register(name, resolver)
  throw new AwilixRegistrationError(name, 'Cannot register a singleton on a scoped container.')
}

/** Gives a promise only if the modules are loaded asynchronously. */
export function loadLocals(
  scope: Scope,
  args: Parameters<AwilixContainer['loadModules']>,
): Promise<void> | undefined {
  // The application's copy of awilix, since only the CommonJS one can `require`.
  const [container = createContainer()] = scope.root.graph.containers
  const loader = container.createScope()
  const loading: unknown = loader.loadModules(...args)
  const copy = () => {
    for (const [name, resolver] of Object.entries(loader.registrations)) {
      if (resolver !== container.getRegistration(name)) registerLocal(scope, name, resolver)
    }
  }
  return loading instanceof Promise ? loading.then(copy) : void copy()
}

/** Copies in bulk, because awilix asks twice for each resolver that has `.inject()`. */
export function registrationsIn(scope: Scope): Record<Name, AnyResolver> {
  const { parent, locals } = scope
  const all = parent ? registrationsIn(parent) : rootRegistrations(scope)
  for (const [name, { resolver }] of locals ?? []) all[name] = resolver as AnyResolver
  return all
}

function rootRegistrations({ root: { graph } }: Scope): Record<Name, AnyResolver> {
  const all: Record<Name, AnyResolver> = Object.assign({}, ...graph.containers.map((c) => c.registrations))
  for (const [name, resolver] of graph.composed) all[name] = resolver
  return all
}
