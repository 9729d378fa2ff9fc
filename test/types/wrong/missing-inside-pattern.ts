import { all, compose, keyed, lazy, scoped } from 'scopewire'
import { Orders } from '../shop.js'

compose({
  // error: 'stores' needs 'tx', which is not registered
  stores: keyed({ sql: all([lazy(scoped(Orders))]) }),
})
