import type { AwilixContainer } from 'awilix'
import { type CradleOf, compose, type InputsOf, type Root, type Scope } from 'scopewire'
import { typeOf } from '../exact.js'
import { root } from '../root.js'
import type { Config, OrderProcessor, OrderShipper, Pool, Transaction, User } from '../shop.js'
import { order, user } from '../shop.js'

declare const cradle: CradleOf<typeof root>
typeOf(cradle).is<{
  config: Config
  pool: Pool
  user: User
  locale: string | undefined
  tx: Transaction
  shipper: OrderShipper
  processor: OrderProcessor
}>()

declare const inputs: InputsOf<typeof root>
typeOf(inputs).is<{ user: User; locale?: string | undefined }>()

typeOf(root.run({ user }, ({ processor }) => processor.process(order))).is<Promise<{ id: number }>>()
typeOf(root.run({ user, locale: 'en' }, (_, scope) => scope.resolve('user'))).is<Promise<User>>()
typeOf(root.run({ user }, ({ user }: { user: User }) => user.id)).is<Promise<string>>()

export const scope = root.createScope({ user })
typeOf(scope.cradle.tx).is<Transaction>()
typeOf(scope.resolveAsync('pool')).is<Promise<Pool>>()
typeOf(scope.hold(Promise.resolve(1))).is<Promise<number>>()
typeOf(scope.createScope().resolveAsync('tx')).is<Promise<Transaction>>()

export const container: AwilixContainer = scope
export const typedContainer: AwilixContainer<CradleOf<typeof root>> = scope
export const anyScope: Scope = scope
export const narrowScope: Scope<{ user: User }> = scope
export const anyRoot: Root = root
export const narrowRoot: Root<{ pool: Pool }, { user: User }> = root

export const empty = compose()
empty.createScope()
await empty.run({}, () => {})

{
  await using closing = root
  await using opened = closing.createScope({ user })
  await opened.commit()
}
