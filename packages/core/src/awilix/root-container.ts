import type { AwilixContainer } from 'awilix'
import { type Definitions, entriesOf } from '../graph/modules.js'
import type { Node } from '../graph/node.js'
import type { Name } from '../registration/recipe.js'
import { createContainer } from '../registration/remembering.js'
import type { AnyResolver } from '../registration/resolver.js'
import { valueNow } from '../resolve/now.js'
import type { RootScope } from '../scope/scope.js'
import { resolveName } from './look-up.js'

/** What `app.diContainer` is: the adopted container itself if the root has nothing else, and otherwise a new one. */
export function rootContainer({ registrations, containers }: Definitions, root: RootScope): AwilixContainer {
  const [first] = containers
  if (first && containers.length === 1 && registrations.size === 0) return first
  const { graph } = root
  const container = createContainer(first?.options)
  const register = container.register as (name: Name, resolver: AnyResolver) => unknown
  const copied = new WeakSet<Node>()

  function catchUp(): void {
    graph.refresh()
    for (const name of graph.names()) {
      const node = graph.find(name) as Node
      if (node.home === container || copied.has(node)) continue
      copied.add(node)
      register(name, resolverFor(root, node))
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
        // Direct functions have the old registration compiled in, so they must no longer be used.
        if (graph.find(name)?.live === false) {
          root.isRewired = true
          for (const scope of root.scopes()) scope.isDirect = false
        }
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
function resolverFor(root: RootScope, { name, lifetime, recipe, resolver }: Node): AnyResolver {
  const standsAlone = recipe.resolver || ['class', 'function', 'alias'].includes(recipe.kind)
  if (lifetime !== 'singleton' && standsAlone) return resolver as AnyResolver
  return {
    ...resolver,
    dispose: undefined,
    isLeakSafe: true,
    resolve: () => valueNow(resolveName(root, name, undefined, false), undefined),
  }
}
