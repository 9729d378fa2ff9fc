import { asValue } from 'awilix'
import { compose, scoped, singleton } from 'scopewire'
import { config, OrderShipper, Orders, openPool } from '../shop.js'

const settings = { config: asValue(config) }
const sales = { pool: singleton(openPool), shipper: scoped(OrderShipper), orders: scoped(Orders) }
const frozen = { orders: scoped(Orders) } as const
const createSales = () => sales

// The compiler can point no closer than the module. The first line of its message names the registration.
compose(
  settings,
  // error: parameter of type '{ [x: string]: unknown; orders: "'orders' needs 'tx', which is not registered"; }'
  sales,
)
compose(
  settings,
  // error: parameter of type '{ [x: string]: unknown; orders: "'orders' needs 'tx', which is not registered"; }'
  createSales(),
)
// error: parameter of type '{ [x: string]: unknown; orders: "'orders' needs 'tx', which is not registered"; }'
compose(frozen)
// error: parameter of type '{ [x: string]: unknown; orders: "'orders' needs 'tx', which is not registered"; }'
compose({ ...settings, ...sales })
// error: parameter of type '{ [x: string]: unknown; orders: "'orders' needs 'tx', which is not registered"; }'
compose({ config: asValue(config), ...sales })

compose(settings, {
  shipper: scoped(OrderShipper),
  // error: 'orders' needs 'tx', which is not registered
  orders: scoped(Orders),
})
compose({
  ...settings,
  // error: 'orders' needs 'tx', which is not registered
  orders: scoped(Orders),
})
