import { asValue } from 'awilix'
import { compose, scoped } from 'scopewire'
import { Orders } from '../shop.js'

compose({
  tx: asValue('not a transaction'),
  // error: 'orders' needs 'tx', which is registered with the wrong type
  orders: scoped(Orders),
})
