import { asValue } from 'awilix'
import { compose, scoped, singleton } from 'scopewire'
import { config, OrderShipper, Orders, openPool } from '../shop.js'

const sales = {
  config: asValue(config),
  pool: singleton(openPool),
  shipper: scoped(OrderShipper),
  orders: scoped(Orders),
}

// The module's own type is not printed before the text.
// error: TS2684: The 'this' context of type 'void' is not assignable to method's 'this' of type '"'orders' needs 'tx'
compose(sales)

compose(
  { config: asValue(config) },
  {
    // error: 'orders' needs 'tx', which is not registered
    orders: scoped(Orders),
  },
)
