import { compose } from 'scopewire'
import { awilixContainer } from '../../graph/awilix.js'
import { scopesLikeAwilix } from './awilix.js'

// The awilix subject's container and request code, unchanged; only the scope is Scopewire's.
export default async () => {
  const root = compose(awilixContainer())
  await root.start()
  return scopesLikeAwilix(root)
}
