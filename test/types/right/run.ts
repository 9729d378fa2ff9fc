import { asValue } from 'awilix'
import { compose, input, type OpenScope, scoped } from 'scopewire'
import { typeOf } from '../exact.js'
import { root } from '../root.js'
import { order, type Transaction, type User, user } from '../shop.js'

// Work that needs no input is given none.
typeOf(root.run({}, ({ pool }) => pool.begin())).is<Promise<Transaction>>()
typeOf(root.run({}, ({ shipper, locale }) => shipper.ship(order) ?? locale)).is<Promise<string | undefined>>()
typeOf(root.run({ locale: 'en' }, (_, scope) => scope.resolveAsync('tx'))).is<Promise<Transaction>>()
await root.run({}, ({ tx }: { tx: Transaction }) => tx.commit(), { label: 'nightly' })
await root
  .override({ processor: asValue({ process: async () => ({ id: 1 }) }) })
  .run({}, ({ processor }) => processor)

const two = compose({
  user: input<User>(),
  tenant: input<string>(),
  schema: scoped(({ tenant }: { tenant: string }) => tenant.length),
})
typeOf(two.run({ tenant: 'a' }, ({ schema }) => schema)).is<Promise<number>>()

// However the inputs are written, giving all of them offers everything.
const more = { user, unrelated: true }
await root.run(more, ({ processor }) => processor.process(order), { label: 'import' })
await root.run({ ...more }, ({ processor }) => processor.process(order))
await root.run(JSON.parse('{}'), ({ processor }) => processor.process(order))
await root.run(order.sku ? { user } : { user, locale: 'en' }, ({ processor }) => processor.process(order))
await root.run<number>({ user }, ({ user }) => user.id.length)
export const given: Parameters<typeof root.run>[0] = { user }

typeOf(root.inspect({ limit: 5 })).is<OpenScope[]>()
typeOf(root.idle()).is<Promise<void>>()
