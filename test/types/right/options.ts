import { asValue } from 'awilix'
import { alias, compose, scoped, singleton } from 'scopewire'
import { typeOf } from '../exact.js'
import { type Clock, config, type Log, log, openPool, type Pool } from '../shop.js'

declare class Repository {
  constructor(dependencies: { db: Pool; table: string; columns?: string[] })
  count(): number
}
declare class Controller {
  log: Log
  protected clock: Clock
}
declare class Products extends Controller {
  constructor(dependencies: { checkout: Repository })
}
declare const clock: Clock

export const root = compose(
  {
    checkout: scoped(Repository, { with: { db: alias('primary'), table: asValue('orders') } }),
    reporting: singleton(Repository, {
      with: { db: alias('replica'), table: asValue('totals'), columns: asValue(['day', 'sum']) },
      dispose: (repository) => typeOf(repository).is<Repository>(),
    }),
    // The pool and its settings stay private to this consumer.
    audit: singleton(Repository, {
      with: { db: singleton(openPool, { with: { config: asValue(config) } }), table: asValue('audit') },
    }),
    products: scoped(Products, { properties: ['log', 'clock'] }),
    quiet: scoped(Products, { properties: ['log'], with: { log: asValue({ info() {} }) } }),
    untyped: scoped(({ db }): Pool => db, { with: { db: alias('primary') } }),
  },
  { primary: singleton(openPool), replica: singleton(openPool) },
  { config: asValue(config), log: asValue(log), clock: asValue(clock) },
)

typeOf(root.createScope().cradle.reporting).is<Repository>()
typeOf(root.createScope().cradle.products).is<Products>()
