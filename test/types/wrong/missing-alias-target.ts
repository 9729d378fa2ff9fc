import { alias, compose, owned, provider } from 'scopewire'

compose({
  // error: 'reader' needs 'store', which is not registered
  reader: alias('store'),
  // error: 'currentUser' needs 'user', which is not registered
  currentUser: provider('user'),
  // error: 'withOrders' needs 'orders', which is not registered
  withOrders: owned('orders'),
})
