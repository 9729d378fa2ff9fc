import { createInjector } from 'typed-inject'
import { scopedServices, singletons } from '../../graph/positional.js'

const provideAll = (parent, entries) =>
  entries.reduce((injector, [name, Service]) => injector.provideClass(name, Service), parent)

// Each `provide` makes a child injector; disposing the first of a request's chain disposes the rest.
export default () => {
  const application = provideAll(createInjector(), Object.entries(singletons))
  const perRequest = Object.entries(scopedServices)
  return {
    open(user) {
      const first = application.provideValue('user', user)
      return { first, last: provideAll(first, perRequest) }
    },
    resolve: ({ last }) => last.resolve('checkout'),
    release: ({ first }) => first.dispose(),
  }
}
