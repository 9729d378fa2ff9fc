import { asValue } from 'awilix'
import { alias, compose, scoped } from 'scopewire'
import { Orders } from '../shop.js'

compose({
  port: asValue(80),
  // error: in 'orders', 'with' gives 'tx' a type that its consumer does not accept
  orders: scoped(Orders, { with: { tx: alias('port') } }),
})
