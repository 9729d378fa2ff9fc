import 'reflect-metadata'
import { container, inject, injectable, Lifecycle } from 'tsyringe'
import { decorateParameters, scopedServices, singletons } from '../../graph/positional.js'

export default () => {
  for (const [name, Service] of Object.entries(singletons)) container.registerSingleton(name, Service)
  for (const [name, Service] of Object.entries(scopedServices)) {
    decorateParameters(Service, inject)
    injectable()(Service)
    container.register(name, { useClass: Service }, { lifecycle: Lifecycle.ContainerScoped })
  }
  return {
    open: (user) => container.createChildContainer().register('user', { useValue: user }),
    resolve: (child) => child.resolve('checkout'),
    release: (child) => child.dispose(),
  }
}
