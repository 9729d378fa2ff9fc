import { type AwilixContainer, createContainer } from 'awilix'
import { type Definitions, entriesOf } from '../graph/modules.js'
import type { Node } from '../graph/node.js'
import type { Name } from '../registration/recipe.js'
import type { AnyResolver } from '../registration/resolver.js'
import { ready } from '../scope/build.js'
import { lookUp } from '../scope/look-up.js'
import type { Runtime } from '../scope/runtime.js'

/** The awilix container that stands for a root: the adopted one itself, if the root is nothing more. */
export function rootContainer({ registrations, containers }: Definitions, runtime: Runtime): AwilixContainer {
  const [first] = containers
  if (first && containers.length === 1 && registrations.size === 0) return first
  const { graph } = runtime
  const container = createContainer(first?.options)
  const register = container.register as (name: Name, resolver: AnyResolver) => unknown
  const bridged = new WeakSet<Node>()

  function catchUp(): void {
    graph.refresh()
    for (const name of graph.names()) {
      const node = graph.find(name) as Node
      if (node.home === container || bridged.has(node)) continue
      bridged.add(node)
      register(name, bridge(runtime, node))
    }
  }

  /** Plugins register after the root was composed. A name stays with the adopted container that has it. */
  function registerLate(nameOrModule: unknown, resolver?: unknown): AwilixContainer {
    const isName = typeof nameOrModule === 'string' || typeof nameOrModule === 'symbol'
    const module = isName ? { [nameOrModule]: resolver } : nameOrModule
    for (const [name, resolver] of entriesOf('register(): its argument', module)) {
      const home = containers.find((adopted) => adopted.hasRegistration(name))
      if (home) home.register(name, resolver)
      else {
        register(name, resolver)
        graph.adopt(container, name)
      }
    }
    if (first) catchUp()
    return container
  }

  catchUp()
  Object.assign(container, { register: registerLate })
  if (!first) return container
  // The application may still register on the containers that it handed over.
  return new Proxy(container, {
    get(_, key) {
      if (key !== 'cache') catchUp()
      return Reflect.get(container, key)
    },
  })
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
