// Helpers that users write around the registration functions.
import { asValue } from 'awilix'
import { compose, factory, input, type Registration, type Root, scoped, singleton } from 'scopewire'
import { typeOf } from '../exact.js'
import { config, OrderShipper, Pool, type User } from '../shop.js'

const perRequest = <Made, Wanted>(target: new (dependencies: Wanted) => Made) => scoped(target)
const opened = <Made>(open: () => Promise<Made>): Registration<Made> => singleton(open, { eager: true })
const maker = <Made, Args extends unknown[]>(make: (dependencies: object, ...args: Args) => Made) =>
  factory(make)
const supplied = <Value>() => input<Value>()
const anyTarget = (target: (...args: never[]) => Pool) => scoped(target as () => Pool)

const root = compose({
  config: asValue(config),
  shipper: perRequest(OrderShipper),
  pool: opened(async () => new Pool()),
  twice: maker((_, times: number) => times * 2),
  user: supplied<User>(),
  other: anyTarget(() => new Pool()),
})
const { cradle } = root.createScope({ user: { id: 'ada' } })
typeOf(cradle.shipper).is<OrderShipper>()
typeOf(cradle.pool).is<Pool>()
typeOf(cradle.twice).is<(times: number) => number>()
typeOf(cradle.user).is<User>()

export const mapped = [Pool, Pool].map((target) => scoped(target))

export function withPool<Cradle extends { pool: Pool }, Inputs>(root: Root<Cradle, Inputs>, inputs: Inputs) {
  return root.run(inputs, ({ pool }) => pool.end())
}
export function withUser<Cradle extends { user: User }>(root: Root<Cradle, { user: User }>, user: User) {
  return root.run({ user }, ({ user }) => user.id)
}
