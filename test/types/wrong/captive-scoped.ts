import { compose, scoped, singleton } from 'scopewire'
import { Orders, Transaction } from '../shop.js'

compose({
  tx: scoped(Transaction),
  // error: singleton 'orders' needs 'tx', which is scoped
  orders: singleton(Orders),
})
