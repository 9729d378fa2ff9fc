import { asValue, createContainer, type Resolver } from 'awilix'
import { alias, compose, input, provider, scoped, singleton } from 'scopewire'
import { typeOf } from '../exact.js'
import type { Clock, Config, Pool, Transaction, User } from '../shop.js'
import { beginTransaction, config, Orders, openPool, user } from '../shop.js'

export const storage = { pool: singleton(openPool), tx: scoped(beginTransaction) }
export const sales = { orders: scoped(Orders), user: input<User>() } as const
export const settings = (config: Config) => ({ config: asValue(config) })

// A module may need what a later one gives.
export const root = compose(sales, storage, settings(config))
typeOf(root.createScope({ user }).cradle.orders).is<Orders>()

const shared = [storage, settings(config)] as const
typeOf(compose(...shared, sales).createScope({ user }).cradle.tx).is<Transaction>()
typeOf(compose({ ...storage, ...settings(config) }).createScope().cradle.pool).is<Pool>()

declare const flag: boolean
declare const clock: Clock
const chosen = compose(flag ? { clock: asValue(clock) } : {}, { ...(flag ? storage : {}) }, settings(config))
typeOf(chosen.createScope().cradle.clock).is<Clock>()

declare const plugins: { clock: Resolver<Clock> }[]
typeOf(compose(settings(config), ...plugins).createScope().cradle.clock).is<Clock>()

// Names that are only known at run time.
declare const found: Record<string, Resolver<unknown>>
typeOf(compose(found, sales).createScope({ user }).cradle.orders).is<Orders>()

// A typed container contributes its cradle, which may list names that our modules give.
const typed = createContainer<{ config: Config; pool: Pool }>()
export const adopted = compose(typed, storage, sales)
typeOf(adopted.createScope({ user }).cradle.config).is<Config>()

// With any container, a name that its type lacks may still be there.
export const open = compose(createContainer().loadModules(['services/*.js']), sales, {
  time: alias('clock'),
  getTime: provider('clock'),
  report: scoped(({ time, getTime }: { time: Clock; getTime: () => Clock }) => time.now() - getTime().now()),
})
await open.run({ user }, ({ orders, clock, time }) => {
  typeOf(orders).is<Orders>()
  typeOf(clock).is<unknown>()
  typeOf(time).is<unknown>()
})
await open.run({ user }, ({ clock }: { clock: Clock }) => clock.now())
typeOf(open.override({ clock: asValue(clock) }).createScope({ user }).cradle.orders).is<Orders>()

// So may any name in a module that was imported from JavaScript.
const fromJavaScript = JSON.parse('{}')
typeOf(compose(fromJavaScript, sales).createScope({ user }).cradle.orders).is<Orders>()

const key = Symbol('clock')
typeOf(compose({ [key]: asValue(clock), clock: alias(key) }).createScope().cradle.clock).is<Clock>()

// A cycle is for start-up to report. It must not hang the compiler.
compose({ a: alias('b'), b: alias('a'), c: scoped(({ a }: { a: Clock }) => a) })
