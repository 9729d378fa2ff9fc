import { Container, inject, injectable } from 'inversify'
import { decorateParameters, scopedServices, singletons } from '../../graph/positional.js'
import { releaseByHand } from '../../graph/work.js'

// Inversify's request scope lasts for one `get`, takes no values and disposes nothing. The user goes
// through a variable, which is safe because `get` is synchronous, and spares it a child container.
export default (containerOptions) => {
  const container = new Container(containerOptions)
  let currentUser
  container
    .bind('user')
    .toDynamicValue(() => currentUser)
    .inRequestScope()
  for (const [name, Service] of Object.entries(singletons)) {
    injectable()(Service)
    container.bind(name).to(Service).inSingletonScope()
  }
  for (const [name, Service] of Object.entries(scopedServices)) {
    decorateParameters(Service, inject)
    injectable()(Service)
    container.bind(name).to(Service).inRequestScope()
  }
  return {
    open(user) {
      currentUser = user
      return container.get('checkout')
    },
    resolve: (checkout) => checkout,
    release: releaseByHand,
  }
}
