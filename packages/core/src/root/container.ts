import { type AwilixContainer, createContainer } from 'awilix'
import type { Definitions } from '../graph/modules.js'
import type { Node } from '../graph/node.js'
import type { Name } from '../registration/recipe.js'
import type { AnyResolver } from '../registration/resolver.js'
import { ready } from '../scope/build.js'
import { lookUp } from '../scope/cradle.js'
import type { Runtime } from '../scope/runtime.js'

/** The awilix container that stands for a root: the adopted one itself, if the root is nothing more. */
export function rootContainer({ registrations, containers }: Definitions, runtime: Runtime): AwilixContainer {
  const [first] = containers
  if (first && containers.length === 1 && registrations.size === 0) return first
  const { graph } = runtime
  const container = createContainer(first?.options)
  graph.refresh()
  for (const name of graph.names()) container.register(name, bridge(runtime, graph.find(name) as Node))

  // Plugins register on it after the root was composed.
  const register = container.register as (nameOrModule: unknown, resolver?: unknown) => unknown
  const registerAndAdopt = (nameOrModule: Name | object, resolver?: unknown) => {
    register(nameOrModule, resolver)
    const names = typeof nameOrModule === 'object' ? Reflect.ownKeys(nameOrModule) : [nameOrModule]
    for (const name of names) graph.adopt(container, name)
    return container
  }
  return Object.assign(container, { register: registerAndAdopt })
}

/** Singletons and patterns come from the root, so that there is one of each. awilix can build the rest itself. */
function bridge(runtime: Runtime, { name, lifetime, recipe, resolver }: Node): AnyResolver {
  const standsAlone = recipe.resolver || ['class', 'function', 'alias'].includes(recipe.kind)
  if (lifetime !== 'singleton' && standsAlone) return resolver as AnyResolver
  return {
    ...resolver,
    dispose: undefined,
    isLeakSafe: true,
    resolve: () => ready(lookUp(runtime.singletons, name, undefined), undefined),
  }
}
