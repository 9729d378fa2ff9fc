import * as awilix from 'awilix'
import { FOR_LIFETIME, type ForLifetime, remember } from './remembered.js'

// The four functions that `scopewire/awilix` exports in place of awilix's own. This file must hold no state, because
// `import` and `require` each load a copy of it.

type Options = awilix.BuildResolverOptions<unknown>
type Register = NonNullable<Options['register']>

/**
 * awilix's `asClass`. The resolver remembers the class, so that a root can verify it.
 *
 * @example
 * ```ts
 * import { asClass, createContainer } from 'scopewire/awilix'
 *
 * class Orders {}
 *
 * createContainer().register({ orders: asClass(Orders).scoped() })
 * ```
 */
export const asClass: typeof awilix.asClass = (Class, options) =>
  remember(awilix.asClass(Class, options), { target: Class, constructs: true })

/**
 * awilix's `asFunction`. The resolver remembers the function, so that a root can verify it.
 *
 * @example
 * ```ts
 * import { asFunction, createContainer } from 'scopewire/awilix'
 *
 * createContainer().register({ cache: asFunction(() => new Map()).singleton() })
 * ```
 */
export const asFunction: typeof awilix.asFunction = (target, options) =>
  remember(awilix.asFunction(target, options), { target, constructs: false })

/**
 * awilix's `aliasTo`. The resolver remembers the name, so that a root can verify it.
 *
 * @example
 * ```ts
 * import { aliasTo, asValue, createContainer } from 'scopewire/awilix'
 *
 * createContainer().register({ logger: asValue(console), auditLog: aliasTo('logger') })
 * ```
 */
export const aliasTo: typeof awilix.aliasTo = (name) => remember(awilix.aliasTo(name), { alias: name })

/**
 * awilix's `createContainer`. What its `loadModules` registers remembers its class or function too.
 *
 * @example
 * ```ts
 * import { compose } from 'scopewire'
 * import { createContainer } from 'scopewire/awilix'
 *
 * const container = createContainer()
 * container.loadModules(['services/*.js'], { formatName: 'camelCase' })
 *
 * console.log(compose(container).verify().errors)
 * ```
 */
export const createContainer: typeof awilix.createContainer = (options) =>
  remembering(awilix.createContainer(options))

function remembering<Container extends awilix.AwilixContainer>(container: Container): Container {
  const { createScope, loadModules } = container
  const methods = {
    createScope: () => remembering(createScope()),
    loadModules(patterns: Parameters<typeof loadModules>[0], settings?: Parameters<typeof loadModules>[1]) {
      const given = settings?.resolverOptions
      const resolverOptions = { ...given, register: registerWith(given?.register) }
      return loadModules(patterns, { ...settings, resolverOptions })
    },
  }
  return Object.assign(container, methods)
}

/**
 * The `register` function that `loadModules` is given in place of the application's. awilix calls it only for a
 * module whose glob and `RESOLVER` name no `register`. A lifetime that they state wins over that of `given`.
 */
function registerWith(given: (Register & ForLifetime) | undefined): Register {
  return (target, { register: _, ...options }: Options) => {
    if (given === awilix.asClass || (!given && awilix.isClass(target))) return asClass(target, options)
    if (given === awilix.asFunction || !given) return asFunction(target, options)
    const register = (given[FOR_LIFETIME]?.(options.lifetime) ?? given) as Register
    return register(target, { ...options, register })
  }
}
