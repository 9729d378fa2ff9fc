import { compose } from 'scopewire'
import { registrations } from '../../graph/scopewire.js'

export const scopesOf = (root) => ({
  open: (user) => root.createScope({ user }),
  resolve: (scope) => scope.resolve('checkout'),
  release: (scope) => scope.dispose(),
})

export default async ({ variant } = {}) => {
  const root = compose(registrations(variant))
  await root.start()
  return scopesOf(root)
}
