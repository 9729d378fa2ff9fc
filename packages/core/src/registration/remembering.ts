import * as awilix from 'awilix'
import { FOR_LIFETIME, type ForLifetime, remember } from './remembered.js'

// What `scopewire/awilix` replaces. It holds no state, since `import` and `require` each load a copy of it.

type Options = awilix.BuildResolverOptions<unknown>
type Register = NonNullable<Options['register']>

/** awilix's `asClass`. The resolver remembers the class, so that a root can verify it. */
export const asClass: typeof awilix.asClass = (Class, options) =>
  remember(awilix.asClass(Class, options), { target: Class, constructs: true })

/** awilix's `asFunction`. The resolver remembers the function, so that a root can verify it. */
export const asFunction: typeof awilix.asFunction = (target, options) =>
  remember(awilix.asFunction(target, options), { target, constructs: false })

/** awilix's `aliasTo`. The resolver remembers the name, so that a root can verify it. */
export const aliasTo: typeof awilix.aliasTo = (name) => remember(awilix.aliasTo(name), { alias: name })

/** awilix's `createContainer`. What its `loadModules` registers remembers its target. */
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

/** Called only where a module's glob and `RESOLVER` name no `register`, so a lifetime that they state wins. */
function registerWith(given: (Register & ForLifetime) | undefined): Register {
  return (target, { register: _, ...options }: Options) => {
    if (given === awilix.asClass || (!given && awilix.isClass(target))) return asClass(target, options)
    if (given === awilix.asFunction || !given) return asFunction(target, options)
    const register = (given[FOR_LIFETIME]?.(options.lifetime) ?? given) as Register
    return register(target, { ...options, register })
  }
}
