import { asValue } from 'awilix'
import { awilixContainer } from '../../graph/awilix.js'

export const scopesLikeAwilix = (container) => ({
  open(user) {
    const scope = container.createScope()
    scope.register({ user: asValue(user) })
    return scope
  },
  resolve: (scope) => scope.resolve('checkout'),
  release: (scope) => scope.dispose(),
})

export default ({ injectionMode }) => scopesLikeAwilix(awilixContainer(injectionMode))
