import { asValue } from 'awilix'
import { compose, input, lazy, scoped, singleton } from 'scopewire'
import { beginTransaction, config, OrderProcessor, OrderShipper, openPool, type User } from './shop.js'

export const root = compose({
  config: asValue(config),
  pool: singleton(openPool, { dispose: (pool) => pool.end() }),
  user: input<User>(),
  locale: input<string>({ optional: true }),
  tx: scoped(beginTransaction, { commit: (tx) => tx.commit(), dispose: (tx) => tx.close() }),
  shipper: lazy(scoped(OrderShipper)),
  processor: scoped(OrderProcessor),
})
