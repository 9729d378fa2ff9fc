import { compose, scoped } from 'scopewire'
import { Orders } from '../shop.js'

compose({
  clock: scoped(() => Date),
  // error: 'orders' needs 'tx', which is not registered
  orders: scoped(Orders),
})
