import { compose, scoped } from 'scopewire'
import { beginTransaction, Orders } from '../shop.js'

compose({
  // error: 'orders' needs 'pool', which is not registered
  orders: scoped(Orders, { with: { tx: scoped(beginTransaction) } }),
})
