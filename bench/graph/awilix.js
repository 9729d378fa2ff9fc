import { asClass, createContainer } from 'awilix'
import * as positional from './positional.js'
import * as named from './services.js'

/** The graph as an awilix application has it. Each scope registers its own `user`. */
export function awilixContainer(injectionMode = 'PROXY') {
  const { singletons, scopedServices } = injectionMode === 'CLASSIC' ? positional : named
  const container = createContainer({ injectionMode, strict: true })
  for (const [name, Service] of Object.entries(singletons)) {
    container.register(name, asClass(Service).singleton())
  }
  for (const [name, Service] of Object.entries(scopedServices)) {
    const resolver = asClass(Service).scoped()
    container.register(name, name === 'tx' ? resolver.disposer((tx) => tx.dispose()) : resolver)
  }
  return container
}
