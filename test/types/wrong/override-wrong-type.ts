import { asValue } from 'awilix'
import { root } from '../root.js'

root.override({
  // error: the override of 'shipper' has the wrong type for 'processor'
  shipper: asValue({ send() {} }),
  // error: the override of 'pool' has the wrong type for 'tx'
  pool: asValue({ begin: () => 1, end: async () => {} }),
})

// error: the override of 'processor' has the wrong type
root.override({ processor: asValue(42) })
