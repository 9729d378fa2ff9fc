import { asValue } from 'awilix'
import { root } from '../root.js'

root.override({
  // error: 'clock' is not registered, so there is nothing to override
  clock: asValue(Date),
})
